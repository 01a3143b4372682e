import type { Catalog } from "../../catalog/catalog.ts";
import { cycleOf } from "../../model/order.ts";
import { type Block, type Project, type Row, rowsOf, textOf } from "../../model/project.ts";

const url =
  /^(?<scheme>[a-z]+):\/\/(?:(?<user>[^:@/]*)(?::.*)?@)?(?<host>[\w.-]+)(?::(?<port>\d+))?(?:\/(?<path>[^/?#]*))?$/;

/** Whether a formula's `internal.url` leads where this text does. */
function isUrlOf(catalog: Catalog, text: string, block: Block): boolean {
  const kind = catalog.get(block.kind);
  const { scheme = "", user, host, port, path } = url.exec(text)?.groups ?? {};
  if (!kind?.service || !hostsOf(block).includes(host ?? "") || !kind.service.schemes.includes(scheme)) return false;
  const option = (key: string): unknown =>
    textOf(block, key) || kind.fields.find((field) => field.key === key)?.fallback;
  const isSamePlace =
    !path ||
    [option("database") ?? "0", encodeURIComponent(String(option("vhost")))].includes(path.replace("%2f", "%2F"));
  return (
    Number(port ?? kind.service.port) === kind.service.port &&
    isSamePlace &&
    (!user || !textOf(block, "username") || user === option("username"))
  );
}

function hostsOf(block: Block): string[] {
  return [block.name, ...rowsOf(block, "container.aliases").map(({ value }) => value)];
}

/** Replaces each variable that holds a formula's URL by a reference, and lists those that may lack its login. */
export function withReferences(
  catalog: Catalog,
  given: Project,
  tell: (block: Block, name: string, text: string) => void,
): Project {
  const needsLogin = given.blocks.filter(
    (one) => catalog.get(one.kind)?.service?.login.includes("password") && !textOf(one, "password"),
  );
  let project = given;
  for (const [index, block] of given.blocks.entries()) {
    const withRows = (rows: Row[]): Block => ({ ...block, values: { ...block.values, "container.env": rows } });
    const rows = rowsOf(block, "container.env").map((row): Row => {
      const source = given.blocks.find((one) => one !== block && isUrlOf(catalog, row.value, one));
      const reference = { name: row.name, from: source?.id, value: "internal.url" };
      const linked = withRows([reference]);
      if (source && !cycleOf({ ...project, blocks: project.blocks.with(index, linked) }, linked)) return reference;
      const host = /^(?:[\w+:]+:\/\/(?:.*@)?)?([\w.-]+)(?:[:/]|$)/.exec(row.value)?.[1] ?? "";
      const locked = needsLogin.find((one) => one !== block && hostsOf(one).includes(host));
      if (locked)
        tell(
          block,
          row.name ?? "",
          `It stays text, but "${locked.name}" now has a password. Pass that on too, with a variable that refers to it.`,
        );
      return row;
    });
    if (rows.length > 0) project = { ...project, blocks: project.blocks.with(index, withRows(rows)) };
  }
  return project;
}
