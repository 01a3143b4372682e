import { app } from "./app.js";

console.log(`Listening at ${await app.listen({ port: Number(process.env.PORT ?? 3000) })}`);
