import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../../tools/testing/index.ts";
import { version } from "../package.json";
import { formulas, launchProgram, localConfig, project } from "./project.ts";

test("help loads no other package, and has no colour in a pipe", async () => {
  const copy = folder();
  for (const part of ["package.json", "bin", "dist"]) {
    cpSync(join(import.meta.dirname, "..", part), join(copy, part), { recursive: true });
  }
  const alone = (...args) => launchProgram([process.execPath, "bin/formulas.js", ...args], copy).ended;
  const [help, ofUp, ofVersion] = await Promise.all([alone("--help"), alone("up", "-h"), alone("--version")]);
  expect(help).toMatchObject({ code: 0, stderr: "" });
  for (const name of ["run", "up", "reset", "doctor", "ps", "prune", "pull", "cache"])
    expect(help.stdout).toContain(`\n  ${name} `);
  expect(help.stdout).not.toContain("\x1b");
  expect(ofUp.stdout).toContain("--dotenv <file>");
  expect(ofVersion.stdout).toBe(`${version}\n`);
});

test.for([
  ["start", 'There is no command "start"'],
  ["run redis npm test", "Give the command after `--`"],
  ["prune --force", "Unknown option '--force'. The options are --dry-run, --json."],
  ["cache .cache", "Say whether to save or to load."],
  ["cache save", "Give the folder."],
  ["cache load a b", 'Unexpected argument "b"'],
  ["prune redis", 'Unexpected argument "redis"'],
  ["up -- npm test", "Only `formulas run` runs a command"],
  ["up redis --config a.ts", "either formulas or --config"],
  ["up --dotenv=", "--dotenv needs a file"],
  ["reset --pid=me", "--pid needs a process id"],
  ["up ../postgres", 'There is no formula "../postgres"'],
])("`formulas %s` is a usage error", async ([line, words]) => {
  const result = await formulas(line.split(" "), project());
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test.for([
  ["a missing package", ["valkey"], { "pnpm-lock.yaml": "" }, "Install it: pnpm add -D @formulas/redis"],
  ["a compose file without its package", [], { "compose.yaml": "" }, "npm install -D @formulas/compose"],
  ["nothing to start", [], {}, "There is no formulas.config.ts or .js in"],
  ["a missing file", ["-c", "nowhere.ts"], {}, "nowhere.ts does not exist"],
  ["two configurations", [], { ...localConfig(), "formulas.config.ts": "" }, "There are both"],
  ["an empty configuration", [], { "formulas.config.js": "export {}" }, "must export a formula"],
  ["a bare function", [], { "formulas.config.js": "export default { db() {} }" }, '"db" in formulas.config.js is not'],
  ["a legacy code page", [], { "formulas.config.ts": Buffer.from("// café", "latin1") }, "is not UTF-8 text"],
  ["a mistake", [], { "formulas.config.ts": "type A = 1;\n\nmissing();" }, "missing is not defined (line 3)"],
])("%s is an error that says what to do", async ([, args, files, words]) => {
  const result = await formulas(["up", ...args], project(files));
  expect(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toContain("    at ");
});

test("a secret in a configuration's error is masked", async () => {
  const source = 'import { secret } from "@formulas/core"; secret("open-sesame"); throw new Error("bad open-sesame")';
  const { stderr } = await formulas(["up"], project({ "formulas.config.js": source }));
  expect(stderr).toContain("Could not load formulas.config.js: bad ***");
});
