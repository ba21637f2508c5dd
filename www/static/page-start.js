// Starts the page, and then keeps it for offline use.
import runApp from "bindings/app";

import { compile, isOneFile, readFile, scriptUrl } from "./files.js";
import { restoreLargeInputs } from "./large-inputs.js";
import { ONE_FILE, pack, packedFragment } from "./one-file.js";

/** @typedef {import("./worker-start.js").Compiled} Compiled */

/** @type {Map<string, Promise<Compiled>>} */
const modules = new Map();

/** Whether the full module has been compiled. */
let hasFullModule = false;

/**
 * Each module is compiled once, unless that fails.
 * @param {Compiled["name"]} name
 * @returns {Promise<Compiled>}
 */
function compiled(name) {
  let result = modules.get(name);
  if (!result) {
    result = compile(`${name}_bg.wasm`).then((module) => ({ name, module }));
    result.then(
      () => (hasFullModule ||= name === "worker"),
      () => modules.delete(name),
    );
    modules.set(name, result);
  }
  return result;
}

/**
 * The page's own module is loaded already, and is quick enough for anything that can be drawn. Other jobs get the full
 * module, which is built for speed, unless it cannot be had.
 * @param {string} name As `Build::name` gives it.
 * @returns {Worker}
 */
function startWorker(name) {
  const worker = new Worker(scriptUrl, { name });
  const module = name === "small" ? compiled("app") : compiled("worker").catch(() => compiled("app"));
  module.then((message) => worker.postMessage(message));
  return worker;
}

/** What the Rust code calls. */
const playground = {
  startWorker,
  hasFullModule: () => hasFullModule,
  readFile,
  /** @type {(fragment: string) => Promise<Blob>} */
  oneFile: (fragment) => pack(FILES, readFile, fragment),
};

/**
 * Puts a message in place of the page.
 * @param {(string | Node)[]} parts
 * @returns {void}
 */
function explain(...parts) {
  const message = Object.assign(document.createElement("p"), { className: "splash", role: "alert" });
  message.append(...parts);
  document.getElementById("page")?.replaceChildren(message);
}

/** @returns {Promise<void>} */
async function run() {
  if (typeof WebAssembly === "undefined") throw new Error("this browser has no WebAssembly, or has it turned off");
  // An entry with a state is the user's own work, which a reload must show again.
  if (packedFragment() && !location.hash && history.state === null) {
    history.replaceState(null, "", `#${packedFragment()}`);
  }
  Object.assign(globalThis, { playground });
  const [{ module }] = await Promise.all([compiled("app"), restoreLargeInputs()]);
  await runApp({ module_or_path: module });
}

/** @returns {Promise<void>} */
async function keepOffline() {
  try {
    await navigator.serviceWorker.register("offline.js");
  } catch {
    // An insecure origin or a private window has no service workers. The page works without.
  }
}

/** @returns {Promise<void>} */
export async function startPage() {
  if (!isOneFile && location.protocol === "file:") {
    const link = Object.assign(document.createElement("a"), { href: ONE_FILE + location.hash, text: ONE_FILE });
    return explain("This page needs a web server. From a disk, open ", link, ", which is the whole playground.");
  }
  // A sandboxed frame has no origin, so it may not fetch a module or a worker's script. The one file fetches nothing.
  if (!isOneFile && origin === "null") return location.replace(ONE_FILE + location.hash);

  try {
    await run();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const remedy = isOneFile ? "Download it again" : "Reload the page";
    return explain(`Wheeler Playground could not start: ${cause}. ${remedy}, or try another browser.`);
  }
  if (!isOneFile) await keepOffline();
}
