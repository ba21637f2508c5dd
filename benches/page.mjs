// Writes figures, tables and plots into docs/performance.md and docs/measurements.md.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";

import { WHEELER } from "./inputs.mjs";

const DOCS = new URL("../docs/", import.meta.url);
const PAGES = ["performance.md", "measurements.md"].map((name) => new URL(name, DOCS));

export const MIB = 2 ** 20;

let writing = true;

/**
 * From now on, neither the pages nor their plots are written.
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
    mkdirSync(new URL("performance", DOCS), { recursive: true });
    writeFileSync(new URL(`performance/${name}.svg`, DOCS), svg);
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
  const begin = `<!-- begin ${name} -->`;
  const file = PAGES.find((file) => readFileSync(file, "utf8").includes(begin)) ?? PAGES[0];
  const page = readFileSync(file, "utf8");
  const [first, past] = [page.indexOf(begin), page.indexOf(`<!-- end ${name} -->`)];
  if (first < 0 || past < first) throw new Error(`no page of the docs has the region "${name}"`);
  const build = WHEELER.includes("/quick/") ? ", with the `quick` profile" : "";
  const hardware = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory(totalmem())}, ${type()}`;
  const stamp = `<sub>\`scripts/bench ${name}\` on ${hardware}, ${new Date().toISOString().slice(0, 10)}${build}.</sub>`;
  writeFileSync(file, `${page.slice(0, first)}${begin}\n\n${markdown}\n\n${stamp}\n\n${page.slice(past)}`);
}
