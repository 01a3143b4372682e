import { type Rules, rule } from "../../base/options/rules.ts";
import { reveal, type Secret } from "../../base/secrets/secret.ts";
import { requireFeatures } from "../../engine/features.ts";
import { controlOf } from "../control.ts";
import type { Port } from "../ports.ts";
import type { Wait } from "../types.ts";
import { condition, meet, polling } from "./condition.ts";
import { matches, patternRule, quote } from "./matching.ts";

/** Options of `wait.http()`. */
export interface HttpWaitOptions {
  /** Default: `/`. */
  readonly path?: string;
  /** The status or statuses that mean ready. Default: any from 200 to 299. */
  readonly status?: number | readonly number[];
  /** Text that the response must hold, or a pattern that it must match, in its first MiB. */
  readonly body?: string | RegExp;
  /** Default: `GET`. */
  readonly method?: string;
  /** Headers of the request. */
  readonly headers?: Readonly<Record<string, string | Secret>>;
  /** Uses HTTPS. `true` accepts any certificate, and an object has it checked. */
  readonly tls?:
    | boolean
    | {
        /** The certificate, as PEM, of the authority that must have signed it. Default: those that Node trusts. */
        readonly ca?: string;
        /** The name that it must be for. Default: the container's `host`. */
        readonly servername?: string;
      };
}

const status = rule.integer(100, 599);
const token = /^[\w!#$%&'*+.^`|~-]+$/;
const headerValue = rule.refine(
  rule.variable(),
  (value: string) => /[^\t -~\x80-\xff]/.test(reveal(value)) && "cannot stand in a header.",
);

export const httpRules: Rules<HttpWaitOptions> = {
  path: rule.text('a path that starts with "/"', /^\//),
  status: rule.either(status, rule.list(status)),
  body: patternRule,
  method: rule.text('a method like "GET"', token),
  headers: rule.record(headerValue, rule.text("a header's name", token)),
  tls: rule.either(
    rule.boolean(),
    rule.object({
      ca: rule.text("the text of a certificate, as PEM", /-----BEGIN [\w ]*CERTIFICATE-----/),
      servername: rule.text("a host name"),
    }),
  ),
};

/** Waits for an HTTP answer. */
export function answering<P extends Port>(port: P, options: HttpWaitOptions): Wait<P> {
  const { method = "GET", tls = false, body } = options;
  const verify = typeof tls === "object" ? tls : undefined;
  const path = (options.path ?? "/").toWellFormed().replace(/[^!-~]+/g, encodeURIComponent);
  const headers = Object.fromEntries(
    Object.entries(options.headers ?? {}).map(([name, value]) => [name, reveal(value)]),
  );
  const wanted = options.status === undefined ? undefined : [options.status].flat();
  const answers = polling(`${method} ${path} on port ${port}`, [port], options, async (container, signal) => {
    const probe = {
      host: container.host,
      port: container.port(port),
      path,
      method,
      headers,
      tls: tls !== false,
      verify,
      readBody: body !== undefined,
    };
    const answer = await controlOf(container).engine.ports.probeHttp(probe, { signal });
    if (typeof answer === "string") throw new Error(answer);
    if (!(wanted?.includes(answer.status) ?? (answer.status >= 200 && answer.status < 300))) {
      throw new Error(`the status was ${answer.status}, not ${wanted?.join(" or ") ?? "2xx"}`);
    }
    if (body !== undefined && !matches(answer.body, body)) throw new Error(`the body does not match ${quote(body)}`);
  });
  if (!verify) return answers;
  return condition(answers.description, [port], options, (watch) => {
    requireFeatures(controlOf(watch.container).engine, "wait.http()", ["certificate checks"]);
    return meet(answers, watch);
  });
}
