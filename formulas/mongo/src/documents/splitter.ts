// Cuts a stream of JSON into its documents: one, an array of them, or one after the other as in JSON Lines.

/** The bytes of one document, and the line on which it begins. */
export interface Piece {
  readonly bytes: Buffer;
  readonly line: number;
}

const [QUOTE, BACKSLASH, OPEN, CLOSE, LF, CR] = Buffer.from('"\\{}\n\r');
/** A document is at most 16 MB as BSON, and its JSON is seldom more than a few times that. */
const LONGEST = 128 * 1024 * 1024;

/** Yields each document. `refuse` must throw, and is called for what cannot stand between documents. */
export async function* splitDocuments(
  chunks: AsyncIterable<Buffer>,
  refuse: (line: number, words: string) => never,
): AsyncIterable<Piece> {
  let [line, firstLine, depth, previous] = [1, 1, 0, 0];
  let [inArray, inString, escaped] = [false, false, false];
  let held: Buffer[] = [];
  let heldSize = 0;

  function passBetween(byte: number): void {
    const char = String.fromCharCode(byte);
    if (char === (inArray ? "]" : "[")) inArray = !inArray;
    else if (!" \t\r\n,".includes(char)) {
      const found = byte < 0x80 ? JSON.stringify(char) : "a character that is not ASCII";
      refuse(
        line,
        `a document must begin with {, but here is ${found}. The file must hold JSON objects, or one array of them.`,
      );
    }
  }

  for await (const chunk of chunks) {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index] as number;
      if (byte === CR || (byte === LF && previous !== CR)) line++;
      previous = byte;
      if (escaped) escaped = false;
      else if (inString) [escaped, inString] = [byte === BACKSLASH, byte !== QUOTE];
      else if (byte === OPEN) {
        if (depth++ === 0) [start, firstLine] = [index, line];
      } else if (depth === 0) passBetween(byte);
      else if (byte === QUOTE) inString = true;
      else if (byte === CLOSE && --depth === 0) {
        yield { bytes: Buffer.concat([...held, chunk.subarray(start, index + 1)]), line: firstLine };
        [held, heldSize] = [[], 0];
      }
    }
    if (depth === 0) continue;
    held.push(chunk.subarray(start));
    heldSize += chunk.length - start;
    if (heldSize > LONGEST) break;
  }
  if (depth > 0)
    refuse(
      firstLine,
      "the document that begins here does not end. A } or a quote is missing, or the file is cut short.",
    );
  if (inArray) refuse(line, "the array does not end. A ] is missing, or the file is cut short.");
}
