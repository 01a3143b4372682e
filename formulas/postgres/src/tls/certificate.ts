import { generateKeyPairSync, randomBytes, sign, X509Certificate } from "node:crypto";
import { isIPv4, isIPv6 } from "node:net";
import { performance } from "node:perf_hooks";
import { objectId, sequence, tagged, time } from "./der.ts";

const DAY = 86_400_000;
const ecdsaWithSha256 = sequence(objectId("2a8648ce3d040302"));
const commonName = objectId("550403");
const subjectAltName = objectId("551d11");
const extendedKeyUsage = objectId("551d25");
const serverAuth = objectId("2b06010505070301");

/** A new key and a self-signed certificate, both as PEM, for `host` and this machine's loopback names. */
export function issueCertificate(host: string): { key: string; certificate: string } {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const serial = Buffer.concat([Buffer.from([1]), randomBytes(15)]);
  // A name of its own, so that one client can trust several of these.
  const name = sequence(
    tagged(0x31, sequence(commonName, tagged(0x0c, Buffer.from(`Formulas ${serial.toString("hex")}`)))),
  );
  const hosts = [...new Set([host, "localhost", "127.0.0.1", "::1"])];
  // Not Date.now(), which the test may have faked.
  const now = performance.timeOrigin;
  const body = sequence(
    tagged(0xa0, tagged(0x02, Buffer.from([2]))),
    tagged(0x02, serial),
    ecdsaWithSha256,
    name,
    sequence(time(now - DAY), time(now + 365 * DAY)),
    name,
    publicKey.export({ type: "spki", format: "der" }),
    tagged(
      0xa3,
      sequence(
        sequence(subjectAltName, tagged(0x04, sequence(...hosts.map(alternativeName)))),
        sequence(extendedKeyUsage, tagged(0x04, sequence(serverAuth))),
      ),
    ),
  );
  const signed = sequence(body, ecdsaWithSha256, tagged(0x03, Buffer.from([0]), sign("sha256", body, privateKey)));
  return {
    key: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
    certificate: new X509Certificate(signed).toString(),
  };
}

/** Whether a certificate is one of ours, which names the address that its server is reached at. */
export function isIssuedHere(certificate: string): boolean {
  const { subject, serialNumber } = new X509Certificate(certificate);
  return subject === `CN=Formulas ${serialNumber.toLowerCase()}`;
}

function alternativeName(host: string): Buffer {
  if (isIPv4(host)) return tagged(0x87, Buffer.from(host.split(".").map(Number)));
  return isIPv6(host) ? tagged(0x87, ipv6Bytes(host)) : tagged(0x82, Buffer.from(host));
}

function ipv6Bytes(host: string): Buffer {
  const canonical = new URL(`http://[${host.replace(/%.*/, "")}]`).hostname.slice(1, -1);
  const [head = "", tail = ""] = canonical.split("::").map((half) =>
    half
      .split(":")
      .map((group) => group.padStart(4, "0"))
      .join(""),
  );
  return Buffer.from(head.padEnd(32 - tail.length, "0") + tail, "hex");
}
