// One automaton of a million states in each of the formats that large inputs come in.

import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";

import { WHEELER, generated, saved } from "./inputs.mjs";
import { checkInTurns } from "./measure.mjs";
import { duration, number, table } from "./page.mjs";

const FORMATS = { text: "Text", att: "AT&T", dot: "DOT" };

/**
 * A name that is no prefix and number, so that the reader has to look it up.
 * @param {string} state
 * @returns {string}
 */
function scrambledName(state) {
  // An odd factor permutes the 32-bit numbers, so no two states get one name.
  return `s_${(Math.imul(Number(state), 0x9e3779b1) >>> 0).toString(36)}`;
}

/**
 * @param {string} edgeList
 * @returns {string} The same automaton as text, with a name for each state.
 */
function withNames(edgeList) {
  const [header, ...lines] = edgeList.trimEnd().split("\n");
  const [, transitionCount, start] = header.split(" ");
  const transitions = lines.slice(0, Number(transitionCount)).map((line) => {
    const [from, label, to] = line.split(" ");
    return `${scrambledName(from)} ${label} ${scrambledName(to)}`;
  });
  const accepting = lines.slice(Number(transitionCount)).map(scrambledName);
  return `start: ${scrambledName(start)}\naccept: ${accepting.join(" ")}\n${transitions.join("\n")}\n`;
}

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function reading({ folder }) {
  const edgeList = { ...generated(folder, "random", 1_000_000), name: "Edge list" };
  const inputs = [edgeList];
  for (const [format, title] of Object.entries(FORMATS)) {
    const content = execFileSync(WHEELER, ["convert", "--to", format, edgeList.file], { maxBuffer: Infinity });
    inputs.push(saved(folder, title, edgeList.wheeler, content));
  }
  const named = withNames(readFileSync(edgeList.file, "utf8"));
  inputs.push(saved(folder, "Text, with names such as `s_1k3f9zq`", edgeList.wheeler, named));

  const runs = checkInTurns(inputs, 11);
  const sizes = inputs.map((input) => statSync(input.file).size);
  const perByte = runs.map((run, index) => run.report.seconds.read / sizes[index]);
  const rows = runs.map((run, index) => ({
    Format: inputs[index].name,
    File: `${number(sizes[index] / 1e6)} MB`,
    Reading: duration(run.report.seconds.read),
    "For a byte, times the first row": number(perByte[index] / perByte[0]),
    "The whole command": duration(run.seconds),
  }));
  return table(rows);
}
