// Core's labels may be any text, and a cluster's may not. So an annotation has them whole, and the labels serve for searches.
import type { V1ObjectMeta, V1OwnerReference } from "@kubernetes/client-node";
import { hashOf } from "./names.ts";

export type Labels = Readonly<Record<string, string>>;

/** Any object of a cluster. */
export interface Described {
  readonly metadata?: V1ObjectMeta;
}

/** Core's label for a thing's owner. What is kept has none. */
export const OWNER = "formulas.owner";

const MANAGER = "app.kubernetes.io/managed-by";
const WHOLE = "formulas.labels";
const VALUE = /^([A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?)?$/;
const KEY =
  /^([a-z0-9]([a-z0-9-]*[a-z0-9])?(\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)*\/)?[A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?$/;

const searchable = (value: string): string => (VALUE.test(value) ? value : hashOf(value));

/** The metadata of an object that we make, which goes when `owner` does. */
export function metadataFor(name: string, labels: Labels, owner?: V1OwnerReference): V1ObjectMeta {
  const pairs = Object.entries(labels).flatMap(([key, value]) => (KEY.test(key) ? [[key, searchable(value)]] : []));
  return {
    name,
    labels: { ...Object.fromEntries(pairs), [MANAGER]: "formulas" },
    annotations: { [WHOLE]: JSON.stringify(labels) },
    ownerReferences: owner && [owner],
  };
}

/** Whether we have made an object. */
export function isOurs({ metadata }: Described): boolean {
  return metadata?.labels?.[MANAGER] === "formulas" && metadata.annotations?.[WHOLE] !== undefined;
}

/** The JSON in one of an object's annotations, or `undefined` if it is missing or someone has damaged it. */
export function annotated<T extends object>({ metadata }: Described, name: string): T | undefined {
  try {
    const value = JSON.parse(metadata?.annotations?.[name] ?? "null");
    return (typeof value === "object" && value) || undefined;
  } catch {
    return undefined;
  }
}

/** The labels that core gave an object. */
export function labelsOf(object: Described): Labels {
  return annotated(object, WHOLE) ?? {};
}

/** A selector for our objects that may have this label. */
export function selectorFor(label: string, value?: string): string {
  const wanted = value === undefined ? label : `${label}=${searchable(value)}`;
  return [`${MANAGER}=formulas`, ...(KEY.test(label) ? [wanted] : [])].join(",");
}
