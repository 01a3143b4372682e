import { rows } from "./servers.ts";

/** A schema with one of everything that is hard to copy. Its database must be called `shop`. */
export const shop = String.raw`
alter database character set utf8mb4 collate utf8mb4_bin;
set sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
create table shop (id int auto_increment primary key, name varchar(50) comment 'shop.log; é', log int);
create table basket (
  id int auto_increment primary key, shop_id int, price decimal(8, 2) check (price > 0),
  doubled decimal(9, 2) as (price * 2) stored, halved decimal(9, 3) as (price / 2) virtual,
  hidden int default 1 invisible, seen timestamp null default current_timestamp, due date, place point, notes json, raw blob,
  constraint of_shop foreign key (shop_id) references shop (id) on delete cascade);
create table log (n int auto_increment primary key, what text);
create table empty_one (id int auto_increment primary key) engine = MyISAM auto_increment = 500;
insert into shop values (0, 'zero', 0), (1, 'it''s; \\ "é" 🛒', 1), (70, 'gone', 2);
delete from shop where id = 70;
insert into basket (shop_id, price, hidden, seen, due, place, notes, raw)
  values (1, 2.5, 7, '2020-01-02 03:04:05', '0000-00-00', point(1, 2), '{"a": [1]}', 0x00ff27fe5c0d0a1a223ba0c3);
set sql_mode = 'PIPES_AS_CONCAT';
create function shout(word text) returns text deterministic return word || '!';
delimiter //
create procedure tally(out total int) begin
  -- a comment; with a semicolon
  select count(*) into total from shop.basket join shop.shop on shop.log = shop_id;
end//
delimiter ;
create trigger later after insert on basket for each row insert into shop.log (what) values ('later');
create trigger earlier after insert on basket for each row precedes later insert into log (what) values ('earlier');
set sql_mode = default;
create view z_names as select shop.id, shop.log, shop.shout(shop.name) loud from shop;
create view a_names as select loud from z_names where id in (select shop_id from shop.basket);
create event nightly on schedule every 1 day starts '2037-01-01 00:00:00' do delete from shop.log;`;

/** What a copy of the shop must have in common with it. */
export async function describeShop(db) {
  const own = (view, fields, column) =>
    `select ${fields} from information_schema.${view} where ${column} = database() order by 1`;
  const found = [];
  for (const sql of [
    "select @@collation_database",
    "show full tables",
    ...["shop", "basket", "log", "empty_one"].flatMap((table) => [
      `show create table ${table}`,
      `select * from ${table}`,
    ]),
    "select hidden, hex(raw) from basket",
    "select * from a_names",
    own("routines", "routine_name, sql_mode, collation_connection", "routine_schema"),
    own("triggers", "trigger_name, action_order, sql_mode", "trigger_schema"),
    own("events", "event_name, starts, status", "event_schema"),
  ]) {
    // A dump spells out the character set that a table's collation implies.
    found.push(JSON.stringify(await rows(db, sql)).replaceAll(" CHARACTER SET utf8mb4", ""));
  }
  return found;
}
