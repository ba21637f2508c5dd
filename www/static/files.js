// The site's files. They are fetched from beside the script, unless this is the one file, which has them inside.
import { XzReadableStream } from "xz-decompress";

import { unpack } from "./one-file.js";

const script = /** @type {HTMLScriptElement} */ (document.getElementById("start"));

export const isOneFile = !script.src;

/** Where a worker finds the script. */
export const scriptUrl = isOneFile
  ? URL.createObjectURL(new Blob([script.text], { type: "text/javascript" }))
  : script.src;

/**
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function open(name) {
  if (!FILES.includes(name)) throw new Error(`the playground has no file ${name}`);
  if (isOneFile) return unpack(name);
  const response = await fetch(new URL(name, script.src));
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${name}`);
  return response;
}

/**
 * @param {string} name A path under www/static.
 * @returns {Promise<Blob>}
 */
export async function readFile(name) {
  return (await open(name)).blob();
}

/**
 * Unpacks and compiles a module while it arrives.
 * @param {string} name
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compile(name) {
  const isXz = FILES.includes(`${name}.xz.bin`);
  const { body } = await open(isXz ? `${name}.xz.bin` : name);
  // The browser insists on this type, which not every server knows.
  const headers = { "content-type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(isXz && body ? new XzReadableStream(body) : body, { headers }));
}
