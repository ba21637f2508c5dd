// Times whole processes, and checks their verdicts.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { WHEELER } from "./inputs.mjs";

/** @typedef {import('./inputs.mjs').Input} Input */

/**
 * The fields of `wheeler check --json --timings` that the benchmark reads.
 * @typedef {object} Report
 * @property {number} states
 * @property {number} transitions
 * @property {number} width
 * @property {Record<string, number>} seconds
 * @property {number} wheeler_dfa_states
 */

/** @typedef {{ seconds: number, bytes: number, output: string }} Run */

/** GNU time adds about a millisecond, so runs of fewer seconds than this are weighed only once. */
const SHORT = 0.1;

// Node takes longer to start a process than some whole runs do, so a shell holds the clock.
const CLOCKED = 'began=$EPOCHREALTIME; "$@"; status=$?; echo "$began $EPOCHREALTIME" >&3; exit $status';

/**
 * @param {Input} input
 * @param {string[]} command Its exit status must be the verdict.
 * @param {boolean} weighed Whether to take the peak memory, which is otherwise 0.
 * @returns {Run}
 */
function once(input, command, weighed) {
  const usage = `${input.file}.usage`;
  const scales = weighed ? [process.env.GNU_TIME ?? "/usr/bin/time", "--quiet", "--format=%M", "-o", usage] : [];
  const { error, status, output } = spawnSync("bash", ["-c", CLOCKED, "bash", ...scales, ...command], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw error;
  const expected = input.wheeler ? 0 : 1;
  if (status !== expected) {
    throw new Error(`on ${input.name}, ${command.join(" ")} exited with ${status}, not ${expected}\n${output[2]}`);
  }
  const [began, ended] = String(output[3]).replaceAll(",", ".").split(" ").map(Number);
  if (!(ended > began)) throw new Error("the clock needs bash 5 or later");
  const bytes = weighed ? 1024 * Number(readFileSync(usage, "utf8")) : 0;
  return { seconds: ended - began, bytes, output: String(output[1]) };
}

/**
 * The run with the median time, but with the greatest peak memory of any.
 * @param {Input} input
 * @param {string[]} command
 * @param {number} times An odd number.
 * @returns {Run}
 */
export function measure(input, command, times) {
  const first = once(input, command, true);
  const others = Array.from({ length: times - 1 }, () => once(input, command, first.seconds > SHORT));
  const runs = [first, ...others].sort((a, b) => a.seconds - b.seconds);
  return { ...runs[(times - 1) / 2], bytes: Math.max(...runs.map((run) => run.bytes)) };
}

/**
 * Measures `wheeler check`.
 * @param {Input} input
 * @param {number} times
 * @param {string[]} flags
 * @returns {Run & { report: Report }}
 */
export function check(input, times, ...flags) {
  console.error(input.name, ...flags);
  const run = measure(input, [WHEELER, "check", "--json", "--timings", ...flags, input.file], times);
  return { ...run, report: JSON.parse(run.output) };
}

/**
 * The least-squares line through points on logarithmic axes, as y = factor · x^slope.
 * @param {[number, number][]} points
 * @returns {{ slope: number, factor: number }}
 */
export function fit(points) {
  /** @type {(term: (x: number, y: number) => number) => number} */
  const mean = (term) => points.reduce((sum, [x, y]) => sum + term(Math.log(x), Math.log(y)), 0) / points.length;
  const [midX, midY] = [mean((x) => x), mean((_, y) => y)];
  const slope = mean((x, y) => (x - midX) * (y - midY)) / mean((x) => (x - midX) ** 2);
  return { slope, factor: Math.exp(midY - slope * midX) };
}
