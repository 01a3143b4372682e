// The Pod and the Secret for a draft.
import { pathToFileURL } from "node:url";
import { reasonOf } from "@formulas/core/engine";
import type { V1Container, V1Pod, V1Volume, V1VolumeMount } from "@kubernetes/client-node";
import type { Cluster } from "../cluster/api.ts";
import { failure } from "../cluster/failures.ts";
import type { Order } from "../order.ts";
import type { Draft } from "./drafts.ts";
import type { FilePlan } from "./files.ts";
import { namingOf } from "./host-names.ts";
import { MAIN, partsOf } from "./ids.ts";
import { resourcesFor } from "./resources.ts";
import type { Ids } from "./users.ts";

const pullPolicies = { missing: "IfNotPresent", always: "Always", never: "Never" } as const;

/** Kubernetes would read `$(NAME)` as a variable, and `$$` as one `$`. */
export const literal = (word: string): string => word.replaceAll("$", "$$$$");

/** All of a container's variables. The passwords in its command are among them, and Kubernetes puts them in there. */
function variablesOf({ env, secretWords }: Order): [name: string, value: string][] {
  return [...Object.entries(env), ...secretWords.map((word, at): [string, string] => [`FORMULAS_WORD_${at}`, word])];
}

/** The contents of a pod's Secret. Any variable may be a password, so all of them go there. */
export function secretData(order: Order, files: FilePlan | undefined): Record<string, string> {
  const values = variablesOf(order).map(([, value], at) => [`variable-${at}`, Buffer.from(value).toString("base64")]);
  return { ...Object.fromEntries(values), ...files?.secretData };
}

/** The volumes for a container's `mounts` and `shmSize`. */
export function volumesOf({ mounts, shmSize }: Order): { volume: V1Volume; mount: V1VolumeMount }[] {
  const own = mounts.map((mount, at) => ({
    volume: { name: `mount-${at}`, emptyDir: mount.type === "tmpfs" ? { medium: "Memory" } : {} },
    mount: { name: `mount-${at}`, mountPath: mount.target, readOnly: "readOnly" in mount && mount.readOnly },
  }));
  if (!shmSize || mounts.some(({ target }) => target === "/dev/shm")) return own;
  const volume = { name: "shm", emptyDir: { medium: "Memory", sizeLimit: String(shmSize) } };
  return [...own, { volume, mount: { name: "shm", mountPath: "/dev/shm" } }];
}

function mainContainer({ settings }: Cluster, { id, order }: Draft, user: Ids, mounts: V1VolumeMount[]): V1Container {
  const { entrypoint, command, secretWords, privileged, capAdd, capDrop } = order;
  const words = (list?: readonly string[]): string[] | undefined =>
    list?.map((word) => (secretWords.includes(word) ? `$(FORMULAS_WORD_${secretWords.indexOf(word)})` : literal(word)));
  const capabilities = (list?: readonly string[]) => list?.map((name) => name.toUpperCase().replace(/^CAP_/, ""));
  // An empty `command` would stand for the image's entrypoint.
  const [program, args] = entrypoint?.length === 0 ? [command, undefined] : [entrypoint, command];
  return {
    name: MAIN,
    image: order.image,
    imagePullPolicy: pullPolicies[order.pull ?? "missing"],
    command: words(program),
    args: words(args),
    env: variablesOf(order).map(([name], at) => ({
      name,
      valueFrom: { secretKeyRef: { name: partsOf(id).secret, key: `variable-${at}` } },
    })),
    workingDir: order.workdir,
    tty: order.tty,
    ports: order.ports.map(({ key }) => ({
      containerPort: Number.parseInt(key, 10),
      protocol: key.slice(-3).toUpperCase(),
    })),
    resources: resourcesFor(settings, order),
    volumeMounts: mounts,
    securityContext: { ...user, privileged, capabilities: { add: capabilities(capAdd), drop: capabilities(capDrop) } },
  };
}

function nodeSelectorFor(platform: string | undefined): Record<string, string> {
  const [os = "linux", arch] = platform?.toLowerCase().split("/") ?? [];
  const usual = arch?.replace("x86_64", "amd64").replace("aarch64", "arm64");
  return { "kubernetes.io/os": os, ...(usual && { "kubernetes.io/arch": usual }) };
}

/** A draft's pod, before the user's hook. */
export function podFor(cluster: Cluster, draft: Draft, user: Ids, files: FilePlan | undefined): V1Pod["spec"] {
  const { order } = draft;
  const volumes = volumesOf(order);
  const main = mainContainer(cluster, draft, user, [...volumes.map(({ mount }) => mount), ...(files?.mounts ?? [])]);
  const { resources, imagePullPolicy } = main;
  return {
    ...namingOf(cluster, draft),
    containers: [main],
    initContainers: files?.containers.map((container) => ({
      ...container,
      resources,
      imagePullPolicy: container.image === main.image || order.pull === "never" ? imagePullPolicy : "IfNotPresent",
    })),
    volumes: [...volumes.map(({ volume }) => volume), ...(files?.volumes ?? [])],
    restartPolicy: "Never",
    // With any grace, the pod of a node that has vanished would stay for as long as that node is listed.
    terminationGracePeriodSeconds: 0,
    automountServiceAccountToken: false,
    // Otherwise each Service of the namespace sets variables such as REDIS_PORT=tcp://…
    enableServiceLinks: false,
    imagePullSecrets: cluster.settings.pullSecrets.map((name) => ({ name })),
    nodeSelector: nodeSelectorFor(order.platform),
    hostAliases: Object.entries(order.extraHosts ?? {}).map(([name, ip]) => ({ ip, hostnames: [name.toLowerCase()] })),
  };
}

/** A pod after the user's hook, which cannot take away what clean-up needs. */
export async function withHook({ settings: { hook } }: Cluster, pod: V1Pod): Promise<V1Pod> {
  if (!hook) return pod;
  try {
    const { default: change } = await import(pathToFileURL(hook).href);
    if (typeof change !== "function") throw new Error("its default export is not a function");
    const copy = JSON.parse(JSON.stringify(pod));
    const result = await change(copy);
    const { metadata, spec }: V1Pod = result?.spec ? result : copy;
    if (!spec?.containers?.some(({ name }) => name === MAIN))
      throw new Error(`the pod has lost its container "${MAIN}"`);
    const labels = { ...metadata?.labels, ...pod.metadata?.labels };
    const annotations = { ...metadata?.annotations, ...pod.metadata?.annotations };
    return { metadata: { ...metadata, ...pod.metadata, labels, annotations }, spec };
  } catch (error) {
    throw failure(`FORMULAS_KUBERNETES_HOOK: ${hook} failed: ${reasonOf(error)}`, { code: "INVALID_OPTION" });
  }
}
