// Keeps one release for use offline. The build puts RELEASE, FILES and DIGESTS above this.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other apps, and other copies of Katrol, may share this origin's caches.
const OURS = `katrol ${worker.registration.scope} `;
const CACHE = OURS + RELEASE;
const PAGE = "index.html";

/** @returns {Promise<string[]>} */
async function missing() {
  const kept = await Promise.all(FILES.map((file) => caches.match(file, { cacheName: CACHE, ignoreVary: true })));
  return FILES.filter((_, place) => !kept[place]);
}

/**
 * A release may be only half copied to the server, so a file that is named by its content must have that content.
 * @param {string} file
 * @returns {Promise<Response>}
 */
async function whole(file) {
  /** @type {(cache: RequestCache) => Promise<Response>} */
  const get = async (cache) => {
    const response = await fetch(file, { cache, integrity: DIGESTS[file] });
    if (!response.ok) throw new Error(`${file}: ${response.status}`);
    return response;
  };
  // The browser's own copy will do however old it is, unless that is the cut one or a 404.
  return file in DIGESTS ? get("force-cache").catch(() => get("reload")) : get("no-cache");
}

/** @returns {Promise<void>} */
async function fill() {
  const [files, cache] = await Promise.all([missing(), caches.open(CACHE)]);
  const page = files.includes(PAGE) ? await fetch(PAGE, { cache: "no-cache" }) : undefined;
  if (page && !(await page.clone().text()).includes(RELEASE)) throw new Error("The server has another release");
  await Promise.all(files.filter((file) => file !== PAGE).map(async (file) => cache.put(file, await whole(file))));
  // Last, so that a kept page never names a file that is gone.
  if (page) await cache.put(PAGE, page);
}

/** @type {Promise<void> | undefined} */
let refilling;

/**
 * Tells a page whether every file is kept. If not, it fetches them again, and tells how that went.
 * @param {MessagePort} page
 */
async function keep(page) {
  if ((await missing()).length > 0) {
    page.postMessage(false);
    refilling ??= fill()
      .catch(() => {})
      .finally(() => (refilling = undefined));
    await refilling;
  }
  page.postMessage((await missing()).length === 0);
}

/** @returns {Promise<void>} */
async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(OURS) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {string} file
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(file, request) {
  const kept = await caches.match(file, { cacheName: CACHE, ignoreVary: true });
  // Some hosts redirect index.html to the folder, and a page may not be answered with a redirect.
  return kept?.redirected ? new Response(kept.body, kept) : (kept ?? fetch(request));
}

worker.addEventListener("install", (event) => event.waitUntil(fill()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => {
  event.waitUntil(event.data === "keep" ? keep(event.ports[0]) : worker.skipWaiting());
});
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const file = address.slice(worker.registration.scope.length) || PAGE;
  const isOurs = address.startsWith(worker.registration.scope) && FILES.includes(file);
  if (isOurs && event.request.method === "GET") event.respondWith(answer(file, event.request));
});
