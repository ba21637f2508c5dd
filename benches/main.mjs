// Runs the sections of the benchmark, and writes each into its region of docs/performance.md.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

import { browser } from "./browser.mjs";
import { extras } from "./extras.mjs";
import { figure } from "./figure.mjs";
import { hard } from "./hard.mjs";
import { interaction } from "./interaction.mjs";
import { many } from "./many.mjs";
import { PATIENCE, compareWith } from "./measure.mjs";
import { duration, leavePageAlone, table, writeRegion } from "./page.mjs";
import { peer } from "./peer.mjs";
import { reading } from "./reading.mjs";
import { scale } from "./scale.mjs";
import { search } from "./search.mjs";
import { shapes } from "./shapes.mjs";
import { graphs, sort } from "./sort.mjs";
import { locate, partial, strings } from "./strings.mjs";

/**
 * @typedef {object} Context
 * @property {string} folder For inputs. It is removed when the section ends.
 * @property {string} [peer] A shell command, with `{}` in place of the file.
 * @property {string} [sortPeer] The same, for the section `sort`.
 * @property {string} [toolkit] A copy of the Wheeler Graph Toolkit.
 * @property {string} [fasta] Sequences to search.
 * @property {string} [indexPeer] A shell command that searches them too.
 */

/**
 * A section measures, and returns the Markdown for the region that has its name. To add one, list it here.
 * @type {Record<string, (context: Context) => string | Promise<string>>}
 */
const SECTIONS = {
  peer,
  scale,
  reading,
  hard,
  figure,
  shapes,
  extras,
  many,
  sort,
  graphs,
  strings,
  partial,
  search,
  locate,
  browser,
  interaction,
};

/** The sections that time `wheeler check` alone, and so can run another build of it. */
const COMPARABLE = ["peer", "scale", "reading", "hard", "figure", "shapes", "extras"];

const USAGE = `Usage: scripts/bench [--peer 'COMMAND {}'] [--toolkit DIR] [--sort-peer 'COMMAND {}']
                     [--fasta FILE] [--index-peer 'COMMAND {}'] [SECTION…]
       scripts/bench --against BUILD [SECTION…]
Sections: ${Object.keys(SECTIONS).join(", ")}; all by default.
BUILD is another wheeler program. Both run in turns on ${COMPARABLE.join(", ")}, and no file is written.
The peer gets an edge list in place of {}, and must exit with 0 for Wheeler and 1 for not Wheeler.
DIR is a copy of the Wheeler Graph Toolkit. The peer of sort gets a DOT file, and must exit with 0 for a Wheeler graph.
The last two flags are for the section search: see docs/searching.md.`;

/**
 * @param {import('./measure.mjs').Comparison[]} comparisons
 * @returns {string}
 */
function comparisonTable(comparisons) {
  const rows = comparisons.map(({ name, ours, theirs }) => ({
    Input: name,
    "This build": duration(ours),
    "The other": theirs === Infinity ? `over ${PATIENCE} s` : duration(theirs),
    Ratio: theirs === Infinity ? "" : (ours / theirs).toFixed(2),
  }));
  return table(rows);
}

/** @returns {Promise<void>} */
async function main() {
  const { values, positionals } = parseArgs({
    options: {
      against: { type: "string" },
      peer: { type: "string" },
      toolkit: { type: "string" },
      "sort-peer": { type: "string" },
      fasta: { type: "string" },
      "index-peer": { type: "string" },
      help: { type: "boolean", short: "h" },
    },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown !== undefined) throw new Error(`there is no section "${unknown}"\n${USAGE}`);
  const { peer, toolkit, "sort-peer": sortPeer, fasta, "index-peer": indexPeer } = values;
  if ([peer, sortPeer, indexPeer].some((command) => command?.includes("{}") === false)) {
    throw new Error(`the peer's command has no {}\n${USAGE}`);
  }

  const comparisons = values.against === undefined ? undefined : compareWith(values.against);
  const available = comparisons ? COMPARABLE : Object.keys(SECTIONS);
  const unsuited = positionals.find((name) => !available.includes(name));
  if (unsuited !== undefined) throw new Error(`the section "${unsuited}" cannot run another build\n${USAGE}`);
  if (comparisons) leavePageAlone();

  for (const name of positionals.length > 0 ? positionals : available) {
    console.error(`\n==> ${name}`);
    const folder = mkdtempSync(join(tmpdir(), "wheeler-bench-"));
    try {
      const markdown = await SECTIONS[name]({ folder, peer, toolkit, sortPeer, fasta, indexPeer });
      writeRegion(name, markdown);
      console.log(comparisons ? comparisonTable(comparisons.splice(0)) : markdown);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
