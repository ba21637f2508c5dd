// Runs the sections of the benchmark, and writes each into its region of docs/performance.md.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

import { browser } from "./browser.mjs";
import { extras } from "./extras.mjs";
import { figure } from "./figure.mjs";
import { hard } from "./hard.mjs";
import { writeRegion } from "./page.mjs";
import { peer } from "./peer.mjs";
import { scale } from "./scale.mjs";
import { shapes } from "./shapes.mjs";

/**
 * @typedef {object} Context
 * @property {string} folder For inputs. It is removed when the section ends.
 * @property {string} [peer] A shell command, with `{}` in place of the file.
 */

/**
 * A section measures, and returns the Markdown for the region that has its name. To add one, list it here.
 * @type {Record<string, (context: Context) => string | Promise<string>>}
 */
const SECTIONS = { peer, scale, hard, figure, shapes, extras, browser };

const USAGE = `Usage: scripts/bench [--peer 'COMMAND {}'] [SECTION…]
Sections: ${Object.keys(SECTIONS).join(", ")}; all by default.
The peer gets an edge list in place of {}, and must exit with 0 for Wheeler and 1 for not Wheeler.`;

/** @returns {Promise<void>} */
async function main() {
  const { values, positionals } = parseArgs({
    options: { peer: { type: "string" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown !== undefined) throw new Error(`there is no section "${unknown}"\n${USAGE}`);
  if (values.peer?.includes("{}") === false) throw new Error(`the peer's command has no {}\n${USAGE}`);

  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    console.error(`\n==> ${name}`);
    const folder = mkdtempSync(join(tmpdir(), "wheeler-bench-"));
    try {
      const markdown = await SECTIONS[name]({ folder, peer: values.peer });
      writeRegion(name, markdown);
      console.log(markdown);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
