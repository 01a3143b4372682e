import type { Kind } from "../catalog/catalog.ts";
import type { Service } from "../catalog/facts.ts";
import { inWords } from "../catalog/field.ts";
import { hasTwoRootPasswords } from "../checks/service.ts";
import type { Row } from "../model/project.ts";

/** A container's variables and flags, with the login taken out of them. */
interface Login {
  readonly values: Record<string, string>;
  readonly variables: Row[];
  readonly flags: string[];
}

/** They say how the image is to make up a password, or to do without one. */
const PASSWORD_SWITCH = /_(ALLOW_EMPTY(_ROOT)?|RANDOM_ROOT)_PASSWORD$/;

/** Moves the variables and flags that set the login into options. `tell` gets each variable that is left out. */
export function takeLogin(
  { service, fields }: Kind & { service: Service },
  given: readonly Row[],
  givenFlags: readonly string[],
  tell: (text: string) => void,
): Login {
  const values = { ...service.imageLogin };
  const used = new Set<string>();

  function read(source: string): string | undefined {
    if (!source.startsWith("-")) return given.find(({ name }) => name === source)?.value;
    const at = givenFlags.findLastIndex((one) => one === source || one.startsWith(`${source}=`));
    if (at < 0) return undefined;
    return givenFlags[at] === source ? givenFlags[at + 1] : givenFlags[at]?.slice(source.length + 1);
  }

  for (const { key, control } of fields.filter(({ key }) => !key.includes("."))) {
    // An option that is no part of the login, such as `rootPassword`, goes by its name: MYSQL_ROOT_PASSWORD.
    const variable = new RegExp(`^[A-Z]+_${inWords(key).replaceAll(" ", "_").toUpperCase()}$`);
    const named =
      control === "password" && key !== "password"
        ? given.flatMap(({ name = "" }) => (variable.test(name) ? [name] : []))
        : [];
    const source = [...(service.loginSources[key] ?? []), ...named.filter((name) => !used.has(name))].find(read);
    if (source === undefined) continue;
    values[key] = read(source) ?? "";
    used.add(source);
  }
  // Without a user of its own, the image ignores that user's password.
  if (hasTwoRootPasswords((key) => values[key])) {
    values.password = values.rootPassword ?? "";
    delete values.rootPassword;
  }

  const isLogin = (name: string): boolean => service.refusedVariables.includes(name) || PASSWORD_SWITCH.test(name);
  for (const { name = "", value } of given) {
    if (used.has(name) || !isLogin(name) || Object.values(values).includes(value)) continue;
    const why = name.endsWith("_FILE")
      ? "the Builder cannot read that file"
      : `${service.name}() makes the login itself`;
    tell(`${name} is left out: ${why}. Type into the block's fields what must stay as it is.`);
  }
  const loginFlags = Object.values(service.loginSources).flatMap((sources) => sources.filter((one) => one[0] === "-"));
  return {
    values,
    variables: given.filter(({ name = "" }) => !used.has(name) && !isLogin(name)),
    flags: givenFlags.filter(
      (flag, index) =>
        !loginFlags.includes(flag.split("=")[0] ?? "") && !loginFlags.includes(givenFlags[index - 1] ?? ""),
    ),
  };
}
