// The double's side of SCRAM (RFC 5802), with MongoDB's two mechanisms.
const { createHash, createHmac, pbkdf2Sync, randomBytes } = require("node:crypto");
const { refuse } = require("./wire.cjs");

const ITERATIONS = 4096;
const denied = () => refuse(18, "Authentication failed.");

exports.credentials = (mechanism, user, password) => {
  const hash = mechanism === "SCRAM-SHA-1" ? "sha1" : "sha256";
  if (hash === "sha256" && /\p{Cc}|\p{Extended_Pictographic}/u.test(password))
    refuse(50692, "U_STRINGPREP_PROHIBITED_ERROR");
  const prepared =
    hash === "sha1" ? createHash("md5").update(`${user}:mongo:${password}`).digest("hex") : password.normalize("NFKC");
  const salt = randomBytes(16);
  return { hash, salt, salted: pbkdf2Sync(prepared, salt, ITERATIONS, hash === "sha1" ? 20 : 32, hash) };
};

exports.saslStart = ({ users }, { payload, mechanism, $db }, session) => {
  const first = payload.toString("utf8").slice("n,,".length);
  const [, user, nonce] = /^n=(.*),r=(.*)$/s.exec(first);
  const secret = users.get(`${$db}.${user}`)?.[mechanism] ?? denied();
  const challenge = `r=${nonce}${randomBytes(9).toString("base64")},s=${secret.salt.toString("base64")},i=${ITERATIONS}`;
  session.scram = { ...secret, said: `${first},${challenge}` };
  return { conversationId: 1, done: false, payload: Buffer.from(challenge) };
};

exports.saslContinue = (_server, { payload }, session) => {
  const { hash, salted, said } = session.scram ?? denied();
  const [last, proof] = payload.toString("utf8").split(",p=");
  const hmac = (key, text) => createHmac(hash, key).update(text).digest();
  const clientKey = hmac(salted, "Client Key");
  const signature = hmac(createHash(hash).update(clientKey).digest(), `${said},${last}`);
  if (clientKey.map((byte, index) => byte ^ signature[index]).toString("base64") !== proof) denied();
  session.loggedIn = true;
  const verifier = hmac(hmac(salted, "Server Key"), `${said},${last}`).toString("base64");
  return { conversationId: 1, done: true, payload: Buffer.from(`v=${verifier}`) };
};
