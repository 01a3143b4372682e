import type { Service } from "../catalog/facts.ts";
import { type Block, rowsOf, textOf } from "../model/project.ts";
import { error, type Finding } from "./problem.ts";

/** Checks a service's block for what its formula sets itself, and so refuses to be given. */
export function* checkService(service: Service, block: Block): Generator<Finding> {
  const own = `${service.name}() sets that itself`;
  for (const { name = "" } of rowsOf(block, "container.env")) {
    if (service.refusedVariables.includes(name))
      yield error("container.env", `${name} is part of the login, and ${own}. Use the fields for the login.`);
  }
  for (const { value } of rowsOf(block, "args")) {
    const [flag = ""] = value.split("=");
    if (service.refusedFlags.includes(flag)) yield error("args", `Take out ${flag}: ${own}.`);
  }
  for (const { type, name = "" } of rowsOf(block, "container.mounts")) {
    if (type !== "volume" && service.refusedMounts.includes(name.replace(/\/+$/, "")))
      yield error(
        "container.mounts",
        `A mount at ${name} would cover a file that ${service.name}() writes. Mount single files.`,
      );
  }
  if (hasTwoRootPasswords((key) => textOf(block, key)))
    yield error("rootPassword", "The user is root, so it has one password. Give only one of the two.");
}

/** Whether a login gives root one password as the user, and another as root. */
export function hasTwoRootPasswords(field: (key: string) => string | undefined): boolean {
  const [password, rootPassword] = [field("password"), field("rootPassword")];
  return field("username") === "root" && !!password && !!rootPassword && password !== rootPassword;
}
