import type { Container } from "@formulas/core";
import { quoteOutput, reasonOf } from "@formulas/core/toolkit";
import type { RunnerTestCase } from "vitest";
import type { Fixture } from "./fixture.ts";

const LINES = 20;
/** Enough for the container of a connection in a stack in a stack. */
const DEPTH = 4;

/** If the test has failed, prints the end of the log of each container in the fixture's output. */
export async function showLogsIfFailed(fixture: Fixture, test: RunnerTestCase): Promise<void> {
  if (test.result?.state !== "fail" || test.fails) return;
  // The error of a failed start has the log in it.
  const output = await fixture
    .leaseFor(test)
    .output()
    .catch(() => undefined);
  for (const [path, container] of containersIn(output, fixture.name, DEPTH)) {
    const log = await container.logs({ tail: LINES }).catch((error) => `(${reasonOf(error)})`);
    const image = await container.inspect().then(
      ({ Config }) => Config.Image,
      () => container.name,
    );
    if (log.trim())
      console.error(`The last log lines of ${path} (${image}) after "${test.name}":\n${quoteOutput(log)}`);
  }
}

// Only plain objects and their stored fields are read: an output may also hold a driver's client.
function containersIn(value: unknown, path: string, depth: number): [string, Container][] {
  if (typeof value !== "object" || value === null) return [];
  if (isContainer(value)) return [[path, value]];
  if (depth === 0) return [];
  if (isComposeProject(value)) return value.services.flatMap(({ name }) => serviceOf(value, name, path));
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return [];
  return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, field]) =>
    containersIn(field.value, key === "container" ? path : `${path}.${key}`, depth - 1),
  );
}

function isContainer(value: object): value is Container {
  const has = (method: string): boolean => typeof Object.getOwnPropertyDescriptor(value, method)?.value === "function";
  return ["logs", "inspect", "copyFrom"].every(has);
}

interface ComposeProject {
  readonly services: readonly { readonly name: string }[];
  service(name: string): Container;
}

function isComposeProject(value: Partial<ComposeProject>): value is ComposeProject {
  return typeof value.service === "function" && Array.isArray(value.services);
}

function serviceOf(project: ComposeProject, name: string, path: string): [string, Container][] {
  try {
    return containersIn(project.service(name), `${path}.${name}`, 0);
  } catch {
    // It is scaled to 0.
    return [];
  }
}
