// Starts a worker. The page's own module is loaded already, and is quick enough for anything that can be drawn. Other
// jobs get the full module, which is built for speed, unless it cannot be fetched.

/**
 * @param {string} script
 * @returns {Promise<unknown>}
 */
async function start(script) {
  /** @type {{ default: () => Promise<unknown> }} */
  const module = await import(new URL(script, import.meta.url).href);
  return module.default();
}

// The page hears of a thrown error, but not of a rejected promise.
(self.name !== "small" ? start("worker.js").catch(() => start("app.js")) : start("app.js")).catch(reportError);

export {};
