// Many small automata: the census, and streams of lines.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { WHEELER } from "./inputs.mjs";
import { measure } from "./measure.mjs";
import { cost, duration, number, table } from "./page.mjs";

const LINES = 100_000;

/**
 * @param {import('./main.mjs').Context} context
 * @returns {string}
 */
export function many({ folder }) {
  const sizes = [
    [4, 2],
    [5, 2],
    [3, 3],
  ];
  const counted = sizes.map(([states, letters]) => {
    const name = `\`census ${states} ${letters}\``;
    const input = { name, file: join(folder, "census"), wheeler: true };
    const run = measure(input, [WHEELER, "census", `${states}`, `${letters}`, "--json"], 1);
    return {
      Command: name,
      Languages: number(JSON.parse(run.output).languages),
      Time: cost(run),
      "Processor time": duration(run.processorSeconds),
    };
  });

  const listed = execFileSync(WHEELER, ["census", "4", "2", "--list"], { encoding: "utf8", maxBuffer: Infinity });
  const regex = (/** @type {number} */ at) => `(${at.toString(2).replaceAll("0", "a").replaceAll("1", "b")})*|a*b`;
  const streams = {
    "DFAs of 4 states, in JSON": listed.split("\n").slice(0, LINES),
    "regexes of up to 24 characters": Array.from({ length: LINES }, (_, at) => regex(at)),
  };
  const streamed = Object.entries(streams).flatMap(([name, lines]) => {
    const input = { name, file: join(folder, "lines"), wheeler: false };
    writeFileSync(input.file, `${lines.join("\n")}\n`);
    return ["check", "sort"].map((command) => {
      const run = measure(input, [WHEELER, command, "--each-line", "--json", input.file], 1);
      return {
        [`${number(LINES)} lines`]: name,
        Command: `\`${command} --each-line\``,
        Time: cost(run),
        "Processor time, µs a line": number((1e6 * run.processorSeconds) / LINES),
      };
    });
  });
  return `${table(counted)}\n\n${table(streamed)}`;
}
