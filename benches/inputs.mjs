// The files that the benchmark reads, each with the verdict that it must get.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export const WHEELER = process.env.WHEELER ?? "wheeler";

/** @typedef {{ name: string, file: string, wheeler: boolean }} Input */

const WHEELER_FAMILIES = ["acyclic", "kth", "ov-no", "keywords"];

/**
 * A seeded source of whole numbers below a bound.
 * @returns {(bound: number) => number}
 */
export function randomNumbers() {
  let state = 1;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * @param {string} folder
 * @param {string} name
 * @param {boolean} wheeler
 * @param {string | Buffer} content
 * @returns {Input}
 */
export function saved(folder, name, wheeler, content) {
  const file = join(folder, name.replace(/\W+/g, "-"));
  writeFileSync(file, content);
  return { name, file, wheeler };
}

/**
 * @param {string} folder
 * @param {string} family
 * @param {number} size
 * @returns {Input}
 */
export function generated(folder, family, size) {
  const content = execFileSync(WHEELER, ["generate", family, String(size)], { maxBuffer: Infinity });
  return saved(folder, `\`${family} ${size}\``, WHEELER_FAMILIES.includes(family), content);
}

/**
 * An edge list that starts at state 0.
 * @param {number} states
 * @param {(state: number) => [number, number][]} steps A state's labels, each with its target.
 * @param {(state: number) => boolean} accepts
 * @returns {string}
 */
export function edgeList(states, steps, accepts) {
  const all = Array.from({ length: states }, (_, state) => state);
  const transitions = all.flatMap((state) => steps(state).map(([label, target]) => `${state} ${label} ${target}`));
  const finals = all.filter(accepts);
  return `${states} ${transitions.length} 0 ${finals.length}\n${transitions.join("\n")}\n${finals.join("\n")}\n`;
}

/**
 * The automaton of the one word a^(states − 1).
 * @param {string} folder
 * @param {number} states
 * @returns {Input}
 */
export function chain(folder, states) {
  const last = states - 1;
  const content = edgeList(
    states,
    (q) => (q < last ? [[1, q + 1]] : []),
    (q) => q === last,
  );
  return saved(folder, `A chain of ${states.toLocaleString("en")}`, true, content);
}
