/** One table of each kind that a reset must treat differently. All have the columns `id`, `n` and `s`. */
export function zoo(isMariadb) {
  const id = "id int auto_increment primary key";
  const own = {
    parent: `(${id}, n int, s varchar(20), f float default 1.2345678, j json, unique key (s))`,
    child: `(${id}, n int, s varchar(20), foreign key (n) references parent (id) on delete cascade on update cascade)`,
    orphan: `(${id}, n int, s varchar(20), foreign key (n) references child (id) on delete set null)`,
    audited: `(${id}, n int, s varchar(20), seen timestamp(6) default now(6) on update now(6))`,
    audit: `(${id}, n int, s varchar(20))`,
    computed: `(${id}, n int, s varchar(20), a int as (n * 2) stored, b int as (n + 1) virtual, h int default 3 invisible)`,
    keyless: "(id int, n int, s varchar(20), key (n, id, s))",
    composite: "(id int default 0, n int default 0, s varchar(20), primary key (n, id))",
    uniquely: "(id int not null default 0, n int, s varchar(20), unique key (n, s), unique key (id))",
    isam: `(${id}, n int, s varchar(20)) engine = MyISAM`,
    fleeting: `(${id}, n int, s varchar(20)) engine = MEMORY`,
    searched: `(${id}, n int, s varchar(20), fulltext key (s))`,
    parted: `(${id}, n int, s varchar(20)) partition by hash (id) partitions 2`,
    ...(isMariadb && {
      // A fork spells this default out, which shows in its CREATE_OPTIONS.
      aria: `(${id}, n int, s varchar(20)) engine = Aria page_checksum = 1`,
      versioned: `(${id}, n int, s varchar(20)) with system versioning`,
      ticketed: "(id int default nextval(ticket) primary key, n int, s varchar(20))",
    }),
  };
  const seed = (table) => `insert into ${table} (id, n, s) values (7, 1, 'seven'), (1, 7, 'one'), (3, 3, 'three');`;
  return {
    tables: [...Object.keys(own), "vacant"],
    sql: `${isMariadb ? "create sequence ticket start with 100; do nextval(ticket);" : ""}
      ${Object.entries(own)
        .map(([table, definition]) => `create table ${table} ${definition}; ${seed(table)}`)
        .join("\n")}
      create table vacant (${id}, n int, s varchar(20)) auto_increment = 40;
      update parent set j = '{"a": 1.0}';
      ${isMariadb ? "update versioned set n = n + 1;" : ""}
      create view both_ends as select parent.s, child.id from parent join child on child.n = parent.id;
      create trigger noted after insert on audited for each row insert into audit (s) values ('inserted');
      create trigger marked before insert on audited for each row set new.s = concat(left(new.s, 9), '!');
      create trigger touched after update on audited for each row insert into audit (s) values ('updated');
      create trigger missed after delete on audited for each row insert into audit (s) values ('deleted');`,
  };
}

// A statement that writes a table's definition anew rounds the default of a FLOAT, which is a change of schema.
const withoutFloat = (table) => (table === "parent" ? "child" : table);

/** Statements on the table `t`, with a small number `k`. Some fail on some tables, as a test's may. */
export const deeds = [
  (t, k) => [`insert into ${t} (n, s) values (${k}, 'new ${k}')`],
  (t) => [`insert into ${t} (n) select n from ${t} limit 5`],
  (t, k) => [`replace into ${t} (id, n, s) values (${k}, 1, 'replaced ${k}')`],
  (t, k) => [`update ${t} set id = id + 20 where id = ${k}`],
  (t, k) => [`update ${t} set n = 4 - n where id <= ${k}`],
  (t) => [`update ${t} set s = upper(s)`],
  (t, k) => [`update ${t} set s = concat(s, ' ') where id >= ${k}`],
  (t, k) => [`update ${t} set s = if(s is null, '', null) where id = ${k}`],
  (t, k) => [`delete from ${t} where id <= ${k}`],
  // The same rows, in another order.
  (t) => [`delete from ${t} where id = 7`, `insert into ${t} (id, n, s) values (7, 1, 'seven')`],
  (t) => [`insert into ${t} (id, n) values (90, 1)`, `delete from ${t} where id = 90`],
  (t) => ["begin", `insert into ${t} (n) values (1)`, "rollback"],
  (t) => ["set foreign_key_checks = 0", `truncate ${t}`, "set foreign_key_checks = 1"],
  (t) => [`alter table ${t} truncate partition p1`],
  (t, k) => [`alter table ${withoutFloat(t)} auto_increment = ${k * 100}`],
  (t) => [`load data infile '@file' ignore into table ${t} (n, s)`],
  (t) => ["xa start 'x'", `update ${t} set n = 3`, "xa end 'x'", "xa prepare 'x'", "xa commit 'x'"],
  (t) => [`optimize table ${withoutFloat(t)}`],
  (t) => [`flush tables ${t}`],
  () => ["update parent set f = f * 1.0000002, j = '{\"a\": 1}'"],
  (_, k) => [`update computed set h = ${k}`],
  () => ["do nextval(ticket)"],
  () => ["delete history from versioned"],
];
