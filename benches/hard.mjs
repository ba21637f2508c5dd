// Orthogonal Vectors with no orthogonal pair, where every method is quadratic unless SETH fails.

import { spawnSync } from "node:child_process";

import { WHEELER, generated } from "./inputs.mjs";
import { check, fit, measure } from "./measure.mjs";
import { MIB, duration, image, judged, memory, number, table } from "./page.mjs";
import { growthPlot } from "./plot.mjs";

const SIZES = [256, 512, 1024, 2048, 4096, 8192];
const TARGET = { size: 1024, bytes: 256 * MIB, slope: 2 };

/** A process that may use one core starts no threads for the search. */
const PINNED = ["taskset", "--cpu-list", "0"];

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function hard({ folder }) {
  const inputs = SIZES.map((size) => generated(folder, "ov-no", size));
  const runs = inputs.map((input) => check(input, 3));
  const pinnable = spawnSync(PINNED[0], [...PINNED.slice(1), "true"]).status === 0;
  /** @type {[number, number][]} */
  const points = runs.map((run) => [run.report.states, run.seconds]);
  const rows = runs.map(({ report, seconds, bytes }, at) => {
    const bounded = judged(`${memory(bytes)} (target ${memory(TARGET.bytes)})`, bytes <= TARGET.bytes);
    return {
      Input: `\`ov-no ${SIZES[at]}\``,
      States: number(report.states),
      Time: duration(seconds),
      ...(pinnable && {
        "On one core": duration(measure(inputs[at], [...PINNED, WHEELER, "check", inputs[at].file], 3).seconds),
      }),
      Memory: SIZES[at] === TARGET.size ? bounded : memory(bytes),
      "Exponent from the row above": at > 0 ? fit(points.slice(at - 1, at + 1)).slope.toFixed(2) : "",
    };
  });
  const { slope } = fit(points);
  const growth = judged(`${slope.toFixed(2)} (target ${TARGET.slope} at most)`, slope <= TARGET.slope);
  const plot = image("hard", "Time against states for ov-no", growthPlot("States", [{ name: "default", points }]));
  return `${table(rows)}\n\nThe exponent fitted to all rows is ${growth}.\n\n${plot}`;
}
