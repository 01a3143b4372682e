import { invalidOption } from "../../base/options/rules.ts";
import { variable } from "../../base/settings.ts";
import { formatReference, parseReference, type Reference } from "./reference.ts";

/** What goes in front of the names of Docker Hub's images, if they come from a mirror. */
function mirrorPrefix(): string | undefined {
  const name = ["FORMULAS_REGISTRY_PREFIX", "TESTCONTAINERS_HUB_IMAGE_NAME_PREFIX"].find(variable);
  const given = name && variable(name);
  if (!name || !given) return undefined;
  const prefix = /[/_.-]$/.test(given) ? given : `${given}/`;
  if (parseReference(`${prefix}image`)) return prefix;
  throw invalidOption(
    name,
    `must be like "registry.example.com/hub/", in lower case and with no scheme, but is "${given}".`,
  );
}

/** The mirror's registry, or `undefined` if there is no mirror. Docker Hub itself is `docker.io`. */
export function mirrorRegistry(): string | undefined {
  const prefix = mirrorPrefix();
  return prefix && (parseReference(`${prefix}image`)?.registry ?? "docker.io");
}

/** The names under which the mirror may have an image, best first. None without a mirror, or for another registry's. */
export function mirroredNames(reference: Reference): string[] {
  const prefix = mirrorPrefix();
  const { registry, path } = reference;
  if (!prefix || registry || path.startsWith(prefix)) return [];
  // A cache of Docker Hub keeps official images under library/, and a copied registry usually does not.
  const short = path.replace(/^library\//, "");
  const paths = short.includes("/") ? [path] : [...new Set([path, short, `library/${short}`])];
  return paths.map((one) => formatReference({ ...reference, path: prefix + one }));
}

/** The one name to give an engine that pulls by itself, and so cannot try several. */
export function nameToPull(image: string): string {
  const reference = parseReference(image);
  return (reference && mirroredNames(reference)[0]) ?? image;
}
