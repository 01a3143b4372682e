export type { RabbitmqConnection } from "./connection.ts";
export { type RabbitmqAttachOptions, type RabbitmqOptions, rabbitmq } from "./rabbitmq.ts";
