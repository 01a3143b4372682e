// A CI job's pod on the sandbox's cluster. Pod Security `baseline` lets it mount nothing of the node, so its files are copied in.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { create, kubectl } from "../../testing/cluster.js";

const enginePackage = realpathSync(join(import.meta.dirname, "../../../packages/kubernetes"));

/** The link or folder by which Node finds the package `name` from `from`, if it is installed. */
function lookUp(name, from) {
  const path = join(from, "node_modules", name);
  if (existsSync(path)) return path;
  return from === dirname(from) ? undefined : lookUp(name, dirname(from));
}

/** These projects' folders, and the folder of each package that they need, with the links that lead to them. */
function withDependencies(...projects) {
  const paths = new Set(projects);
  function visit(folder) {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const { dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
    const all = {
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
      ...(projects.includes(folder) && devDependencies),
    };
    for (const link of Object.keys(all).flatMap((name) => lookUp(name, folder) ?? [])) {
      const real = realpathSync(link);
      const isNew = !paths.has(real);
      paths.add(link).add(real);
      if (isNew) visit(real);
    }
  }
  for (const project of projects) visit(project);
  // A folder brings the links that are in it.
  const all = [...paths];
  return all.filter((path) => !all.some((other) => path.startsWith(`${other}/`)));
}

async function ending(child) {
  const [[code], ...streams] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return { code, output: streams.join("") };
}

/** Starts a pod that has Node and a project, at their paths here, and no right but its service account's. */
export async function startJobPod(namespace, project) {
  const container = {
    name: "job",
    // Of the node's usual images, this one has the libraries that Node loads.
    image: "postgres:18",
    command: ["sleep", "3600"],
    env: [{ name: "FORMULAS_ENGINE", value: "kubernetes" }],
    workingDir: project,
  };
  const spec = { serviceAccountName: "tester", terminationGracePeriodSeconds: 0, containers: [container] };
  await create({ apiVersion: "v1", kind: "Pod", metadata: { name: "job", namespace }, spec });
  await kubectl("wait", `--namespace=${namespace}`, "--for=condition=Ready", "--timeout=120s", "pod/job");

  const exec = (argv, stdin) =>
    ending(
      spawn("kubectl", ["exec", `--namespace=${namespace}`, ...(stdin ? ["--stdin"] : []), "job", "--", ...argv], {
        // The administrator plays the CI system. What runs in the pod knows only the pod's own account.
        env: { ...process.env, KUBECONFIG: process.env.FORMULAS_SANDBOX_ADMIN_KUBECONFIG },
        stdio: [stdin ?? "ignore", "pipe", "pipe"],
      }),
    );
  const paths = [process.execPath, ...withDependencies(project, enginePackage)].map((path) => path.slice(1));
  // These are half of the bytes, and no running program reads them.
  const unread = ["--exclude=*.map", "--exclude=*.d.?ts", "--exclude=*.d.ts"];
  const tar = spawn("tar", ["-c", "--hard-dereference", "-C", "/", ...unread, ...paths], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const { code, output } = await exec(["tar", "-x", "-C", "/"], tar.stdout);
  if (code !== 0) throw new Error(`The copy into the pod failed: ${output}`);
  return { run: (...argv) => exec(argv) };
}
