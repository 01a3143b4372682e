// The two shapes of Docker's that are part of our public API, through `raw` and `inspect()`.

/** The body of the Engine API's "create a container" request. */
export interface CreateOptions {
  Image: string;
  Env: string[];
  Labels: Record<string, string>;
  HostConfig: Record<string, unknown>;
  [field: string]: unknown;
}

/** The Engine API's answer to "inspect a container". */
export interface Inspection {
  readonly Id: string;
  readonly Name: string;
  readonly Image: string;
  readonly State: {
    readonly Status: string;
    readonly Running: boolean;
    readonly Paused: boolean;
    readonly OOMKilled: boolean;
    readonly Pid: number;
    readonly ExitCode: number;
    readonly StartedAt: string;
    readonly Health?: {
      readonly Status: string;
      readonly Log?: readonly { readonly Output: string; readonly ExitCode?: number }[] | null;
    };
  };
  readonly Config: {
    readonly Image: string;
    readonly Tty: boolean;
    readonly Env: readonly string[] | null;
    readonly Cmd: readonly string[] | null;
    readonly Labels: Readonly<Record<string, string>>;
    readonly [field: string]: unknown;
  };
  readonly HostConfig: { readonly NetworkMode?: string; readonly [field: string]: unknown };
  readonly Mounts: readonly { readonly Type: string; readonly Name?: string; readonly Destination: string }[];
  readonly NetworkSettings: {
    readonly Ports: Readonly<Record<string, readonly { readonly HostIp: string; readonly HostPort: string }[] | null>>;
    readonly Networks: Readonly<
      Record<
        string,
        { readonly IPAddress: string; readonly Gateway: string; readonly Aliases?: readonly string[] | null }
      >
    >;
  };
  readonly [field: string]: unknown;
}
