// The sandbox's cluster as its administrator sees it, without any of our code.
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const { FORMULAS_SANDBOX_ADMIN_KUBECONFIG = "", FORMULAS_SANDBOX_AUDIT_LOG = "" } = process.env;
const role = join(import.meta.dirname, "../../packages/kubernetes/role.yaml");

/** Whether the engine is the sandbox's cluster. */
export const onCluster = FORMULAS_SANDBOX_ADMIN_KUBECONFIG !== "";

/** @param {string[]} args */
function asAdministrator(args) {
  // Without its own kubeconfig, kubectl would take the developer's.
  if (!onCluster) throw new Error("This runs only under tools/sandbox/run --engine kubernetes.");
  const kubeconfig = `--kubeconfig=${FORMULAS_SANDBOX_ADMIN_KUBECONFIG}`;
  return promisify(execFile)("kubectl", [kubeconfig, ...args], { maxBuffer: 1 << 28 });
}

/**
 * Runs `kubectl` as the administrator.
 * @param {string[]} args
 */
export async function kubectl(...args) {
  return (await asAdministrator(args)).stdout.trim();
}

/**
 * Creates objects as the administrator.
 * @param {object[]} items
 */
export async function create(...items) {
  const creating = asAdministrator(["create", "--validate=false", "--filename=-"]);
  creating.child.stdin?.end(JSON.stringify({ apiVersion: "v1", kind: "List", items }));
  await creating;
}

/**
 * A new namespace with the rules of the usual one: Pod Security `baseline`, and only the Role for the user `tester` and
 * the service account `tester`. `env` sends Formulas there.
 */
export async function newNamespace() {
  const name = `formulas-${randomUUID().slice(0, 8)}`;
  const labels = { "pod-security.kubernetes.io/enforce": "baseline" };
  const apiGroup = "rbac.authorization.k8s.io";
  await create(
    { apiVersion: "v1", kind: "Namespace", metadata: { name, labels } },
    { apiVersion: "v1", kind: "ServiceAccount", metadata: { name: "tester", namespace: name } },
    {
      apiVersion: `${apiGroup}/v1`,
      kind: "RoleBinding",
      metadata: { name: "formulas", namespace: name },
      roleRef: { apiGroup, kind: "Role", name: "formulas" },
      subjects: [
        { apiGroup, kind: "User", name: "tester" },
        { kind: "ServiceAccount", name: "tester", namespace: name },
      ],
    },
  );
  const here = `--namespace=${name}`;
  await kubectl("create", here, "--validate=false", `--filename=${role}`);
  // No pod is admitted before the cluster has made this account.
  await kubectl("wait", here, "--for=create", "serviceaccount/default");
  return {
    name,
    env: { FORMULAS_KUBERNETES_NAMESPACE: name },
    /** Each object of a kind that the Role can make or cause, such as `pod/name`. */
    async contents() {
      const kinds = "pods,secrets,services,endpoints,endpointslices,jobs";
      return (await kubectl("get", here, kinds, "--output=name")).split("\n").filter(Boolean);
    },
    remove: () => kubectl("delete", "namespace", name, "--wait=false"),
  };
}

/**
 * Gives a function that lists the requests which the API server has had for a namespace since this call. It leaves out
 * the administrator's and the cluster's own.
 * @param {string} namespace
 * @returns {() => { user: string, what: string }[]}
 */
export function recordRequests(namespace) {
  const start = statSync(FORMULAS_SANDBOX_AUDIT_LOG).size;
  return () =>
    readFileSync(FORMULAS_SANDBOX_AUDIT_LOG)
      .toString("utf8", start)
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line))
      .filter(({ objectRef }) => objectRef?.namespace === namespace)
      .map(({ user, verb, objectRef: { resource, subresource } }) => ({
        user: user.username,
        what: `${verb} ${resource}${subresource ? `/${subresource}` : ""}`,
      }));
}
