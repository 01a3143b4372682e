import { execFile } from "node:child_process";
import { promisify } from "node:util";

/**
 * Runs a job of loader.js in a new process. It rejects if any start fails.
 * @param {"inTurn" | "atOnce" | "flood"} job
 * @param {number} count
 */
export async function load(job, count) {
  const options = { cwd: import.meta.dirname, timeout: 3_600_000 };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--expose-gc", "loader.js", job, String(count)],
    options,
  );
  return JSON.parse(stdout);
}
