/** The default image, with an exact tag. */
export const image = "motoserver/moto:5.1.22";

/** The port on which its server listens. */
export const port = 5000;
