/** The default image, with an exact tag. */
export const image = "nats:2.14.5";

/** The port on which its server listens. */
export const port = 4222;
