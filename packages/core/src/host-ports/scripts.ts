// The relay's side of `hostPorts`, for BusyBox. The scripts are constant: ports and ids reach them as arguments.
//
// The relay listens on each port, and puts a line for each connection on a queue. The test's process reads that queue
// through one exec, and carries each connection's bytes through another. So all traffic takes the way that requests
// to the engine take, and the test's machine opens no port.

// Not `cat`: its sendfile() keeps a pipe locked while it waits for more, so that what it has sent cannot be read.
const COPY = "dd bs=65536 2>/dev/null";

/** The relay's main process. Arguments: `ACCEPT`, then the ports. */
export const LISTEN = `accept=$1; shift
mkfifo /tmp/queue
for port; do nc -ll -p "$port" -e sh -c "$accept" relay "$port" & done
wait`;

/** Runs for each connection, which is its input and output. Its line has its id, the port, and the peer's address. */
export const ACCEPT = `id=$$ inode=$(readlink /proc/$$/fd/0)
peer=$(cat /proc/net/tcp* | awk -v inode="$inode" '"socket:[" $10 "]" == inode { print $3; exit }')
mkfifo /tmp/$id.up /tmp/$id.down /tmp/$id.count
exec 3<&0
${COPY} <&3 >/tmp/$id.up &
echo "$id $1 $peer" >/tmp/queue
${COPY} </tmp/$id.down
kill $! 2>/dev/null
rm /tmp/$id.*`;

/** Prints an empty line once all ports listen, and then the queue, until its input ends. Arguments: the ports. */
export const WATCH = `for port; do
  until cat /proc/net/tcp* | grep -q ":$(printf %04X "$port") [0:]* 0A"; do usleep 2000; done
done
echo
${COPY} <>/tmp/queue &
cat >/dev/null
kill $!`;

/** Carries one connection. An exec cannot close only its output, so the peer's last byte is told by a count on stderr. */
export const CARRY = `wc -c </tmp/$1.count >&2 &
tee /tmp/$1.count </tmp/$1.up &
${COPY} >/tmp/$1.down
wait`;
