// About 100,000 states and about a million, for each family but the hard ones.

import { generated } from "./inputs.mjs";
import { checkInTurns } from "./measure.mjs";
import { cost, duration, number, table } from "./page.mjs";

const SIZES = {
  random: [100_000, 1_000_000],
  acyclic: [100_000, 1_000_000],
  ring: [100_000, 1_000_000],
  kth: [17, 20],
  keywords: [85_000, 980_000],
};

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function scale({ folder }) {
  const rows = Object.entries(SIZES).map(([family, sizes]) => {
    const inputs = sizes.map((size) => generated(folder, family, size));
    const [small, large] = checkInTurns(inputs, 11);
    const { states, transitions, seconds } = large.report;
    const toMinimum = seconds.read + seconds.determinize + seconds.minimize;
    const decades = Math.log10(transitions / small.report.transitions);
    return {
      Inputs: `\`${family}\` ${sizes.join(", ")}`,
      Small: duration(small.seconds),
      Large: cost(large),
      States: number(states),
      "Over reading and minimising": number(large.seconds / toMinimum),
      "Bytes a transition": number(large.bytes / transitions),
      Growth: number((large.seconds / small.seconds) ** (1 / decades)),
    };
  });
  return table(rows);
}
