// Inputs unlike the families, each of which defeats some shortcut. The last are the slowest that we know.

import { availableParallelism } from "node:os";

import { WHEELER, chain, edgeList, generated, saved } from "./inputs.mjs";
import { checkAsTyped, measure, median } from "./measure.mjs";
import { cost, duration, number, table } from "./page.mjs";

/**
 * An automaton that starts at state 0.
 * @typedef {object} Automaton
 * @property {Map<number, number>[]} rows For each state, its target on each label.
 * @property {(state: number) => boolean} accepts
 */

/** @typedef {{ name: string, wheeler: boolean, make: () => Automaton }} Shape */
/** @typedef {import('./inputs.mjs').Input} Input */

/**
 * A fixed stream of pseudo-random numbers.
 * @param {number} seed
 * @returns {(bound: number) => number} Gives the next, from 0 to `bound` − 1.
 */
function randomStream(seed) {
  let counter = seed;
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    let mixed = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % bound;
  };
}

/**
 * @param {number} states
 * @returns {Automaton['rows']}
 */
function emptyRows(states) {
  return Array.from({ length: states }, () => new Map());
}

/**
 * @template T
 * @param {T[]} items
 * @param {(bound: number) => number} random
 * @returns {T[]} The same array.
 */
function shuffle(items, random) {
  for (let at = items.length - 1; at > 0; at--) {
    const other = random(at + 1);
    [items[at], items[other]] = [items[other], items[at]];
  }
  return items;
}

/**
 * One cycle through all states in random order, and random transitions up to `degree` for each state on average.
 * @param {number} states
 * @param {number} symbols
 * @param {number} degree
 * @param {number} seed Either verdict is common, and the search takes longest on a Wheeler language.
 * @returns {Automaton}
 */
function sparse(states, symbols, degree, seed = 0) {
  const random = randomStream(seed);
  const rows = emptyRows(states);
  const tour = shuffle([...rows.keys()], random);
  tour.forEach((state, at) => rows[state].set(1 + random(symbols), tour[(at + 1) % states]));
  for (let count = states; count < degree * states;) {
    const [row, label] = [rows[random(states)], 1 + random(symbols)];
    if (row.has(label)) continue;
    row.set(label, random(states));
    count++;
  }
  const accepting = rows.map((_, state) => state === 0 || random(2) === 0);
  return { rows, accepts: (state) => accepting[state] };
}

/**
 * The start leads on 1 and on 2 into two rings on 3.
 * @param {number} first
 * @param {number} second
 * @returns {Automaton}
 */
function rings(first, second) {
  const rows = emptyRows(1 + first + second);
  rows[0].set(1, 1).set(2, 1 + first);
  for (let at = 0; at < first; at++) rows[1 + at].set(3, 1 + ((at + 1) % first));
  for (let at = 0; at < second; at++) rows[1 + first + at].set(3, 1 + first + ((at + 1) % second));
  return { rows, accepts: (state) => state === 1 || state === 1 + first };
}

/**
 * @param {number} states
 * @returns {Automaton}
 */
function chainOfLoops(states) {
  const rows = emptyRows(states);
  for (let state = 0; state < states - 1; state++) rows[state].set(1, state + 1).set(2 + state, state);
  return { rows, accepts: (state) => state === states - 1 };
}

/** How the symbols 0, 1 and # of the reduction are spelled. */
const PLAIN = [[1], [2], [3]];
const BINARY = [
  [1, 1],
  [2, 2],
  [2, 1, 2],
];

/**
 * The cycles of the reduction from Orthogonal Vectors, with no orthogonal pair. In place of the reduction's two trees,
 * each cycle is entered and left on a symbol of its own.
 * @param {number} count Vectors on each side, a power of two.
 * @param {number} bits
 * @param {number[][]} spelling
 * @returns {Automaton}
 */
function vectors(count, bits, spelling) {
  const [ZERO, ONE, HASH, START, END] = [0, 1, 2, 0, 1];
  const random = randomStream(0);
  const rows = emptyRows(2);
  const newState = () => rows.push(new Map()) - 1;
  for (let cycle = 0; cycle < 2 * count; cycle++) {
    // Vectors with more than half ones are never orthogonal.
    const ordered = Array.from({ length: bits }, (_, at) => (at <= bits / 2 ? ONE : ZERO));
    const vector = shuffle(ordered, random);
    const index = Array.from({ length: Math.log2(count) }, (_, at) => (cycle >> at) & 1);
    const layers =
      cycle < count
        ? [...vector.map((bit) => [bit]), ...index.map(() => [ZERO, ONE])]
        : [...vector.map((bit) => (bit === ONE ? [ZERO] : [ZERO, ONE])), ...index.map((bit) => [bit])];
    layers.push([HASH]);
    const states = layers.map(newState);
    rows[START].set(4 + cycle, states[0]);
    rows[states[0]].set(4 + cycle, END);
    layers.forEach((symbols, at) => {
      for (const labels of symbols.map((symbol) => spelling[symbol])) {
        const path = [states[at], ...labels.slice(1).map(newState), states[(at + 1) % states.length]];
        labels.forEach((label, step) => rows[path[step]].set(label, path[step + 1]));
      }
    });
  }
  return { rows, accepts: (state) => state === END };
}

