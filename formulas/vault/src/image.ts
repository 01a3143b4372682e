/** The default image, with an exact tag. */
export const image = "hashicorp/vault:2.0.3";

/** The port on which its server listens. */
export const port = 8200;
