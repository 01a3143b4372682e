/** The default image. MongoDB 8 does not run on Linux 6.19 to 7.0.13, and 7.0 does. */
export const image = "mongo:7.0.40";
