// CSV seeds, which must give the same on each SQL server.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { failure, folder } from "./index.ts";
import { withWarnings } from "./warnings.ts";

/**
 * `after(init, sql)` gives the first column of a query's rows, in a new database on which `init` has run.
 * `types` has the server's words for an id, a timestamp without a zone, and text.
 */
export function csvCases(after, types) {
  const schema = {
    sql: `create table pets (id ${types.id} primary key, name varchar(20) not null, born date, weight decimal(12, 3),
      good boolean, seen_at ${types.timestamp}, note varchar(40))`,
  };
  const shown = [
    "id",
    "name",
    "born",
    "weight",
    "case when good then 'y' when not good then 'n' end",
    "seen_at",
    "note",
  ];
  const pets = `select concat_ws('|', ${shown.map((one) => `coalesce(cast(${one} as ${types.text}), '-')`)}) from pets order by id`;
  const file = (content, name = "pets.csv") => join(folder({ [name]: content }), name);
  const load = (content, csv) => after([schema, { path: file(content), csv }], pets);

  const header = "id,name,born,weight,good,seen_at,note";
  const clean = `${header}\n1,Zoë €,2020-03-04,1234.5,true,2024-01-02 18:30:00,"a\n""b"""\n7,Rex,2019-12-25,0.125,false,,\n`;
  const rows = ['1|Zoë €|2020-03-04|1234.500|y|2024-01-02 18:30:00|a\n"b"', "7|Rex|2019-12-25|0.125|n|-|-"];
  const semicolons = clean.replaceAll(",", ";");

  test.for(
    Object.entries({
      clean,
      "with a byte-order mark and CRLF": `\ufeff${clean.replaceAll("\n", "\r\n")}`,
      "as packed UTF-16 with tabs": gzipSync(Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le")),
      "with a sep= line, a title and empty rows": `sep=;\nOur pets;;\n\n${semicolons.replace("\n7", "\n;;;;;;\n \n7")};;;;;;\n`,
      "with its header in words": clean.replace(header, " ID , Name,BORN,Weight,Good,Seen At,Note "),
      "with spaces after separators": clean.replaceAll(",", ", "),
      "in German": semicolons
        .replace("1234.5", "1.234,5")
        .replace("0.125", "0,125")
        .replace("2020-03-04", "04.03.2020")
        .replace("2019-12-25", "25.12.2019"),
      "in American": clean
        .replace("1234.5", '"1,234.5"')
        .replace("2019-12-25", "12/25/2019")
        .replace("2020-03-04", "3/4/2020")
        .replace("2024-01-02 18:30:00", "1/2/2024 6:30 PM"),
      "by a program": clean
        .replace("\n7", "\n7.0")
        .replace("true", "Yes")
        .replace("false,,", "0,NULL,NULL")
        .replace(" 18:30:00", "T20:30:00+02:00"),
    }),
  )("a CSV file saved %s", async ([, content]) => {
    expect(await withWarnings(() => load(content))).toEqual({ result: rows, said: "" });
  });

  test.for([
    [Buffer.from(clean.replace("€", "\x80"), "latin1"), "line 2 is not UTF-8, so the file is read as Windows-1252"],
    [`9,Tom,2020-01-01,1,true,2020-01-01,x\n${clean}`, "line 1 looks like a row"],
    [clean.replace("Rex", " Rex "), "line 4: spaces around a field are dropped"],
    [clean.replace("note", "note,colour").replace('"""', '""",red').replace(",,\n", ",,,\n"), "has no column colour"],
    [
      clean.replace(/(?<=^|,|\n)("a\n""b"""|[^,\n]*)(?=,|\n)/g, (one) => (one[0] === '"' ? one : `"${one}"`)),
      "read as NULL",
    ],
  ])("a CSV file gives the same with a warning: %#", async ([content, words]) => {
    expect(await withWarnings(() => load(content))).toEqual({ result: rows, said: expect.stringContaining(words) });
  });

  test.for([
    [
      "name,born\na,2020-01-01\nb,01/02/2020",
      3,
      "could be 2020-02-01 or 2020-01-02",
      { dates: "day-first" },
      "|b|2020-02-01|",
    ],
    ["name;weight\na;1.234", 2, "could be 1.234 or 1234", { decimal: "," }, "|1234.000|"],
    ['name,weight\na,"1,234"', 2, "could be 1234 or 1.234", { decimal: "." }, "|1234.000|"],
    ["id,name\n1.000,a", 2, "could be 1.000 or 1000", { decimal: "," }, "1000|a"],
    ["name,note\na,NULL", 2, "could be text or NULL", { null: "" }, "|NULL"],
    [Buffer.from("name\n\xcc\xf3\xf0\xea\xe0", "latin1"), 2, "is not UTF-8", { encoding: "windows-1251" }, "|Мурка|"],
  ])("what is ambiguous in a CSV file names the line and the option: %#", async ([content, line, words, csv, row]) => {
    const error = await failure(load(content));
    expect(error.message).toMatch(new RegExp(`pets.csv, line ${line}: .*${words}.*csv: \\{ ${Object.keys(csv)}`));
    expect((await load(content, csv)).at(-1)).toContain(row);
  });

  test.for([
    [`id,name\n${Array.from({ length: 99 }, (_, n) => `${n + 1},"a\nb"\n`).join("")}40,c\n100,d`, 200, /duplicate/i],
    [`name\na\n${"long".repeat(9)}`, 3, /too long/],
    ["id,name\n1.5,a", 2, /"1.5" in the column id is not a whole number/],
    ["id,name\n1.23457E+13,a", 2, /lost digits/],
    ["name,weight\na,4 kg", 2, /is not a number/],
    ["name,born\na,43894", 2, /is not a date/],
    ["name,born\na,2020-02-30", 2, /2020-02-30/],
    ["name,born\na,2020-02-03 10:00", 2, /time of day/],
    ["name,good\na,maybe", 2, /is not true or false/],
    ["name,note\na,b\nc,d,e", 3, /3 fields, and the header has 2/],
    ["name,note\na,b\nTotal", 3, /1 field, and the header has 2/],
    ['name\na\n"b\nc', 3, /never closed/],
    ['name\n5" disk', 2, /stray quote/],
    ["id,nmae\n1,a", 1, /no column "nmae". Did you mean name/],
    ["1,Rex\n2,Tom", 1, /has no header/],
    ["", undefined, /it is empty/],
  ])("a fault in a CSV file names its line: %#", async ([content, line, words]) => {
    const error = await failure(load(content));
    expect(error).toMatchObject({ code: "INIT_FAILED", message: expect.stringMatching(words) });
    expect(error.details.line).toBe(line);
  });

  test("an empty field is NULL, or the default where NULL is refused, and quotes make it text", async () => {
    const sql = `create table t (id ${types.id} primary key, a varchar(9), b varchar(9) not null, c int not null default 5,
      d int generated always as (c * 2) stored)`;
    const seed = file('id,a,b,c,d\n0,,,,9\n4,"",x,1,9\n,"NULL",\\t,2,9', "t.csv");
    const all = "select concat_ws('|', id, coalesce(a, '-'), b, c, d) from t order by id";
    expect(await after([{ sql }, seed], all)).toEqual(["0|-||5|10", "4||x|1|2", "5|NULL|\\t|2|4"]);
  });

  test("a numbered CSV file runs among SQL files, and the next id follows its ids", async () => {
    const files = {
      "1_schema.sql": schema.sql,
      "2_Pets.csv": clean,
      "3_more.sql": "insert into pets (name) values ('c')",
    };
    const { result, said } = await withWarnings(() => after(folder({ ...files, "2024_report.csv": "a" }), pets));
    expect(result).toEqual([...rows, "8|c|-|-|-|-|-"]);
    expect(said).toMatch(/leaves out .*2024_report.csv: there is no table report/);
  });

  test("a CSV file needs its table", async () => {
    expect((await failure(after([schema, file(clean, "pet.csv")], pets))).message).toContain("Did you mean pets?");
    expect(await after([schema, { path: file(clean, "export.csv"), csv: { table: "pets" } }], pets)).toEqual(rows);
  });

  test("a folder of CSV files is loaded parents first, also where keys run in circles", async () => {
    const sql = `create table teams (id int primary key, boss int); create table staff (id int primary key, team int not null, mentor int);
      create table desks (owner int, foreign key (owner) references staff (id));
      alter table teams add foreign key (boss) references staff (id);
      alter table staff add foreign key (team) references teams (id), add foreign key (mentor) references staff (id)`;
    const files = { "desks.csv": "owner\n2", "staff.csv": "id,team,mentor\n1,1,2\n2,1,", "teams.csv": "id,boss\n1,2" };
    const joined = "select s.id from desks d join staff s on s.mentor = d.owner join teams t on t.id = s.team";
    expect(await after([{ sql }, folder(files)], joined)).toEqual([1]);
    for (const [name, content] of Object.entries({
      "teams.csv": "id,boss\n1,9",
      "desks.csv": "owner\n9",
      "staff.csv": "id,team,mentor\n2,1,9",
    })) {
      const error = await failure(after([{ sql }, folder({ ...files, [name]: content })], joined));
      expect(error.message).toMatch(new RegExp(`${name}.*foreign key`));
    }
    const later = { sql: "begin; insert into teams values (5, 6); insert into staff values (6, 5, null); commit" };
    expect((await failure(after([{ sql }, folder(files), later], joined))).message).toMatch(/line 1: .*foreign key/);
  });
}
