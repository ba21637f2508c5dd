// The root of the one script that starts both the page and each of its workers. scripts/site.mjs bundles it.

if (typeof document === "undefined") import("./worker-start.js").then(({ awaitModule }) => awaitModule());
else import("./page-start.js").then(({ startPage }) => startPage());
