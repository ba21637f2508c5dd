// Writes figures, tables and plots into docs/performance.md.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";

const PAGE = new URL("../docs/performance.md", import.meta.url);

export const MIB = 2 ** 20;

let writing = true;

/**
 * From now on, neither the page nor its plots are written.
 * @returns {void}
 */
export function leavePageAlone() {
  writing = false;
}

/**
 * Whole from 100 up, and to three digits below.
 * @param {number} value
 * @returns {string}
 */
export function number(value) {
  return value.toLocaleString("en", value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/**
 * @param {number} seconds
 * @returns {string}
 */
export function duration(seconds) {
  return seconds < 1 ? `${number(1000 * seconds)} ms` : `${number(seconds)} s`;
}

/**
 * @param {number} bytes
 * @returns {string}
 */
export function memory(bytes) {
  return bytes < 1024 * MIB ? `${number(bytes / MIB)} MiB` : `${number(bytes / MIB / 1024)} GiB`;
}

/**
 * @param {{ seconds: number, bytes: number }} run
 * @returns {string}
 */
export function cost(run) {
  return `${duration(run.seconds)}, ${memory(run.bytes)}`;
}

/**
 * @param {Record<string, string>[]} rows The keys of the first are the headings.
 * @returns {string}
 */
export function table(rows) {
  const headings = Object.keys(rows[0]);
  const rule = headings.map((_, at) => (at === 0 ? "---" : "---:"));
  const body = rows.map((row) => headings.map((heading) => row[heading].replaceAll("|", "\\|")));
  return [headings, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/**
 * Saves a plot, and gives the Markdown that shows it.
 * @param {string} name
 * @param {string} description
 * @param {string} svg
 * @returns {string}
 */
export function image(name, description, svg) {
  if (writing) {
    mkdirSync(new URL("performance", PAGE), { recursive: true });
    writeFileSync(new URL(`performance/${name}.svg`, PAGE), svg);
  }
  return `![${description}](performance/${name}.svg)`;
}

/**
 * Replaces what lies between `<!-- begin NAME -->` and `<!-- end NAME -->`. Sections can be run apart, so each says
 * where and when it was.
 * @param {string} name
 * @param {string} markdown
 * @returns {void}
 */
export function writeRegion(name, markdown) {
  if (!writing) return;
  const [page, begin] = [readFileSync(PAGE, "utf8"), `<!-- begin ${name} -->`];
  const [first, past] = [page.indexOf(begin), page.indexOf(`<!-- end ${name} -->`)];
  if (first < 0 || past < first) throw new Error(`docs/performance.md has no region "${name}"`);
  const hardware = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory(totalmem())}, ${type()}`;
  const stamp = `<sub>\`scripts/bench ${name}\` on ${hardware}, ${new Date().toISOString().slice(0, 10)}.</sub>`;
  writeFileSync(PAGE, `${page.slice(0, first)}${begin}\n\n${markdown}\n\n${stamp}\n\n${page.slice(past)}`);
}
