// What is meant to outlive its process has a maker instead of an owner: a warm start, and all under FORMULAS_KEEP.
import { stateFolder } from "../base/state/home.ts";
import { fateOf } from "./owners/stamp.ts";

const HOME = "formulas.home";
const MAKER = "formulas.maker";

/** The labels that name the process with this stamp, and its state folder. */
export function makerLabels(stamp: string): Record<string, string> {
  return { [HOME]: stateFolder(), [MAKER]: stamp };
}

/** The fate of the maker that these labels name. One of another state folder is not ours to judge. */
export function fateOfMaker(labels: Readonly<Record<string, string>>, nearby: boolean): ReturnType<typeof fateOf> {
  return labels[HOME] === stateFolder() ? fateOf(labels[MAKER] ?? "", nearby) : "unknown";
}
