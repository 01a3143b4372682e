// A certificate that the user brings.
import { createPrivateKey, X509Certificate } from "node:crypto";
import { type Rule, rule } from "@formulas/core/service";
import { issueCertificate } from "./certificate.ts";

/** What a server needs for TLS, each as PEM. */
export interface TlsFiles {
  readonly certificate: string;
  readonly key: string;
  readonly ca?: string;
}

function parses(parse: () => unknown): boolean {
  try {
    parse();
    return true;
  } catch {
    return false;
  }
}

// Not `rule.text` with a test, whose error would quote a key that was given in the wrong place.
const certificateRule = rule.refine(
  rule.text("the text of a certificate, as PEM"),
  (text: string) =>
    !parses(() => new X509Certificate(text)) &&
    'must be the text of a certificate, as PEM. Read a file with readFileSync(path, "utf8").',
);

const keyRule = rule.password("the text of a private key, as PEM, without a passphrase", (key) =>
  parses(() => createPrivateKey({ key, passphrase: "" })),
);

/** The rule for `tls` as an object. */
export const ownCertificateRule: Rule = rule.refine(
  rule.object({ certificate: certificateRule, key: keyRule, ca: certificateRule }, ["certificate", "key"]),
  ({ certificate, key }: TlsFiles) =>
    !new X509Certificate(certificate).checkPrivateKey(createPrivateKey(key)) &&
    "has a key that does not belong to its certificate. In a chain, the server's own comes first.",
);

/** The files for the option `tls`, once its rule has read it: the user's own, or new ones for `host`. */
export function tlsFilesFor(tls: boolean | object | undefined, host: string): TlsFiles | undefined {
  if (!tls) return undefined;
  return tls === true ? issueCertificate(host) : (tls as TlsFiles);
}
