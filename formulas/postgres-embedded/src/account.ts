import { chmodSync, chownSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const NOBODY = 65_534;

/** Who the server runs as, if not as this process's user: Postgres refuses to run as root. */
export function serverAccount(): { uid: number; gid: number } | undefined {
  return process.geteuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
}

/** Whether the server's user can get to a folder. Below root's home it cannot. */
export function isReachable(folder: string): boolean {
  if (!serverAccount()) return true;
  for (let path = realpathSync(folder); statSync(path).mode & 0o001; path = dirname(path)) {
    if (path === dirname(path)) return true;
  }
  return false;
}

/** Gives a file or folder to the server's user. */
export function handOver(path: string): void {
  const account = serverAccount();
  if (account) chownSync(path, account.uid, account.gid);
}

/** Makes a folder with exactly this mode, whatever the umask. */
export function makeFolder(path: string, mode: number): void {
  mkdirSync(path, { mode });
  chmodSync(path, mode);
}

/** Writes a new file that only the server's user can read. */
export function writePrivate(path: string, content: string): void {
  writeFileSync(path, content, { mode: 0o600, flag: "wx" });
  handOver(path);
}
