import { parseReference } from "../engine/image-names/reference.ts";
import { serviceFacts } from "../service/facts.ts";

/**
 * Whether a container is one of a service, such as `postgres`. The label `formulas.ignore` says no, `formulas.service`
 * names the service, and otherwise the image decides.
 */
export function matchesService(
  { image = "", labels = {} }: { readonly image?: string; readonly labels?: Readonly<Record<string, string>> },
  service: unknown,
): boolean {
  const facts = serviceFacts(service);
  if (!facts || !/^(false|0|no|off)$/i.test(labels["formulas.ignore"] ?? "false")) return false;
  const kind = labels["formulas.service"];
  if (kind) return kind.trim().toLowerCase() === facts.name.toLowerCase();
  const { registry, path } = parseReference(image) ?? {};
  // A mirror puts its own host and folders in front of the name.
  return facts.repositories.some((repository) => {
    const known = parseReference(repository)?.path;
    return path === known || path === `library/${known}` || (registry !== undefined && path?.endsWith(`/${known}`));
  });
}
