import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Rule } from "@formulas/core/service";
import { containerRules, type ServiceFacts, serviceFacts } from "@formulas/core/toolkit";
import type { Facts, Option, Service, Shape } from "../src/catalog/facts.ts";
import { imageLogin, loginSources } from "./login-sources.ts";
import { type Docs, optionDocs, sourceOf } from "./option-docs.ts";
import { refusalOf, refusedMounts, refusedTexts, refusedVariables } from "./refusals.ts";

/** What the page knows of core and of every built package in the repository's `formulas` folder, as plain data. */
export async function readFacts(repository: string): Promise<Facts> {
  const core = sourceOf(join(repository, "packages/core"));
  const folders = readdirSync(join(repository, "formulas"))
    .sort()
    .map((name) => join(repository, "formulas", name))
    .filter((folder) => existsSync(join(folder, "package.json")));
  const common = optionDocs(core, /^(Server|Service)Options$/);
  const services = await Promise.all(folders.map((folder) => servicesIn(folder, common)));
  return { services: services.flat(), container: optionsOf(containerRules, optionDocs(core, /^ContainerOptions$/)) };
}

async function servicesIn(folder: string, common: Docs): Promise<Service[]> {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entry = join(folder, manifest.exports["."].import.default);
  if (!existsSync(entry)) {
    console.warn(`${manifest.name} is not built, so it has no block. Run "npm run build" first.`);
    return [];
  }
  const exported: Record<string, unknown> = await import(pathToFileURL(entry).href);
  const source = sourceOf(folder);
  const flags = [...new Set(source.match(/(?<![\w-])--?[a-z][\w-]*/g))];
  const words = [...new Set(source.match(/(?<=["|(^])[A-Za-z]\w{1,20}(?=["|)$])/g))];
  const docs = { ...common, ...optionDocs(source, /(?<!Attach)Options$/) };
  const services = Object.entries(exported).flatMap(([name, value]) => {
    const facts = serviceFacts(value);
    if (!facts) return [];
    // Making a formula does no I/O.
    const make = value as (options: object) => unknown;
    const { sources, variables } = loginSources(facts, flags);
    const withVariable = (variable: string): unknown => make({ container: { env: { [variable]: "1" } } });
    const withBind = (target: string): unknown =>
      make({ container: { mounts: [{ type: "bind", source: ".", target }] } });
    return {
      name,
      package: manifest.name,
      loginSources: sources,
      refusedFlags: flags.filter((flag) => refusalOf((one) => make({ args: [one, "1"] }), flag) !== undefined),
      refusedVariables: facts.image ? refusedVariables(withVariable, variables) : [],
      refusedMounts: facts.image ? refusedMounts(withBind, source) : [],
      ...describe(facts, docs, words),
    };
  });
  if (services.length === 0)
    console.warn(`${manifest.name} exports nothing made by defineService, so it has no block.`);
  return services;
}

function describe(
  facts: ServiceFacts,
  docs: Docs,
  words: readonly string[],
): Omit<Service, "name" | "package" | "loginSources" | `refused${string}`> {
  const { image, repositories, majors, ownOptions, urlVariables, driver } = facts;
  const login = driver.parse({ username: "user", password: "word", path: "", query: new URLSearchParams() });
  return {
    image,
    repositories,
    majors,
    ownOptions,
    urlVariables,
    port: driver.port,
    schemes: driver.schemes,
    forkable: driver.forks !== undefined,
    scripts: driver.scripts?.extensions ?? [],
    login: Object.entries(login).flatMap(([key, value]) => (typeof value === "string" ? [key] : [])),
    imageLogin: imageLogin(facts),
    options: optionsOf(facts.rules, docs, facts.defaults, words),
  };
}

function optionsOf(
  rules: Readonly<Record<string, Rule>>,
  docs: Docs,
  defaults: ServiceFacts["defaults"] = {},
  words: readonly string[] = [],
): Option[] {
  return Object.entries(rules).map(([key, rule]) => {
    const value = defaults[key];
    const fallback = typeof value === "boolean" ? value : typeof value === "object" ? undefined : value?.toString();
    return { key, ...shapeOf(rule, words), item: rule.item && shapeOf(rule.item, []), doc: docs[key], fallback };
  });
}

function shapeOf(rule: Rule, words: readonly string[]): Shape {
  const { kind, expected, choices } = rule;
  const samples = [
    ["text", ""],
    ["number", 1],
    ["boolean", true],
  ] as const;
  const accepts = samples.filter(([, value]) => rule.fits(value)).map(([type]) => type);
  const isText = kind === "text" || kind === "password";
  return { kind, expected, choices, accepts, refusals: isText ? refusedTexts(rule, kind === "text" ? words : []) : [] };
}
