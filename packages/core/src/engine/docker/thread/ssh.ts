// A connection through the user's own `ssh`, so that their keys, agent, aliases and jump hosts all apply.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { Duplex } from "node:stream";
import type { Endpoint } from "../../engine.ts";
import { sshArguments } from "../endpoint.ts";
import { unreachable } from "./failure.ts";

// No prompt: the guard has no terminal, and each connection would ask again.
const OPTIONS = ["BatchMode=yes", "ConnectTimeout=20", "ServerAliveInterval=15", "ClearAllForwardings=yes"];

// sshd drops connections at random while more than ten are logging in.
let freeTurns = 3;
const queue: (() => void)[] = [];

function takeTurn(begin: (done: () => void) => void): void {
  const run = (): void => {
    let over = false;
    const done = (): void => {
      if (over) return;
      over = true;
      const next = queue.shift();
      if (next) next();
      else freeTurns++;
    };
    // A request that the engine answers late has long since logged in.
    setTimeout(done, 5000).unref();
    begin(done);
  };
  if (freeTurns === 0) queue.push(run);
  else {
    freeTurns--;
    run();
  }
}

/** A stream to the engine's socket on another machine. `ssh` ends with the stream, or with this process's pipes. */
export function connectOverSsh(endpoint: Endpoint): Duplex {
  const path = new URL(endpoint.url).pathname.replace(/^\/$/, "");
  const command = ["docker", ...(path ? ["--host", `unix://${path}`] : []), "system", "dial-stdio"];
  const argv = ["-T", ...OPTIONS.flatMap((option) => ["-o", option]), ...sshArguments(endpoint), ...command];
  let child: ChildProcessWithoutNullStreams | undefined;

  function begin(loggedIn: () => void): void {
    // Out of Ctrl-C's reach, so that a process that handles it can still stop its containers.
    child = spawn("ssh", argv, { detached: process.platform !== "win32", windowsHide: true });
    let words = "";
    child.stderr.on("data", (chunk) => {
      words = `${words}${chunk}`.slice(-1000);
    });
    child.stdin.on("error", () => {});
    child.stdout.once("data", loggedIn).on("data", (chunk) => stream.push(chunk) || child?.stdout.pause());
    child.on("error", (error) => stream.destroy(unreachable(`cannot run ssh: ${error.message}`)));
    child.on("close", (code) => {
      loggedIn();
      if (code === 0) stream.push(null);
      else stream.destroy(unreachable(`ssh failed: ${words.trim().replace(/\s*\n\s*/g, " ") || `exit code ${code}`}`));
    });
  }

  const stream: Duplex = new Duplex({
    allowHalfOpen: false,
    construct: (ready) =>
      takeTurn((loggedIn) => {
        try {
          if (stream.destroyed) loggedIn();
          else begin(loggedIn);
          ready();
        } catch (error) {
          ready(error as Error);
        }
      }),
    read: () => void child?.stdout.resume(),
    // A failed write means that ssh is ending, and its exit says why.
    write: (chunk, _, done) => void child?.stdin.write(chunk, () => done()),
    final: (done) => done(void child?.stdin.end()),
    destroy(error, done) {
      child?.kill();
      child?.stdin.destroy();
      child?.stdout.destroy();
      done(error);
    },
  });
  // What Node's HTTP client expects of a socket.
  const same = (): Duplex => stream;
  return Object.assign(stream, { setKeepAlive: same, setNoDelay: same, setTimeout: same, ref: same, unref: same });
}
