// Serves a folder on the loopback address. As a program: static-server.mjs FOLDER PORT
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @typedef {{ status: number, headers: Record<string, string>, body: Buffer | string }} Reply */

/**
 * @param {string} folder
 * @param {string} base
 * @param {string} url
 * @returns {Promise<Reply>}
 */
async function fileAt(folder, base, url) {
  try {
    const path = decodeURIComponent(new URL(url, "http://localhost").pathname);
    if (!path.startsWith(base)) throw new Error("outside the site");
    const file = normalize(`/${path.slice(base.length) || "index.html"}`);
    const headers = {
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
      // Assets never change under their names.
      "cache-control": file.includes("assets-") ? "max-age=86400" : "no-cache",
    };
    return { status: 200, headers, body: await readFile(join(folder, file)) };
  } catch {
    return { status: 404, headers: {}, body: "Not found" };
  }
}

/**
 * @param {string} folder
 * @param {number} port 0 takes any free one.
 * @param {string} base The path under which the folder appears, with a slash at each end.
 * @param {(reply: Reply, url: string) => Reply | Promise<Reply>} alter Lets a test act as another server would.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port, base, alter = (reply) => reply) {
  const server = createServer(async ({ url = "/" }, response) => {
    const { status, headers, body } = await alter(await fileAt(folder, base, url), url);
    response.writeHead(status, headers).end(body);
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder = "dist", port = "8080"] = process.argv.slice(2);
  try {
    console.log(`The playground is at ${(await serve(folder, Number(port), "/")).url} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`error: cannot serve on port ${port} (${error}). Name another, as in: scripts/serve 8081`);
    process.exitCode = 1;
  }
}
