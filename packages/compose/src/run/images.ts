import { FormulaError, type PullPolicy, type Scope } from "@formulas/core";
import { invalidOption } from "@formulas/core/service";
import { currentSettings, parseReference, quoteOutput } from "@formulas/core/toolkit";
import { type Invocation, runOnModel, variableOf } from "../command.ts";
import type { Model, ServiceModel } from "../file/model.ts";
import type { ImageConfig } from "../isolation/data-folders.ts";
import type { Startup } from "../project/server-port.ts";
import { inService } from "./failure.ts";

const BUILD_TIMEOUT = 600_000;
const policies: Readonly<Record<string, PullPolicy>> = { always: "always", never: "never" };

/** A service with its name. */
export type Named = readonly [name: string, service: ServiceModel];

/**
 * Builds the images of these services, and names them in the model. They go with `scope`, unless they were there
 * before or one of the returned functions takes that back. `run` is unique to the caller.
 */
export async function buildImages(
  scope: Scope,
  invocation: Invocation,
  model: Model,
  services: readonly Named[],
  run: string,
): Promise<(() => void)[]> {
  const { engine, settings, path } = invocation;
  const reprieves: (() => void)[] = [];
  const due: string[] = [];
  for (const [index, [name, service]] of services.entries()) {
    if (!service.build) continue;
    if (settings.build === false) {
      if (settings.isolate && !service.image)
        throw invalidOption("compose(): build", `is false, but the service "${name}" has no \`image\` to run instead.`);
      service.image ??= `${model.name}-${name}`;
      delete service.build;
      continue;
    }
    // The name in the file is the developer's image, which a run must neither replace nor remove.
    if (settings.isolate)
      rename(model, service, `formulas-${run}-${name.toLowerCase().replace(/[^a-z0-9]+/g, "-")}:${index}`);
    service.image ??= `${model.name}-${name}`;
    const exists = async (image: string): Promise<boolean> =>
      !settings.isolate && (await engine.imageId(image)) !== undefined;
    if (!settings.build && service.pull_policy !== "build" && (await exists(service.image))) continue;
    due.push(name);
    for (const image of [service.image, ...(service.build.tags ?? [])]) {
      if (!(await exists(image))) reprieves.push(engine.ownImage(scope, image).cancel);
    }
    // It makes the image one of a kind, so that it is not also an image that was there before.
    service.build.labels = { ...service.build.labels, "formulas.build": run };
  }
  // A mount of an image may name the service that builds it.
  for (const mount of Object.values(model.services).flatMap(({ volumes = [] }) => volumes)) {
    const builder = mount.type === "image" ? model.services[mount.source ?? ""] : undefined;
    if (builder?.build) mount.source = builder.image;
  }
  if (due.length === 0) return reprieves;

  const pull = (settings.pull ?? currentSettings().pull) === "always" ? ["--pull"] : [];
  const timeout = Math.max(BUILD_TIMEOUT, settings.timeout);
  const { exitCode, output, timedOut } = await runOnModel(scope, invocation, model, ["build", ...pull, "--", ...due], {
    timeout,
    env: (await wantsClassicBuilder(invocation, services)) ? { DOCKER_BUILDKIT: "0" } : {},
    ownTempFolder: true,
  });
  if (exitCode === 0) return reprieves;
  const step = /^ > \[(\S+)[^\]]*\] .*(?=:$)/m.exec(output);
  const member = due.length === 1 ? due[0] : due.find((name) => name === step?.[1]);
  const subject = `The build of ${member ? `the service "${member}"` : due.join(", ")} in ${path}`;
  const problem = timedOut ? `was ended after ${timeout} ms` : `failed${step ? ` at ${step[0].slice(3)}` : ""}`;
  throw new FormulaError("BUILD_FAILED", `${subject} ${problem}:\n${quoteOutput(output)}`, {
    member,
    path,
    exitCode,
    output,
  });
}

// Podman has no BuildKit, for which Buildx would run a container and leave it. Only some options need that.
async function wantsClassicBuilder(invocation: Invocation, services: readonly Named[]): Promise<boolean> {
  const options = services.flatMap(([, { build }]) => Object.keys(build ?? {}));
  const needsBuildKit = options.some((key) =>
    /^(secrets|ssh|additional_contexts|platforms|privileged|dockerfile_inline)$/.test(key),
  );
  return !needsBuildKit && !variableOf(invocation, "DOCKER_BUILDKIT") && (await invocation.engine.identify()).podman;
}

function rename(model: Model, built: ServiceModel, image: string): void {
  for (const other of Object.values(model.services)) {
    if (!other.build && isSameImage(other.image, built.image)) other.image = image;
    for (const use of furtherImages(other)) if (isSameImage(use.image, built.image)) use.replace(image);
  }
  built.image = image;
  delete built.build?.tags;
}

/** The images that a service needs beside its own: those of its `pre_start` hooks, and those that it mounts. */
function furtherImages({ pre_start = [], volumes = [] }: ServiceModel): { image: string; replace(by: string): void }[] {
  return [
    ...pre_start.map((hook) => ({
      image: hook.image ?? "",
      replace: (image: string) => Object.assign(hook, { image }),
    })),
    ...volumes
      .filter(({ type }) => type === "image")
      .map((mount) => ({ image: mount.source ?? "", replace: (source: string) => Object.assign(mount, { source }) })),
  ].filter(({ image }) => image !== "");
}

function isSameImage(...images: [string | undefined, string | undefined]): boolean {
  const [a, b] = images.map((image) => parseReference(image ?? ""));
  return !!a && !!b && a.registry === b.registry && a.path === b.path && (a.tag ?? "latest") === (b.tag ?? "latest");
}

/** Pulls as core does, with its mirror, credentials and progress, and leaves Compose nothing to pull or build. */
export async function pullImages(scope: Scope, invocation: Invocation, services: readonly Named[]): Promise<void> {
  const { engine, settings } = invocation;
  const built = services.flatMap(([, { build, image }]) => (build ? [image] : []));
  await Promise.all(
    services.map(async ([name, service]) => {
      // Compose creates containers for that variable's platform, and its model does not show it.
      const { image, platform = variableOf(invocation, "DOCKER_DEFAULT_PLATFORM"), pull_policy = "" } = service;
      if (!image) return;
      service.pull_policy = "never";
      delete service.build;
      const wanted = { pull: settings.pull ?? policies[pull_policy], platform, signal: scope.signal };
      const own = { image, replace: (by: string) => Object.assign(service, { image: by }) };
      for (const use of [own, ...furtherImages(service)]) {
        if (built.some((one) => isSameImage(one, use.image))) continue;
        const local = await engine
          .ensureImage(use.image, wanted)
          .catch((error) => Promise.reject(inService(name, error)));
        use.replace(local.reference);
      }
    }),
  );
}

/** What the engine knows of these images, in their order. */
export async function inspectImages(
  scope: Scope,
  { engine }: Invocation,
  images: readonly string[],
): Promise<{ Config?: ImageConfig & Startup; RootFS: unknown }[]> {
  if (images.length === 0) return [];
  const command = { args: ["image", "inspect", "--", ...images], data: true, timeout: 60_000 };
  const { exitCode, output, data } = await engine.docker(scope, command);
  if (exitCode === 0) return JSON.parse(data);
  throw new FormulaError("COMPOSE_FAILED", `Could not inspect ${images.join(", ")}:\n${quoteOutput(output)}`, {
    exitCode,
    output,
  });
}
