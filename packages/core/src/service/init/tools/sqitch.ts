import { basename } from "node:path";
import { scriptFailed } from "../failure.ts";
import type { Folder } from "../folders/listing.ts";
import type { Tool } from "./tool.ts";

const PLAN = "sqitch.plan";

function isDeployFolder(folder: Folder): boolean {
  return basename(folder.root) === "deploy" && folder.has(`../${PLAN}`);
}

/** Sqitch: the deploy script of each change in its plan. It runs them with the server's own client. */
export const sqitch: Tool = {
  name: "sqitch",
  owns: (folder) => folder.has(PLAN) || isDeployFolder(folder),
  migrations(folder) {
    const top = !folder.has(PLAN) && isDeployFolder(folder) ? "../" : "";
    if (!folder.has(top + PLAN)) throw scriptFailed(folder.place(PLAN), undefined, "Sqitch's plan is missing.");
    const setting = (name: string): string | undefined =>
      new RegExp(`^\\s*${name}\\s*=\\s*(\\S+)`, "m").exec(folder.text(`${top}sqitch.conf`))?.[1];
    const ending = setting("extension") ?? "sql";
    const places = [
      setting("reworked_deploy_dir"),
      `${setting("reworked_dir")}/deploy`,
      setting("deploy_dir"),
      "deploy",
    ];
    const entries = folder
      .text(top + PLAN)
      .split("\n")
      .flatMap((text, index) => {
        const [, sign, name] = /^\s*([@+-]?)\s*([^\s#%[]+)/.exec(text) ?? [];
        return name ? [{ sign, name, line: index + 1 }] : [];
      });
    return entries.flatMap(({ sign, name, line }, index) => {
      if (sign === "@") return [];
      // A change that is reworked later keeps its script under the name of a tag between the two.
      const rework = entries.findIndex((later, at) => at > index && later.sign !== "@" && later.name === name);
      const tags = entries.slice(index, Math.max(index, rework)).filter((entry) => entry.sign === "@");
      const names = rework < 0 ? [name] : [...tags.reverse().map((tag) => `${name}@${tag.name}`), name];
      const folders = sign === "-" ? ["revert"] : places.filter((place) => place !== undefined);
      const file = names
        .flatMap((one) => folders.map((place) => `${top}${place}/${one}.${ending}`))
        .find((one) => folder.has(one));
      if (file) return [file.replace("../deploy/", "")];
      throw scriptFailed(folder.place(top + PLAN), line, `the change ${name} has no deploy/${names[0]}.${ending}.`);
    });
  },
  passesOver: (file) => /(^|\/)(revert|verify|tests?|t)\//.test(file),
  inTransaction: () => false,
};
