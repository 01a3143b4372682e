// One sample, in a process of its own: `node sample.js <file in works/> <export> [size]`. It prints its figures as JSON.
import { argv } from "node:process";

const [file, name = "", size] = argv.slice(2);
const work = await import(`./works/${file}.js`);
console.log(`\n${JSON.stringify(await work[name](Number(size)))}`);
