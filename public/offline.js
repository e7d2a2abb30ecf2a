// Has the app kept for use offline, tells it whether that holds, and offers it each new release.

/** Nothing says when another app on this origin clears the caches, so they are looked at this often. */
const LOOK_EVERY_MS = 15_000;

/** @type {(isKept: boolean) => void} */
const announceKept = (isKept) => void dispatchEvent(new Event(isKept ? "katrol:offline-ready" : "katrol:offline-lost"));

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

function askWorker() {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => announceKept(data);
  if (registration?.active) registration.active.postMessage("keep", [port2]);
  else announceKept(false);
}

function offerUpdate() {
  if (registration?.waiting && registration.active) dispatchEvent(new Event("katrol:update-ready"));
}

function watchInstalling() {
  registration?.installing?.addEventListener("statechange", ({ target }) => {
    offerUpdate();
    if (/** @type {ServiceWorker} */ (target).state === "activated") askWorker();
  });
}

/** Another app may have removed the worker too. Registering one that is there costs nothing. */
async function keep() {
  const before = registration;
  registration = await navigator.serviceWorker.register("worker.js").catch(() => undefined);
  if (registration && registration !== before) {
    registration.addEventListener("updatefound", watchInstalling);
    watchInstalling();
    offerUpdate();
  }
  askWorker();
}

function update() {
  // Only the tab that asked reloads. If another tab has already updated, nothing is waiting.
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration.waiting.postMessage("take over");
}

/** @type {Map<string, Response>} */
const downloads = new Map();
addEventListener("katrol:downloading", (event) => {
  const { file, response } = /** @type {CustomEvent} */ (event).detail;
  downloads.set(file, response);
});

/** Puts them in the worker's cache. Where the browser has kept no copy, the worker would download them again. */
async function shareDownloads() {
  const cache = await caches.open(`katrol ${new URL(".", location.href)} ${RELEASE}`);
  for (const [file, response] of downloads) {
    if (!(await cache.match(file, { ignoreVary: true }))) await cache.put(file, response);
  }
}

async function keepFromNowOn() {
  // The single file is at hand offline only if it was opened from the device. Android calls that content:.
  if (IS_SINGLE_FILE) return announceKept(["file:", "content:"].includes(location.protocol));
  if (!navigator.serviceWorker || document.documentElement.hasAttribute("data-embed")) return downloads.clear();
  await shareDownloads().catch(() => {});
  downloads.clear();
  keep();
  for (const event of ["online", "focus", "hashchange"]) addEventListener(event, keep);
  addEventListener("katrol:parts-fetched", keep);
  setInterval(() => document.hidden || keep(), LOOK_EVERY_MS);
  const lookForRelease = () => registration?.update().catch(() => {});
  addEventListener("katrol:outdated", lookForRelease);
  document.addEventListener("visibilitychange", () => {
    keep();
    // An installed app may stay open for weeks.
    lookForRelease();
  });
}

addEventListener("katrol:update", update);
// It waits for the app's own try at every part, so that none is downloaded twice.
addEventListener("katrol:parts-fetched", keepFromNowOn, { once: true });
