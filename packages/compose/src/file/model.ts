// A project as `docker compose config --format json` prints it. Only what we read or change has a type; the rest is
// passed back to Compose as it came.

export type Labels = Record<string, string>;

export interface PortModel {
  target: number;
  published?: string | number;
  protocol?: string;
  host_ip?: string;
}

export interface MountModel {
  type: string;
  source?: string;
  target: string;
  read_only?: boolean;
  volume?: { nocopy?: boolean };
}

export interface BuildModel {
  context?: string;
  dockerfile?: string;
  dockerfile_inline?: string;
  args?: Record<string, string | null>;
  target?: string;
  tags?: string[];
  labels?: Labels;
}

export interface ServiceModel {
  image?: string;
  build?: BuildModel;
  /** Ours: the image that its Dockerfile begins with. */
  "x-base-image"?: string;
  platform?: string;
  pull_policy?: string;
  container_name?: string;
  profiles?: string[];
  entrypoint?: string[] | null;
  command?: string[] | null;
  pre_start?: { image?: string }[];
  pre_stop?: unknown[];
  stop_grace_period?: string;
  ports?: PortModel[];
  expose?: string[];
  environment?: Record<string, string | null>;
  labels?: Labels;
  volumes?: MountModel[];
  volumes_from?: string[];
  secrets?: { source: string; target?: string }[];
  configs?: { source: string; target?: string }[];
  networks?: Record<string, { aliases?: string[]; ipv4_address?: string; ipv6_address?: string } | null>;
  hostname?: string;
  links?: string[];
  external_links?: string[];
  extra_hosts?: string[] | Record<string, string>;
  network_mode?: string;
  pid?: string;
  ipc?: string;
  depends_on?: Record<string, { condition?: string }>;
  healthcheck?: { disable?: boolean };
  restart?: string;
  scale?: number;
  deploy?: { replicas?: number };
}

/** A volume or a network. */
export interface ResourceModel {
  name?: string;
  external?: boolean;
  internal?: boolean;
  labels?: Labels;
  driver?: string;
  driver_opts?: Record<string, string>;
}

export interface Model {
  name: string;
  services: Record<string, ServiceModel>;
  networks?: Record<string, ResourceModel>;
  volumes?: Record<string, ResourceModel>;
  secrets?: Record<string, { file?: string }>;
  configs?: Record<string, { file?: string }>;
}

/** Reads what `config` printed, where each `$` is doubled. */
export function parseModel(json: string): Model {
  const model = JSON.parse(json.replaceAll("$$", "$"));
  const services = model.services ?? {};
  if (typeof model !== "object" || Array.isArray(model) || typeof services !== "object" || Array.isArray(services)) {
    throw new Error("it is not an object with `services`");
  }
  return { ...model, services };
}

/** A compose file that means exactly `model`. */
export function printModel(model: Model): string {
  // Compose replaces variables in values, not in keys. It reads this as YAML, which takes some characters only escaped.
  const json = JSON.stringify(model, (_key, value) =>
    typeof value === "string" ? value.split("$").join("$$") : value,
  );
  return json.replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Those of a service's mounts that show it a path of this machine. */
export function bindsOf({ volumes = [] }: ServiceModel): (MountModel & { source: string })[] {
  return volumes.filter((mount): mount is MountModel & { source: string } => mount.type === "bind" && !!mount.source);
}

/** The files behind the project's secrets and configs, which Compose binds too. */
export function mountedFiles({ secrets = {}, configs = {} }: Model): string[] {
  return [...Object.values(secrets), ...Object.values(configs)].flatMap(({ file }) => file ?? []);
}

/** The words of a service's command, and the values of its variables. */
export function textsOf({ entrypoint, command, environment = {} }: ServiceModel): string[] {
  return [entrypoint ?? [], command ?? [], Object.values(environment)].flat().flatMap((text) => text || []);
}

/** The service whose network a service uses: itself, unless it has `network_mode: service:…`. */
export function networkOwner(model: Model, name: string): string {
  // Compose has refused any cycle.
  const other = /^service:(.+)/.exec(model.services[name]?.network_mode ?? "")?.[1];
  return other ? networkOwner(model, other) : name;
}

/** How many containers a service has. */
export function replicasOf(service: ServiceModel): number {
  return service.scale ?? service.deploy?.replicas ?? 1;
}

export function setReplicas(service: ServiceModel, replicas: number): void {
  service.scale = replicas;
  if (service.deploy) service.deploy.replicas = replicas;
}

/** Whether a service is meant to finish: another waits for that, or it says `restart: "no"` and serves nothing. */
export function isOneShot(model: Model, name: string): boolean {
  if (conditionsOn(model, name).includes("service_completed_successfully")) return true;
  return model.services[name]?.restart === "no" && !serves(model, name);
}

/** Whether a service is a one-shot, or gives no sign that it is not. */
export function mayBeJob(model: Model, name: string): boolean {
  const staysUp = /^(always|unless-stopped)$/.test(model.services[name]?.restart ?? "");
  return isOneShot(model, name) || !(staysUp || serves(model, name));
}

function serves(model: Model, name: string): boolean {
  const { ports = [], expose = [], healthcheck } = model.services[name] ?? {};
  return ports.length + expose.length + conditionsOn(model, name).length > 0 || (!!healthcheck && !healthcheck.disable);
}

function conditionsOn({ services }: Model, name: string): string[] {
  return Object.values(services).flatMap(({ depends_on }) => depends_on?.[name]?.condition ?? []);
}
