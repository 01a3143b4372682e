/** The default image, with an exact tag. */
export const image = "mcr.microsoft.com/azure-storage/azurite:3.35.0";

/** The port of its blob service. */
export const port = 10000;

/** The ports of its other services. */
export const otherPorts = { queuePort: 10001, tablePort: 10002 };
