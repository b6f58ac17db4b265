// Puts the module, the scripts and the styles into dist/onebend.html.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MOST_BYTES = 5_000_000;
/** `{{name}}`, which stands in a comment where the template must be valid CSS or JavaScript. */
const PLACEHOLDER = /(?:\/\*)?\{\{(\w+)\}\}(?:\*\/)?/g;

function bundle(entry, define = {}) {
  const options = { bundle: true, minify: true, write: false, target: "es2023", charset: "utf8", define };
  return buildSync({ entryPoints: [`page/${entry}`], ...options }).outputFiles[0].text;
}

const style = bundle("style.css");
const script = bundle("main.ts", { WORKER_SOURCE: JSON.stringify(bundle("worker/main.ts")) });
const module = gzipSync(readFileSync("generated/onebend_web_bg.wasm")).toString("base64");

// The browser itself then refuses any request, and any script but ours.
const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policy = [
  "default-src 'none'",
  `script-src ${hash(script)} 'wasm-unsafe-eval'`,
  `style-src ${hash(style)}`,
  "worker-src blob:",
  "img-src data:",
  "base-uri 'none'",
].join("; ");

const parts = { policy, style, script, module };
const page = readFileSync("page/index.html", "utf8").replace(PLACEHOLDER, (_, name) => parts[name]);
const size = Buffer.byteLength(page);
if (size > MOST_BYTES) throw new Error(`the page has ${size} bytes, and the limit is ${MOST_BYTES}`);

mkdirSync("dist", { recursive: true });
writeFileSync("dist/onebend.html.new", page);
renameSync("dist/onebend.html.new", "dist/onebend.html");
console.log(`web/dist/onebend.html: ${size} bytes`);
