// `wheeler search` beside another index of the same automaton, and beside following sets of states.

import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { WHEELER, randomNumbers } from "./inputs.mjs";
import { number, table } from "./page.mjs";

const PATTERN_COUNT = 50_000;
const PATTERN_LENGTH = 100;
/** Following sets takes milliseconds for each pattern, so it gets only this many of them. */
const SLOW_PATTERN_COUNT = 100;
const STATE_COUNTS = [10_000, 100_000, 1_000_000];
/** Each figure is the best of this many runs. */
const RUNS = 3;

/**
 * @typedef {object} Searches
 * @property {number} nanoseconds For each symbol of the patterns.
 * @property {number[]} counts The number of states at which each pattern ends.
 */

/** @typedef {{ states: number, transitions: number, bits: number }} IndexStats */

/**
 * Saves random substrings of `sequences`, one a line.
 * @param {string} file
 * @param {string[]} sequences None is shorter than a pattern.
 * @param {number} count
 * @returns {string} The file.
 */
function savePatterns(file, sequences, count) {
  const random = randomNumbers();
  const lines = Array.from({ length: count }, () => {
    const sequence = sequences[random(sequences.length)];
    const start = random(sequence.length - PATTERN_LENGTH + 1);
    return `${sequence.slice(start, start + PATTERN_LENGTH)}\n`;
  });
  writeFileSync(file, lines.join(""));
  return file;
}

/**
 * Runs a command between two files, so that it never waits for this process.
 * @param {string[]} command
 * @param {string} input
 * @returns {{ seconds: number, lines: string[], errors: string }}
 */
function runOnFile([program, ...args], input) {
  const output = `${input}.answers`;
  const files = [openSync(input, "r"), openSync(output, "w")];
  const began = performance.now();
  const { error, status, stderr } = spawnSync(program, args, { stdio: [...files, "pipe"], encoding: "utf8" });
  const seconds = (performance.now() - began) / 1000;
  for (const file of files) closeSync(file);
  if (error) throw error;
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} exited with ${status}\n${stderr}`);
  return { seconds, lines: readFileSync(output, "utf8").split("\n").slice(0, -1), errors: stderr };
}

/**
 * Measures `wheeler search`, by its own clock: it starts once the index is built, and covers the output.
 * @param {string} file
 * @param {string} patterns A file of patterns that all occur.
 * @param {string[]} flags
 * @returns {Searches & { index: IndexStats }}
 */
function ourSearches(file, patterns, ...flags) {
  console.error(basename(file), ...flags);
  const command = [WHEELER, "search", file, "--patterns", "-", "--json", "--stats", ...flags];
  const runs = Array.from({ length: RUNS }, () => runOnFile(command, patterns));
  const stats = runs.map(({ errors }) => JSON.parse(errors.slice(errors.lastIndexOf('{"index"'))));
  const answers = runs[0].lines.map((line) => JSON.parse(line));
  const missed = answers.find(({ occurs }) => !occurs);
  if (missed) throw new Error(`${missed.pattern} was not found in ${file}`);
  const seconds = Math.min(...stats.map((each) => each.search_seconds));
  return {
    nanoseconds: (1e9 * seconds) / (answers.length * PATTERN_LENGTH),
    counts: answers.map(({ range }) => (range ? range[1] - range[0] + 1 : NaN)),
    index: stats[0].index,
  };
}

/**
 * The minimum Wheeler DFA of a file as GraphML, with all its states in one chain.
 * @param {string} file
 * @returns {string}
 */
function sortedGraphml(file) {
  const args = ["convert", file, "--stage", "wheeler-dfa", "--to", "edge-list"];
  const text = execFileSync(WHEELER, args, { encoding: "utf8", maxBuffer: Infinity });
  const [header, ...lines] = text.trim().split("\n");
  const [states, transitions] = header.split(" ").map(Number);
  const accepting = new Set(lines.slice(transitions).map(Number));

  /** @type {(owner: string, name: string, type: string) => string} */
  const key = (owner, name, type) => `<key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
  /** @type {(name: string, value: string | number) => string} */
  const data = (name, value) => `<data key="${name}">${value}</data>`;
  const nodes = Array.from({ length: states }, (_, state) => {
    const fields = data("final", Number(accepting.has(state))) + data("chains", 1) + data("positions", state + 1);
    return `<node id="${state}">${fields}</node>`;
  });
  const edges = lines.slice(0, transitions).map((line) => {
    const [source, label, target] = line.split(" ");
    return `<edge source="${source}" target="${target}">${data("label", label)}</edge>`;
  });
  return [
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    key("node", "final", "boolean"),
    key("node", "chains", "string"),
    key("node", "positions", "string"),
    key("edge", "label", "string"),
    '<graph edgedefault="directed">',
    ...nodes,
    ...edges,
    "</graph></graphml>\n",
  ].join("\n");
}

/**
 * Measures the peer, less the time that it takes for no pattern. A first run, which is not timed, lets it save its index.
 * @param {string} peer
 * @param {string} graphml
 * @param {string} patterns
 * @returns {Searches & { bits: number }}
 */
