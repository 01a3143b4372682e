import { relative, resolve } from "node:path";
import ts from "typescript";

/** What a strict project on Node has in its tsconfig.json. */
export const strictProject = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
};

// Parsing Node's and the language's own types is much of a check's time.
const parsed = new Map();

/** Compiles `files` as a project in `folder`. */
export function compile(folder, files, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => folder;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, how, ...rest) => {
    const key = `${name} ${how.impliedNodeFormat}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, how, ...rest));
    return parsed.get(key);
  };
  const program = ts.createProgram({ rootNames: files, options, host });

  return {
    files: program.getSourceFiles().map(({ fileName }) => resolve(fileName)),
    /** The errors in one file, and those of the project as a whole. `line` starts at 1. */
    errorsIn(file) {
      const source = program.getSourceFile(file);
      if (!source) throw new Error(`${file} is not in the project.`);
      return [
        ...program.getOptionsDiagnostics(),
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ].map(({ start = 0, messageText }) => ({
        file: relative(folder, file),
        line: source.getLineAndCharacterOfPosition(start).line + 1,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }));
    },
  };
}
