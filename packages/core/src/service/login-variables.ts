import { invalidOption } from "../base/options/rules.ts";
import { reveal } from "../base/secrets/secret.ts";
import type { ContainerOptions } from "../container/types.ts";
import type { ServiceFacts } from "./facts.ts";

type Variables = NonNullable<ContainerOptions["env"]>;

/**
 * Refuses a variable of the user's that the image takes its login from, since the connection would not follow it.
 * A service knows these already: they are the ones that change what it reads from someone else's container.
 */
export function refuseLoginVariables(
  name: string,
  fromContainer: NonNullable<ServiceFacts["fromContainer"]>,
  own: Variables,
  given: Variables,
): void {
  const marker = "formulas-marker";
  const ours = Object.fromEntries(Object.entries(own).map(([key, value]) => [key, reveal(value)]));
  for (const variable of Object.keys(given)) {
    // Some count only beside ours, and some only without them.
    for (const base of [ours, {}]) {
      const login = fromContainer({ env: { ...base, [variable.replace(/_FILE$/, "")]: marker }, command: [] });
      const [option] = Object.entries(login).find(([, value]) => value === marker) ?? [];
      if (!option) continue;
      throw invalidOption(
        `${name}(): container.env.${variable}`,
        `sets the login, which the connection would not know of. Give the option \`${option}\`.`,
      );
    }
  }
}
