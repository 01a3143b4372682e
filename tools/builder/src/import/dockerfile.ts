import { Arg, DockerfileParser, Env, From, Healthcheck, type Instruction, Keyword } from "dockerfile-ast";
import type { Catalog } from "../catalog/catalog.ts";
import { parsePort } from "../model/ports.ts";
import { type Block, type Row, toRows, type Value } from "../model/project.ts";
import { asService, kindFor } from "./known-image.ts";
import { ImportError, type Imported, type Note } from "./outcome.ts";
import { interpolate } from "./variables.ts";

// The parser calls `Buffer.from` once, to look for a byte-order mark, and browsers have no Buffer.
if (!("Buffer" in globalThis))
  Object.assign(globalThis, { Buffer: { from: (text: string) => new TextEncoder().encode(text) } });

const lineOf = (instruction: Instruction): number => instruction.getRange().start.line + 1;
const is = (keyword: string) => (instruction: Instruction) => instruction.getKeyword() === keyword;

/** Turns a Dockerfile into a block that builds it, with the ports, variables and health check of its last stage. */
export function importDockerfile(catalog: Catalog, text: string, fileName?: string): Imported {
  const all = parse(text);
  const { steps, base } = finalStage(all);
  const notes: Note[] = [];
  const tell = (instruction: Instruction, subject: string, note: string): void =>
    void notes.push({ line: lineOf(instruction), subject, text: note });
  const known = new Map<string, string>();
  const expand = (value: string): string => interpolate(value, (name) => known.get(name)).text;
  const variables = new Map<string, string>();
  const ports = new Set<string>();

  for (const instruction of all) {
    const property = instruction instanceof Arg ? instruction.getProperty() : null;
    const value = property?.getValue();
    if (property && typeof value === "string") known.set(property.getName(), expand(value));
    else if (
      property &&
      !known.has(property.getName()) &&
      !/^(TARGET|BUILD)(PLATFORM|OS|ARCH|VARIANT)$/.test(property.getName())
    ) {
      tell(
        instruction,
        `ARG ${property.getName()}`,
        "It has no default. Give it a value under Build arguments if the build needs one.",
      );
    }
    if (/--mount=\S*type=(secret|ssh)/.test(instruction.getTextContent())) {
      tell(instruction, "RUN --mount", "Its secret is not passed. Add `secrets` to dockerfile() in the code.");
    }
    if (!steps.includes(instruction)) continue;
    for (const one of instruction instanceof Env ? instruction.getProperties() : []) {
      const [name, given] = [one.getName(), one.getValue() ?? ""];
      known.set(name, expand(given));
      if (!one.getUnescapedValue()?.includes("$")) variables.set(name, given);
      else {
        variables.delete(name);
        tell(instruction, `ENV ${name}`, "Its value is worked out in the build, so it stays in the image alone.");
      }
    }
    for (const argument of is("EXPOSE")(instruction) ? instruction.getArguments() : []) {
      const port = expand(argument.getValue())
        .replace(/["']/g, "")
        .replace(/\/tcp$/i, "");
      if (parsePort(port)) ports.add(port);
      else
        tell(
          instruction,
          `EXPOSE ${argument.getValue()}`,
          "This is no single, known port. Add what you need under Ports.",
        );
    }
  }

  const check = steps.findLast((instruction) => instruction instanceof Healthcheck);
  const values: Record<string, Value> = {
    ...(fileName && fileName !== "Dockerfile" && { "build.file": fileName }),
    "container.ports": toRows([...ports]),
    "container.env": [...variables].map(([name, value]): Row => ({ name, value })),
    ...(check && !/^none$/i.test(check.getSubcommand()?.getValue() ?? "") && { "wait.kind": "health" }),
  };
  notes.push({
    subject: "Build context",
    text: "The code builds the Dockerfile in the working directory. Set the context if it lies elsewhere.",
  });

  const kind = steps.some((step) => is("CMD")(step) || is("ENTRYPOINT")(step))
    ? undefined
    : kindFor(catalog, expand(base));
  const plain: Block = { id: "b1", kind: "dockerfile", name: kind?.blockName ?? "app", values, after: [] };
  const block = kind
    ? asService(kind, plain, [], (key, note) =>
        notes.push({ subject: key.startsWith("wait") ? "HEALTHCHECK" : "ENV", text: note }),
      )
    : plain;
  return { source: "dockerfile", project: { network: false, blocks: [block] }, notes };
}

function parse(text: string): Instruction[] {
  const instructions = DockerfileParser.parse(text).getInstructions();
  let hasBase = false;
  for (const instruction of instructions) {
    const keyword = instruction.getKeyword();
    const refuse = (problem: string): ImportError => new ImportError(problem, lineOf(instruction));
    if (!Object.values<string>(Keyword).includes(keyword))
      throw refuse(`"${instruction.getInstruction().slice(0, 40)}" is no Dockerfile instruction.`);
    if (instruction.getArguments().length === 0) throw refuse(`${keyword} needs an argument.`);
    const open = openHeredoc(instruction);
    if (open) throw refuse(`The heredoc is never closed. It needs a line with only ${open} on it, and no spaces.`);
    hasBase ||= keyword === "FROM";
    if (!hasBase && keyword !== "ARG") throw refuse(`${keyword} stands before the first FROM.`);
  }
  if (!hasBase) throw new ImportError("The Dockerfile has no FROM.");
  return instructions;
}

// The parser takes the rest of the file for its content, and says nothing.
function openHeredoc(instruction: Instruction): string | undefined {
  if (!["RUN", "COPY", "ADD"].includes(instruction.getKeyword())) return undefined;
  const [head = "", ...body] = instruction.getTextContent().split(/(?<![\\`][ \t]*)\n/);
  // `<<` in quotes belongs to the shell.
  const words = head.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const names = words.flatMap((word) => /^\d*<<-?(["']?)([A-Za-z_]\w*)\1$/.exec(word)?.[2] ?? []);
  return names.find((name) => !body.some((line) => line.replace(/^\t+/, "") === name));
}

/** The instructions of the last stage and of the stages that it is built on, and the image under them all. */
function finalStage(instructions: readonly Instruction[]): { steps: Instruction[]; base: string } {
  const stages = new Map<string, ReturnType<typeof finalStage>>();
  let stage: ReturnType<typeof finalStage> = { steps: [], base: "" };
  for (const instruction of instructions) {
    if (instruction instanceof From) {
      const image = instruction.getImage() ?? "";
      const parent = stages.get(image.toLowerCase());
      stage = { steps: [...(parent?.steps ?? [])], base: parent?.base ?? image };
      stages.set(instruction.getBuildStage()?.toLowerCase() ?? "", stage);
    } else stage.steps.push(instruction);
  }
  return stage;
}
