// Starts the app, and says so plainly when it cannot. The build joins this to wasm-bindgen's script.
import { announceDownload, unpack } from "./parts.js";

const root = document.documentElement;
const isInTrouble = () => !document.getElementById("trouble")?.hidden;

/** @param {"unfit" | "not-loaded" | "crashed"} reason */
function showTrouble(reason) {
  // After a crash, a verdict left on the screen would no longer follow the inputs.
  for (const id of ["app", "print"]) document.getElementById(id)?.remove();
  for (const id of ["trouble", reason]) document.getElementById(id)?.removeAttribute("hidden");
  const reload = /** @type {HTMLElement} */ (document.getElementById("reload"));
  reload.hidden = reason === "unfit";
  reload.onclick = () => {
    // The home page does not calculate the project that crashed.
    if (reason === "crashed" && !location.hash.includes("embed")) location.hash = "#/";
    location.reload();
  };
}

/** @returns {Promise<BufferSource>} */
async function unpackWasm() {
  // It comes last in the file, so that the home page can be read before it.
  await new Promise((parsed) => document.addEventListener("DOMContentLoaded", parsed));
  const bytes = unpack("wasm");
  if (bytes.length !== WASM_BYTES) throw new Error("The file is cut short");
  return bytes;
}

/** @type {(response: Response) => Promise<void>} */
async function showProgress(response) {
  const bar = /** @type {HTMLProgressElement} */ (document.querySelector("#loading progress"));
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    received += chunk.value.length;
    // Each change is a repaint, on a processor that is busy compiling.
    bar.value = Math.floor((50 * received) / WASM_BYTES) / 50;
  }
  if (received !== WASM_BYTES) throw new Error(`${WASM_FILE}: ${received} bytes`);
}

/** @returns {Promise<WebAssembly.Module>} */
async function fetchWasm() {
  // WebKit takes up the page's preload only for a request of just this kind, and would else fetch the file twice.
  const response = await fetch(WASM_FILE, { mode: "no-cors", credentials: "include" });
  if (!response.ok) throw new Error(`${WASM_FILE}: ${response.status}`);
  announceDownload(WASM_FILE, response);
  const arrival = showProgress(response.clone());
  // Many servers send the wrong type, and then it cannot be compiled as it arrives.
  const streams = response.headers.get("Content-Type") === "application/wasm";
  const compiled = streams ? WebAssembly.compileStreaming(response) : response.arrayBuffer().then(WebAssembly.compile);
  // A file that did not come whole fails to compile too, which is then no fault of the browser.
  await Promise.all([arrival, compiled.catch(() => {})]);
  return compiled;
}

/**
 * @template T
 * @param {(project: string, language: string, units: string) => T} work
 * @param {unknown} project
 * @param {import("./katrol.js").Options} [options]
 * @returns {T}
 */
function call(work, project, options) {
  const text = typeof project === "string" ? project : JSON.stringify(project);
  return work(text ?? "", String(options?.language ?? root.lang), String(options?.units ?? "si"));
}

/** @returns {import("./katrol.js").Katrol} */
function api() {
  return {
    version: wasm_bindgen.version(),
    calculate(project, options) {
      try {
        return call(wasm_bindgen.calculate, project, options);
      } catch (error) {
        const errors = [{ input: "", message: error instanceof Error ? error.message : "Error" }];
        return { verdict: "not-evaluable", values: {}, checks: {}, advice: {}, errors, warnings: [], comparisons: {} };
      }
    },
    sheet(project, options) {
      try {
        return call(wasm_bindgen.sheet, project, options) ?? null;
      } catch {
        return null;
      }
    },
  };
}

/** The share of its quota beyond which storage is called nearly full. */
const NEARLY_FULL = 0.9;

/** Asks the browser not to clear the user's work, and tells the app if little room is left for more. */
async function secureStorage() {
  navigator.storage?.persist?.().catch(() => {});
  const { usage = 0, quota = Infinity } = (await navigator.storage?.estimate?.().catch(() => {})) ?? {};
  if (usage > NEARLY_FULL * quota) dispatchEvent(new Event("katrol:storage-low"));
}

/** @type {(name: string) => Promise<Event>} */
const next = (name) => new Promise((heard) => addEventListener(name, heard, { once: true }));

/** A hidden tab or frame draws nothing, so the parts wait no longer than this for the first screen to be drawn. */
const LONGEST_FRAME_MS = 500;

/** @returns {Promise<void>} */
const drawn = () =>
  new Promise((done) => {
    requestAnimationFrame(() => setTimeout(done));
    setTimeout(done, LONGEST_FRAME_MS);
  });

const fetchParts = () => dispatchEvent(new Event("katrol:fetch-parts"));

/** @returns {Promise<void>} */
async function start() {
  if (isInTrouble()) return;
  // gate.js is already taking such a page to the single file.
  if (!IS_SINGLE_FILE && (origin === "null" || location.protocol === "file:")) return;

  // The app keeps each project's verdict with the name of the build that gave it.
  root.dataset.build = WASM_FILE;
  addEventListener("katrol:crashed", () => showTrouble("crashed"));
  addEventListener("katrol:saved", secureStorage, { once: true });
  // The app opens its storage, and fetches any part that its first screen needs, before this.
  const started = next("katrol:screen-whole");
  try {
    await wasm_bindgen.start({ module_or_path: await (IS_SINGLE_FILE ? unpackWasm() : fetchWasm()) });
    await started;
  } catch (error) {
    console.error(error);
    if (!isInTrouble()) showTrouble(error instanceof WebAssembly.CompileError ? "unfit" : "not-loaded");
    return;
  }
  document.getElementById("loading")?.remove();
  await drawn();
  const whole = next("katrol:api-whole");
  fetchParts();
  addEventListener("online", fetchParts);
  // Printing does not wait for a font.
  document.fonts.load("1em 'Katrol Math'").catch(() => {});
  await whole;
  window.katrol = api();
  dispatchEvent(new Event("katrol:ready"));
}

start();
