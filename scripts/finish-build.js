// Trunk's last step. It splits the wasm, names the assets by their content,
// and writes the page, the offline worker and the single file.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzipSync } from "node:zlib";
import { split } from "./split.js";

// In the order of the cascade.
const STYLES = [
  "base",
  "controls",
  "form",
  "layout",
  "home",
  "answer",
  "result",
  "fixes",
  "working",
  "exercise",
  "round",
  "inspection",
  "rope-picker",
  "blocks",
  "sheet",
  "print",
  "start",
];
const stage = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @type {(path: string) => string} */
const read = (path) => readFileSync(path, "utf8");
/** @type {(name: string, content: string | Buffer) => void} */
const write = (name, content) => writeFileSync(join(stage, name), content);
/** @type {(content: string | Buffer) => string} */
const digest = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;
/** @type {(content: string) => string} */
const allow = (content) => `'${digest(content)}'`;

const page = read(join(stage, "index.html")).replace("</body>", () => `${read("public/first-screen.html")}</body>`);
const { main: wasm, parts, script: code } = await split(process.env.TRUNK_PROFILE ?? "release");
const font = readFileSync("style/fonts/math.woff2");
const styles = STYLES.map((name) => read(`style/${name}.css`)).join("");
const gate = read("public/gate.js");
const firstScreen = `(() => {\n"use strict";\n${read("public/first-screen.js")}})();\n`;
const worker = read("public/worker.js");
// Trunk made these from the unsplit file.
for (const name of ["katrol_bg.wasm", "katrol.js"]) rmSync(join(stage, name));

const hash = createHash("sha256");
const manifest = read("public/manifest.webmanifest");
for (const part of [page, wasm, font, styles, code, gate, firstScreen, worker, manifest]) hash.update(part);
for (const part of parts.flat()) hash.update(part);
const release = hash.digest("hex").slice(0, 12);
const [wasmFile, fontFile, styleFile, scriptFile] = ["wasm", "woff2", "css", "js"].map(
  (type) => `katrol-${release}.${type}`,
);
const [gateFile, firstScreenFile] = ["gate", "first-screen"].map((name) => `${name}-${release}.js`);
const partFiles = Object.fromEntries(
  parts.map(([name, content]) => [name, { file: `part-${name}-${release}.wasm`, digest: digest(content) }]),
);

/** @type {(isSingleFile: boolean) => string} */
const script = (isSingleFile) =>
  `(() => {\n"use strict";\nconst WASM_FILE = "${wasmFile}", RELEASE = "${release}", ` +
  `WASM_BYTES = ${wasm.length}, PARTS = ${JSON.stringify(partFiles)},\nIS_SINGLE_FILE = ${isSingleFile};\n${code}})();\n`;

/** @type {(sources: string, head: string, end: string) => string} */
const fill = (sources, head, end) =>
  page
    .replace("POLICY", `default-src 'none'; base-uri 'none'; form-action 'none'; ${sources}`)
    .replace(/<meta name="assets"\s*\/?>/, () => head)
    .replace("</body>", () => `${end}</body>`);

write(wasmFile, wasm);
for (const [name, content] of parts) write(partFiles[name].file, content);
write(fontFile, font);
write(styleFile, styles.replaceAll("fonts/math.woff2", fontFile));
write(scriptFile, script(false));
write(gateFile, gate);
write(firstScreenFile, firstScreen);
const own = ["style", "font", "img", "connect", "manifest", "worker"].map((kind) => `${kind}-src 'self'`).join("; ");
const links = [
  `<link rel="stylesheet" href="${styleFile}">`,
  // A frame drawn before this script would be empty, and would only hold it up.
  `<script defer blocking="render" src="${firstScreenFile}"></script>`,
  `<script defer src="${scriptFile}"></script>`,
  `<link rel="preload" href="${wasmFile}" as="fetch">`,
  `<link rel="icon" href="icon.svg">`,
  `<link rel="apple-touch-icon" href="icon-192.png">`,
  `<link rel="manifest" href="manifest.webmanifest">`,
];
const hosted = fill(`script-src 'self' 'wasm-unsafe-eval'; ${own}`, links.join("\n    "), "");
// The gate comes before the policy, whose 'self' matches nothing in a sandboxed frame in WebKit.
write("index.html", hosted.replace("<meta http-equiv", `<script defer src="${gateFile}"></script>\n    $&`));

const forInstalling = ["manifest.webmanifest", "icon.svg", "icon-192.png"];
const files = ["index.html", wasmFile, fontFile, styleFile, gateFile, firstScreenFile, scriptFile, ...forInstalling];
files.push(...Object.values(partFiles).map(({ file }) => file));
/** @type {(name: string) => [string, string]} */
const withDigest = (name) => [name, digest(readFileSync(join(stage, name)))];
const digests = Object.fromEntries(files.filter((name) => name.includes(release)).map(withDigest));
const constantsOfWorker = Object.entries({ RELEASE: release, FILES: files, DIGESTS: digests });
write(
  "worker.js",
  constantsOfWorker.map(([name, value]) => `const ${name} = ${JSON.stringify(value)};\n`).join("") + worker,
);

const inlineStyles = styles.replaceAll("fonts/math.woff2", `data:font/woff2;base64,${font.toString("base64")}`);
const icon = `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(read("public/icon.svg"))}">`;
const inlineScripts = [gate, firstScreen, script(true)];
const licence = `<template id="font-licence">${read("public/font-licence.txt").replaceAll("&", "&amp;")}</template>`;
/** @type {(id: string, content: Buffer) => string} */
const packed = (id, content) => `<script type="text/plain" id="${id}">${content.toString("base64")}</script>`;
// The main file is last, so a copy that is cut anywhere does not start.
const allWasm = parts.map(([name, content]) => packed(`part-${name}`, content)).join("") + packed("wasm", wasm);
write(
  "katrol.html",
  fill(
    `script-src ${inlineScripts.map(allow).join(" ")} 'wasm-unsafe-eval'; ` +
      `style-src ${allow(inlineStyles)}; font-src data:; img-src data:`,
    `<style>${inlineStyles}</style>${icon}`,
    `${inlineScripts.map((content) => `<script>${content}</script>`).join("")}${licence}${allWasm}`,
  ),
);

/** @type {(name: string) => Promise<void>} */
async function compress(name) {
  const content = readFileSync(join(stage, name));
  write(`${name}.gz`, gzipSync(content, { level: constants.Z_BEST_COMPRESSION }));
  write(`${name}.br`, await promisify(brotliCompress)(content));
}

// No server compresses this hard on the fly. It takes some seconds, which KATROL_QUICK=1 spares a developer.
const compressible = readdirSync(stage).filter((name) => /\.(html|js|css|wasm)$/.test(name));
if (!process.env.KATROL_QUICK) await Promise.all(compressible.map(compress));
