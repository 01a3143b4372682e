export { type DockerCommand, type DockerResult, runDocker } from "./run.ts";
export { quoteOutput } from "./transcript.ts";
