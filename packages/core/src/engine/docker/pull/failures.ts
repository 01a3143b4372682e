// The engine passes on a registry's failure as text, so text is all that there is to go by.

/** What a failed pull means. Only a `passing` failure is worth another try. */
export type PullFailure = "passing" | "refused" | "absent" | "platform" | "limit" | "untrusted" | "disk" | "other";

const signs: readonly (readonly [PullFailure, RegExp])[] = [
  ["disk", /no space left/i],
  ["limit", /pull rate limit/i],
  ["platform", /no matching manifest|no match for platform|no image found in .* for architecture|specified platform/i],
  ["untrusted", /x509:|HTTP response to HTTPS client/i],
  [
    "refused",
    /unauthorized|denied|forbidden|authentication required|no basic auth|invalid username|authorization failed/i,
  ],
  ["absent", /manifest unknown|name unknown|not found|does not exist/i],
  // No network, or no such name.
  ["other", /no such host|network is unreachable|lookup .*connection refused/i],
  [
    "passing",
    /\b(status|code):? \(?(5\d\d|429)\b|bad gateway|service unavailable|internal server error|too ?many ?requests|time-?out|timed out|deadline exceeded|connection (reset|refused|was cut)|\bEOF\b|broken pipe|temporary failure|server misbehaving/i,
  ],
];

/** Classifies the engine's words about a pull of `repository`, whose name must not count as one of them. */
export function classify(words: string, repository: string): PullFailure {
  const rest = words.replace(/"https?:\/\/[^"]*"/g, "").replaceAll(repository, "");
  return signs.find(([, sign]) => sign.test(rest))?.[0] ?? "other";
}

/** What to do about a failure. `explanation` says where the credentials came from. */
export function remedyFor(failure: PullFailure, registry: string, explanation: string): string {
  const login = registry === "docker.io" ? "docker login" : `docker login ${registry}`;
  return {
    passing: `The registry, or the way to it, kept failing. Try again later, or check that the engine reaches ${registry}.`,
    refused: `${explanation} Check the image's name, and log in with \`${login}\`.`,
    absent: "Check the image's name and tag.",
    platform: 'The image is not built for this platform. Set `platform` to one that it has, such as "linux/amd64".',
    limit: `${explanation} Log in with \`${login}\` for a higher limit, or set FORMULAS_REGISTRY_PREFIX to a mirror.`,
    untrusted: `The engine does not trust ${registry}. Give it the registry's certificate, or list it in its insecure-registries.`,
    disk: "The engine's disk is full. `docker system df` shows what fills it.",
    other: `Check the image's name, and that the engine reaches ${registry}. FORMULAS_REGISTRY_PREFIX sets a mirror for Docker Hub.`,
  }[failure];
}
