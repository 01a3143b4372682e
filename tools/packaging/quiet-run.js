import { execFile } from "node:child_process";
import { root } from "../commands/workspace.js";

/**
 * Runs a program, shows its output only if it fails, and tells whether it succeeded.
 * @param {readonly string[]} argv
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options]
 * @returns {Promise<boolean>}
 */
export function runQuietly([program = "", ...args], options = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd: root, maxBuffer: 1 << 26, ...options }, (error, stdout) => {
      if (error) console.error(`${error.message}\n${stdout}`);
      resolve(!error);
    });
  });
}
