import type { Rule } from "../base/options/rules.ts";
import type { Formula, Scope } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import type { LocalServiceDefinition, Resolved } from "./definition.ts";
import type { Driver } from "./driver.ts";
import { urlVariables, withFacts } from "./facts.ts";
import { readServerOptions, resolveOptions, serverRules } from "./options.ts";
import { processLauncher } from "./start/in-process.ts";
import { startService } from "./start/start.ts";
import type { Connection, ServerOptions } from "./types.ts";

/** Makes a service function whose server is a process of this machine, with `init`, sharing, forks and warm starts. */
export function defineLocalService<
  C extends Connection,
  Options extends ServerOptions<C> = ServerOptions<C>,
  Defaults extends Partial<Options> = Record<never, never>,
>(definition: LocalServiceDefinition<C, NoInfer<Options>, Defaults>): (options?: Options) => Formula<C> {
  const { name, driver, defaults } = definition;
  const rules = { ...serverRules(driver), ...definition.options } as Record<string, Rule>;
  const variables = urlVariables(driver);

  function start(scope: Scope, options: Options): Promise<C> {
    const resolved = resolveOptions(options, defaults) as Resolved<Options, Defaults> & ServerOptions<C>;
    return startService(scope, definition, options, () => processLauncher(scope, definition, resolved));
  }

  function service(given: Options = {} as Options): Formula<C> {
    const options = readServerOptions<C, Options>(definition, rules, given);
    const identity = [definition.packageVersion, options];
    return makeFormula({
      name,
      identity,
      forkable: driver.forks !== undefined,
      urlVariables: variables,
      acquire: (scope) => start(scope, options),
    });
  }

  const ownOptions = Object.keys(definition.options ?? {});
  return withFacts(service, {
    name,
    repositories: [],
    rules,
    ownOptions,
    defaults: defaults ?? {},
    urlVariables: variables,
    driver: driver as unknown as Driver<Connection>,
  });
}
