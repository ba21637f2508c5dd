// The default method beside `--method paper` and, if one is given, another program.

import { generated } from "./inputs.mjs";
import { checkAsTyped, processorTime } from "./measure.mjs";
import { cost, image, number, table } from "./page.mjs";
import { dotPlot } from "./plot.mjs";

const SIZES = { random: 4000, acyclic: 4000, ring: 4000, kth: 12, "ov-no": 64, "ov-yes": 64, keywords: 100_000 };

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function peer({ folder, peer: command }) {
  const rows = Object.entries(SIZES).map(([family, size]) => {
    const input = generated(folder, family, size);
    const [ours, paper] = [checkAsTyped(input, 21), checkAsTyped(input, 3, "--method", "paper")];
    const theirs = command && processorTime(input, ["sh", "-c", command.replaceAll("{}", '"$1"'), "sh", input.file], 1);
    const cells = {
      Input: input.name,
      States: number(ours.states),
      Default: cost(ours),
      "`--method paper`": cost(paper),
      ...(theirs && {
        Peer: cost(theirs),
        "Times faster": number(theirs.seconds / ours.seconds),
        "Times smaller": number(theirs.bytes / ours.bytes),
      }),
    };
    const runs = theirs ? [ours, paper, theirs] : [ours, paper];
    return { cells, name: `${family} ${size}`, seconds: runs.map((run) => run.seconds) };
  });
  const plot = dotPlot(["default", "--method paper", ...(command ? ["peer"] : [])], rows);
  const note = command ? [] : ["No peer was given in this run."];
  return [table(rows.map(({ cells }) => cells)), ...note, image("peer", "The times in the table", plot)].join("\n\n");
}
