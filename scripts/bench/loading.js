// How much is downloaded, and how soon it can be used.
import { existsSync, statSync } from "node:fs";
import { median, newPage, open, report, site, slowDown } from "./session.js";

/** @typedef {import("@playwright/test").Page} Page */

const VISITS = 3;
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };

/** Keeps the paths that the page asks for only after the frame with its first verdict has begun. */
function noteLaterRequests() {
  const watch = () => {
    if (!document.querySelector("#app .verdict-bar")) return void requestAnimationFrame(watch);
    const answered = performance.now();
    const later = () => performance.getEntriesByType("resource").filter(({ startTime }) => startTime > answered);
    Object.assign(window, { laterPaths: () => later().map(({ name }) => new URL(name).pathname) });
  };
  requestAnimationFrame(watch);
}

/** What an empty browser is sent. @type {(route: string) => Promise<{ first: string[], all: string[] }>} */
async function fetched(route) {
  site.sent.length = 0;
  const page = await open(route, (page) => page.addInitScript(noteLaterRequests));
  /** @type {string[]} */
  const later = await page.evaluate("laterPaths()");
  await page.close();
  const paths = site.sent.map(({ path }) => path);
  const first = paths.slice(0, paths.indexOf("/worker.js")).filter((path) => !later.includes(path));
  // The large icon is fetched only to install the app.
  return { first, all: [...paths.filter((path) => path !== "/icon-512.png"), "/icon-512.png"] };
}

export async function size() {
  /** @type {(file: string, ending: string) => number} */
  const bytes = (file, ending) => statSync(existsSync(file + ending) ? file + ending : file).size;
  /** @type {(ending: string, paths: string[]) => number} */
  const total = (ending, paths) => paths.reduce((sum, path) => sum + bytes(`dist${path}`, ending), 0) / 1000;
  const { first, all } = await fetched("#/elevator");
  const wasm = first.filter((path) => path.endsWith(".wasm"));
  report("Before the first answer, with Brotli", total(".br", first), "KB", { most: 750 });
  report("  the WebAssembly in it", total(".br", wasm), "KB");
  report("Before the first answer, with gzip", total(".gz", first), "KB");
  report("Whole first visit, with Brotli", total(".br", all), "KB");
  report("Whole first visit, with gzip", total(".gz", all), "KB");
  report("Whole first visit, uncompressed", total("", all), "KB");
  report("katrol.html", total("", ["/katrol.html"]), "KB");
}

/** The page reports by itself: asking it again and again would take from its slowed processor. */
function reportTimes() {
  /** @type {Record<string, number>} */
  const times = {};
  /** @type {(then: () => void) => void} */
  const afterFrame = (then) => void requestAnimationFrame(() => setTimeout(then));
  const watch = () => {
    if (document.querySelector("h1")) setTimeout(() => (times.heading = performance.now()));
    else requestAnimationFrame(watch);
  };
  requestAnimationFrame(watch);
  const tell = () =>
    afterFrame(() => {
      const wasm = performance.getEntriesByType("resource").find(({ name }) => name.endsWith(".wasm"));
      const downloaded = /** @type {PerformanceResourceTiming} */ (wasm).responseEnd;
      console.info(JSON.stringify({ ...times, downloaded, ready: performance.now() }));
    });
  addEventListener("katrol:screen-whole", tell, { once: true });
}

/** @type {(page: Page) => Promise<void>} */
async function beSlowPhone(page) {
  const devtools = await slowDown(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", SLOW_LINK);
  await page.addInitScript(reportTimes);
}

/** One at a time: a slowed page keeps a core busy even while it is idle. */
async function newSlowPhone() {
  const page = await newPage();
  await beSlowPhone(page);
  return page;
}

/** @type {(page: Page, route: string, shows: string) => Promise<Record<"heading" | "downloaded" | "ready", number>>} */
async function visit(page, route, shows) {
  await page.goto("about:blank");
  const heard = page.waitForEvent("console", (message) => message.type() === "info");
  await page.goto(site.url + route, { waitUntil: "commit" });
  const times = JSON.parse((await heard).text());
  if (!(await page.locator(shows).first().isVisible())) throw new Error(`${route} does not show ${shows}`);
  await page.getByText("Ready to work offline").waitFor();
  return times;
}

export async function firstResult() {
  const [home, first, later] = /** @type {Awaited<ReturnType<typeof visit>>[][]} */ ([[], [], []]);
  for (let round = 0; round < VISITS; round++) {
    const one = await newSlowPhone();
    home.push(await visit(one, "", ".machine"));
    await one.close();
    const other = await newSlowPhone();
    first.push(await visit(other, "#/elevator", ".verdict-bar.pass"));
    later.push(await visit(other, "#/elevator", ".verdict-bar.pass"));
    await other.close();
  }
  report("Home page readable on 1.6 Mbit/s", median(home.map(({ heading }) => heading)), "ms", { most: 1000 });
  report("Home page working", median(home.map(({ ready }) => ready)), "ms");
  report("First result", median(first.map(({ ready }) => ready)), "ms", { most: 4500 });
  report("  the download in it", median(first.map(({ downloaded }) => downloaded)), "ms");
  report("First result on a later visit", median(later.map(({ ready }) => ready)), "ms", { most: 600 });
}

/** @param {number} count */
async function saveProjects(count) {
  const opening = indexedDB.open("katrol");
  await new Promise((opened) => (opening.onsuccess = opened));
  const transaction = opening.result.transaction("texts", "readwrite");
  const store = transaction.objectStore("texts");
  store.clear();
  for (let number = 0; number < count; number++) {
    const key = `project:${String(number).padStart(16, "0")}`;
    const inputs = { load: `${1 + (number % 20)} t` };
    const project = { format: 1, wizard: "crane-rope", title: `Crane ${number}`, inputs };
    store.put(JSON.stringify(project), key);
    store.put(`${Date.now() - number * 3_600_000} #/crane-rope/rope`, `place:${key}`);
  }
  await new Promise((written) => (transaction.oncomplete = written));
}

export async function savedProjects() {
  const page = await open("#/");
  await beSlowPhone(page);
  const runs = [5, 500].map((count) => ({ count, times: /** @type {number[]} */ ([]) }));
  // By turns, so that neither gains from the browser warming up.
  for (let round = 0; round < VISITS; round++) {
    for (const { count, times } of runs) {
      await page.evaluate(saveProjects, count);
      times.push((await visit(page, "#/", "text=Crane 0")).ready);
    }
  }
  await page.close();
  for (const { count, times } of runs) report(`Home page with ${count} saved projects`, median(times), "ms");
  report("  500 against 5", median(runs[1].times) / median(runs[0].times), "×", { most: 1.1 });
}
