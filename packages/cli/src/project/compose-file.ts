import { join, relative } from "node:path";
import type * as Compose from "@formulas/compose";
import { matchesService, notice, parseReference, serviceFacts } from "@formulas/core/toolkit";
import { isOptional, obstacleOf } from "./optional-services.ts";
import { findPackage, packageMissing } from "./packages.ts";
import { foldersUpward, isFile } from "./paths.ts";
import type { Selection } from "./selection.ts";
import { type AnyService, catalogue, findService, homeOf } from "./services.ts";

const NAMES = ["compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml"];

/** The file that `docker compose` would begin with. */
export function findComposeFile(): string | undefined {
  const found = foldersUpward()
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(isFile);
  return process.env.COMPOSE_FILE || (found && relative(".", found));
}

/** The services of a compose file, with a connection to each that has a known image. Without `files`, Compose finds it. */
export async function selectComposeFile(source: string, files?: string): Promise<Selection> {
  const library = await findPackage<typeof Compose>("compose");
  if (!library) throw packageMissing("compose", source);
  const services = await library.listServices({ files });
  const connectors = await connectorsOf(services);

  return {
    source,
    images: pulledImages(services).map((image) => ({ image })),
    candidates: services.map(({ name }) => ({
      key: name,
      urlVariables: serviceFacts(connectors.get(name))?.urlVariables ?? [],
    })),
    without(keys) {
      const rest = services.filter(({ name }) => !keys.includes(name));
      for (const { name, dependsOn } of rest) {
        for (const key of dependsOn.filter((one) => keys.includes(one)))
          notice(`${key} runs all the same, for ${name}`);
      }
      const connect = Object.fromEntries([...connectors].filter(([name]) => !keys.includes(name)));
      const only = keys.length > 0 ? rest.map(({ name }) => name) : undefined;
      return rest.length > 0 ? library.compose({ files, connect, services: only }) : undefined;
    },
  };
}

function pulledImages(services: readonly Compose.ComposeService[]): string[] {
  const built = services.flatMap(({ built, image }) => (built ? [image] : []));
  return services.flatMap(({ image }) => (image && !built.includes(image) ? [image] : []));
}

async function connectorsOf(services: readonly Compose.ComposeService[]): Promise<Map<string, AnyService>> {
  const names = [...Object.keys(catalogue), ...services.flatMap((service) => kindOf(service) ?? [])];
  const installed = (await Promise.all([...new Set(names)].map(findService))).flatMap((service) =>
    service && serviceFacts(service)?.fromContainer ? [service] : [],
  );
  const connectors = new Map<string, AnyService>();
  for (const service of services.filter((one) => !isClient(one))) {
    const connector = installed.find((one) => matchesService(service, one));
    const kind = kindOf(service);
    const obstacle = connector && obstacleOf(connector.name, service);
    if (obstacle) notice(`"${service.name}" gets no connection: ${obstacle}`);
    else if (connector) connectors.set(service.name, connector);
    // To go on without the connection would leave an inherited URL in force.
    else if (kind && !("formulas.ignore" in service.labels) && !(await findService(kind))) {
      const otherwise = "Or give the service the label `formulas.ignore`, to run it without a connection.";
      const failure = packageMissing(homeOf(kind), `A connection to the service "${service.name}"`, otherwise);
      if (!isOptional(kind, service)) throw failure;
      notice(failure.message);
    }
  }
  // The image in a FROM counts only where no service runs that kind of server as it is.
  const taken = [...connectors.values()];
  for (const service of services.filter((one) => one.baseImage && !connectors.has(one.name) && !isClient(one))) {
    const connector = installed.find((one) => matchesService({ ...service, image: service.baseImage }, one));
    if (connector && !taken.includes(connector) && !isOptional(connector.name, service))
      connectors.set(service.name, connector);
  }
  return connectors;

  // A migration or seeding job often has the server's image, for the client in it.
  function isClient(service: Compose.ComposeService): boolean {
    if (service.ports.length > 0 || "formulas.service" in service.labels) return false;
    const repositoriesOf = ({ image, baseImage }: Compose.ComposeService): string[] =>
      [image, baseImage].flatMap((one) => (one ? [repositoryOf(one)] : []));
    const isServer = (other: Compose.ComposeService): boolean =>
      repositoriesOf(other).some((repository) => repositoriesOf(service).includes(repository));
    return services.some((other) => service.dependsOn.includes(other.name) && isServer(other));
  }
}

function repositoryOf(image: string): string {
  const { registry, path = image } = parseReference(image) ?? {};
  return registry ? `${registry}/${path}` : path.replace(/^library\//, "");
}

function kindOf({ image = "", labels }: Compose.ComposeService): string | undefined {
  const repository = repositoryOf(image);
  const byImage = Object.keys(catalogue).find((name) => catalogue[name]?.images.includes(repository));
  return labels["formulas.service"]?.trim().toLowerCase() || byImage;
}
