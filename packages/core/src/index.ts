export { container } from "./container/container.ts";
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
export { type ErrorCode, type ErrorDetails, FormulaError, isFormulaError } from "./errors/formula-error.ts";
export { defineFormula } from "./formula/define.ts";
export { firstAvailable } from "./formula/first-available.ts";
export type { Formula, OutputOf, Scope, Shared, Started, StartOptions, Stoppable } from "./formula/types.ts";
export type { Init, InitStep } from "./init/types.ts";
export { type Network, type NetworkOptions, network } from "./network/network.ts";
export { type Secret, secret } from "./secrets/secret.ts";
export type {
  AttachOptions,
  Connection,
  Forkable,
  InContainer,
  ServerOptions,
  Service,
  ServiceOptions,
} from "./service/types.ts";
export type { StackBuilder } from "./stack/members.ts";
export { type Stack, type StackOptions, stack } from "./stack/stack.ts";
export type { HttpWaitOptions } from "./wait/http.ts";
export { wait } from "./wait/wait.ts";
