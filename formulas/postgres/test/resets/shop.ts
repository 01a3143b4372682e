// A database with one of everything that a reset could get wrong, and things that a test might do to it.

export const schema = `
  create role clerk;
  create table audit (id bigserial, what text);
  create function note() returns trigger language plpgsql as $$
    begin insert into audit (what) values (tg_table_name || tg_op); return null; end $$;
  create function note_ddl() returns event_trigger language plpgsql as $$
    begin insert into public.audit (what) values (tg_tag); end $$;
  create function twice(int) returns int immutable language sql as 'select $1 * 2';

  create table users (
    id int generated always as identity primary key, name text unique, bio text, score int,
    doubled int generated always as (twice(score)) stored, gone int);
  alter table users drop gone;
  insert into users (name, bio, score) select 'user ' || n, repeat('x', n * 397 % 1500), n from generate_series(1, 120) n;
  insert into users (name, bio) select E'tab\\t"é"\\\\\\n🐘', string_agg(md5(n::text), '') from generate_series(1, 900) n;
  delete from users where id % 7 = 3;
  update users set score = -score where id % 5 = 0;
  create or replace function twice(int) returns int immutable language sql as 'select $1 * 20';
  alter table users add check (score >= 0) not valid;

  create sequence tickets cache 10;
  create sequence untouched start 50 increment -5 maxvalue 100;
  create table orders (
    id serial primary key, ticket int default nextval('tickets'), tags text[], total float8, due interval, body jsonb,
    buyer int references users on delete cascade deferrable initially deferred);
  create index on orders using gin (tags);
  -- This index needs the search path, which Postgres no longer gives it from 17 on.
  create function thrice(int) returns int immutable language sql as 'select twice($1) + $1';
  do $$ begin if current_setting('server_version_num')::int < 170000 then create index on orders (thrice(id)); end if; end $$;
  insert into orders (tags, total, due, body, buyer)
    select array['a', null, n::text], 0.1 * n / 3, '-1 day 2 hours', '{"a": 1.10}', n from unnest('{1,2,4,5}'::int[]) n;
  create table lines (id serial, "order" int references orders on delete cascade, "odd ""name""" text);

  create table events (id serial, kind int, at timestamptz default '2020-02-03') partition by list (kind);
  create table events_1 partition of events for values in (1);
  create table events_rest partition of events default;
  insert into events (kind) values (2), (1), (3), (1);
  create table animals (name text);
  create table dogs (breed text) inherits (animals);
  insert into animals values ('cat');
  insert into dogs values ('rex', 'pug');
  create unlogged table scratch (id serial primary key, v text);
  insert into scratch (v) values ('b'), ('a');
  create schema "Other Place";
  create table "Other Place"."no columns" ();
  insert into "Other Place"."no columns" default values;
  create table secrets (owner text);
  insert into secrets values ('clerk'), ('boss');
  alter table secrets enable row level security, force row level security;
  create policy own on secrets using (owner = current_user);
  grant all on secrets to clerk;

  create materialized view stale as select name, repeat(bio, 3) from users where id < 5;
  create unique index on stale (name);
  create materialized view unfilled as select count(*) from users with no data;
  update users set name = 'renamed' where id = 1;
  select lo_from_bytea(7001, 'kept'), lo_from_bytea(7002, 'also kept');
  alter large object 7001 owner to clerk;
  grant select on large object 7002 to clerk;

  create trigger ordinary after insert or delete on users for each row execute function note();
  create trigger always after insert or delete or truncate on orders execute function note();
  create trigger replica after insert or delete or truncate on dogs execute function note();
  create rule always as on insert to animals do also insert into audit (what) values ('rule');
  alter table orders enable always trigger always;
  alter table dogs enable replica trigger replica;
  alter table animals enable always rule always;
  create event trigger always on ddl_command_end execute function note_ddl();
  alter event trigger always enable always;
  alter database postgres set datestyle = 'SQL, DMY';
  alter database postgres set extra_float_digits = -3;`;

/** Writes that add rows of several sizes to each table. In two equal databases, they land in the same places. */
export const moreRows = `
  insert into users (name, bio) select 'more ' || n, repeat('y', n * 311 % 900) from generate_series(1, 20) n;
  insert into orders (buyer) values (1);
  insert into lines default values;
  insert into events (kind) values (1), (9);
  insert into dogs values ('more');
  insert into scratch (v) values ('more');`;

/** Work that leaves the schema as it is. Some of it fails after other work, as a test's may. */
export const work = [
  "insert into users (name, bio) values (gen_random_uuid(), repeat('z', 1700))",
  "insert into users (name, bio) select gen_random_uuid(), string_agg(md5(random()::text), '') from generate_series(1, 500)",
  "update users set bio = 'short' where id % 4 = 1 and score > 0",
  "delete from users where id in (2, 60, 61)",
  "truncate users restart identity cascade",
  "insert into orders (buyer) select id from users limit 2",
  `insert into lines ("order") select id from orders`,
  "begin; insert into lines default values; insert into orders default values; rollback",
  "select nextval('tickets')",
  "select nextval('untouched')",
  "select setval('untouched', 20, false)",
  "alter sequence orders_id_seq restart with 500",
  "select from users for update",
  "update events set kind = 1 where kind = 2",
  "truncate events",
  "delete from animals",
  "insert into animals values ('owl')",
  "update scratch set v = upper(v)",
  "copy scratch (v) from program 'echo copied'",
  "begin; truncate dogs; copy dogs (name) from program 'echo frozen' (freeze); commit",
  `delete from "Other Place"."no columns"`,
  "set role clerk; delete from secrets; reset role",
  "refresh materialized view stale",
  "refresh materialized view concurrently stale",
  "refresh materialized view stale with no data",
  "refresh materialized view unfilled",
  "select lo_from_bytea(0, 'new')",
  "select lo_put(7002, 0, 'ALSO')",
  "select lo_unlink(7001)",
  "set session_replication_role = replica; delete from users where id = 4; reset session_replication_role",
  "alter table users disable trigger ordinary; delete from users where id = 6; alter table users enable trigger ordinary",
  "create temp table if not exists mine (id serial primary key, v text default 'x'); insert into mine default values",
  "create table passing (v text); drop table passing",
  "vacuum",
  "vacuum freeze users, orders, dogs, scratch",
  "vacuum full users, scratch",
  "reindex table orders",
  "analyze users, orders",
];

/** Work after which only a rebuild can bring the schema back. */
export const schemaWork = [
  "create table if not exists extra as select 1 as v",
  "alter table lines add if not exists price int default 5",
  "drop table if exists dogs",
];
