// Reads each package's public API from its built declarations, as a user's compiler sees it.
import { resolve, sep } from "node:path";
import ts from "typescript";
import { entriesOf, publishedPackages, typesOf } from "./packages.js";

/**
 * @typedef {{ name: string, text: string, hasAny: boolean, documented: boolean }} Declared
 *   `documented` says that an editor shows its TSDoc, and that of each member that has one.
 * @typedef {{ specifier: string, exports: Declared[] }} EntryApi
 * @typedef {{ name: string, entries: EntryApi[], reached: Declared[], imports: string[] }} PackageApi
 *   `reached` are the package's own types that its exports lead to, and `imports` those of other packages.
 */

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * The API of every package that exports a module.
 * @returns {PackageApi[]}
 */
export function readPublicApis() {
  const packages = publishedPackages().filter((pkg) => entriesOf(pkg).length > 0);
  const files = packages.flatMap(entriesOf).map((entry) => typesOf(entry.import));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  return packages.map((pkg) => readApi(program, pkg));
}

/**
 * @param {ts.Program} program
 * @param {import("./packages.js").Package} pkg
 * @returns {PackageApi}
 */
function readApi(program, pkg) {
  const checker = program.getTypeChecker();
  const dist = resolve(pkg.folder, "dist") + sep;
  /** Our declarations, in the order in which they are met. A Set's iterator also visits what is added later. */
  const met = new Set(/** @type {ts.Symbol[]} */ ([]));
  const imports = new Set(/** @type {string[]} */ ([]));

  /** @param {ts.Symbol} symbol */
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  /** @param {ts.Symbol} symbol */
  const ownStatements = (symbol) =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent) && resolve(node.parent.fileName).startsWith(dist));

  /**
   * @param {string} name
   * @param {ts.Symbol} symbol
   * @returns {Declared}
   */
  function declare(name, symbol) {
    let hasAny = false;
    let documented = symbol.getDocumentationComment(checker).length > 0;
    /** @param {ts.Node} node */
    function visit(node) {
      if (node.kind === ts.SyntaxKind.AnyKeyword) hasAny = true;
      if (ts.isTypeElement(node) && /^\s*\/\*\*/.test(node.getFullText()))
        documented &&= ts.getJSDocCommentsAndTags(node).length > 0;
      const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      if (named && ownStatements(original(named)).length > 0) met.add(original(named));
      else if (named?.declarations?.[0]) addImport(imports, named.declarations[0]);
      ts.forEachChild(node, visit);
    }
    const statements = ownStatements(symbol);
    statements.forEach(visit);
    const text = statements.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
    // The bundler renames a declaration whose name is taken in its file, as `network$1`.
    const own = text.join("\n").replaceAll(symbol.name, () => name);
    if (own) return { name, text: own, hasAny, documented };
    // Its TSDoc is for that package to write.
    return { name, text: `// ${name} is another package's, exported again.`, hasAny, documented: true };
  }

  const exported = new Set(/** @type {ts.Symbol[]} */ ([]));
  const entries = entriesOf(pkg).map((entry) => {
    const source = program.getSourceFile(typesOf(entry.import));
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${entry.specifier} has no built types. Run \`npm run build\`.`);
    const symbols = checker.getExportsOfModule(module);
    for (const symbol of symbols) exported.add(original(symbol));
    return {
      specifier: entry.specifier,
      exports: symbols.map((symbol) => declare(symbol.name, original(symbol))).sort(byName),
    };
  });
  const reached = [];
  for (const symbol of met) if (!exported.has(symbol)) reached.push(declare(symbol.name, symbol));
  return { name: pkg.name, entries, reached: reached.sort(byName), imports: [...imports].sort() };
}

/**
 * Notes where a name comes from, if `declaration` imports it.
 * @param {Set<string>} imports
 * @param {ts.Declaration} declaration
 */
function addImport(imports, declaration) {
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!statement) return;
  const clause = ts.isImportSpecifier(declaration) ? `{ ${declaration.getText()} }` : declaration.getText();
  imports.add(`import ${clause} from ${statement.moduleSpecifier.getText()};`);
}

/**
 * An order that does not depend on the machine's locale.
 * @param {Declared} a
 * @param {Declared} b
 */
function byName(a, b) {
  const [first, second] = [`${a.name.toLowerCase()} ${a.text}`, `${b.name.toLowerCase()} ${b.text}`];
  return first < second ? -1 : Number(first > second);
}
