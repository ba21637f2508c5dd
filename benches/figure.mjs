// The paper's Figure 1, with the default method beside the paper's.

import { generated } from "./inputs.mjs";
import { check, fit } from "./measure.mjs";
import { image, table } from "./page.mjs";
import { growthPlot } from "./plot.mjs";

const PARTS = [
  {
    name: "figure-1a",
    caption: "(a) States n, with m = 3n",
    family: "random",
    sizes: [500, 1000, 2000, 4000, 8000, 16000],
    published: 2.03,
  },
  {
    name: "figure-1b",
    caption: "(b) Width p, with m = 16,000",
    family: "width",
    sizes: [400, 800, 1600, 3200],
    published: 1.04,
  },
];

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function figure({ folder }) {
  const parts = PARTS.map(({ name, caption, family, sizes, published }) => {
    const inputs = sizes.map((size) => generated(folder, family, size));
    const [ours, paper] = [[], ["--method", "paper"]].map((flags) => inputs.map((input) => check(input, 3, ...flags)));
    const along = family === "width" ? ours.map(({ report }) => report.width) : sizes;
    /** @type {(times: number[]) => [number, number][]} */
    const points = (times) => times.map((time, at) => [along[at], time]);
    const series = [
      { name: "default", points: points(ours.map((run) => run.seconds)) },
      { name: "--method paper", points: points(paper.map((run) => run.seconds)) },
      { name: "its search alone", points: points(paper.map((run) => run.report.seconds.search)) },
    ];
    const slopes = series.map((each) => fit(each.points).slope.toFixed(2));
    const row = {
      "Slope against": caption,
      Published: published.toFixed(2),
      "`--method paper`": slopes[1],
      "Its search alone": slopes[2],
      Default: slopes[0],
    };
    return { row, plot: image(name, `Time against ${caption}`, growthPlot(caption, series)) };
  });
  return `${table(parts.map(({ row }) => row))}\n\n${parts.map(({ plot }) => plot).join("\n")}`;
}
