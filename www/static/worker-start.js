// A worker's first message is the compiled module that it is to run. So a worker fetches nothing but its script, and the
// code that the browser has optimised outlives a worker that is stopped.
import runApp from "bindings/app";
import runWorker from "bindings/worker";

/** @typedef {{ name: "app" | "worker", module: WebAssembly.Module }} Compiled */

/** @returns {void} */
export function awaitModule() {
  onmessage = (/** @type {MessageEvent<Compiled>} */ { data: { name, module } }) => {
    const run = name === "app" ? runApp : runWorker;
    // The page hears of a thrown error, but not of a rejected promise.
    run({ module_or_path: module }).catch(reportError);
  };
}
