// The FORMULAS_KUBERNETES_… variables. They are read for each start, so that a test's set-up may set them after the import.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { invalidOption, nameToPull } from "@formulas/core/engine";
import { DNS_LABEL } from "./cluster/names.ts";
import { QUANTITY, type Resources } from "./pods/resources.ts";

/** Which cluster to use. */
export interface Choice {
  /** The kubeconfig's files. None stands for the service account of the pod that we run in. */
  readonly files: readonly string[];
  readonly context?: string;
  readonly namespace?: string;
}

/** How to use it. Times are in ms. */
export interface Settings {
  /** Whether ports are reached by forwards on the loopback, or else at the pod's address. */
  readonly forwards: boolean;
  readonly lease: number;
  readonly schedulingTimeout: number;
  readonly requests: Resources;
  readonly limits: Resources;
  readonly pullSecrets: readonly string[];
  /** The path of the module that changes each pod. */
  readonly hook?: string;
  readonly domain: string;
  /** The image that unpacks `files`. */
  readonly helperImage: string;
}

const PREFIX = "FORMULAS_KUBERNETES_";
const DNS_NAME = /^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$/;

function read(name: string, expected = "", isValid: (text: string) => boolean = () => true): string | undefined {
  const text = process.env[PREFIX + name]?.trim() || undefined;
  if (text === undefined || isValid(text)) return text;
  throw invalidOption(PREFIX + name, `must be ${expected}, but is "${text}".`);
}

const itemsOf = (text = ""): string[] => text.split(",").flatMap((item) => item.trim() || []);

function time(name: string, least: number, fallback: number): number {
  const isValid = (text: string): boolean => /^\d{1,9}$/.test(text) && Number(text) >= least;
  return Number(read(name, `a number of ms, from ${least} up`, isValid) ?? fallback);
}

function resources(name: string): Resources {
  const pairsOf = (text?: string): string[][] => itemsOf(text).map((item) => item.split(/\s*=\s*/));
  const isValid = (text: string): boolean =>
    pairsOf(text).every(([key, amount = "", ...rest]) => key && QUANTITY.test(amount) && rest.length === 0);
  return Object.fromEntries(pairsOf(read(name, 'like "cpu=500m,memory=1Gi"', isValid)));
}

/** Refuses a hook that is not there. Only a start asks this: a guard runs in another folder, and needs no hook. */
export function checkHook(): void {
  read("HOOK", "the path of a module", (text) => existsSync(text));
}

/** The cluster that the variables name. As for `kubectl`, a kubeconfig comes before the service account. */
export function readChoice(): Choice {
  const named = (process.env.KUBECONFIG ?? "").split(delimiter).flatMap((file) => (file ? [resolve(file)] : []));
  return {
    files: named.length > 0 ? named : [join(homedir(), ".kube", "config")].filter((file) => existsSync(file)),
    context: read("CONTEXT"),
    namespace: read("NAMESPACE", "the name of a namespace", (text) => DNS_LABEL.test(text)),
  };
}

/** The settings for a cluster that we log in to with these files. */
export function readSettings(files: readonly string[]): Settings {
  const ports = read("PORTS", '"pod" or "forward"', (text) => text === "pod" || text === "forward");
  const hook = read("HOOK");
  const areNames = (text: string): boolean => itemsOf(text).every((name) => DNS_NAME.test(name));
  return {
    // A kubeconfig, even in a pod, may lead to another cluster, whose addresses we cannot reach.
    forwards: ports ? ports === "forward" : files.length > 0,
    lease: time("LEASE", 6000, 120_000),
    schedulingTimeout: time("SCHEDULING_TIMEOUT", 0, 10_000),
    requests: resources("REQUESTS"),
    limits: resources("LIMITS"),
    pullSecrets: itemsOf(read("PULL_SECRETS", "names of Secrets, with commas between them", areNames)),
    hook: hook && resolve(hook),
    domain: read("DOMAIN", 'a domain like "cluster.local"', (text) => DNS_NAME.test(text)) ?? "cluster.local",
    helperImage: nameToPull("busybox:1.37.0"),
  };
}
