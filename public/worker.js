// Keeps one release for use offline. The build puts RELEASE and FILES above this.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other apps, and other copies of Katrol, may share this origin's caches.
const OURS = `katrol ${worker.registration.scope} `;
const CACHE = OURS + RELEASE;

/** @returns {Promise<void>} */
async function install() {
  const cache = await caches.open(CACHE);
  // A file named by its content may come from the browser's cache; the page itself must be fresh.
  await cache.addAll(FILES.map((file) => new Request(file, { cache: file.includes(RELEASE) ? "default" : "no-cache" })));
  const page = await (await cache.match("index.html"))?.text();
  if (!page?.includes(RELEASE)) throw new Error("The server is between two releases");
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

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const file = address.slice(worker.registration.scope.length) || "index.html";
  const isOurs = address.startsWith(worker.registration.scope) && FILES.includes(file);
  if (isOurs && event.request.method === "GET") event.respondWith(answer(file, event.request));
});
