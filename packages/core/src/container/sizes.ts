import { rule } from "../base/options/rules.ts";

const pattern = /^(\d+(?:\.\d+)?) ?([kmgt]?)i?b?$/i;

export const sizeRule = rule.either(rule.integer(1), rule.text('text like "512m"', pattern));

/** A size in bytes. As in Docker, `k` is 1,024. */
export function toBytes(size: number | string | undefined): number | undefined {
  if (typeof size !== "string") return size;
  const [, amount, unit = ""] = pattern.exec(size) ?? [];
  return Math.round(Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0));
}
