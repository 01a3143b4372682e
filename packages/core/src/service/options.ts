import { invalidOption, type Rule, readOptions, rule } from "../base/options/rules.ts";
import { namesPassword } from "../base/secrets/inspect.ts";
import { concealPassword } from "../base/secrets/mask.ts";
import { defaultPassword } from "../base/state/password.ts";
import { argumentsRule } from "../container/options.ts";
import { sharedRule } from "../lifetime/sharing/options.ts";
import type { BaseDefinition, Resolved } from "./definition.ts";
import type { Driver } from "./driver.ts";
import { blankLogin } from "./facts.ts";
import { initRule } from "./init/rule.ts";
import { unrepeatable } from "./serve.ts";
import type { Connection, ServerOptions } from "./types.ts";

/** The rules for the options of `attach`. A service whose login lacks a user or a password has no such option. */
export function attachRules<C extends Connection>(driver: Driver<C>): Record<string, Rule> & { timeout: Rule } {
  const login = blankLogin(driver);
  return {
    ...("username" in login && { username: rule.text() }),
    ...("password" in login && { password: rule.password() }),
    init: initRule(driver.scripts),
    timeout: rule.integer(1),
  };
}

/** The rules for the options that a service takes wherever it runs. */
export function serverRules<C extends Connection>(driver: Driver<C>): Record<string, Rule> {
  const { timeout, ...first } = attachRules(driver);
  return {
    ...first,
    args: argumentsRule,
    shared: sharedRule,
    cache: rule.boolean(),
    storage: rule.choice("memory", "disk"),
    timeout,
  };
}

/** Checks a service's options when its formula is made. */
export function readServerOptions<C extends Connection, Options extends ServerOptions<C>>(
  definition: Pick<BaseDefinition<C, Options, unknown, unknown>, "name" | "check">,
  rules: Readonly<Record<string, Rule>>,
  given: Options,
): Options {
  const options = readOptions(definition.name, rules, given);
  concealLogin(definition.name, options);
  const live = [options.init ?? []].flat().some((step) => typeof step === "object" && "run" in step && !step.inputs);
  if (live && options.shared) throw invalidOption(`${definition.name}(): init`, unrepeatable);
  definition.check?.(options);
  return options;
}

/** Fills in the defaults and the password. It reads a file, so it belongs to the start. */
export function resolveOptions<Options extends { readonly password?: unknown }, Defaults>(
  options: Options,
  defaults: Defaults | undefined,
): Resolved<Options, Defaults> {
  return { ...defaults, ...options, password: options.password ?? defaultPassword() } as unknown as Resolved<
    Options,
    Defaults
  >;
}

/** The options that decide what a server holds, apart from `init`. */
export function dataOptions(options: object): object {
  const elsewhere = ["init", "shared", "cache", "timeout", "version", "image", "wait", "network", "name", "container"];
  return Object.fromEntries(Object.entries(options).filter(([key]) => !elsewhere.includes(key)));
}

/** Masks the passwords among these options or fields of a login, and keeps the names beside them readable. */
export function concealLogin(service: string, login: object): void {
  const fields = Object.entries(login);
  const names = fields.flatMap(([field, value]) => (/^(username|database|vhost)$/.test(field) ? [value] : []));
  for (const [field, value] of fields) if (namesPassword(field)) concealPassword(value, [service, ...names]);
}
