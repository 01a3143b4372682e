import { type Script, scriptFailed } from "@formulas/core/init";
import { type Definitions, type Entry, type List, lists, mapLists } from "./definitions.ts";

const required: { readonly [Name in List]: readonly string[] } = {
  exchanges: ["name"],
  queues: ["name"],
  bindings: ["source", "destination"],
  policies: ["name", "pattern"],
  parameters: ["name", "component"],
  permissions: ["user", "configure", "write", "read"],
  topic_permissions: ["user", "exchange", "write", "read"],
  vhosts: ["name"],
  users: ["name"],
  global_parameters: ["name"],
};

// People leave these out of a file that they write by hand, and the import would then store "undefined".
const defaults: { readonly [Name in List]?: Entry } = {
  exchanges: { type: "direct", durable: true, auto_delete: false, internal: false, arguments: {} },
  queues: { durable: true, auto_delete: false, arguments: {} },
  bindings: { destination_type: "queue", routing_key: "", arguments: {} },
  policies: { priority: 0 },
  users: { tags: [] },
};

/** Reads a definitions file, of a whole server or of one virtual host, and checks its shape. */
export async function parseDefinitions(script: Script): Promise<Definitions> {
  const refuse = (words: string): never => {
    throw scriptFailed(script, undefined, words);
  };
  const file = parseJson(script, await script.text());
  if (!isEntry(file) || !lists.some((list) => list in file)) {
    return refuse(
      `it is not a RabbitMQ definitions file, which is an object with lists such as "queues" and "exchanges".`,
    );
  }
  for (const [key, value] of Object.entries(file)) {
    const isKnown = (lists as readonly string[]).includes(key);
    if (isKnown && value !== null && !Array.isArray(value)) refuse(`"${key}" must be a list.`);
    // An export of one virtual host has "limits" too.
    if (!isKnown && key !== "limits" && Array.isArray(value) && value.some(isEntry)) {
      refuse(`"${key}" is not a list that RabbitMQ knows. The lists are ${lists.join(", ")}.`);
    }
  }
  return mapLists(file, (entries, list) =>
    entries.map((entry, index) => {
      const at = `${list}[${index}]`;
      if (!isEntry(entry)) refuse(`${at} must be an object.`);
      const given = Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== null));
      const missing = required[list].find((field) => typeof given[field] !== "string");
      if (missing) refuse(`${at} needs "${missing}", as text.`);
      if (given.name === "" && list !== "exchanges") refuse(`${at} has an empty "name".`);
      for (const [field, usual] of Object.entries({ ...defaults[list], vhost: "" })) {
        const fits = given[field] === undefined || typeof given[field] === typeof usual || field === "tags";
        if (!fits)
          refuse(`"${field}" of ${at} must be like ${JSON.stringify(usual)}, but is ${JSON.stringify(given[field])}.`);
      }
      return { ...defaults[list], ...given };
    }),
  );
}

function parseJson(script: Script, text: string): unknown {
  if (text.trim() === "") throw scriptFailed(script, undefined, "it is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split(/\r\n?|\n/).length;
    const problem = message.replace(/ in JSON at position.*| is not valid JSON/s, "");
    throw scriptFailed(script, line, `it is not valid JSON, which has no comments or trailing commas (${problem}).`);
  }
}

function isEntry(value: unknown): value is Entry {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
