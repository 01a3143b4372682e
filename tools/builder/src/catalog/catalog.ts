import type { Block } from "../model/project.ts";
import {
  buildFields,
  imageField,
  mountsField,
  otherContainerFields,
  outputFields,
  portsField,
  variablesField,
  waitFields,
} from "./container-fields.ts";
import type { Facts, Service } from "./facts.ts";
import type { Field } from "./field.ts";
import { serviceFields } from "./service-fields.ts";

/** A sort of block. */
export interface Kind {
  /** `container`, `dockerfile`, `custom`, or the name of a service function. */
  readonly id: string;
  readonly summary: string;
  /** Two letters that no other kind has. */
  readonly symbol: string;
  /** The name that a new block gets. */
  readonly blockName: string;
  readonly fields: readonly Field[];
  /** The values that a new block starts with. */
  readonly initial?: Block["values"];
  readonly service?: Service;
}

/** Every sort of block, by its id. */
export type Catalog = ReadonlyMap<string, Kind>;

/** The blocks for these packages, and the three that are always there. */
export function makeCatalog(facts: Facts): Catalog {
  const running = [portsField, variablesField, ...waitFields, ...otherContainerFields(facts.container), mountsField];
  const web = { image: "nginx:1.29-alpine", "container.ports": [{ value: "80" }] };
  const kinds: Omit<Kind, "symbol">[] = [
    ...facts.services.map((service) => ({
      id: service.name,
      summary: service.image ?? "Needs no engine",
      blockName: nameFor(service),
      fields: serviceFields(service, facts.container),
      service,
    })),
    { id: "container", summary: "Any image", blockName: "web", fields: [imageField, ...running], initial: web },
    { id: "dockerfile", summary: "Your own build", blockName: "app", fields: [...buildFields, ...running] },
    {
      id: "custom",
      summary: "Write a formula",
      blockName: "site",
      fields: [imageField, ...outputFields, ...running],
      initial: { ...web, "output.scheme": "http" },
    },
  ];
  const symbols = new Set<string>();
  return new Map(kinds.map((kind) => [kind.id, { ...kind, symbol: claimSymbol(kind.id, symbols) }]));
}

function nameFor({ name, scripts, login }: Service): string {
  return scripts.includes(".sql") || login.includes("authDatabase") ? "db" : name;
}

function claimSymbol(id: string, taken: Set<string>): string {
  const candidates = [...id.slice(1).toLowerCase()].map((letter) => id.charAt(0).toUpperCase() + letter);
  const symbol = candidates.find((one) => !taken.has(one)) ?? id.charAt(0).toUpperCase();
  taken.add(symbol);
  return symbol;
}

/** The fields that apply to a block as it is now. */
export function fieldsOf(catalog: Catalog, block: Block): Field[] {
  return (catalog.get(block.kind)?.fields ?? []).filter((field) => field.when?.(block) ?? true);
}

/** What another block's variable can take from this one. */
export function offersOf(catalog: Catalog, block: Block): string[] {
  const service = catalog.get(block.kind)?.service;
  return service ? ["internal.url", "internal.host", "internal.port", ...service.login] : [];
}
