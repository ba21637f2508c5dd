// The whole playground as one HTML file: the shell, which is the page with its styles and scripts inline, and then every
// other file, gzipped and in base 64. The shell is among those files, so the one file can make a copy of itself.
//
// The build and the page both pack it here. So the page can offer it offline without keeping each module twice.

export const ONE_FILE = "wheeler-playground.html";
export const SHELL = "shell.txt";

/** `String.fromCharCode` takes this many arguments in any browser. It is a multiple of 3, so no chunk is padded. */
const CHUNK = 3 * 8192;

/**
 * @param {Blob} file
 * @returns {Promise<string>}
 */
async function encode(file) {
  const gzipped = new Response(file.stream().pipeThrough(new CompressionStream("gzip")));
  const bytes = new Uint8Array(await gzipped.arrayBuffer());
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += btoa(String.fromCharCode.apply(null, Array.from(bytes.subarray(at, at + CHUNK))));
  }
  return text;
}

/**
 * @param {string} text
 * @returns {string}
 */
function attribute(text) {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {string[]} names The files to pack, with the shell among them.
 * @param {(name: string) => Promise<Blob>} read
 * @param {string} fragment What the file opens when its address has no fragment.
 * @returns {Promise<Blob>}
 */
export async function pack(names, read, fragment) {
  const shell = await (await read(SHELL)).text();
  const end = shell.lastIndexOf("</body>");
  const parts = [shell.slice(0, end), `<div id="packed" data-opens="${attribute(fragment)}" hidden>\n`];
  for (const name of names) {
    const text = await encode(await read(name));
    parts.push(`<script type="text/plain" data-file="${attribute(name)}">`, text, "</script>\n");
  }
  return new Blob([...parts, "</div>\n", shell.slice(end)], { type: "text/html" });
}

/**
 * A file that is packed in this page.
 * @param {string} name
 * @returns {Response}
 */
export function unpack(name) {
  const element = document.querySelector(`#packed [data-file="${CSS.escape(name)}"]`);
  if (!element) throw new Error(`this copy is cut short, and lacks ${name}`);
  const text = atob(element.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/**
 * The fragment that is packed in this page, or "".
 * @returns {string}
 */
export function packedFragment() {
  return document.getElementById("packed")?.dataset.opens ?? "";
}
