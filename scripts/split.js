// Splits Cargo's wasm into the main file and its parts, and bundles the script that loads them.
import { buildSync, transformSync } from "esbuild";
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const FOR_SIZE = [
  "-Oz",
  "--enable-bulk-memory",
  "--enable-nontrapping-float-to-int",
  "--enable-reference-types",
  "--skip-pass=memory-packing",
  "--strip-producers",
  "--one-caller-inline-max-function-size=30",
  "--reorder-functions-by-name",
];
/** The splitter's script, which fetches each part by itself. */
const LINKS = "__wasm_split.js";
/** It is made to go through public/parts.js, which also finds them in the single file. */
const OUR_WAYS = {
  fetch: "fetchPart",
  "WebAssembly.instantiateStreaming": "instantiatePart",
  "import.meta.url": '"file:///"',
};
/** What scripts/built-in.d.ts declares. */
const BINDINGS = `import start, { version, calculate, sheet } from "./main.js";
export const wasm_bindgen = { start, version, calculate, sheet };`;

/** @param {string[]} paths */
async function optimise(paths) {
  // The largest first, so that the processors finish together.
  const waiting = paths.toSorted((one, other) => statSync(other).size - statSync(one).size);
  const work = async () => {
    for (let path = waiting.shift(); path; path = waiting.shift())
      await run("wasm-opt", [...FOR_SIZE, path, "-o", path]);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** A classic script, since a strict policy, a sandbox and file:// refuse modules. @param {string} folder */
function bundle(folder) {
  const links = join(folder, LINKS);
  writeFileSync(links, transformSync(readFileSync(links, "utf8"), { define: OUR_WAYS }).code);
  const bindings = join(folder, "bindings.js");
  writeFileSync(bindings, BINDINGS);
  const { outputFiles } = buildSync({
    stdin: { contents: `import "./offline.js"; import "./loader.js";`, resolveDir: "public" },
    inject: [bindings, "public/parts.js"],
    bundle: true,
    minify: true,
    target: ["chrome97", "firefox102", "safari16"],
    define: { "import.meta.url": "undefined" },
    write: false,
    // wasm-bindgen names the splitter's script once for each part.
    logOverride: { "duplicate-object-key": "silent" },
  });
  return outputFiles[0].text;
}

/**
 * Trunk has no step between Cargo and wasm-bindgen, so this starts again from Cargo's own output.
 * Beside the parts that the code names, there is a `chunk` for what each set of them shares.
 * @param {string} profile
 * @returns {Promise<{ main: Buffer, parts: [name: string, content: Buffer][], script: string }>}
 */
export async function split(profile) {
  const built = resolve(process.env.CARGO_TARGET_DIR ?? "target", "wasm32-unknown-unknown", profile);
  const folder = join(built, "split");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  await run("wasm-split-cli", [join(built, "katrol.wasm"), folder]);
  const unbound = join(folder, "main.wasm");
  await run("wasm-bindgen", [unbound, "--out-dir", folder, "--target", "web", "--keep-lld-exports", "--no-demangle"]);
  rmSync(unbound);
  const main = join(folder, "main_bg.wasm");
  const all = readdirSync(folder).filter((name) => name.endsWith(".wasm"));
  const parts = all.map((name) => join(folder, name)).filter((path) => path !== main);
  if (profile === "release") await optimise([main, ...parts]);
  return {
    main: readFileSync(main),
    parts: parts.sort().map((path) => [basename(path, ".wasm"), readFileSync(path)]),
    script: bundle(folder),
  };
}
