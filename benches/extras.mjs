// The answers beyond the verdict: the Wheeler DFA, and the two searches that have a budget.

import { chain, generated, saved } from "./inputs.mjs";
import { check } from "./measure.mjs";
import { cost, number, table } from "./page.mjs";

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function extras({ folder }) {
  const patterns = [14, 17].map((k) => `a[ab]{${k}}c|b[ab]{${k}}d`);
  const regexes = patterns.map((regex) => saved(folder, `\`${regex}\``, true, regex));
  const built = [chain(folder, 100_000), chain(folder, 1_000_000), ...regexes].map((input) => {
    const run = check(input, 3, "--wheeler-dfa");
    const states = run.report.wheeler_dfa_states;
    return {
      Input: input.name,
      "States of the Wheeler DFA": number(states),
      "`--wheeler-dfa`": cost(run),
      "µs a state": number((1e6 * run.seconds) / states),
    };
  });
  const searched = Object.entries({ random: 1_000_000, keywords: 980_000, "ov-yes": 1024 }).map(([family, size]) => {
    const input = generated(folder, family, size);
    const cells = ["--find-order", "--language-width"].map((flag) => [`\`${flag}\``, cost(check(input, 1, flag))]);
    return { Input: input.name, ...Object.fromEntries(cells) };
  });
  return `${table(built)}\n\n${table(searched)}`;
}
