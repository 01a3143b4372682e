// Starts the program in its arguments, prints its process id, and ends. Bun ends a test file's own child processes with
// the file, so under Bun the host is started through this.
import { spawn } from "node:child_process";

const child = spawn(process.execPath, process.argv.slice(2), {
  detached: true,
  stdio: ["ignore", 2, 2],
  windowsHide: true,
});
child.unref();
process.stdout.write(String(child.pid));
