// Some images run in many ways, and their formula can log in to only some. A compose file must run all the same.
import type { ComposeService } from "@formulas/compose";

/** For each such service: why its formula could not log in, given the command and the variables as one line of words. */
const obstacles: Readonly<Record<string, (line: string) => string | false>> = {
  aws: (line) => / (-s|--ssl|-c|--ssl-cert)[ =]/.test(line) && "it serves TLS",
  s3(line) {
    if (!/^ (s3|mini) | --?s3(=true)? /.test(line)) return "it does not serve S3";
    return / --?(s3\.)?(iam\.)?(config|key\.file)[ =]/.test(line) && "its keys are in a file, or it serves TLS";
  },
  mailpit: (line) =>
    / (MP_(SMTP_BIND_ADDR=(?!\S*:1025 )|UI_BIND_ADDR=(?!\S*:8025 )|SMTP_REQUIRE_TLS|UI_TLS_CERT)|(-s|-l|--smtp|--listen|--smtp-require-tls|--ui-tls-cert)[ =])/.test(
      line,
    ) && "it serves TLS, or has ports of its own",
  azurite: (line) =>
    /\bazurite-(queue|table) | --(cert|oauth)[ =]| --(blobPort[ =](?!10000 )|queuePort[ =](?!10001 )|tablePort[ =](?!10002 ))/.test(
      line,
    ) && "it serves no blobs, serves TLS, or has ports of its own",
  vault(line) {
    if (!/ (VAULT_DEV_ROOT_TOKEN_ID=|--?dev-root-token-id[ =])\S/.test(line))
      return "it sets no VAULT_DEV_ROOT_TOKEN_ID";
    if (/^ (vault )?(server|agent|proxy) /.test(line) && !/ --?dev /.test(line)) return "it is not in development mode";
    return (
      / (VAULT_DEV_LISTEN_ADDRESS=|--?dev-listen-address[ =])(?!\S*:8200 )/.test(line) && "it has a port of its own"
    );
  },
  opensearch(line) {
    if (!/ (DISABLE_SECURITY_PLUGIN|(-E)?plugins\.security\.disabled)=true /.test(line))
      return "its security plug-in is on";
    return / (-E)?http\.port=(?!9200 )/.test(line) && "it has a port of its own";
  },
};

/** Whether a service may go without a connection. With the label `formulas.service`, the user has asked for one. */
export function isOptional(kind: string, { labels }: ComposeService): boolean {
  return Object.hasOwn(obstacles, kind) && !("formulas.service" in labels);
}

/** Why an optional service gets no connection, if it gets none. */
export function obstacleOf(kind: string, service: ComposeService): string | false | undefined {
  const variables = Object.entries(service.environment).map(([name, value]) => `${name}=${value}`);
  return isOptional(kind, service) && obstacles[kind]?.(["", ...(service.command ?? []), ...variables, ""].join(" "));
}
