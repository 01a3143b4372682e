/** The default image. */
export const image = "postgres:18.6";
