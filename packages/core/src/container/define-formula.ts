import { invalidOption, readOptions, rule } from "../base/options/rules.ts";
import { contextOf, descriptionOf } from "../formula/context.ts";
import { nested, startIn } from "../formula/scope.ts";
import type { Formula, PlainOutput, Scope, Shared } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { sharedRule, sharingFor } from "../lifetime/sharing/options.ts";
import { container } from "./container.ts";
import type { PortOption, PortsOf } from "./ports.ts";
import type { Container, ContainerOptions } from "./types.ts";

/** The usual formula: a container, and how to read an output from it. */
export interface ContainerDefinition<Ports extends readonly PortOption[], Output> {
  /** Its name in errors and debug lines. */
  readonly name: string;
  /** The container to run. */
  readonly container: ContainerOptions<Ports>;
  /** Makes the output once the container is ready. With `shared`, it runs in each process. */
  readonly extract: (container: Container<PortsOf<Ports>>, scope: Scope) => Output | Promise<Output>;
  /** The same as `shared` of the container. */
  readonly shared?: Shared;
}

/** The general formula: it acquires anything, and the scope releases it. */
export interface GeneralDefinition<Output> {
  /** Its name in errors and debug lines. */
  readonly name: string;
  /** Acquires what the output needs. With `shared`, it runs in each process. */
  readonly acquire: (scope: Scope) => Output | Promise<Output>;
  /** Shares each container and network that it starts. Its holders all see the same data. */
  readonly shared?: Shared;
}

type Definition = Partial<ContainerDefinition<readonly PortOption[], object> & GeneralDefinition<object>> & {
  name: string;
};

const rules = {
  name: rule.text(),
  container: rule.instance("the options of a container", (value) => typeof value === "object" && value !== null),
  extract: rule.callback(),
  acquire: rule.callback(),
  shared: sharedRule,
};

/** Makes a formula from a container and `extract`, or from `acquire`. */
export function defineFormula<Output extends PlainOutput, const Ports extends readonly PortOption[] = []>(
  definition: ContainerDefinition<Ports, Output> | GeneralDefinition<Output>,
): Formula<Output>;
export function defineFormula(definition: object): Formula<object> {
  const read = readOptions("defineFormula", rules, definition as Definition, ["name"]);
  const { name, container: options, extract, acquire, shared } = read;
  if (acquire && !options && !extract) {
    return makeFormula({
      name,
      identity: read,
      acquire(scope) {
        const sharing = sharingFor(shared, contextOf(scope), read);
        return nested(scope, name, async (inner) => acquire(inner), { sharing });
      },
    });
  }
  if (acquire || !options || !extract) {
    throw invalidOption("defineFormula():", "give either `container` and `extract`, or `acquire`.");
  }
  const inner = container({ shared, ...options });
  return makeFormula({
    name,
    identity: [inner, extract],
    images: descriptionOf(inner).images,
    container: descriptionOf(inner).container,
    acquire: async (scope) => extract(await startIn(scope, inner), scope),
  });
}
