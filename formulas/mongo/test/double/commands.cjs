// The commands of the double. It stores options and indexes, but runs no query, pipeline or transaction.
const { EJSON, Long, ObjectId } = require("/bson.cjs");
const { credentials, saslContinue, saslStart } = require("./scram.cjs");
const { refuse } = require("./wire.cjs");

const ELECTION_MS = 100;
const idIndex = { v: 2, key: { _id: 1 }, name: "_id_" };
let lastCursor = 0;

const isPrimary = (server) => !server.replSet || Date.now() >= server.electedAt;

function addUser({ users }, db, name, password, mechanisms = ["SCRAM-SHA-1", "SCRAM-SHA-256"]) {
  if (users.has(`${db}.${name}`)) refuse(51003, `User "${name}@${db}" already exists`);
  users.set(`${db}.${name}`, Object.fromEntries(mechanisms.map((one) => [one, credentials(one, name, password)])));
}

function hello(server, { saslSupportedMechs: user }) {
  const member = server.member && { setName: server.replSet, hosts: [server.member], me: server.member };
  return {
    helloOk: true,
    ismaster: isPrimary(server),
    isWritablePrimary: isPrimary(server),
    ...(server.replSet && (member ? { ...member, secondary: !isPrimary(server) } : { isreplicaset: true })),
    saslSupportedMechs: server.users.has(user) ? Object.keys(server.users.get(user)) : undefined,
    maxBsonObjectSize: 16777216,
    maxMessageSizeBytes: 48000000,
    maxWriteBatchSize: 100000,
    logicalSessionTimeoutMinutes: 30,
    minWireVersion: 0,
    maxWireVersion: 21,
  };
}

function replSetInitiate(server, { replSetInitiate: { _id, members } }) {
  if (!server.replSet) refuse(76, "This node was not started with replication enabled.");
  if (server.member) refuse(23, "already initialized");
  if (_id !== server.replSet) refuse(93, "The set's name is not the one on the command line");
  if (!/^(localhost|127\.0\.0\.1):27017$/.test(members[0].host))
    refuse(93, "No host in the configuration maps to this node");
  Object.assign(server, { member: members[0].host, electedAt: Date.now() + ELECTION_MS });
}

function create({ databases }, { create: name, $db, lsid: _a, $readPreference: _b, ...options }) {
  if (/[/\\. "$]/.test($db) || name.includes("$")) refuse(73, `Invalid namespace specified '${$db}.${name}'`);
  if (!databases.has($db)) databases.set($db, new Map());
  if (databases.get($db).has(name)) refuse(48, `Collection ${$db}.${name} already exists.`);
  databases.get($db).set(name, { options, indexes: [idIndex], documents: [] });
  if (options.viewOn && !databases.get($db).has("system.views")) create({ databases }, { create: "system.views", $db });
}

function collection(server, $db, name, make = false) {
  if (make && !server.databases.get($db)?.has(name)) create(server, { create: name, $db });
  const found = server.databases.get($db)?.get(name);
  if (found?.options.viewOn) refuse(166, `Namespace ${$db}.${name} is a view, not a collection`);
  return found;
}

function insert(server, { insert: name, $db, documents, bypassDocumentValidation }) {
  if (name.startsWith("system.")) refuse(73, `cannot write to ${$db}.${name}`);
  const target = collection(server, $db, name, true);
  const required = bypassDocumentValidation ? [] : (target.options.validator?.$jsonSchema?.required ?? []);
  const unique = target.indexes.filter((index) => index.unique || index === idIndex);
  const keysOf = (one) =>
    unique.map(({ name, key }) => EJSON.stringify([name, Object.keys(key).map((field) => one[field])]));
  const taken = new Set(target.documents.flatMap(keysOf));
  for (const [index, sent] of documents.entries()) {
    const document = { _id: new ObjectId(), ...sent };
    const failed = (code, errmsg) => ({ n: index, writeErrors: [{ index, code, errmsg }] });
    if (required.some((field) => !(field in document))) return failed(121, "Document failed validation");
    if (keysOf(document).some((key) => taken.has(key))) return failed(11000, "E11000 duplicate key error");
    for (const key of keysOf(document)) taken.add(key);
    target.documents.push(document);
  }
  return { n: documents.length };
}

function cursor({ cursors }, $db, rest, field = "firstBatch", id = ++lastCursor) {
  const batch = rest.splice(0, field === "firstBatch" ? 101 : 1000);
  if (rest.length > 0) cursors.set(id, rest);
  return { cursor: { id: Long.fromNumber(rest.length > 0 ? id : 0), ns: `${$db}.cursor`, [field]: batch } };
}

function unfiltered(filter = {}) {
  if (Object.keys(filter).length > 0) refuse(115, "the double runs no queries");
}

const beforeLogin = { hello, ismaster: hello, isMaster: hello, saslStart, saslContinue, ping() {}, endSessions() {} };

const onPrimary = {
  create,
  insert,
  createUser: (server, { createUser, pwd, mechanisms, $db }) => addUser(server, $db, createUser, pwd, mechanisms),
  createIndexes(server, { createIndexes, $db, indexes }) {
    collection(server, $db, createIndexes, true).indexes.push(...indexes.map((index) => ({ v: 2, ...index })));
  },
  collMod(server, { collMod, $db, validator }) {
    collection(server, $db, collMod).options.validator = validator;
  },
  delete(server, { delete: name, $db, deletes }) {
    unfiltered(deletes[0].q);
    return { n: collection(server, $db, name)?.documents.splice(0).length ?? 0 };
  },
  find(server, { find, $db, filter }) {
    unfiltered(filter);
    return cursor(server, $db, [...(collection(server, $db, find)?.documents ?? [])]);
  },
  getMore: (server, { getMore, $db }) =>
    cursor(server, $db, server.cursors.get(getMore.toNumber()), "nextBatch", getMore.toNumber()),
  killCursors() {},
  commitTransaction() {},
  listIndexes: (server, { listIndexes, $db }) => cursor(server, $db, [...collection(server, $db, listIndexes).indexes]),
  listCollections(server, { $db, filter }) {
    const listed = [...(server.databases.get($db) ?? [])].filter(([name]) => name === (filter?.name ?? name));
    return cursor(
      server,
      $db,
      listed.map(([name, { options }]) => ({ name, type: options.viewOn ? "view" : "collection", options })),
    );
  },
  listDatabases: ({ databases }) => ({ databases: [...databases.keys()].map((name) => ({ name })) }),
  dropDatabase: ({ databases }, { $db }) => void databases.delete($db),
};

function run(server, command, session) {
  const [name] = Object.keys(command);
  if (name in beforeLogin) return beforeLogin[name](server, command, session);
  if (server.auth && !session.loggedIn) refuse(13, `Command ${name} requires authentication`);
  if (name === "replSetInitiate") return replSetInitiate(server, command);
  if (!(name in onPrimary)) refuse(59, `the double has no command '${name}'`);
  if (!isPrimary(server)) refuse(10107, "not primary");
  if (command.txnNumber && !server.replSet)
    refuse(20, "Transaction numbers are only allowed on a replica set member or mongos");
  return onPrimary[name](server, command);
}

exports.addUser = addUser;
exports.answer = (server, command, session) => {
  try {
    return { ...run(server, command, session), ok: 1 };
  } catch (error) {
    return { ok: 0, code: typeof error.code === "number" ? error.code : 8, errmsg: error.message };
  }
};
