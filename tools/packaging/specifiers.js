import ts from "typescript";

/**
 * The modules that a source, built or declaration file names, in order. `start` and `end` lie inside the quotes.
 * @param {string} file
 * @param {string} text
 */
export function specifiersIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  /** @type {{ specifier: string, start: number, end: number }[]} */
  const found = [];
  /** @param {ts.Node} node */
  function visit(node) {
    const name = moduleNamedBy(node);
    if (name && ts.isStringLiteralLike(name)) {
      found.push({ specifier: name.text, start: name.getStart(source) + 1, end: name.end - 1 });
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return found.sort((a, b) => a.start - b.start);
}

/** @param {ts.Node} node */
function moduleNamedBy(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const loads = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require");
  return loads ? node.arguments[0] : undefined;
}
