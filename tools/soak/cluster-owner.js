// A user's program that makes one of each thing that a cluster holds for us, prints "ready", and stays.
import { container, secret, stack } from "@formulas/core";

const site = container({
  image: "busybox:latest",
  command: ["httpd", "-f", "-p", "80", "-h", "/www"],
  env: { TOKEN: secret("a-token-of-the-soak") },
  files: [{ target: "/www/index.html", content: "hello" }],
  ports: [80],
  // A share is meant to outlive its holder, which makes it the likeliest thing to be left.
  shared: Number(process.argv[2]) % 5 === 0,
  labels: { soak: String(process.argv[2]) },
  timeout: 300_000,
});

await stack({ site }).start();
console.log("ready");
// If the soak itself is killed, this ends too.
process.stdin.resume();
