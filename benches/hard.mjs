// Orthogonal Vectors with no orthogonal pair, where the search has to rule out every pair of vectors.

import { generated } from "./inputs.mjs";
import { checkAsTyped, fit } from "./measure.mjs";
import { duration, image, memory, number, table } from "./page.mjs";
import { growthPlot } from "./plot.mjs";

const SIZES = [256, 512, 1024, 2048, 4096, 8192];

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function hard({ folder }) {
  const runs = SIZES.map((size) => checkAsTyped(generated(folder, "ov-no", size), size < 4096 ? 3 : 1));
  /** @type {[number, number][]} */
  const points = runs.map((run) => [run.states, run.seconds]);
  const rows = runs.map(({ states, seconds, bytes }, at) => ({
    Input: `\`ov-no ${SIZES[at]}\``,
    States: number(states),
    Time: duration(seconds),
    Memory: memory(bytes),
    "Exponent from the row above": at > 0 ? fit(points.slice(at - 1, at + 1)).slope.toFixed(2) : "",
  }));
  const plot = image("hard", "Time against states for ov-no", growthPlot("States", [{ name: "default", points }]));
  return `${table(rows)}\n\nThe exponent fitted to all rows is ${fit(points).slope.toFixed(2)}.\n\n${plot}`;
}
