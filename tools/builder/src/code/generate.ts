import type { Catalog } from "../catalog/catalog.ts";
import { isStack } from "../model/order.ts";
import type { Block, Project } from "../model/project.ts";
import { formulaCode } from "./formula.ts";
import { moduleCode } from "./module.ts";
import { openScope, type Scope } from "./scope.ts";
import { scriptCode } from "./script.ts";
import { stackCode } from "./stack.ts";
import { type Code, object, print } from "./syntax.ts";
import { vitestCode } from "./vitest.ts";

/** The sorts of file, with their labels. */
export const formats = { script: "Script", vitest: "Vitest", config: "Config", module: "Module" } as const;
export type Format = keyof typeof formats;

/** A generated file. */
export interface Output {
  readonly file: string;
  readonly code: string;
  /** The command that installs what it imports. */
  readonly install: string;
  /** The command that runs it. */
  readonly run?: string;
}

/** The custom block that a module is made from: the selected one, else the first. */
export function customBlock({ blocks }: Project, selected?: string): Block | undefined {
  const customs = blocks.filter(({ kind }) => kind === "custom");
  return customs.find(({ id }) => id === selected) ?? customs[0];
}

/** The file for a project. It is valid TypeScript whatever the checks have found. */
export function generate(catalog: Catalog, whole: Project, format: Format, selected?: string): Output {
  const project = { ...whole, blocks: whole.blocks.filter(({ kind }) => catalog.has(kind)) };
  const scope = openScope(catalog, project);
  const custom = customBlock(project, selected);

  function output(file: string, statements: readonly Code[], tools: readonly string[], run?: string): Output {
    const code = [scope.imports(), statements.map((statement) => print(statement)).join("\n")]
      .filter(Boolean)
      .join("\n\n");
    const packages = new Set(["@formulas/core", ...scope.packages(), ...tools]);
    return { file, code: `${code}\n`, install: `npm install -D ${[...packages].join(" ")}`, run };
  }

  if (format === "module" && custom) return output(`${scope.nameOf(custom)}.ts`, moduleCode(scope, custom), []);
  if (format === "vitest") return output("services.test.ts", vitestCode(scope), [], "npx vitest run");
  if (format === "config") return output("formulas.config.ts", configCode(scope), ["@formulas/cli"], "npx formulas up");
  // Only in an .mts file is top-level await sure to be allowed.
  return output("services.mts", scriptCode(scope), ["tsx"], "npx tsx services.mts");
}

function configCode(scope: Scope): Code[] {
  const { project } = scope;
  const members = (): Code => object(project.blocks.map((block) => [block.name, formulaCode(scope, block)]));
  return [["export default ", isStack(project) ? stackCode(scope) : members(), ";"]];
}
