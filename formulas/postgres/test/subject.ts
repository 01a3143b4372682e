/** How the conformance suite keeps a value in Postgres. */
export const subject = {
  options: { init: { sql: "create table kept (v text)" } },
  write: (client, value) => client.query("with gone as (delete from kept) insert into kept values ($1)", [value]),
  read: async (client) => (await client.query("table kept")).rows[0]?.v,
};
