import { fieldsOf, offersOf } from "../catalog/catalog.ts";
import { mainPort } from "../model/ports.ts";
import { type Block, rowsOf, textOf } from "../model/project.ts";
import type { Scope } from "./scope.ts";
import { array, body, type Code, call, callWith, object, type Property, quote } from "./syntax.ts";
import { type Refer, valueCode } from "./values.ts";

/** The properties for the fields under a prefix, such as `container`. */
type Part = (prefix: string) => Property[];

/** The expression that makes a block's formula. It may refer to the blocks in `started`. */
export function formulaCode(
  scope: Scope,
  block: Block,
  started: readonly Block[] = [],
  refer = referTo(scope, started),
): Code {
  const { catalog } = scope;
  const part: Part = (prefix) =>
    fieldsOf(catalog, block).flatMap((field): Property[] => {
      const [name = "", group = ""] = field.key.split(".").reverse();
      const value = group === prefix && name !== "source" ? valueCode(scope, block, field, refer) : undefined;
      return value ? [[name, value]] : [];
    });
  const container = withHostPorts(scope, block, started, part("container"));
  const isBuilt = block.kind === "dockerfile" || textOf(block, "source") === "build";

  const service = catalog.get(block.kind)?.service;
  if (service) {
    const options = [...(isBuilt ? [["image", buildCode(scope, part)] as const] : []), ...part("")];
    if (container.length > 0) options.push(["container", object(container)]);
    return callWith(scope.use(service.name, service.package), options);
  }
  const image = isBuilt ? buildCode(scope, part) : quote(textOf(block, "image"));
  const options = object([["image", image], ...container, ...waitOptions(scope, block, part)]);
  if (block.kind !== "custom") return call(scope.use("container"), options);
  return callWith(scope.use("defineFormula"), [
    ["name", quote(block.name)],
    ["container", options],
    ["extract", extractCode(block)],
  ]);
}

function referTo(scope: Scope, started: readonly Block[]): Refer {
  return ({ from, value }) => {
    const source = started.find(({ id }) => id === from);
    const field = source && offersOf(scope.catalog, source).find((offer) => offer === value);
    if (!source || !field) return undefined;
    const code = `${scope.nameOf(source)}.${field}`;
    return field === "internal.port" ? call("String", code) : code;
  };
}

// A server that runs without an engine is on the host, whose ports a container has to ask for.
function withHostPorts(scope: Scope, block: Block, started: readonly Block[], options: Property[]): Property[] {
  const local = started.filter(({ id, kind }) => {
    const service = scope.catalog.get(kind)?.service;
    return service && !service.image && rowsOf(block, "container.env").some(({ from }) => from === id);
  });
  if (local.length === 0) return options;
  const typed = rowsOf(block, "container.hostPorts")
    .map(({ value }) => Number(value))
    .filter((port) => port > 0);
  return [...options, ["hostPorts", array([...typed.map(String), ...local.map((one) => `${scope.nameOf(one)}.port`)])]];
}

function buildCode(scope: Scope, part: Part): Code {
  return callWith(scope.use("dockerfile", "@formulas/dockerfile"), part("build"));
}

function waitOptions(scope: Scope, block: Block, part: Part): Property[] {
  const given = new Map(part("wait").filter(([name]) => name !== "kind"));
  const waitFor = (name: string, ...args: Code[]): Property => ["wait", call(`${scope.use("wait")}.${name}`, ...args)];
  const [detail] = given.values();
  const port = mainPort(block);
  switch (textOf(block, "wait.kind")) {
    case "http":
      return port ? [waitFor("http", String(port), ...(detail ? [object([...given])] : []))] : [];
    case "log":
      return detail ? [waitFor("log", detail)] : [];
    case "command":
      return detail ? [waitFor("command", detail)] : [];
    case "health":
      return [...(detail ? [["healthcheck", object([["command", detail]])] as const] : []), waitFor("health")];
    case "exit":
      return [waitFor("exit")];
    case "none":
      return [waitFor("none")];
    default:
      return [];
  }
}

/** The scheme of a custom block's URL, if it has one. Only a valid scheme may enter a template literal. */
export function schemeOf(block: Block): string | undefined {
  return mainPort(block) ? /^[a-z][a-z0-9+.-]*$/i.exec(textOf(block, "output.scheme"))?.[0] : undefined;
}

function extractCode(block: Block): Code {
  const port = mainPort(block);
  const scheme = schemeOf(block);
  if (!port) return "(c) => ({ container: c })";
  if (!scheme)
    return [
      "(c) => (",
      object([
        ["host", "c.host"],
        ["port", `c.port(${port})`],
      ]),
      ")",
    ];
  const variable = textOf(block, "output.variable");
  const env: Property[] = variable ? [["env", object([[variable, "url"]])]] : [];
  return [
    "(c) => ",
    body([
      `const port = c.port(${port});`,
      `const url = \`${scheme}://\${c.host}:\${port}\`;`,
      ["return ", object([["url", "url"], ["host", "c.host"], ["port", "port"], ...env]), ";"],
    ]),
  ];
}
