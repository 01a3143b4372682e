// The client library can neither list the keys nor keep an item's bytes and flags, so this speaks the protocol itself.
import { connect } from "node:net";
import { performance } from "node:perf_hooks";
import { type Address, type Resets, sleep } from "@formulas/core/service";
import type { MemcachedConnection } from "./driver.ts";

/** An item. Its key and value are bytes as Latin-1, and `ttl` is the seconds that were left of it, or -1. */
interface Item {
  readonly key: string;
  readonly flags: string;
  readonly ttl: number;
  readonly value: string;
}

type Server = Address<MemcachedConnection>;

const ANSWER_TIMEOUT = 20_000;
/** The server reads a longer time to live as a date. */
const THIRTY_DAYS = 30 * 24 * 3600;

/** Empties the cache and stores the saved items again. No session ends. */
export const resets: Resets<MemcachedConnection, never, readonly Item[]> = {
  open: (_site, target) => ({
    checkpoint: async () => readItems(target(), await listKeys(target())),
    async restore(items = []) {
      const answer = await ask(target(), `flush_all\r\n${items.map(storing).join("")}quit\r\n`);
      const refusal = answer.split("\r\n").find((line) => !["OK", "HD", ""].includes(line));
      if (refusal || !answer) throw new Error(`the server answered "${refusal ?? ""}".`);
    },
  }),
};

/** Sends commands, and gives all that comes back until the server hangs up or `isWhole` says so. */
function ask(server: Server, commands: string, isWhole = (_answer: string) => false): Promise<string> {
  return new Promise((resolve, reject) => {
    const socket = connect(server.port, server.host).setEncoding("latin1");
    let answer = "";
    socket.setTimeout(ANSWER_TIMEOUT, () => socket.destroy(new Error("the server did not answer.")));
    socket.on("data", (chunk: string) => {
      answer += chunk;
      if (isWhole(answer)) socket.destroy();
    });
    socket.on("error", reject).on("close", () => resolve(answer));
    socket.write(commands, "latin1");
  });
}

async function listKeys(server: Server): Promise<string[]> {
  if ((await ask(server, "stats\r\nquit\r\n")).includes("STAT curr_items 0\r\n")) return [];
  for (;;) {
    // Unlike `all`, `hash` misses no item that the server is moving between its lists.
    const answer = await ask(server, "lru_crawler metadump hash\r\n", (text) => text.endsWith("\r\n"));
    if (answer.endsWith("END\r\n")) return [...answer.matchAll(/^key=(\S+)/gm)].map(([, key = ""]) => unescaped(key));
    if (!answer.startsWith("BUSY")) throw new Error(`the server does not list its keys: ${answer.trim()}`);
    await sleep(5);
  }
}

function unescaped(key: string): string {
  return key.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** A key as a command spells it, and the flag that says if that is base64. Only the binary protocol makes such keys. */
function spelled(key: string): [key: string, flag: string] {
  return /[ \r\n\0]/.test(key) ? [Buffer.from(key, "latin1").toString("base64"), " b"] : [key, ""];
}

async function readItems(server: Server, keys: readonly string[]): Promise<Item[]> {
  if (keys.length === 0) return [];
  const answer = await ask(server, `${keys.map((key) => `mg ${spelled(key).join("")} f t v\r\n`).join("")}quit\r\n`);
  const header = /EN\r\n|VA (\d+) f(\d+) t(-?\d+)[^\r]*\r\n/y;
  return keys.flatMap((key) => {
    const at = header.lastIndex;
    const [line, size, flags = "0", ttl] = header.exec(answer) ?? [];
    if (!line) throw new Error(`the server answered "${answer.slice(at).split("\r\n", 1)}".`);
    if (size === undefined) return [];
    const value = answer.slice(header.lastIndex, header.lastIndex + Number(size));
    header.lastIndex += value.length + 2;
    return Number(ttl) === 0 ? [] : [{ key, flags, ttl: Number(ttl), value }];
  });
}

function storing({ key, flags, ttl, value }: Item): string {
  // Not Date.now(), which a test may have faked.
  const now = Math.floor(performance.timeOrigin / 1000 + process.uptime());
  const expiry = ttl > THIRTY_DAYS ? now + ttl : Math.max(ttl, 0);
  const [name, flag] = spelled(key);
  return `ms ${name} ${value.length}${flag} F${flags} T${expiry}\r\n${value}\r\n`;
}
