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

/** @typedef {{ seconds: number, processorSeconds: number, bytes: number, output: string }} Run */

/**
 * One row of the benchmark under two builds, as mean processor times. `theirs` is infinite if the other build gave up.
 * @typedef {{ name: string, ours: number, theirs: number }} Comparison
 */

/** The other build is stopped after this many seconds of processor time. */
export const PATIENCE = 20;

/** @type {{ command: string, rows: Comparison[] } | undefined} */
let otherBuild;

/** GNU time adds about a millisecond, so runs of fewer seconds than this are weighed only once. */
const SHORT = 0.1;

// Node takes longer to start a process than some whole runs do, so a shell holds the clock.
const CLOCKED = 'began=$EPOCHREALTIME; "$@"; status=$?; echo "$began $EPOCHREALTIME" >&3; times >&4; exit $status';

/** The exit status of a process that reached its limit of processor time. */
const OUT_OF_TIME = 128 + 24;

const CHECK = ["check", "--json", "--timings"];

class OutOfTime extends Error {}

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
    stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw error;
  if (status === OUT_OF_TIME) throw new OutOfTime(`on ${input.name}, ${command.join(" ")} ran out of time`);
  const expected = input.wheeler ? 0 : 1;
  if (status !== expected) {
    throw new Error(`on ${input.name}, ${command.join(" ")} exited with ${status}, not ${expected}\n${output[2]}`);
  }
  const [began, ended] = String(output[3]).replaceAll(",", ".").split(" ").map(Number);
  if (!(ended > began)) throw new Error("the clock needs bash 5 or later");
  const bytes = weighed ? 1024 * Number(readFileSync(usage, "utf8")) : 0;
  // `times` prints the shell's user and system time, and then its children's.
  const times = [
    ...String(output[4])
      .replaceAll(",", ".")
      .matchAll(/(\d+)m([\d.]+)s/g),
  ].slice(2);
  const processorSeconds = times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
  return { seconds: ended - began, processorSeconds, bytes, output: String(output[1]) };
}

/**
 * @param {Run[]} runs An odd number of them.
 * @returns {Run} The one with the median time, but with the greatest peak memory of any.
 */
function medianRun(runs) {
  const sorted = [...runs].sort((a, b) => a.seconds - b.seconds);
  return { ...sorted[(runs.length - 1) / 2], bytes: Math.max(...runs.map((run) => run.bytes)) };
}

/**
 * @param {Input} input
 * @param {string[]} command
 * @param {number} times An odd number.
 * @returns {Run} The median.
 */
export function measure(input, command, times) {
  const first = once(input, command, true);
  const others = Array.from({ length: times - 1 }, () => once(input, command, first.seconds > SHORT));
  return medianRun([first, ...others]);
}

/**
 * From now on, `check` also runs `command`, another build of `wheeler`.
 * @param {string} command
 * @returns {Comparison[]} It gains a row for each call of `check`.
 */
export function compareWith(command) {
  otherBuild = { command, rows: [] };
  return otherBuild.rows;
}

/**
 * Runs the two builds in turns, so that a busy machine slows both alike.
 * @param {Input} input
 * @param {string[]} args
 * @param {number} times
 * @param {NonNullable<typeof otherBuild>} other
 * @returns {Run} The last run of this build.
 */
function sideBySide(input, args, times, other) {
  /** @type {(build: string, setup: string) => Run} */
  const run = (build, setup) => once(input, ["sh", "-c", `${setup} exec "$0" "$@"`, build, ...args], false);
  const flags = args.slice(0, -1).filter((arg) => !CHECK.includes(arg));
  const row = { name: [input.name, ...flags].join(" "), ours: 0, theirs: 0 };
  const runs = [];
  for (let turn = 0; turn < times; turn++) {
    runs.push(run(WHEELER, ""));
    row.ours += runs[turn].processorSeconds / times;
    if (row.theirs === Infinity) continue;
    try {
      row.theirs += run(other.command, `ulimit -c 0; ulimit -S -t ${PATIENCE};`).processorSeconds / times;
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      row.theirs = Infinity;
    }
  }
  other.rows.push(row);
  return runs[times - 1];
}

/**
 * Measures `wheeler check --json --timings`, for a section that needs its report.
 * @param {Input} input
 * @param {number} times
 * @param {string[]} flags
 * @returns {Run & { report: Report }}
 */
export function check(input, times, ...flags) {
  console.error(input.name, ...flags);
  const args = [...CHECK, ...flags, input.file];
  const run = otherBuild ? sideBySide(input, args, times, otherBuild) : measure(input, [WHEELER, ...args], times);
  return { ...run, report: JSON.parse(run.output) };
}

/**
 * Measures the processor time of all threads, which leaves out any wait for a core.
 * @param {Input} input
 * @param {string[]} command
 * @param {number} times One shell runs them all, since it counts in whole milliseconds.
 * @returns {Run} With the mean processor time as its `seconds`.
 */
export function processorTime(input, command, times) {
  const first = once(input, command, true);
  if (times === 1) return { ...first, seconds: first.processorSeconds };
  const loop = `for ((turn = 0; turn < ${times}; turn++)); do "$@" > /dev/null; done`;
  const all = once(input, ["bash", "-c", loop, "bash", ...command], false);
  return { ...first, seconds: all.processorSeconds / times };
}

/**
 * Measures the processor time of `wheeler check` as people type it, with its answer in prose.
 * @param {Input} input
 * @param {number} times
 * @param {string[]} flags
 * @returns {Run & { states: number }}
 */
export function checkAsTyped(input, times, ...flags) {
  console.error(input.name, ...flags);
  const args = ["check", ...flags, input.file];
  const run = otherBuild ? sideBySide(input, args, times, otherBuild) : processorTime(input, [WHEELER, ...args], times);
  const size = /Minimum DFA: ([\d,]+) state/.exec(run.output);
  if (!size) throw new Error(`on ${input.name}, the answer gives no size:\n${run.output}`);
  return { ...run, states: Number(size[1].replaceAll(",", "")) };
}

/**
 * As `check`, for inputs whose times are compared. They run in turns, so that a busy machine slows all alike.
 * @param {Input[]} inputs
 * @param {number} times
 * @returns {(Run & { report: Report })[]}
 */
export function checkInTurns(inputs, times) {
  if (otherBuild) return inputs.map((input) => check(input, times));
  console.error(inputs.map((input) => input.name).join(", "));
  /** @type {Run[][]} */
  const runs = inputs.map(() => []);
  for (let turn = 0; turn < times; turn++) {
    for (const [index, input] of inputs.entries()) {
      runs[index].push(once(input, [WHEELER, ...CHECK, input.file], turn === 0));
    }
  }
  return runs.map((own) => ({ ...medianRun(own), report: medianReport(own) }));
}

/**
 * @param {Run[]} runs Of one command.
 * @returns {Report} With the median time of each stage.
 */
function medianReport(runs) {
  /** @type {Report[]} */
  const reports = runs.map((run) => JSON.parse(run.output));
  const stages = Object.keys(reports[0].seconds);
  const medians = stages.map((stage) => [stage, median(reports.map((report) => report.seconds[stage]))]);
  return { ...reports[0], seconds: Object.fromEntries(medians) };
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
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
