// Inputs unlike the families, each of which defeats some shortcut.

import { chain, edgeList, saved } from "./inputs.mjs";
import { check } from "./measure.mjs";
import { cost, number, table } from "./page.mjs";

const STATES = 200_000;

/**
 * @typedef {object} Shape
 * @property {string} name
 * @property {boolean} wheeler
 * @property {Parameters<typeof edgeList>} automaton
 */

/**
 * A fixed pseudo-random function.
 * @param {number} value
 * @param {number} bound
 * @returns {number}
 */
function scramble(value, bound) {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 4) % bound;
}

/**
 * Each state has two transitions, on labels drawn from `symbols`. The first keeps every state reachable.
 * @param {number} states
 * @param {number} symbols
 * @returns {Shape['automaton']}
 */
function sparse(states, symbols) {
  /** @type {(q: number, side: number) => number} */
  const label = (q, side) => 1 + side + 2 * scramble(4 * q + side, symbols / 2);
  return [
    states,
    (q) => [
      [label(q, 0), (q + 1) % states],
      [label(q, 1), scramble(4 * q + 2, states)],
    ],
    (q) => scramble(4 * q + 3, 2) === 0,
  ];
}

/**
 * The start leads on 1 and on 2 into two rings on 3.
 * @param {number} first
 * @param {number} second
 * @returns {Shape['automaton']}
 */
function rings(first, second) {
  /** @type {(q: number) => number} */
  const next = (q) => (q <= first ? 1 + (q % first) : 1 + first + ((q - first) % second));
  return [
    1 + first + second,
    (q) =>
      q === 0
        ? [
            [1, 1],
            [2, 1 + first],
          ]
        : [[3, next(q)]],
    (q) => q === 1 || q === 1 + first,
  ];
}

/** @type {Shape[]} */
const SHAPES = [
  { name: "Two rings of coprime lengths", wheeler: false, automaton: rings(100_000, 100_001) },
  {
    name: "A chain of loops, each on its own symbol",
    wheeler: true,
    automaton: [
      STATES,
      (q) =>
        q < STATES - 1
          ? [
              [1, q + 1],
              [2 + q, q],
            ]
          : [],
      (q) => q === STATES - 1,
    ],
  },
  { name: "Sparse and random, 16 symbols", wheeler: true, automaton: sparse(STATES, 16) },
  { name: "Sparse and random, 10,000 symbols", wheeler: true, automaton: sparse(STATES, 10_000) },
];

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function shapes({ folder }) {
  const inputs = SHAPES.map(({ name, wheeler, automaton }) => saved(folder, name, wheeler, edgeList(...automaton)));
  const rows = [chain(folder, STATES), ...inputs].map((input) => {
    const run = check(input, 3);
    const { states, width } = run.report;
    return { Input: input.name, States: number(states), Width: number(width), Default: cost(run) };
  });
  return table(rows);
}
