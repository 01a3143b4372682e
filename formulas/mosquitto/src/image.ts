/** The default image, with an exact tag. */
export const image = "eclipse-mosquitto:2.1.2-alpine";

/** The port on which its server listens. */
export const port = 1883;
