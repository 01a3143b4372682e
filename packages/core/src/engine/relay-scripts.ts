// The relay's side of `hostPorts`, for BusyBox. The scripts are constant: ports and ids reach them as arguments.
//
// The relay listens on each port, and puts a line for each connection on a queue. The test's process reads that queue
// through one exec, and carries each connection's bytes through another. So all traffic takes the way that requests
// to the engine take, and the test's machine opens no port.

// Not `cat`: its sendfile() keeps a pipe locked while it waits for more, so that what it has sent cannot be read.
const COPY = "dd bs=65536 2>/dev/null";

// Not `nc -l`: it has a backlog of one, and connections of a burst that overflow it can hang for ever.
const SERVE = "tcpsvd -b 4096 -c 4096";

/** The relay's main process. Arguments: `ACCEPT`, then the ports. */
export const LISTEN = `accept=$1; shift
mkfifo /tmp/queue
for port; do ${SERVE} 0.0.0.0 "$port" sh -c "$accept" relay "$port" & done
wait`;

/** Runs for each connection, which is its input and output. Its line has its id, the port, and the peer's address. */
export const ACCEPT = `id=$$
mkfifo /tmp/$id.up /tmp/$id.down /tmp/$id.count
exec 3<&0
${COPY} <&3 >/tmp/$id.up &
echo "$id $1 \${TCPREMOTEADDR%:*}" >/tmp/queue
${COPY} </tmp/$id.down
kill $! 2>/dev/null
rm /tmp/$id.*`;

/** Prints an empty line once all ports listen, and then the queue, until its input ends. Arguments: the ports. */
export const WATCH = `for port; do
  until grep -q ":$(printf %04X "$port") [0:]* 0A" /proc/net/tcp; do usleep 2000; done
done
echo
${COPY} <>/tmp/queue &
cat >/dev/null
kill $!`;

/**
 * Carries one connection, after a first line of input that is not part of it.
 * An exec cannot close only its output, so the peer's last byte is told by a count on stderr.
 */
const carry = (copyInput: string): string => `read -r _
wc -c </tmp/$1.count >&2 &
tee /tmp/$1.count </tmp/$1.up &
${copyInput} >/tmp/$1.down
wait`;

/** Takes the server's bytes until its input ends. */
export const CARRY = carry(COPY);

/** For an input that cannot be ended: a line with its size comes before each piece, and a 0 after the last. */
export const CARRY_IN_PIECES = carry(
  'while read -r size && [ "$size" != 0 ] && dd bs="$size" count=1 iflag=fullblock 2>/dev/null; do :; done',
);
