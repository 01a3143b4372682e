/** The parts of an image reference. `repository` leaves out Docker Hub's host and its `library/`. */
export interface Image {
  readonly repository: string;
  readonly tag?: string;
  readonly digest?: string;
}

const part = "[a-z0-9]+(?:(?:\\.|__?|-+)[a-z0-9]+)*";
const path = new RegExp(`^${part}(?:/${part})*$`);
const host = /^(?=localhost$|.*[.:A-Z])(?:[A-Za-z0-9][A-Za-z0-9.-]*|\[[0-9A-Fa-f:]+\])(?::\d+)?$/;

/** Whether a text is a valid tag. */
export function isTag(text: string): boolean {
  return /^\w[\w.-]{0,127}$/.test(text);
}

/** Splits an image reference, or gives `undefined` if it is malformed. It accepts what core accepts. */
export function parseImage(text: string): Image | undefined {
  const [, name = "", tag, digest] = /^([^@]+?)(?::([^:/@]*))?(?:@(sha\d+:[0-9a-f]{32,}))?$/.exec(text) ?? [];
  const [, first = "", rest = ""] = /^([^/]*)\/(.*)$/s.exec(name) ?? [];
  const valid = /[.:A-Z]/.test(first) ? host.test(first) && path.test(rest) : path.test(name);
  if (!valid || (tag !== undefined && !isTag(tag))) return undefined;
  return { repository: name.replace(/^(?:(?:index\.)?docker\.io\/)?(?:library\/)?/, ""), tag, digest };
}
