// The service worker: keeps one release for offline use, in a cache of its own.
//
// The page comes from the network whenever that gives one, so a new release shows at the next load. Assets never change
// under their names, so they come from the cache.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const family = `wheeler-playground ${scope.registration.scope} `;
const cacheName = family + RELEASE;
const folder = `assets-${RELEASE}/`;

/** How long a bad network may hold up the page. */
const PATIENCE_MS = 4000;

/**
 * A whole file, in a response of our own. A browser refuses to show a page from a response that was redirected.
 * @param {string} url
 * @param {RequestCache} cache
 * @returns {Promise<Response>}
 */
async function download(url, cache) {
  const response = await fetch(url, { cache });
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  const headers = new Headers(response.headers);
  // These describe the transfer, and not the file.
  for (const name of ["content-encoding", "content-length", "vary"]) headers.delete(name);
  return new Response(await response.blob(), { headers });
}

/**
 * Makes the cache only when every file has arrived, and puts the page in last. So a cache with a page is complete.
 * @returns {Promise<void>}
 */
async function install() {
  const page = await download("./", "reload");
  // A redirect may lead to a login page, and a server may have moved on to another release.
  if (!(await page.clone().text()).includes(folder)) throw new Error("the page is not of this release");
  const assets = await Promise.all(FILES.map((file) => download(folder + file, "default")));

  // Caches are listed in the order of their making, so a release that comes back must be made anew.
  await caches.delete(cacheName);
  const cache = await caches.open(cacheName);
  await Promise.all(FILES.map((file, at) => cache.put(folder + file, assets[at])));
  await cache.put("./", page);
  await scope.skipWaiting();
}

/**
 * @param {string} name A cache.
 * @returns {Promise<Response | undefined>}
 */
function keptPage(name) {
  return caches.match("./", { cacheName: name, ignoreVary: true });
}

/**
 * The last complete release before this one stays, because a tab that still runs it may need another of its files.
 * @returns {Promise<void>}
 */
async function activate() {
  const names = (await caches.keys()).filter((name) => name.startsWith(family));
  const older = names.slice(0, Math.max(0, names.indexOf(cacheName)));
  const pages = await Promise.all(older.map(keptPage));
  const previous = older.filter((_, at) => pages[at]).at(-1);
  await Promise.all(older.filter((name) => name !== previous).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function page(request) {
  const kept = await keptPage(cacheName);
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  // A redirect is for the browser to follow, and a demand for a password is for the user to answer.
  const usable = fresh.then(
    (response) => (response.ok || response.type === "opaqueredirect" || response.status === 401 ? response : kept),
    () => kept,
  );
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([usable, late]);
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function asset(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0].replace(scope.registration.scope, "");
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (path.startsWith("assets-")) event.respondWith(asset(request));
});
