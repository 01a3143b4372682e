// How the server starts on Windows, as far as another system can show: the real pg_ctl, and a double of cmd.
import { join } from "node:path";
import { defineFormula } from "@formulas/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeUnless, eventually } from "../../../tools/testing/index.ts";
import { handOver } from "../src/account.ts";
import { findBinaries, programsOf } from "../src/binaries.ts";
import { makeFolders } from "../src/folders.ts";
import { readIfThere, startProgram } from "../src/program.ts";
import { quoteForCmd, startThroughPgCtl } from "../src/windows.ts";

/** A double of cmd, and of the way in which a C program then splits its command line. */
function argumentsIn(line) {
  if (/["%&|<>]/.test(line.replace(/\^./gs, ""))) throw new Error(`cmd would act on a character of ${line}`);
  const words = line.replace(/\^(.)/gs, "$1").match(/"(\\.|[^"\\])*"|[^ \t]+/gs) ?? [];
  const unquote = (_, slashes) => "\\".repeat(slashes.length >> 1) + (slashes.length % 2 ? '"' : "");
  return words.map((word) => word.replace(/(\\*)"/g, unquote));
}

test("any flag gets through a double of cmd unchanged, and a line break is refused", () => {
  const flag = fc.string({ unit: fc.constantFrom(...'a= \t\\"%^&|<>!é') });
  fc.assert(
    fc.property(fc.array(flag), (flags) => void expect(argumentsIn(flags.map(quoteForCmd).join(" "))).toEqual(flags)),
    { seed: 1, numRuns: 500 },
  );
  expect(() => quoteForCmd("a\nb")).toThrow("cannot hold a line break on Windows");
});

describeUnless(process.platform === "win32" && "every other test does this there", "through pg_ctl", () => {
  test("a failure has the server's words, a halt is clean, and the server ends with its scope", async () => {
    async function start(scope) {
      const { scratch, data } = makeFolders(scope, "memory");
      // The server writes its log there.
      handOver(scratch);
      const cluster = { scope, scratch, data, programs: programsOf(findBinaries(), scratch), timeout: 60_000 };
      const initdb = await startProgram(scope, cluster, "initdb", ["--no-sync", "--locale=C", data]);
      await eventually(() => expect(initdb.succeeded()).toBe(true));

      async function serve() {
        const server = await startThroughPgCtl(cluster, ["--listen_addresses=", `--unix_socket_directories=${data}`]);
        await eventually(() => expect(readIfThere(join(data, "postmaster.pid"))).toContain("ready"));
        expect([server.hasEnded(), server.succeeded()]).toEqual([false, false]);
        return server;
      }

      const refused = await startThroughPgCtl(cluster, ["--no_such_setting=1"]);
      expect([refused.hasEnded(), refused.failure().message]).toEqual([true, expect.stringContaining("no_such")]);
      const first = await serve();
      await startProgram(scope, cluster, "pg_ctl", ["kill", "INT", String(first.pid)]);
      await eventually(() => expect([first.hasEnded(), first.succeeded()]).toEqual([true, true]));
      return { server: await serve() };
    }
    const server = await defineFormula({ name: "server", acquire: start }).use(({ server }) => server);
    await eventually(() => expect(server.hasEnded()).toBe(true));
  });
});
