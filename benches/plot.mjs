// SVG plots of times. The background is clear and every colour is a mid tone, so they suit light and dark pages.

import { fit } from "./measure.mjs";
import { duration, number } from "./page.mjs";

const INK = "#767d87";
const [WIDTH, HEIGHT, TOP, RIGHT, BOTTOM] = [560, 340, 40, 536, 290];

/** Each series has its own colour and its own shape. */
const STYLES = [
  { colour: "#2f81f7", shape: "a4.5 4.5 0 0 1 0 9a4.5 4.5 0 0 1 0-9" },
  { colour: "#d9730d", shape: "h4.5v9h-9v-9z" },
  { colour: "#b35fd1", shape: "l5.5 9.5h-11z" },
];

/** @typedef {{ name: string, points: [number, number][] }} Series */

/** @type {(x: number, y: number, content: string, anchor?: string) => string} */
const text = (x, y, content, anchor = "middle") =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${content}</text>`;

/** @type {(ends: number[], stroke?: string) => string} */
const line = (ends, stroke = `stroke="${INK}" opacity=".3"`) =>
  `<path d="M${ends.map((end) => end.toFixed(1)).join(" ")}" ${stroke}/>`;

/** @type {(x: number, y: number, series: number) => string} */
const mark = (x, y, series) =>
  `<path d="M${x.toFixed(1)} ${(y - 4.5).toFixed(1)}${STYLES[series].shape}" fill="${STYLES[series].colour}"/>`;

/**
 * Maps `least`…`most` to `from`…`to` logarithmically.
 * @type {(least: number, most: number, from: number, to: number) => (value: number) => number}
 */
const logScale = (least, most, from, to) => (value) =>
  from + ((to - from) * Math.log(value / least)) / Math.log(most / least);

/**
 * An axis whose ticks are the powers of ten around all `seconds`.
 * @param {number[]} seconds
 * @param {number} from
 * @param {number} to
 * @returns {{ ticks: number[], place: (value: number) => number }}
 */
function timeAxis(seconds, from, to) {
  const first = Math.floor(Math.log10(Math.min(...seconds)));
  const last = Math.floor(Math.log10(Math.max(...seconds))) + 1;
  const ticks = Array.from({ length: last - first + 1 }, (_, at) => 10 ** (first + at));
  return { ticks, place: logScale(10 ** first, 10 ** last, from, to) };
}

/**
 * @param {string[]} names Of the series, for the legend.
 * @param {number} left
 * @param {string} caption Of the horizontal axis.
 * @param {string[]} parts
 * @returns {string}
 */
function frame(names, left, caption, parts) {
  const legend = names.flatMap((name, at) => {
    const x = left + 5 + (at * (RIGHT - left)) / names.length;
    return [mark(x, 16, at), text(x + 11, 20.5, name, "start")];
  });
  const size = `width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`;
  const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="${INK}">`;
  return [root, ...legend, ...parts, text((left + RIGHT) / 2, HEIGHT - 8, caption), "</svg>\n"].join("\n");
}

/**
 * Seconds against a size on logarithmic axes, with a fitted line for each series.
 * @param {string} caption
 * @param {Series[]} series The first has every size, in increasing order.
 * @returns {string}
 */
export function growthPlot(caption, series) {
  const [left, sizes] = [64, series[0].points.map(([size]) => size)];
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  const x = logScale(least / 1.15, most * 1.15, left, RIGHT);
  const { ticks, place: y } = timeAxis(
    series.flatMap(({ points }) => points.map(([, time]) => time)),
    BOTTOM,
    TOP,
  );
  return frame(
    series.map(({ name }) => name),
    left,
    caption,
    [
      ...ticks.flatMap((at) => [line([left, y(at), RIGHT, y(at)]), text(left - 8, y(at) + 4, duration(at), "end")]),
      ...sizes.flatMap((at) => [line([x(at), TOP, x(at), BOTTOM]), text(x(at), BOTTOM + 18, number(at))]),
      ...series.flatMap(({ points }, at) => {
        const { slope, factor } = fit(points);
        const ends = [least, most].flatMap((size) => [x(size), y(factor * size ** slope)]);
        const fitted = line(ends, `stroke="${STYLES[at].colour}" stroke-width="1.5"`);
        return [fitted, ...points.map(([size, time]) => mark(x(size), y(time), at))];
      }),
    ],
  );
}

/**
 * A row for each input, with a mark for the time of each program.
 * @param {string[]} programs
 * @param {{ name: string, seconds: number[] }[]} rows
 * @returns {string}
 */
export function dotPlot(programs, rows) {
  const left = 130;
  const { ticks, place: x } = timeAxis(
    rows.flatMap(({ seconds }) => seconds),
    left,
    RIGHT,
  );
  return frame(programs, left, "Time of the whole process", [
    ...ticks.flatMap((at) => [line([x(at), TOP, x(at), BOTTOM]), text(x(at), BOTTOM + 18, duration(at))]),
    ...rows.flatMap(({ name, seconds }, row) => {
      const y = TOP + ((row + 0.5) * (BOTTOM - TOP)) / rows.length;
      const marks = seconds.map((time, at) => mark(x(time), y, at));
      return [text(left - 10, y + 4, name, "end"), line([left, y, RIGHT, y]), ...marks];
    }),
  ]);
}
