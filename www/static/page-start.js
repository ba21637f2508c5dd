// Starts the page, and then keeps it for offline use.
import { restoreLargeInputs } from "./large-inputs.js";

try {
  const restored = restoreLargeInputs();
  /** @type {{ default: (options: { module_or_path: Promise<Response> }) => Promise<unknown> }} */
  const app = await import(new URL("app.js", import.meta.url).href);
  // The download goes on while the database answers.
  const module = fetch(new URL("app_bg.wasm", import.meta.url));
  await restored;
  await app.default({ module_or_path: module });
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