function peerSearches(peer, graphml, patterns) {
  console.error("the peer");
  const command = ["sh", "-c", peer.replaceAll("{}", '"$1"'), "sh", graphml];
  const noPatterns = `${patterns}.none`;
  writeFileSync(noPatterns, "");
  runOnFile(command, noPatterns);
  const idle = Array.from({ length: RUNS }, () => runOnFile(command, noPatterns).seconds);
  const runs = Array.from({ length: RUNS }, () => runOnFile(command, patterns));
  const seconds = Math.min(...runs.map((run) => run.seconds)) - Math.min(...idle);
  const bytes = readFileSync(`${graphml}.size`, "utf8").match(/\d+/g)?.at(-1);
  if (bytes === undefined) throw new Error("the peer did not write its size");
  return {
    nanoseconds: (1e9 * seconds) / (PATTERN_COUNT * PATTERN_LENGTH),
    counts: runs[0].lines.map(Number),
    bits: 8 * Number(bytes),
  };
}

/**
 * @param {string} folder
 * @param {string} fasta
 * @param {string | undefined} peer
 * @returns {string}
 */
function onSequences(folder, fasta, peer) {
  const records = readFileSync(fasta, "utf8").split(/^>.*$/m);
  const sequences = records.map((record) => record.replace(/\s/g, "").toUpperCase());
  const longEnough = sequences.filter((sequence) => sequence.length >= PATTERN_LENGTH);
  if (longEnough.length === 0) throw new Error(`${fasta} has no sequence of ${PATTERN_LENGTH} bases`);
  const patterns = savePatterns(join(folder, "reads"), longEnough, PATTERN_COUNT);

  const ours = ourSearches(fasta, patterns);
  const { states, transitions, bits } = ours.index;
  /** @type {(name: string, nanoseconds: number, size: number) => Record<string, string>} */
  const row = (name, nanoseconds, size) => ({
    Index: name,
    "Time for a symbol": `${number(nanoseconds)} ns`,
    "Bits for a transition": number(size / transitions),
  });
  const rows = [row("`wheeler search`", ours.nanoseconds, bits)];
  let comparison = "No peer was given in this run.";
  if (peer) {
    const graphml = join(folder, "sorted.graphml");
    writeFileSync(graphml, sortedGraphml(fasta));
    const theirs = peerSearches(peer, graphml, patterns);
    const differing = ours.counts.findIndex((count, at) => count !== theirs.counts[at]);
    if (differing >= 0) throw new Error(`the peer counts other states for pattern ${differing + 1}`);
    rows.push(row("Peer", theirs.nanoseconds, theirs.bits));
    const speed = `${number(theirs.nanoseconds / ours.nanoseconds)} times as fast`;
    const size = `${number((100 * bits) / theirs.bits)}% of the size`;
    comparison = `That is ${speed}, in ${size}. Both count the same states for every pattern.`;
  }
  const subject =
    `${number(PATTERN_COUNT)} substrings of ${PATTERN_LENGTH} bases of \`${basename(fasta)}\`, ` +
    `whose Wheeler DFA has ${number(states)} states:`;
  return [subject, table(rows), comparison].join("\n\n");
}

/**
 * A row of the table for the automaton of one random word.
 * @param {string} folder
 * @param {string} letters
 * @param {number} states
 * @returns {Record<string, string>}
 */
function onRandomWord(folder, letters, states) {
  const random = randomNumbers();
  const symbols = Array.from({ length: states - 1 }, () => letters[random(letters.length)]);
  const transitions = symbols.map((symbol, state) => `${state} ${symbol} ${state + 1}\n`);
  const file = join(folder, `${letters.length}-letters-${states}-states`);
  writeFileSync(file, `${states} ${states - 1} 0 1\n${transitions.join("")}${states - 1}\n`);

  const word = [symbols.join("")];
  const indexed = ourSearches(file, savePatterns(`${file}.many`, word, PATTERN_COUNT));
  // The limit leaves no room for a Wheeler DFA.
  const bySets = ourSearches(file, savePatterns(`${file}.few`, word, SLOW_PATTERN_COUNT), "--max-states", "1");
  if (bySets.index) throw new Error("--max-states 1 did not prevent the index");
  return {
    Letters: String(letters.length),
    States: number(states),
    "Bits for a transition": number(indexed.index.bits / indexed.index.transitions),
    Index: `${number(indexed.nanoseconds)} ns`,
    "Sets of states": `${number(bySets.nanoseconds)} ns`,
  };
}

/**
 * `indexPeer` is a shell command. It gets the sorted automaton as GraphML in place of `{}`, and patterns on standard
 * input. It prints a count of states for each, and leaves its size in bytes as the last number in `{}.size`.
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function search({ folder, fasta, indexPeer }) {
  if (indexPeer && !fasta) throw new Error("--index-peer needs --fasta");
  const real = fasta ? onSequences(folder, fasta, indexPeer) : "No FASTA file was given in this run.";
  const alphabets = ["ACGT", "abcdefghijklmnopqrstuvwxyz"];
  const rows = alphabets.flatMap((letters) => STATE_COUNTS.map((states) => onRandomWord(folder, letters, states)));
  const subject = `The time for a symbol, on substrings of ${PATTERN_LENGTH} letters of one random word:`;
  return [real, subject, table(rows)].join("\n\n");
}
