import { conformance } from "@formulas/core/conformance";
import { test } from "vitest";
import { describeUnless } from "../../../tools/testing/index.ts";
import { flavours, quickStart } from "./servers.ts";

const subject = {
  async write(client, value) {
    await client.query("create table if not exists stored_value (id int auto_increment primary key, value text)");
    // This reserves more ids than it uses, which a restart would forget.
    await client.query("insert into stored_value (value) select 'a' union select 'b'");
    await client.query("delete from stored_value");
    await client.query("replace into stored_value values (1, ?)", [value]);
  },
  async read(client) {
    const [tables] = await client.query("show tables");
    return tables.length === 0 ? undefined : (await client.query("select value from stored_value"))[0][0]?.value;
  },
  observe: async (client) => (await client.query("show create table stored_value"))[0],
};

for (const { service, absent } of flavours) {
  describeUnless(absent, service.name, () => {
    for (const { name, run } of conformance(service, { ...subject, options: quickStart(service) })) test(name, run);
  });
}
