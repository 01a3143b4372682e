// How a tool takes a connection to another process.
import { FormulaError } from "../base/errors/formula-error.ts";
import { concealPassword } from "../base/secrets/mask.ts";
import type { Formula } from "../formula/types.ts";
import { makeFormula } from "../lifetime/owned-formula.ts";
import { type ConnectionFacts, connectionFactsKey, openConnection } from "../service/connection.ts";
import { registeredDriver } from "../service/driver-registry.ts";
import type { Connection } from "../service/types.ts";

/** The facts behind a started connection, or `undefined` for any other value. */
export function connectionFacts(value: unknown): ConnectionFacts | undefined {
  return (value as { [connectionFactsKey]?: () => ConnectionFacts } | undefined)?.[connectionFactsKey]?.();
}

/** A connection to the same database as another process's. Forks and resets stay with that process. */
export function connectionFrom({ driver: name, address, internal }: ConnectionFacts): Formula<Connection> {
  return makeFormula({
    name,
    identity: address,
    acquire(scope) {
      const driver = registeredDriver(name);
      if (!driver)
        throw new FormulaError(
          "CONNECT_FAILED",
          `This process cannot connect to ${name}. Import its formula's package first.`,
        );
      const { password, username, database } = address as Record<string, unknown>;
      concealPassword(password, [name, username, database]);
      const server = { site: () => ({ address }), internal: () => internal };
      return openConnection(scope, { driver: { ...driver, forks: undefined, resets: undefined }, server });
    },
  });
}
