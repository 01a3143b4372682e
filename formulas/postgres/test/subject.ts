/** How the conformance suite keeps a value in Postgres. */
export const subject = {
  options: { init: { sql: "create table kept (id serial, v text); alter system set work_mem = '7MB'" } },
  write: (client, value) => client.query("with gone as (delete from kept) insert into kept (v) values ($1)", [value]),
  read: async (client) => (await client.query("table kept")).rows[0]?.v,
  observe: async (client) =>
    (await client.query("select last_value, current_setting('work_mem') from kept_id_seq")).rows,
};
