/** A stretch of code in one colour. */
export interface Token {
  readonly text: string;
  readonly type?: string;
  /** Where it starts in the code. */
  readonly at: number;
}

// Enough for the code that we generate, which has no regular expressions and no nested templates.
const patterns = {
  comment: /\/\/.*|\/\*.*?\*\//,
  string: /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`/,
  property: /[A-Za-z_$][\w$]*(?=\??:)/,
  keyword: /\b(?:async|await|const|default|export|from|function|import|interface|readonly|return|using)\b/,
  constant: /\b(?:\d[\d.]*|true|false)\b/,
  call: /[A-Za-z_$][\w$]*(?=\()/,
  plain: /[\w$]+|\s+|./,
};

const token = new RegExp(
  Object.entries(patterns)
    .map(([type, { source }]) => `(?<${type}>${source})`)
    .join("|"),
  "g",
);

/** Splits generated code into tokens whose texts, joined, are the code again. */
export function highlight(code: string): Token[] {
  return [...code.matchAll(token)].map(({ 0: text, index, groups = {} }) => {
    const type = Object.keys(groups).find((name) => groups[name] !== undefined);
    return { text, type: type === "plain" ? undefined : type, at: index };
  });
}
