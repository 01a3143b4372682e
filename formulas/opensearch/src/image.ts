/** The default image, with an exact tag. */
export const image = "opensearchproject/opensearch:3.5.0";

/** The port on which its server listens. */
export const port = 9200;
