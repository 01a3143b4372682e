// What streams to and from a container are made of.

/** A piece of a container's or command's output. */
export interface Frame {
  readonly stream: "stdout" | "stderr";
  readonly data: Uint8Array;
}

/** One file, folder or link to put into a container. */
export interface Upload {
  /** Its path from the container's root, without the leading slash. */
  readonly name: string;
  readonly type: "file" | "directory" | "symlink";
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
  /** Default: the present. */
  readonly mtime?: Date;
  readonly linkname?: string;
  readonly content?: Uint8Array;
  /** The file of this machine to read, and its size. */
  readonly source?: { readonly path: string; readonly size: number };
}

/** The start of an entry that is copied out of a container. Its bytes follow in the stream. */
export interface Download {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly mode: number;
  readonly uid?: number;
  readonly gid?: number;
  readonly mtime?: Date;
  readonly linkname?: string;
}
