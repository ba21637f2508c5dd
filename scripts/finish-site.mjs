// Trunk's last step: names the assets' folder after its content, and tells the service worker what to keep.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.env.TRUNK_STAGING_DIR ?? "";
const [page, assets] = [join(site, "index.html"), join(site, "assets")];

/**
 * The files under a folder, as sorted relative URLs.
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(folder)
    .sort()
    .flatMap((name) =>
      statSync(join(folder, name)).isDirectory()
        ? filesIn(join(folder, name)).map((rest) => `${name}/${rest}`)
        : [name],
    );
}

/**
 * A module without its custom sections. They hold only names for debuggers, and are a tenth of the download.
 * @param {Buffer} module
 * @returns {Buffer}
 */
function stripped(module) {
  const kept = [module.subarray(0, 8)];
  for (let start = 8; start < module.length;) {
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

const serviceWorker = readFileSync(join(assets, "offline.js"), "utf8");
rmSync(join(assets, "offline.js"));

const [files, hash] = [filesIn(assets), createHash("sha256").update(readFileSync(page))];
for (const path of files.map((file) => join(assets, file))) {
  if (path.endsWith(".wasm") && process.env.TRUNK_PROFILE === "release")
    writeFileSync(path, stripped(readFileSync(path)));
  hash.update(readFileSync(path));
}
const release = hash.digest("hex").slice(0, 12);
const folder = `assets-${release}`;

renameSync(assets, join(site, folder));
writeFileSync(page, readFileSync(page, "utf8").replaceAll('"assets/', `"${folder}/`));
const list = JSON.stringify(files.map((file) => `${folder}/${file}`));
writeFileSync(join(site, "offline.js"), `const RELEASE = "${release}";\nconst FILES = ${list};\n${serviceWorker}`);
