// Core where it cannot start its own programs.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folder } from "../../../../tools/testing/index.ts";
import { corePackage, finish } from "./surroundings.ts";

async function startFrom(core, flags = [], env = {}) {
  const source = `const { container } = await import(${JSON.stringify(core)});
    await container({ image: "busybox" }).start().catch((error) => console.log(error.code, error.message));`;
  return (await finish([process.execPath, ...flags, "--input-type=module", "--eval", source], env)).stdout;
}

function copyOfCore(filter) {
  const copy = folder({ socket: "" });
  cpSync(join(corePackage, "dist"), copy, { recursive: true, filter });
  return copy;
}

test("without its programs beside it, as in a bundle, the error says how to keep it out", async () => {
  const copy = copyOfCore((file) => !/(guard|engine-thread)\.[cm]js$/.test(file));
  expect(await startFrom(pathToFileURL(join(copy, "index.mjs")).href)).toMatch(
    /^ENGINE_UNAVAILABLE .* bundled.*--external/s,
  );
});

test("when its thread cannot load, the error does not blame the engine", async () => {
  const copy = copyOfCore((file) => !file.endsWith("engine-thread.cjs"));
  const message = await startFrom(pathToFileURL(join(copy, "index.mjs")).href, [], {
    DOCKER_HOST: `unix://${join(copy, "socket")}`,
  });
  expect(message).toMatch(/Could not ask the engine.*Cannot find module/s);
});

test("under Node's permission model, the error names the flags", async () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
  expect(await startFrom("@formulas/core", [flag, "--allow-fs-read=*", "--allow-child-process"])).toMatch(
    /permission model.*Add --allow-worker(,| --allow-net,)/s,
  );
});
