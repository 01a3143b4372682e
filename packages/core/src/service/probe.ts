import { after } from "../time/clock.ts";
import type { Address, Driver } from "./driver.ts";
import type { Connection } from "./types.ts";

/** A try that hangs is given up after this long, so that it cannot use up the whole wait. */
const ATTEMPT_LIMIT = 15_000;

/** One try at logging in with the real driver. */
export function probe<C extends Connection>(driver: Driver<C>, address: Address<C>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancel = after(ATTEMPT_LIMIT, () => reject(new Error(`no answer in ${ATTEMPT_LIMIT} ms`)));
    const attempt = async (): Promise<unknown> =>
      driver.probe ? driver.probe(address) : driver.close(await driver.connect(address));
    attempt().then(resolve, reject).finally(cancel);
  });
}
