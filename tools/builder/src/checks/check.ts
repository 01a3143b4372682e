import { type Catalog, fieldsOf } from "../catalog/catalog.ts";
import type { Block, Project } from "../model/project.ts";
import { checkField } from "./fields.ts";
import { checkImage } from "./images.ts";
import { checkLinks } from "./links.ts";
import { checkPorts } from "./ports.ts";
import { error, type Finding, type Problem, warning } from "./problem.ts";
import { checkService } from "./service.ts";

/** Everything that is wrong or doubtful in a project. */
export function check(catalog: Catalog, project: Project): Problem[] {
  return project.blocks.flatMap((block) =>
    [...checkBlock(catalog, project, block)].map((found) => ({ ...found, block: block.id })),
  );
}

function* checkBlock(catalog: Catalog, project: Project, block: Block): Generator<Finding> {
  const kind = catalog.get(block.kind);
  if (!kind)
    return yield error("#name", `This Builder has no formula "${block.kind}", so the code leaves the block out.`);
  yield* checkName(project, block);
  yield* checkImage(kind, block);
  if (kind.service) yield* checkService(kind.service, block);
  yield* checkPorts(project, block);
  yield* checkLinks(catalog, project, block);
  for (const field of fieldsOf(catalog, block)) yield* checkField(block, field);
  for (const key of Object.keys(block.values)) {
    if (!kind.fields.some((field) => field.key === key))
      yield warning("#name", `${kind.id} has no option "${key}", so the code leaves it out.`);
  }
}

function* checkName({ blocks }: Project, { id, name }: Block): Generator<Finding> {
  if (name === "") yield error("#name", "Give the block a name.");
  else if (!/^\w([\w.-]{0,61}\w)?$/.test(name)) {
    yield error(
      "#name",
      "A name is also a host name: up to 63 letters, digits and underscores, with dots or dashes between them.",
    );
  } else if (["stop", "env", "then", "call", "__proto__"].includes(name)) {
    yield error("#name", `"${name}" has a meaning of its own on a stack. Choose another name.`);
  } else if (blocks.some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase())) {
    yield error("#name", `Another block is called "${name}". Host names ignore case.`);
  }
}
