/** The default image, with an exact tag. */
export const image = "chrislusf/seaweedfs:4.22";

/** The port on which its server listens. */
export const port = 8333;
