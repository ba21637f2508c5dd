// The service worker: keeps one release for offline use. scripts/finish-site.mjs puts `RELEASE` and `FILES` before this.
//
// The page comes from the network whenever there is one, so a new release shows at the next load. Assets never change
// under their names, so they come from the cache.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const family = `wheeler-playground ${scope.registration.scope} `;

/** How long a bad network may hold up the page. */
const PATIENCE_MS = 4000;

/** @returns {Promise<void>} */
async function install() {
  const cache = await caches.open(family + RELEASE);
  await cache.addAll([new Request("./", { cache: "reload" }), ...FILES]);
  await scope.skipWaiting();
}

/**
 * The release before this one stays, because a tab that still runs it may need to start another worker.
 * @returns {Promise<void>}
 */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(family) && name !== family + RELEASE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function page(request) {
  const kept = await caches.match("./", { cacheName: family + RELEASE });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0]?.replace(scope.registration.scope, "");
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (path?.startsWith("assets-")) event.respondWith(caches.match(request).then((kept) => kept ?? fetch(request)));
});
