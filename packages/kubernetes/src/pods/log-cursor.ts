// A log can be asked for only from a whole second on. So we count what we have had of the latest second, to skip it.

/** A place in a log whose lines each begin with their time and a space. */
export interface LogCursor {
  /** The new text in the next piece of the log, without the times. */
  take(chunk: Buffer): Uint8Array;
  /** Prepares for the log to be read again, and gives the time to ask for it from. */
  rewind(): string | undefined;
}

const [SPACE, NEWLINE] = [32, 10];

/** A cursor at the log's start, which leaves out the lines from before `since`, in ms. */
export function logCursor(since = 0): LogCursor {
  let second = Math.floor(Math.max(since, 0) / 1000);
  /** The bytes of text that we have had from `second` on, and how many of them are yet to come a second time. */
  let had = 0;
  let toSkip = 0;
  let stamp = "";
  /** The time of the line that we are in, or `undefined` while its stamp is being read. */
  let time: number | undefined;

  function textOf(piece: Buffer, at: number): Buffer {
    if (at < since) return piece.subarray(0, 0);
    // The two streams' lines may be slightly out of order, and an earlier one will not come again.
    if (at < second * 1000) return piece;
    const skipped = Math.min(toSkip, piece.length);
    toSkip -= skipped;
    if (at >= (second + 1) * 1000) [second, had] = [Math.floor(at / 1000), 0];
    had += piece.length - skipped;
    return piece.subarray(skipped);
  }

  return {
    rewind() {
      [toSkip, stamp, time] = [had, "", undefined];
      return second ? new Date(second * 1000).toISOString().replace(".000", "") : undefined;
    },
    take(chunk) {
      const pieces: Buffer[] = [];
      for (let at = 0; at < chunk.length; ) {
        const found = chunk.indexOf(time === undefined ? SPACE : NEWLINE, at);
        const piece = chunk.subarray(at, found < 0 ? undefined : found + 1);
        at += piece.length;
        if (time !== undefined) {
          pieces.push(textOf(piece, time));
          if (found >= 0) time = undefined;
          continue;
        }
        stamp += piece.toString();
        if (found < 0) break;
        const parsed = /^\d{4}-/.test(stamp) ? Date.parse(stamp.trim()) : Number.NaN;
        // The kubelet's own messages have no time.
        if (Number.isNaN(parsed)) pieces.push(Buffer.from(stamp));
        [time, stamp] = [parsed || Math.max(since, second * 1000), ""];
      }
      return new Uint8Array(Buffer.concat(pieces));
    },
  };
}
