/** The default image. */
export const image = "rabbitmq:4.3.5";
