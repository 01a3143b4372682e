import { type Script, type ScriptRunner, type Seeder, scriptFailed } from "@formulas/core/init";
import type { Site } from "@formulas/core/service";
import type { Connection as Client } from "mysql2/promise";
import { close, errors, isError, openSession, withSession } from "../client.ts";
import type { MysqlConnection } from "../types.ts";
import { type Account, confine } from "./account.ts";
import { withOwnDatabase } from "./databases.ts";
import { detach, gap, isDump } from "./dumps.ts";
import { openInclude, read } from "./reader.ts";
import { seed } from "./seeder.ts";
import { beginSession, type Session } from "./session.ts";
import { Splitter, type Statement } from "./splitter.ts";

const mayHaveBody = new RegExp(
  String.raw`^${gap}*(?:(?:CREATE|ALTER)\b[^(;]*?(?:\(\)[^(;]*?)?\b(?:TRIGGER|PROCEDURE|FUNCTION|EVENT|PACKAGE)|BEGIN\s+NOT|IF|CASE|LOOP|WHILE|REPEAT|FOR|DECLARE)\b`,
  "i",
);

/** Runs each script in a session of its own, as the images do with their init files. */
export class Runner implements ScriptRunner {
  readonly #site: Site<MysqlConnection>;
  #client: Client | undefined;
  #account: Promise<Account | undefined> | undefined;
  #isClosed = false;

  constructor(site: Site<MysqlConnection>) {
    this.#site = site;
  }

  run(script: Script): Promise<void> {
    return this.#withClient(async (client) => {
      const session = withOwnDatabase(await beginSession(client, this.#site, await this.#account), this.#site);
      await runScript(session, script, []);
      // Migration tools commit for their scripts.
      await session.execute("COMMIT");
    });
  }

  seed(use: (seeder: Seeder) => Promise<void>): Promise<void> {
    return this.#withClient((client) => seed(client, this.#site, use));
  }

  async #withClient(work: (client: Client) => Promise<void>): Promise<void> {
    if (this.#site.attached) this.#account ??= confine(this.#site.address);
    const { address } = (await this.#account) ?? this.#site;
    const client = await openSession(address, { multipleStatements: true, rowsAsArray: true });
    this.#client = client;
    try {
      if (!this.#isClosed) await work(client);
    } finally {
      this.#client = undefined;
      await close(client);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    // An account that is still being made would outlive the drop of its database.
    await this.#account?.catch(() => {});
    if (this.#client) return close(this.#client);
    // After FLUSH PRIVILEGES, MySQL must see the password again before a client without its public key can log in.
    await withSession(this.#site.address, async () => {});
  }
}

async function runScript(session: Session, script: Script, callers: readonly Script[]): Promise<void> {
  const inDump = await isDump(script);
  const splitter = new Splitter();
  splitter.backslashEscapes = session.backslashEscapes();
  // Migration tools take a routine's body without DELIMITER. The server's own parser tells where such a body ends:
  // until then it finds the statement cut short, and is sent it again with the next piece.
  let unfinished: { statement: Statement; error: unknown } | undefined;
  for await (const piece of read(script, splitter)) {
    if ("source" in piece) {
      if (unfinished) break;
      await runScript(session, openInclude(script, piece, callers), [...callers, script]);
    } else {
      const begun = unfinished?.statement;
      const statement = begun ? { ...piece, line: begun.line, sql: `${begun.sql};${piece.lead}${piece.sql}` } : piece;
      const sql = detach(statement.sql, inDump);
      unfinished = undefined;
      try {
        if (sql !== undefined) await session.execute(sql);
      } catch (error) {
        if (!statement.atSemicolon || !isCutShort(error) || !mayHaveBody.test(statement.sql))
          throw failure(script, statement, error);
        unfinished = { statement, error };
      }
    }
    splitter.backslashEscapes = session.backslashEscapes();
  }
  if (unfinished) throw failure(script, unfinished.statement, unfinished.error);
}

function isCutShort(error: unknown): boolean {
  return isError(error, errors.syntax) && / '' [^']*$/.test((error as Error).message);
}

function failure(script: Script, { line, sql }: Statement, error: unknown): Error {
  // The server counts lines from the start of the statement.
  const [ending = "", within = 1] =
    (isError(error, errors.syntax) && / at line (\d+)$/.exec((error as Error).message)) || [];
  const { message } = error as Error;
  const hint =
    ending && sql.includes("\xc2\xa0")
      ? "\nThe statement holds a no-break space (U+00A0), which SQL does not take for a space."
      : "";
  // The statement may be a megabyte of data, and hold passwords.
  Reflect.deleteProperty(error as Error, "sql");
  return scriptFailed(
    script,
    line + Number(within) - 1,
    message.slice(0, message.length - ending.length) + hint,
    error,
  );
}
