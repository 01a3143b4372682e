import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** @param {string[]} args */
export const docker = (...args) => promisify(execFile)("docker", args);
