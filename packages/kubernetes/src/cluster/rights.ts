import type { V1SelfSubjectAccessReview } from "@kubernetes/client-node";
import { type Cluster, send } from "./api.ts";
import { failure } from "./failures.ts";

/** The verbs for each resource, as in role.yaml. */
const NEEDED = {
  pods: ["create", "list", "watch", "delete"],
  "pods/log": ["get"],
  "pods/exec": ["get", "create"],
  "pods/portforward": ["get", "create"],
  secrets: ["create", "delete"],
  "jobs.batch": ["create", "patch", "delete"],
  services: ["create", "list", "delete"],
  events: ["list"],
};

async function may(cluster: Cluster, verb: string, what: string): Promise<boolean> {
  const [, resource, group = "", subresource] = /^(\w+)(?:\.([\w.]+))?(?:\/(\w+))?$/.exec(what) ?? [];
  const spec = { resourceAttributes: { namespace: cluster.place.namespace, verb, group, resource, subresource } };
  // Anyone who is logged in may ask this.
  const path = "/apis/authorization.k8s.io/v1/selfsubjectaccessreviews";
  const { status } = await send<V1SelfSubjectAccessReview>(cluster, { method: "POST", path, body: { spec } });
  return status?.allowed === true;
}

/** Says that we have the rights of role.yaml, or throws with those that we lack. */
export async function checkRights(cluster: Cluster, _: object): Promise<string> {
  const { namespace } = cluster.place;
  const wanted = Object.entries(NEEDED)
    .filter(([what]) => what !== "pods/portforward" || cluster.settings.forwards)
    .flatMap(([what, verbs]) => verbs.map(async (verb) => ((await may(cluster, verb, what)) ? [] : `${verb} ${what}`)));
  const missing = (await Promise.all(wanted)).flat();
  if (missing.length > 0) {
    const remedy = "Bind the Role in role.yaml of @formulas/kubernetes to this user.";
    throw failure(`In the namespace ${namespace}, this user may not: ${missing.join(", ")}.\n${remedy}`, {
      code: "ENGINE_UNAVAILABLE",
    });
  }
  const optional = await may(cluster, "create", "endpointslices.discovery.k8s.io");
  const lack =
    "\nWithout `create endpointslices`, a container has one host name, and a shared one cannot join another stack.";
  return `all that is needed, in the namespace ${namespace}${optional ? "" : lack}`;
}
