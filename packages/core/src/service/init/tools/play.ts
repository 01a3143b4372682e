import { numberOrder } from "../folders/order.ts";
import { between, type Tool } from "./tool.ts";

const ups = /^(#|--).*!Ups/m;

/** Play's evolutions: the `!Ups` sections of `1.sql`, `2.sql` and so on. A semicolon that ends nothing is doubled. */
export const play: Tool = {
  name: "play",
  marker: ups,
  migrations: (folder) => folder.named(/^\d+\.sql$/).sort(numberOrder),
  reader() {
    const read = between(ups, /^(#|--).*!Downs/, false);
    return (line) => (ups.test(read(line)) ? "" : read(line).replaceAll(";;", ";"));
  },
  inTransaction: () => false,
};
