// The wire protocol of the double: OP_MSG, and OP_QUERY for the first handshake.
const { createServer } = require("node:net");
const BSON = require("/bson.cjs");

const [OP_REPLY, OP_QUERY, OP_MSG] = [1, 2004, 2013];

// Values keep their exact types, as on a server.
function documentAt(message, offset) {
  const bytes = message.subarray(offset, offset + message.readInt32LE(offset));
  return BSON.deserialize(bytes, { promoteValues: false, bsonRegExp: true });
}

function commandOf(message) {
  if (message.readInt32LE(12) === OP_QUERY) return { ...documentAt(message, message.indexOf(0, 20) + 9), $db: "admin" };
  let command = {};
  for (let at = 20; at < message.length; ) {
    const [kind, start] = [message[at], at + 1];
    at = start + message.readInt32LE(start);
    if (kind === 0) {
      command = { ...documentAt(message, start), ...command };
      continue;
    }
    const nameEnd = message.indexOf(0, start + 4);
    const documents = [];
    for (let next = nameEnd + 1; next < at; next += message.readInt32LE(next))
      documents.push(documentAt(message, next));
    command[message.toString("utf8", start + 4, nameEnd)] = documents;
  }
  return command;
}

function replyTo(message, document) {
  const isLegacy = message.readInt32LE(12) === OP_QUERY;
  const reply = Buffer.concat([Buffer.alloc(isLegacy ? 36 : 21), BSON.serialize(document, { ignoreUndefined: true })]);
  reply.writeInt32LE(reply.length, 0);
  reply.writeInt32LE(message.readInt32LE(4), 8);
  reply.writeInt32LE(isLegacy ? OP_REPLY : OP_MSG, 12);
  if (isLegacy) reply.writeInt32LE(1, 32);
  return reply;
}

exports.listen = (host, answer) =>
  new Promise((resolve) => {
    const server = createServer({ noDelay: true }, (socket) => {
      const session = {};
      let pending = Buffer.alloc(0);
      socket.on("error", () => {});
      socket.on("data", (chunk) => {
        pending = Buffer.concat([pending, chunk]);
        while (pending.length >= 4 && pending.length >= pending.readInt32LE(0)) {
          const message = pending.subarray(0, pending.readInt32LE(0));
          pending = pending.subarray(message.length);
          const reply = replyTo(message, answer(commandOf(message), session));
          const wantsNoReply = message.readInt32LE(12) === OP_MSG && message[16] & 2;
          if (!wantsNoReply) socket.write(reply);
        }
      });
    });
    server.listen(27017, host, () => resolve(server));
  });

exports.refuse = (code, errmsg) => {
  throw Object.assign(new Error(errmsg), { code });
};
