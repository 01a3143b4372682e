import { reasonOf } from "../../base/errors/wrapping.ts";

/** Docker's words for a host port that someone else has. */
export const portTaken = /already allocated|address already in use|ports are not available/i;

const remedies: readonly (readonly [RegExp, string])[] = [
  // For a port, Docker writes "address" with a small letter.
  [/Address already in use|requested ip address/, "Another container on the network has that `address`."],
  [
    /user[- ](specified IP|configured subnet)|no configured subnet|invalid address|not in any subnet|ip .* not in/i,
    'An `address` must lie in a subnet that its network was given, as with network({ subnet: "10.5.0.0/24" }).',
  ],
  [/pool overlaps|subnet .* is already used/i, "Another network has some of these addresses. Choose another `subnet`."],
  [/all ports are allocated|failed to find an open port/i, "Each host port in the range is taken. Widen it."],
  [/parsing "\d+-\d+"/, "Podman cannot choose from a range of host ports. Give one as `host`, or leave that out."],
  [portTaken, "A fixed host port is taken. Leave out `host` to get a free one, and read it with port()."],
  [/name .* is already in use/i, "Leave out `name` to get a unique one, or remove the other container."],
  [
    /executable file .*not found|exec: .*no such file/i,
    "Check `command` and `entrypoint`: each is an array whose first item is a program in the image.",
  ],
  [
    /network .* not found|unable to find network/i,
    "Start the network first, or check its name with `docker network ls`.",
  ],
  [
    /(cannot|can't) assign requested address/i,
    "The engine cannot publish ports on that address. Set FORMULAS_HOST to one at which the tests reach its machine.",
  ],
  [/specified platform/i, "The image is not built for that `platform`."],
  [
    /address pool|subnet/i,
    "The engine has run out of addresses, by default at about 30 networks. Run fewer stacks at once, remove unused networks (`docker network prune`), or widen `default-address-pools` in its daemon.json.",
  ],
  [/no available .*address/i, "Its network has no address left. Run fewer containers on it."],
  [/no space left/i, "The engine's disk is full. `docker system df` shows what fills it."],
];

/** What to do about Docker's refusal to create or start something, going by its words. */
export function remedyFor(error: unknown): string | undefined {
  return remedies.find(([pattern]) => pattern.test(reasonOf(error)))?.[1];
}