/**
 * The DNA that ends in one of `count` random words of 12 bases.
 * @param {number} count
 * @returns {string}
 */
function keywordRegex(count) {
  const random = randomStream(0);
  const word = () => Array.from({ length: 12 }, () => "ACGT"[random(4)]).join("");
  return `[ACGT]*(${Array.from({ length: count }, word).join("|")})`;
}

/** @type {Shape} It spends most of its time in the sieve. */
export const SIEVED = { name: "Sparse, 4 of 17 symbols", wheeler: true, make: () => sparse(20_000, 17, 4, 4) };

/** @type {Shape[]} */
const SHAPES = [
  { name: "Two rings of coprime lengths", wheeler: false, make: () => rings(100_000, 100_001) },
  { name: "A chain of loops, each on its own symbol", wheeler: true, make: () => chainOfLoops(200_000) },
  { name: "32 vectors of 3,000 bits", wheeler: true, make: () => vectors(32, 3000, PLAIN) },
  { name: "128 vectors of 32 bits, spelled in binary", wheeler: true, make: () => vectors(128, 32, BINARY) },
  { name: "Sparse, 2 of 10,000 symbols", wheeler: true, make: () => sparse(200_000, 10_000, 2) },
  { name: "Sparse, 2 of 16 symbols", wheeler: true, make: () => sparse(200_000, 16, 2) },
  { name: "Sparse, 2 of 8 symbols", wheeler: true, make: () => sparse(100_000, 8, 2) },
  { name: "Sparse, 4 of 26 symbols", wheeler: true, make: () => sparse(100_000, 26, 4) },
  { name: "Sparse, 15 of 256 symbols", wheeler: true, make: () => sparse(10_000, 256, 15, 6) },
  SIEVED,
];

/**
 * @param {string} folder
 * @param {Shape} shape
 * @returns {Input}
 */
export function savedShape(folder, { name, wheeler, make }) {
  const { rows, accepts } = make();
  const content = edgeList(rows.length, (state) => [...rows[state]], accepts);
  return saved(folder, name, wheeler, content);
}

/**
 * Compares the wall time on one thread with that on all, in turns.
 * @param {Input} input
 * @returns {string}
 */
function gainFromThreads(input) {
  const cores = availableParallelism();
  /** @type {(threads: number) => number} */
  const seconds = (threads) => measure(input, [WHEELER, "check", "--threads", String(threads), input.file], 1).seconds;
  const turns = Array.from({ length: 5 }, () => ({ alone: seconds(1), shared: seconds(cores) }));
  const alone = median(turns.map((turn) => turn.alone));
  const shared = median(turns.map((turn) => turn.shared));
  return `By the clock, the last row takes ${duration(alone)} on one thread and ${duration(shared)} on ${cores}.`;
}

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function shapes({ folder }) {
  const yardstick = generated(folder, "random", 100_000);
  const others = [
    generated(folder, "random", 1_000_000),
    chain(folder, 200_000),
    saved(folder, "`[ACGT]*(w1|…|w8000)`, of 12-mers", true, keywordRegex(8000)),
    saved(folder, "`(a?){20000}`", true, "(a?){20000}"),
    ...SHAPES.map((shape) => savedShape(folder, shape)),
  ];
  // The yardstick runs before each row, so that no busy moment of the machine sets all the ratios.
  const turns = others.map((input) => ({
    yardstick: checkAsTyped(yardstick, 5),
    own: { name: input.name, ...checkAsTyped(input, 3) },
  }));
  const unit = median(turns.map((turn) => turn.yardstick.seconds));
  const runs = [{ name: yardstick.name, ...turns[0].yardstick, seconds: unit }, ...turns.map((turn) => turn.own)];
  const rows = runs.map((run) => ({
    Input: run.name,
    States: number(run.states),
    "Time, memory": cost(run),
    "Times the first row": number(run.seconds / unit),
  }));
  return `${table(rows)}\n\n${gainFromThreads(others[others.length - 1])}`;
}
