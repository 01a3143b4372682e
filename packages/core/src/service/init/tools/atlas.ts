import { compareText } from "../folders/order.ts";
import { BREAKPOINT, type Tool } from "./tool.ts";

const delimiter = /^-- atlas:delimiter +(\S.*?)[ \t]*$/m;

/** Atlas: files by name as text, from the last checkpoint on. */
export const atlas: Tool = {
  name: "atlas",
  // It also keeps its sums in the folders of other tools.
  owns: (folder) =>
    folder.has("atlas.sum") &&
    !folder.sql.some((file) => /\.up\.sql$|^V\d.*__/.test(file)) &&
    !/^--\s*(\+goose|migrate:up|liquibase)/m.test(folder.text(folder.sql[0] ?? "atlas.sum")),
  marker: /^-- atlas:(delimiter|checkpoint|txmode)\b/m,
  async migrations(folder) {
    const files = folder.named(/^[^/]*\.sql$/).sort(compareText);
    const heads = await Promise.all(files.map((file) => folder.head(file)));
    const checkpoint = heads.findLastIndex((head) => /^-- atlas:checkpoint\b/m.test(head));
    return files.slice(Math.max(0, checkpoint));
  },
  passesOver: (file) => !file.includes("/"),
  reader({ head }) {
    const mark = delimiter.exec(head)?.[1];
    return (line) => {
      const text = line.trimEnd();
      if (!mark || !text.endsWith(mark) || delimiter.test(line)) return line;
      return `${text.slice(0, -mark.length)} ${BREAKPOINT}`;
    };
  },
  inTransaction: (head) => !/^-- atlas:txmode +none/m.test(head),
};
