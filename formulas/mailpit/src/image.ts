/** The default image, with an exact tag. */
export const image = "axllent/mailpit:v1.30.1";

/** The port on which it takes mail. */
export const port = 1025;

/** The port of its web interface and API. */
export const webPort = 8025;
