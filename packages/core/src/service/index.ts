// `@formulas/core/service`: what a service formula is written with.
export { loadClient } from "../base/client-library.ts";
export { notice } from "../base/debug.ts";
export { type HttpAnswer, type HttpRequest, httpCall } from "../base/http.ts";
export { invalidOption, type Rule, rule } from "../base/options/rules.ts";
export { defaultTimeout } from "../base/settings.ts";
export { sleep } from "../base/time/clock.ts";
export { readXml, type XmlElement } from "../base/xml.ts";
export { defineLocalService } from "./define-local-service.ts";
export { defineService } from "./define-service.ts";
export type {
  LocalServer,
  LocalServiceDefinition,
  Resolved,
  ServerContainer,
  ServiceDefinition,
} from "./definition.ts";
export type { Address, Driver, Forks, Login, Resets, Resetter, Site } from "./driver.ts";
export { defineDriver } from "./driver-registry.ts";
export { endProcessWith, removeFolderWith } from "./start/local-cleanup.ts";
export { formatUrl } from "./url.ts";
