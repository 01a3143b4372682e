import { invalidOption, type Rule, rule } from "../base/options/rules.ts";
import { imagesOf } from "../container/container.ts";
import { checkTogether, containerRules } from "../container/options.ts";
import { engineFor } from "../container/plan.ts";
import type { Container, ContainerOptions, Image } from "../container/types.ts";
import { repositoryOf, tagPattern } from "../engine/image-names/reference.ts";
import type { Formula } from "../formula/types.ts";
import { keptIf, makeFormula } from "../lifetime/owned-formula.ts";
import { attach } from "./attach.ts";
import type { Resolved, ServiceDefinition } from "./definition.ts";
import type { Driver } from "./driver.ts";
import { blankLogin, urlVariables, withFacts } from "./facts.ts";
import { refuseLoginVariables } from "./login-variables.ts";
import { readServerOptions, resolveOptions, serverRules } from "./options.ts";
import { mergeContainer } from "./start/container-options.ts";
import { containerLauncher } from "./start/in-container.ts";
import { startService } from "./start/start.ts";
import type { AttachOptions, Connection, InContainer, Service, ServiceOptions } from "./types.ts";

const { image: imageRule, shared: _shared, ...otherContainerRules } = containerRules;

const placeRules = {
  version: rule.text('a tag like "17" or "17-alpine"', tagPattern),
  image: imageRule,
  wait: containerRules.wait,
  network: containerRules.network,
  name: containerRules.name,
  container: rule.object(otherContainerRules),
};

/** Makes a service function such as `postgres`, with the common options, `init`, sharing, forks, warm starts and `attach`. */
export function defineService<
  C extends Connection,
  Options extends ServiceOptions<C> = ServiceOptions<C>,
  Defaults extends Partial<Options> = Record<never, never>,
  Attach extends AttachOptions<C> = AttachOptions<C>,
>(definition: ServiceDefinition<C, NoInfer<Options>, Defaults, NoInfer<Attach>>): Service<C, Options, Attach> {
  const { name, driver, defaults } = definition;
  const rules = { ...serverRules(driver), ...placeRules, ...definition.options } as Record<string, Rule>;
  const variables = urlVariables(driver);
  const ports = [driver.port, ...Object.values(driver.otherPorts ?? {})];
  const { fromContainer = () => blankLogin(driver) } = definition;

  function imageOf(options: Options): Image {
    if (options.image && options.version)
      throw invalidOption(`${name}():`, "give either `version` or `image`, not both.");
    if (options.image) return options.image;
    return options.version ? `${repositoryOf(definition.image)}:${options.version}` : definition.image;
  }

  function service(given: Options = {} as Options): Formula<C & InContainer> {
    const options = readServerOptions<C, Options>(definition, rules, given);
    const image = imageOf(options);
    const containerFor = (resolved: Resolved<Options, Defaults>): ContainerOptions =>
      mergeContainer(image, ports, definition.data, definition.container(resolved), options);
    // The real password is not read before the start. A formula may mask this one, so it is no common word.
    const outline = containerFor(
      resolveOptions<Options, Defaults>({ password: "notYetThePassword", ...options }, defaults),
    );
    refuseLoginVariables(name, fromContainer, outline.env ?? {}, options.container?.env ?? {});
    checkTogether(name, outline);
    checkTogether(name, { ...outline, wait: options.wait });
    return makeFormula({
      name,
      identity: [definition.packageVersion, options],
      images: imagesOf(outline),
      forkable: driver.forks !== undefined,
      urlVariables: variables,
      acquire: (outer) =>
        keptIf(outline.keep, outer, name, (scope) => {
          // The engine is found while the files of `init` are read. A failure shows when it is asked for again.
          if (options.init !== undefined) engineFor(scope, options).catch(() => {});
          const resolved = resolveOptions(options, defaults) as Resolved<Options, Defaults> & ServiceOptions<C>;
          const prepare = () => containerLauncher(scope, { definition, options: resolved }, containerFor(resolved));
          return startService(scope, definition, options, prepare) as Promise<C & InContainer>;
        }),
    });
  }

  const attachTo = (server: string | Container<never>, options?: Attach): Formula<C> =>
    attach<C>({ ...definition, fromContainer }, server, options);
  return withFacts(Object.assign(service, { attach: attachTo }), {
    name,
    image: definition.image,
    repositories: [repositoryOf(definition.image), ...(definition.relatedImages ?? [])],
    majors: definition.majors,
    rules,
    ownOptions: Object.keys(definition.options ?? {}),
    defaults: defaults ?? {},
    urlVariables: variables,
    driver: driver as unknown as Driver<Connection>,
    fromContainer,
  });
}
