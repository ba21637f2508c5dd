// The default method beside `--method paper` and, if one is given, another program.

import { generated } from "./inputs.mjs";
import { check, measure } from "./measure.mjs";
import { cost, image, judged, number, table } from "./page.mjs";
import { dotPlot } from "./plot.mjs";

/** Each row has the targets: how many times faster than the peer, and how many times smaller. */
const ROWS = [
  { family: "random", size: 4000, faster: 2000, smaller: 100 },
  { family: "acyclic", size: 4000, faster: 2000, smaller: 100 },
  { family: "ring", size: 4000, faster: 500, smaller: 100 },
  { family: "kth", size: 12, faster: 1000, smaller: 100 },
  { family: "ov-no", size: 64, faster: 500, smaller: 100 },
  { family: "ov-yes", size: 64, faster: 500, smaller: 100 },
  { family: "keywords", size: 100000, faster: 30, smaller: 2 },
];

/** @type {(ratio: number, target: number) => string} */
const against = (ratio, target) => judged(`${number(ratio)} (${number(target)})`, ratio >= target);

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function peer({ folder, peer: command }) {
  const rows = ROWS.map(({ family, size, faster, smaller }) => {
    const input = generated(folder, family, size);
    const [ours, paper] = [check(input, 21), check(input, 3, "--method", "paper")];
    const theirs = command && measure(input, ["sh", "-c", command.replaceAll("{}", '"$1"'), "sh", input.file], 3);
    const cells = {
      Input: input.name,
      States: number(ours.report.states),
      Default: cost(ours),
      "`--method paper`": cost(paper),
      ...(theirs && {
        Peer: cost(theirs),
        "Times faster (target)": against(theirs.seconds / ours.seconds, faster),
        "Times smaller (target)": against(theirs.bytes / ours.bytes, smaller),
      }),
    };
    const runs = theirs ? [ours, paper, theirs] : [ours, paper];
    return { cells, name: `${family} ${size}`, seconds: runs.map((run) => run.seconds) };
  });
  const plot = dotPlot(["default", "--method paper", ...(command ? ["peer"] : [])], rows);
  const note = command ? [] : ["No peer was given in this run."];
  return [table(rows.map(({ cells }) => cells)), ...note, image("peer", "The times in the table", plot)].join("\n\n");
}
