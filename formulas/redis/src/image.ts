/** The default image of `redis()`. */
export const redisImage = "redis:8.10.1";

/** The default image of `valkey()`. */
export const valkeyImage = "valkey/valkey:9.1.0";
