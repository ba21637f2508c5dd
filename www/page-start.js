// Starts the page, and then keeps it for offline use.
try {
  /** @type {{ default: () => Promise<unknown> }} */
  const app = await import(new URL("app.js", import.meta.url).href);
  await app.default();
} catch (error) {
  const page = document.querySelector(".splash");
  if (page)
    page.textContent = `Wheeler Playground could not start (${error}). It must be served over HTTP, to a browser with WebAssembly.`;
}

try {
  await navigator.serviceWorker.register("offline.js");
} catch {
  // An insecure origin or a private window has no service workers. The page works without.
}

export {};
