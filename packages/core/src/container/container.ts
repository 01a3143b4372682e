import { readOptions } from "../base/options/rules.ts";
import { descriptionOf } from "../formula/context.ts";
import type { Formula, Scope } from "../formula/types.ts";
import { keptIf, makeFormula } from "../lifetime/owned-formula.ts";
import { RELAY_IMAGE } from "./host-ports/relay.ts";
import { launchContainer } from "./launch.ts";
import { checkTogether, containerRules } from "./options.ts";
import { type Plan, planContainer } from "./plan.ts";
import type { PortOption, PortsOf } from "./ports.ts";
import { shareContainer } from "./shared.ts";
import type { Container, ContainerOptions } from "./types.ts";

/** Any image as a formula. Its output is the running container. */
export function container<const Ports extends readonly PortOption[] = []>(
  options: ContainerOptions<Ports>,
): Formula<Container<PortsOf<Ports>>>;
export function container(given: ContainerOptions): Formula<Container> {
  const options = readOptions("container", containerRules, given, ["image"]);
  checkTogether("container", options);
  const name = typeof options.image === "string" ? options.image : options.image.name;
  return makeFormula({
    name,
    identity: options,
    images: imagesOf(options),
    container: options,
    acquire: (scope) => keptIf(options.keep, scope, name, (owning) => startContainer(owning, options)),
  });
}

async function startContainer(scope: Scope, options: ContainerOptions): Promise<Container> {
  const plan = await planContainer(scope, options);
  const { linger } = plan;
  if (linger === undefined) return launchContainer(scope, plan);
  const launch = async (inner: Scope, shared: Plan) => ({
    container: await launchContainer(inner, shared),
    extra: null,
  });
  return (await shareContainer(scope, { ...plan, linger }, null, launch)).container;
}

/** The images that a container's start may pull. */
export function imagesOf({ image, hostPorts }: ContainerOptions): readonly string[] {
  const own = typeof image === "string" ? [image] : descriptionOf(image).images;
  return hostPorts?.length ? [...own, RELAY_IMAGE] : own;
}
