export { type Connections, connections } from "./connections.ts";
