// A pod takes its user only as a number. For a name, a short-lived pod of the same image reads the image's accounts.
import { failure } from "../cluster/failures.ts";

/** A user as a container's security context has it. */
export interface Ids {
  readonly runAsUser?: number;
  readonly runAsGroup?: number;
}

const accounts = new Map<string, Promise<string>>();

/** The numbers for `name`, `uid` or either with a `:group`. `read` gives the image's /etc/passwd and /etc/group. */
export async function resolveUser(image: string, given: string | undefined, read: () => Promise<string>): Promise<Ids> {
  if (!given) return {};
  const [user = "", group] = given.split(":");

  async function numberOf(name: string, fields: number): Promise<number> {
    if (/^\d+$/.test(name)) return Number(name);
    if (name === "root") return 0;
    const reading = accounts.get(image) ?? read();
    accounts.set(image, reading);
    reading.catch(() => accounts.delete(image));
    const rows = (await reading).split(/\r?\n/).map((line) => line.split(":"));
    const row = rows.find((one) => one.length === fields && one[0] === name);
    if (row) return Number(row[2]);
    throw failure(`container(): user is "${given}", but ${image} has no "${name}". Give it as a number.`, {
      code: "INVALID_OPTION",
    });
  }
  return { runAsUser: await numberOf(user, 7), runAsGroup: group ? await numberOf(group, 4) : undefined };
}
