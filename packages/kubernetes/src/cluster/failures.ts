// Failures in the cluster's own words, each with what to do about it.
import { type ErrorCode, reasonOf } from "@formulas/core/engine";

/** A failure as it crosses threads. */
export interface Failure {
  readonly message: string;
  /** Without one, core says what was tried and chooses the code. */
  readonly code?: ErrorCode;
  /** Set if the cluster has answered with a no. */
  readonly refusal?: "no such container" | "not found" | "exists already" | "forbidden" | "other";
  readonly image?: string;
  readonly status?: number;
}

/** An error with these facts. */
export function failure(message: string, facts: Omit<Failure, "message"> = {}): Error & Failure {
  return Object.assign(new Error(message), facts, { isOurs: true });
}

/** The facts of anything that was thrown. */
export function toFailure(error: unknown): Failure {
  const { isOurs, code, refusal, image, status } = (error ?? {}) as Failure & { isOurs?: boolean };
  return { message: reasonOf(error), ...(isOurs && { code, refusal, image, status }) };
}

/** For `.catch`: turns an answer with one of these HTTP statuses into `undefined`. */
export function ifStatus(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!statuses.includes(toFailure(error).status ?? 0)) throw error;
    return undefined;
  };
}

/** For `.catch`: turns "no such pod" into `undefined`. */
export function ifGone(error: unknown): undefined {
  if (toFailure(error).refusal !== "no such container") throw error;
  return undefined;
}

const remedies: readonly (readonly [RegExp, string])[] = [
  [
    /exceeded quota/,
    "The namespace's quota is full. Run fewer tests at once, share their servers with `shared`, lower FORMULAS_KUBERNETES_REQUESTS and FORMULAS_KUBERNETES_LIMITS, or have the quota raised.",
  ],
  [
    /failed quota|usage per (Container|Pod)|limit to request ratio|must be less than or equal to \w+ limit/,
    'The namespace has rules for resources. Set FORMULAS_KUBERNETES_REQUESTS and FORMULAS_KUBERNETES_LIMITS to fit them, each like "cpu=500m,memory=1Gi".',
  ],
  [
    /violates PodSecurity "restricted/,
    "Most images begin as root. Use a namespace whose Pod Security level is `baseline`, or set the pod's securityContext with FORMULAS_KUBERNETES_HOOK.",
  ],
  [/violates PodSecurity/, "Leave out the option that it names, such as `privileged` or `capAdd`."],
  [
    /is forbidden: User /,
    "Bind the Role in role.yaml of @formulas/kubernetes to that user in this namespace, or choose another with FORMULAS_KUBERNETES_NAMESPACE. `formulas doctor` lists each right that is missing.",
  ],
  [/^namespaces ".*" not found/, "Create the namespace, or choose another with FORMULAS_KUBERNETES_NAMESPACE."],
  [/^pods ".*" already exists/, "Leave out `name` to get a unique one, or remove the other pod."],
  [/admission webhook|ValidatingAdmissionPolicy/, "Make the pod fit that policy with FORMULAS_KUBERNETES_HOOK."],
];

/** The error for an answer of the API server's that is a no. */
export function refused(status: number, body: string): Error & Failure {
  const words = messageIn(body) || `HTTP status ${status}`;
  if (status === 401) {
    const remedy = "Log in again, until `kubectl get pods` works with that context.";
    return failure(`The cluster refuses the login: ${words}\n${remedy}`, { status, code: "ENGINE_UNAVAILABLE" });
  }
  const remedy = remedies.find(([sign]) => sign.test(words))?.[1];
  const known = ({ 403: "forbidden", 404: "not found" } as const)[status];
  const refusal = known ?? (/already exists/.test(words) ? "exists already" : "other");
  // After an error of the server's own, what was asked for may have been done all the same.
  return failure(remedy ? `${words}\n${remedy}` : words, { status, refusal: status < 500 ? refusal : undefined });
}

function messageIn(body: string): string {
  try {
    return String(JSON.parse(body).message ?? "");
  } catch {
    return body.trim().slice(0, 500);
  }
}

/** The error for a cluster that does not answer. */
export function unreachable(server: string, cause: unknown): Error & Failure {
  const remedy = "Check that `kubectl get pods` works with the same context.";
  return failure(`The cluster at ${server} does not answer: ${reasonOf(cause)}\n${remedy}`, {
    code: "ENGINE_UNAVAILABLE",
  });
}

/** The error for a pod that is not there, or no longer. */
export function podMissing(name: string): Error & Failure {
  return failure(`the cluster has no pod ${name}`, { refusal: "no such container" });
}
