import { compareText } from "../folders/order.ts";
import type { Tool } from "./tool.ts";

/** MyBatis Migrations: `bootstrap.sql`, then numbered files up to `-- //@UNDO`, a line that plain files may have too. */
export const mybatis: Tool = {
  name: "mybatis",
  marker: /^[ \t]*--[ \t]*\/\/[ \t]*@undo\b/im,
  migrations: (folder) => [...folder.named(/^bootstrap\.sql$/), ...folder.named(/^\d[^/]*\.sql$/).sort(compareText)],
  inTransaction: () => true,
};
