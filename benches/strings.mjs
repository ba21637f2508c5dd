// The graphs of strings, the partial order, and locating reads beside seqkit. Times are processor times.

import { spawnSync } from "node:child_process";

import { WHEELER, edgeList, generated, randomNumbers, saved } from "./inputs.mjs";
import { measure } from "./measure.mjs";
import { cost, number, table } from "./page.mjs";

/** @typedef {import('./inputs.mjs').Input} Input */
/** @typedef {import('./main.mjs').Context} Context */

const READ_LENGTH = 100;
const READ_COUNT = 10_000;
const GENOME_LENGTH = 5_000_000;

/**
 * @param {number} length
 * @param {(bound: number) => number} random
 * @returns {string}
 */
function bases(length, random) {
  return Array.from({ length }, () => "ACGT"[random(4)]).join("");
}

/**
 * @param {string[]} sequences
 * @param {string} prefix What each record's name begins with.
 * @returns {string}
 */
function fasta(sequences, prefix) {
  return sequences.map((sequence, index) => `>${prefix}${index + 1}\n${sequence}\n`).join("");
}

/**
 * Random substrings, of which every other one is from the reverse strand.
 * @param {string} genome
 * @param {(bound: number) => number} random
 * @returns {string[]}
 */
function reads(genome, random) {
  return Array.from({ length: READ_COUNT }, (_, index) => {
    const start = random(genome.length - READ_LENGTH + 1);
    const read = genome.slice(start, start + READ_LENGTH);
    const complement = [...read].map((base) => "TGCA"["ACGT".indexOf(base)]);
    return index % 2 === 0 ? read : complement.reverse().join("");
  });
}

/**
 * One run of `wheeler`, with its processor time as its seconds.
 * @param {Input} input
 * @param {string[]} args
 * @returns {import('./measure.mjs').Run}
 */
function timed(input, ...args) {
  console.error(input.name, ...args);
  return byProcessor(input, [WHEELER, ...args]);
}

/**
 * @param {Input} input
 * @param {string[]} command
 * @returns {import('./measure.mjs').Run}
 */
function byProcessor(input, command) {
  const run = measure(input, command, 1);
  return { ...run, seconds: run.processorSeconds };
}

/**
 * Building and sorting each graph of a million bases.
 * @param {Context} context
 * @returns {string}
 */
export function strings({ folder }) {
  const random = randomNumbers();
  const yardstick = generated(folder, "random", 1_000_000);
  const checked = timed(yardstick, "check", yardstick.file);
  const genome = bases(1_000_000, random);
  const inputs = [
    saved(folder, "One sequence", true, fasta([genome], "chr")),
    saved(folder, "10,000 reads of it", true, fasta(reads(genome, random), "read")),
    saved(folder, "One repeated base", true, fasta(["A".repeat(genome.length)], "chr")),
  ];
  const rows = inputs.flatMap((input) =>
    ["paths", "trie", "de-bruijn -k 31"].map((graph) => {
      const run = timed(input, "sort", input.file, "--json", "--graph", ...graph.split(" "));
      return {
        Input: input.name,
        "`--graph`": `\`${graph}\``,
        States: number(JSON.parse(run.output).states),
        "`sort`": cost(run),
        "Ratio to `check`": number(run.seconds / checked.seconds),
      };
    }),
  );
  return `${table(rows)}\n\n\`check\` on ${yardstick.name} takes ${cost(checked)}.`;
}

/**
 * An NFA in which one label enters each state, so that many pairs are tied.
 * @param {string} folder
 * @param {number} states
 * @param {number} degree
 * @returns {Input}
 */
function randomNfa(folder, states, degree) {
  const random = randomNumbers();
  /** @type {(state: number) => [number, number][]} */
  const steps = (state) => {
    const others = Array.from({ length: degree - 1 }, () => 1 + random(states - 1));
    return [Math.min(state + 1, states - 1), ...others].map((target) => [1 + (target % 2), target]);
  };
  const content = edgeList(states, steps, (state) => state === 0);
  return saved(folder, `An NFA with ${number(degree)} edges out of each of ${number(states)} states`, false, content);
}

/**
 * `sort --partial` on large DFAs and on NFAs.
 * @param {Context} context
 * @returns {string}
 */
export function partial({ folder }) {
  const inputs = [
    { ...generated(folder, "random", 1_000_000), wheeler: false },
    { ...generated(folder, "acyclic", 1_000_000), wheeler: false },
    randomNfa(folder, 2000, 3),
    randomNfa(folder, 10_000, 3),
  ];
  const rows = inputs.map((input) => {
    const run = timed(input, "sort", input.file, "--partial", "--json");
    const { blocks, width, covers } = JSON.parse(run.output);
    return {
      Input: input.name,
      Blocks: number(blocks.length),
      Width: number(width),
      Covers: covers ? number(covers.length) : "past the limit",
      "`sort --partial`": cost(run),
    };
  });
  return table(rows);
}

/**
 * Reads on both strands of a genome, beside `seqkit locate` where that is installed.
 * @param {Context} context
 * @returns {string}
 */
export function locate({ folder }) {
  const random = randomNumbers();
  const unique = bases(GENOME_LENGTH, random);
  const genomes = { Random: unique, "Ten copies of a tenth": unique.slice(0, GENOME_LENGTH / 10).repeat(10) };
  const hasPeer = spawnSync("seqkit", ["version"]).status === 0;
  /** @type {(bed: string) => string[]} */
  const sortedLines = (bed) => bed.trim().split("\n").sort();

  const rows = Object.entries(genomes).map(([name, genome]) => {
    const input = saved(folder, name, true, fasta([genome], "chr"));
    const patterns = saved(folder, `${name} reads`, true, fasta(reads(genome, random), "read")).file;
    const ours = timed(input, "search", input.file, "--locate", "--both-strands", "--patterns", patterns);
    const matches = sortedLines(ours.output);
    const row = { Genome: name, Matches: number(matches.length), "`search --locate`": cost(ours) };
    if (!hasPeer) return row;

    const command = ["seqkit", "locate", "--use-fmi", "--bed", "--pattern-file", patterns, input.file];
    const theirs = byProcessor(input, command);
    if (sortedLines(theirs.output).join("\n") !== matches.join("\n")) {
      throw new Error(`on ${name}, seqkit finds other matches`);
    }
    return { ...row, seqkit: cost(theirs), "Times faster": number(theirs.seconds / ours.seconds) };
  });
  const comparison = hasPeer ? "Both print the same lines." : "seqkit is not installed, so it was left out.";
  return `${table(rows)}\n\n${comparison}`;
}
