// For formulas that run a Postgres server in another way, as @formulas/postgres-embedded does.
export { driver } from "./driver.ts";
export { initdbFlags, serverFlags } from "./flags.ts";
export { defaults, type PostgresServerOptions, rules } from "./options.ts";
export { passwordForInitdb } from "./password.ts";
export { issueCertificate } from "./tls/certificate.ts";
