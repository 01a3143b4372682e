import type { Tool } from "../tools/tool.ts";

/**
 * Some migrations alter or grant their tool's history table. Given the start of each file in turn, the result gives
 * the SQL that creates that table, for the first file that needs it. Other folders get no table that they do not make.
 */
export function historyMaker({ history }: Tool): (head: string) => string | undefined {
  let isMade = false;
  return (head) => {
    if (!history || isMade || !head.includes(history.table)) return undefined;
    const code = head.replace(/--.*/g, "");
    const name = `(\\S+\\.)?["\`]?${history.table}\\b`;
    isMade = new RegExp(`\\bcreate\\s+table\\s+(if\\s+not\\s+exists\\s+)?${name}`, "i").test(code);
    if (isMade || !new RegExp(`(\\b(table|on|from|into|update|join|truncate)|,)\\s+${name}`, "i").test(code))
      return undefined;
    isMade = true;
    return `CREATE TABLE IF NOT EXISTS ${history.table} (${history.columns})`;
  };
}
