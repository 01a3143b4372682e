/** An element of a server's answer. */
export interface XmlElement {
  readonly name: string;
  /** Its own text, unescaped. */
  readonly text: string;
  readonly children: readonly XmlElement[];
  /** The elements of this name below it, at any depth. */
  all(name: string): XmlElement[];
  /** The text of the first of those, or `""`. */
  textOf(name: string): string;
}

const entities: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name = "") =>
    code ? String.fromCodePoint(Number(code.replace(/^x/i, "0x"))) : (entities[name] ?? whole),
  );
}

function element(name: string): XmlElement & { text: string; children: XmlElement[] } {
  const children: XmlElement[] = [];
  const all = (wanted: string): XmlElement[] =>
    children.flatMap((child) => (child.name === wanted ? [child] : child.all(wanted)));
  return { name, text: "", children, all, textOf: (wanted) => all(wanted)[0]?.text ?? "" };
}

/** Reads the plain XML that storage APIs answer in: elements and text. Attributes are left out, and CDATA is not known. */
export function readXml(xml: string | Buffer): XmlElement {
  const root = element("");
  const open = [root];
  for (const [, closing, name, empty, text] of String(xml).matchAll(/<(\/?)([^\s/>]+)[^>]*?(\/?)>|([^<]+)/g)) {
    const parent = open.at(-1) ?? root;
    if (text !== undefined) parent.text += unescaped(text);
    else if (closing) open.pop();
    else if (name && !/^[?!]/.test(name)) {
      const child = element(name);
      parent.children.push(child);
      if (!empty) open.push(child);
    }
  }
  return root;
}
