// Rebuilds the page after each change, and reloads it in the browser. As a program: watch.mjs PORT
// With --once in place of the port, it builds the page into target/watch-site, and ends.
//
// It builds one unoptimised module, which runs the page and every job. So the page is slower than a release, and does
// not work offline.
import { spawnSync } from "node:child_process";
import { appendFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";

import { writeSite } from "./site.mjs";
import { serve } from "./static-server.mjs";

const TARGET = process.env.CARGO_TARGET_DIR ?? "target";
const SITE = join(TARGET, "watch-site");
const BINDINGS = join(TARGET, "watch-bindings");
const WASM = "wasm32-unknown-unknown";

/** An editor saves in several steps, so a build waits until the files have been still this long. */
const STILL_MS = 150;

const RELOAD = `let seen;
setInterval(async () => {
  const build = await fetch("build.txt").then((reply) => (reply.ok ? reply.text() : seen), () => seen);
  if (seen && build !== seen) location.reload();
  seen = build;
}, 500);
`;

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {boolean} Whether it succeeded.
 */
function run(program, args) {
  return spawnSync(program, args, { stdio: "inherit" }).status === 0;
}

/** @returns {boolean} Whether it succeeded. */
function compile() {
  const module = join(TARGET, WASM, "watch", "app.wasm");
  const flags = ["--target=web", "--no-typescript", "--no-demangle", "--out-name=wheeler-page"];
  return (
    run("cargo", ["build", "--quiet", "--profile", "watch", "--target", WASM, "--package", "wheeler-page"]) &&
    run("wasm-bindgen", [...flags, `--out-dir=${BINDINGS}`, module])
  );
}

/** @returns {Promise<void>} */
async function publish() {
  rmSync(SITE, { recursive: true, force: true });
  await writeSite(SITE, BINDINGS, false);
  if (process.argv[2] === "--once") return;
  // A service worker would keep each build.
  writeFileSync(join(SITE, "offline.js"), "");
  writeFileSync(join(SITE, "reload.js"), RELOAD);
  appendFileSync(join(SITE, "index.html"), `<script src="reload.js"></script>`);
  writeFileSync(join(SITE, "build.txt"), String(Date.now()));
}

/**
 * @param {boolean} withRust Whether the Rust code has changed too.
 * @returns {Promise<void>}
 */
async function build(withRust) {
  const began = Date.now();
  if (withRust && !compile()) return console.error("The build failed, so the page stays as it was.");
  try {
    await publish();
    console.log(`Built in ${((Date.now() - began) / 1000).toFixed(1)} s.`);
  } catch (error) {
    console.error(`The build failed: ${error}`);
  }
}

/** @returns {void} */
function rebuildOnChanges() {
  let rustChanged = false;
  let building = Promise.resolve();
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  for (const path of ["src", "www/src", "www/static", "index.html"]) {
    watch(path, { recursive: path !== "index.html" }, () => {
      rustChanged ||= path.endsWith("src");
      clearTimeout(timer);
      timer = setTimeout(() => {
        const withRust = rustChanged;
        building = building.then(() => build(withRust));
        rustChanged = false;
      }, STILL_MS);
    });
  }
}

if (process.argv[2] === "--once") {
  if (!compile()) process.exit(1);
  await publish();
  process.exit(0);
}
const { url } = await serve(SITE, Number(process.argv[2] ?? "8080"), "/");
await build(true);
rebuildOnChanges();
console.log(`The playground is at ${url} (Ctrl+C stops it)`);
