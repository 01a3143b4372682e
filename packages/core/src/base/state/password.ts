import { randomBytes } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { conceal } from "../secrets/mask.ts";
import { stateFolder } from "./home.ts";
import { writeOnce } from "./records.ts";

/** The file that holds this user's default password. Its name carries the version of its format. */
export function passwordFile(): string {
  return join(stateFolder(), "password-v1");
}

/** A random password, made once for each user: one for each start would defeat sharing and warm starts. */
export function defaultPassword(): string {
  const file = passwordFile();
  let password = read(file);
  if (password === "damaged") rmSync(file, { force: true, recursive: true });
  if (password === "damaged" || password === "missing") {
    writeOnce(file, randomBytes(16).toString("hex"));
    password = readFileSync(file, "utf8");
  }
  conceal(password);
  return password;
}

function read(file: string): string {
  try {
    const text = readFileSync(file, "utf8");
    return isWellFormed(text) ? text : "damaged";
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT" ? "missing" : "damaged";
  }
}

/** The default password, if one has been made. */
export function storedPassword(): string | undefined {
  const password = read(passwordFile());
  return isWellFormed(password) ? password : undefined;
}

/** Makes this the default password, in place of any other. */
export function adoptPassword(password: string): void {
  rmSync(passwordFile(), { force: true, recursive: true });
  writeOnce(passwordFile(), password);
}

/** Whether a text has the form of a default password. */
export function isWellFormed(text: unknown): text is string {
  return typeof text === "string" && /^[0-9a-f]{32}$/.test(text);
}
