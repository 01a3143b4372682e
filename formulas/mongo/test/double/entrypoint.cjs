// A DOUBLE of the official mongo image's entrypoint and of mongod's start-up. It is not MongoDB.
// It enforces the documented rules that a container's options must meet.
const { accessSync, chownSync, constants, readFileSync, statSync } = require("node:fs");
const { setTimeout: delay } = require("node:timers/promises");
const { addUser, answer } = require("./commands.cjs");
const { listen } = require("./wire.cjs");

function fatal(message) {
  console.error(message);
  process.exit(1);
}

function readFlags(args) {
  const valued = ["replSet", "keyFile", "setParameter", "bind_ip", "oplogSize"];
  const flags = {};
  while (args.length > 0) {
    const [, name, inline] = /^--([^=]+)(?:=(.*))?$/.exec(args.shift()) ?? fatal("too many positional options");
    if (![...valued, "auth", "bind_ip_all", "quiet"].includes(name)) fatal(`unrecognised option '--${name}'`);
    const value = valued.includes(name) ? (inline ?? args.shift()) : true;
    const key = name === "setParameter" ? value.split("=")[0] : name;
    if (key in flags) fatal(`Multiple occurrences of option "${key}"`);
    flags[key] = value;
  }
  return flags;
}

function checkKey(path) {
  if (statSync(path).mode & 0o077) fatal(`permissions on ${path} are too open`);
  if (!/^[A-Za-z0-9+/=]{6,1024}$/.test(readFileSync(path, "utf8").replace(/\s/g, ""))) fatal("invalid key file");
}

async function main() {
  const args = process.argv.slice(2);
  if (args[0] === "mongod") args.shift();
  const flags = readFlags(args);
  if (process.getuid() === 0) {
    for (const path of ["/data/db", "/data/configdb"]) chownSync(path, 999, -1);
    process.setgid(999);
    process.setuid(999);
  }
  const { MONGO_INITDB_ROOT_USERNAME: user, MONGO_INITDB_ROOT_PASSWORD: password } = process.env;
  if (!user !== !password) fatal("error: both or neither of the root user's name and password must be given");
  const state = { users: new Map(), databases: new Map(), cursors: new Map() };
  if (user) {
    // The temporary server: on loopback, with no login and no replica set.
    const temporary = await listen("127.0.0.1", (command, session) => answer({ ...state }, command, session));
    addUser(state, "admin", user, password);
    await delay(50);
    temporary.close();
    console.log("MongoDB init process complete; ready for start up.");
  }
  const auth = Boolean(user || flags.auth || flags.keyFile);
  if (auth && flags.replSet && !flags.keyFile)
    fatal("security.keyFile is required with authorization and replica sets");
  if (flags.keyFile) checkKey(flags.keyFile);
  accessSync("/data/db", constants.W_OK);
  const server = { ...state, auth, replSet: flags.replSet };
  await listen(flags.bind_ip ?? "0.0.0.0", (command, session) => answer(server, command, session));
  console.log("Waiting for connections (this is a double, not MongoDB)");
}

main().catch((error) => fatal(error.message));
