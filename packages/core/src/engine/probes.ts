/** One connection to a published port. It counts if the peer speaks, or keeps it open for `grace` ms. */
export interface PortProbe {
  readonly host: string;
  readonly port: number;
  readonly grace: number;
}

/** One request to a published port. */
export interface HttpProbe {
  readonly host: string;
  readonly port: number;
  readonly path: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Uses HTTPS. Without `verify`, any certificate is accepted. */
  readonly tls: boolean;
  /** The authority that must have signed the certificate, and the name in it. Default: Node's own, and `host`. */
  readonly verify?: { readonly ca?: string; readonly servername?: string };
  readonly readBody: boolean;
}
