// The passwords that people choose for a test server, and the words that servers and drivers use in their messages.
const WORDS = `
  access account address admin administrator alpine already application auth authentication backend bucket cache change
  changeit changeme check client cluster code column command compose config connect connection constraint container
  create data database debug default delete demo denied develop development docker does drop dummy duplicate email empty
  engine error example exist exists fail failed false field file folder fork formula formulas from function guest hello
  host image index init input insert invalid latest line local localhost login mail main mariadb master memcached message
  migration minio minioadmin mongo mongodb mosquitto mysql name nats network none null order orders pass passwd password
  passwords port postgis postgres postgresql private production project public query queue rabbit rabbitmq read ready
  redis relation reset role root sample schema secret secrets secure select server service session start state string
  super superuser syntax system table temp test testing tests text time timeout token true type unknown update user
  username users valkey value version view volume with worker write
`;

const words = new Set(WORDS.trim().split(/\s+/));

/** Whether `text` is likely to stand in a message for reasons of its own: a common word, a few letters or a number. */
export function isCommonText(text: string): boolean {
  return text.length <= 3 || /^\d{1,6}$/.test(text) || words.has(text.toLowerCase());
}
