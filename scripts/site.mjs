// Makes the site from index.html, www/static and what `wasm-bindgen` wrote:
//
//   index.html                the page
//   assets-RELEASE/           named after its content, so that a page never meets a worker of another release
//   offline.js                the service worker
//   wheeler-playground.html   all of it in one file
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

import { ONE_FILE, SHELL, pack } from "../www/static/one-file.js";

/** @typedef {Map<string, Buffer>} Files By their relative URLs. */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const STATIC = join(ROOT, "www/static");
const STYLESHEET = / *<link rel="stylesheet" href="assets\/(.*?)" \/>\n/g;

/** The package of each module. Trunk names the bindings after it. */
const CRATES = { app: "wheeler-page", worker: "wheeler-worker" };

/**
 * @param {string | Buffer} content
 * @returns {Buffer}
 */
function sha256(content) {
  return createHash("sha256").update(content).digest();
}

/**
 * A module without its custom sections. They hold only names for debuggers, and are a tenth of the download.
 * @param {Buffer} module
 * @returns {Buffer}
 */
function stripped(module) {
  const kept = [module.subarray(0, 8)];
  let start = 8;
  while (start < module.length) {
    let [at, size, shift] = [start + 1, 0, 0];
    do {
      size += (module.readUInt8(at) & 0x7f) * 2 ** shift;
      shift += 7;
    } while (module.readUInt8(at++) & 0x80);
    if (module[start] !== 0) kept.push(module.subarray(start, at + size));
    start = at + size;
  }
  return Buffer.concat(kept);
}

/**
 * With xz, a module is a quarter smaller than with gzip, which is the best that GitHub Pages offers. Many servers send
 * wasm with no compression at all.
 * @param {Buffer} module
 * @returns {Buffer | undefined}
 */
function compressed(module) {
  const flags = ["--stdout", "--threads=1", "--check=crc32", "--lzma2=preset=6,dict=4MiB,lc=4,pb=0"];
  const { status, stdout } = spawnSync("xz", flags, { input: module, maxBuffer: Infinity });
  if (status === 0) return stdout;
  console.warn("warning: the program xz is missing, so the first load is larger than it could be");
  return undefined;
}

/**
 * The modules, and all of www/static that is not bundled.
 * @param {string} bindings
 * @param {boolean} isRelease
 * @returns {Files}
 */
function dataFiles(bindings, isRelease) {
  const files = new Map();
  for (const [name, crate] of Object.entries(CRATES)) {
    const path = join(bindings, `${crate}_bg.wasm`);
    if (!existsSync(path)) continue;
    const module = isRelease ? stripped(readFileSync(path)) : readFileSync(path);
    // The full worker arrives while the user is at work, when unpacking it would hold up the page.
    const xz = isRelease && name === "app" && compressed(module);
    // Some servers refuse a file whose ending they do not know.
    if (xz) files.set(`${name}_bg.wasm.xz.bin`, xz);
    else files.set(`${name}_bg.wasm`, module);
  }
  for (const name of readdirSync(STATIC, { recursive: true, encoding: "utf8" }).sort()) {
    const path = join(STATIC, name);
    if (statSync(path).isFile() && !/\.(js|css)$/.test(name)) files.set(name.replaceAll(sep, "/"), readFileSync(path));
  }
  return files;
}

/**
 * @param {import("esbuild").BuildOptions} options
 * @returns {string}
 */
function bundle(options) {
  const common = { absWorkingDir: STATIC, bundle: true, charset: /** @type {const} */ ("utf8") };
  return buildSync({ ...common, ...options, write: false }).outputFiles[0].text;
}

/**
 * The page with its styles and scripts inline, under a policy that allows just those, and no request at all.
 * @param {string} page
 * @param {Files} assets
 * @returns {string}
 */
function shell(page, assets) {
  const [styles, theme, start, icon] = ["styles.css", "theme.js", "start.js", "icon.svg"].map((name) =>
    String(assets.get(name)),
  );
  // After this, HTML would not take the end of a script for its end.
  if ((theme + start).includes("<!--")) throw new Error("an inline script must not contain <!--");
  /** @type {(text: string) => string} */
  const allow = (text) => `'sha256-${sha256(text).toString("base64")}'`;
  const policy =
    `default-src 'none'; script-src ${allow(theme)} ${allow(start)} 'wasm-unsafe-eval'; style-src ${allow(styles)}; ` +
    "worker-src blob:; img-src blob: data:; base-uri 'none'; form-action 'none'";
  return page
    .replace(/default-src [^"]*/, policy)
    .replace("assets/icon.svg", () => `data:image/svg+xml,${encodeURIComponent(icon)}`)
    .replace(STYLESHEET, () => `<style>${styles}</style>\n`)
    .replace('<script src="assets/theme.js">', () => `<script>${theme}`)
    .replace('src="assets/start.js" defer>', () => `type="module">${start}`);
}

/**
 * @param {string} site The folder to write.
 * @param {string} bindings The folder that `wasm-bindgen` wrote. With no `worker` there, `app` runs every job.
 * @param {boolean} isRelease Whether to make the files small.
 * @returns {Promise<void>}
 */
export async function writeSite(site, bindings, isRelease) {
  const source = readFileSync(join(ROOT, "index.html"), "utf8");
  const page = source
    .replaceAll(/ *<(link data-trunk|!--|p id="unbuilt").*\n/g, "")
    .replaceAll(STYLESHEET, "")
    .replace("<script", `<link rel="stylesheet" href="assets/styles.css" />\n    <script`);

  const assets = dataFiles(bindings, isRelease);
  const packed = [...assets.keys(), SHELL];
  const [app, worker] = [CRATES.app, CRATES.worker].map((crate) => resolve(bindings, `${crate}.js`));
  const imports = [...source.matchAll(STYLESHEET)].map((link) => `@import "./${link[1]}";`).join("");
  const minify = isRelease;
  const styles = bundle({ stdin: { contents: imports, loader: "css", resolveDir: STATIC }, minify });
  const start = bundle({
    entryPoints: ["start.js"],
    alias: { "bindings/app": app, "bindings/worker": existsSync(worker) ? worker : app },
    define: { FILES: JSON.stringify(packed), "import.meta.url": "location.href" },
    banner: { js: '"use strict";' },
    minify,
  });
  assets.set("styles.css", Buffer.from(styles));
  assets.set("theme.js", Buffer.from(bundle({ entryPoints: ["theme.js"], minify })));
  assets.set("start.js", Buffer.from(start));
  assets.set(SHELL, Buffer.from(shell(page, assets)));

  const contents = [Buffer.from(page), readFileSync(join(STATIC, "offline.js")), ...assets.values()];
  const release = sha256(Buffer.concat(contents)).toString("hex").slice(0, 12);
  for (const [name, content] of assets) {
    const path = join(site, `assets-${release}`, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  const define = { RELEASE: JSON.stringify(release), FILES: JSON.stringify([...assets.keys()]) };
  writeFileSync(join(site, "offline.js"), bundle({ entryPoints: ["offline.js"], define, minify }));
  writeFileSync(join(site, "index.html"), page.replaceAll('"assets/', `"assets-${release}/`));

  const oneFile = await pack(packed, async (name) => new Blob([new Uint8Array(assets.get(name) ?? [])]), "");
  writeFileSync(join(site, ONE_FILE), await oneFile.text());
}
