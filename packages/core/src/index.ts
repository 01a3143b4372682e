export { type ErrorCode, type ErrorDetails, FormulaError, isFormulaError } from "./base/errors/formula-error.ts";
export { type Secret, secret } from "./base/secrets/secret.ts";
export { container } from "./container/container.ts";
export { defineFormula } from "./container/define-formula.ts";
export { type Network, type NetworkOptions, network } from "./container/network.ts";
export type { Port, PortOption } from "./container/ports.ts";
export type {
  Container,
  ContainerOptions,
  CreateOptions,
  ExecOptions,
  ExecResult,
  FileCopy,
  Healthcheck,
  Image,
  Inspection,
  Mount,
  PullPolicy,
  Wait,
} from "./container/types.ts";
export type { HttpWaitOptions } from "./container/wait/http.ts";
export { wait } from "./container/wait/wait.ts";
export type { ResetOptions, Resettable } from "./formula/reset.ts";
export type { Formula, OutputOf, Scope, Shared, Started, StartOptions, Stoppable } from "./formula/types.ts";
export type { CsvOptions } from "./service/init/csv/types.ts";
export type { Init, InitStep, MigrationTool, PathStep } from "./service/init/types.ts";
export type {
  AttachOptions,
  Checkpoint,
  Connection,
  Forkable,
  InContainer,
  Restorable,
  ServerOptions,
  Service,
  ServiceOptions,
} from "./service/types.ts";
export { firstAvailable } from "./stack/first-available.ts";
export type { StackBuilder } from "./stack/members.ts";
export { type Stack, type StackOptions, stack } from "./stack/stack.ts";
