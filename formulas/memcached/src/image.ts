/** The default image, with an exact tag. */
export const image = "memcached:1.6.45-alpine";

/** The port on which its server listens. */
export const port = 11211;
