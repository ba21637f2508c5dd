// `wheeler sort`: beside `check` on a million states, and on the graphs of the Wheeler Graph Toolkit.

import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { WHEELER, generated, saved } from "./inputs.mjs";
import { measure } from "./measure.mjs";
import { cost, duration, number, table } from "./page.mjs";

/** @typedef {import('./main.mjs').Context} Context */
/** @typedef {import('./inputs.mjs').Input} Input */
/** @typedef {{ from: string, label: string, to: string }} Edge */

const STATES = 1_000_000;

/** The peer may take minutes on one graph, so it gets a sample from each folder, and a time limit. */
const NFA_ROOT = "data/graph/RHPer_vs_RHSMT/RandomG";
const SAMPLE_SIZE = 5;
const PEER_SECONDS = 4;

/** How many graphs one process sorts. */
const BATCH = 200;

/**
 * Whole numbers below a bound, the same in every run.
 * @returns {(bound: number) => number}
 */
function seeded() {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/**
 * @template T
 * @param {T[]} items
 * @param {(bound: number) => number} below
 * @returns {T[]}
 */
function shuffled(items, below) {
  const copy = [...items];
  for (let last = copy.length - 1; last > 0; last--) {
    const other = below(last + 1);
    [copy[last], copy[other]] = [copy[other], copy[last]];
  }
  return copy;
}

/** @type {(values: number[]) => number} */
const median = (values) => [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];

/**
 * An edge list in which state 0 is the start, the last state accepts, and one edge enters each other state.
 * @param {(state: number) => { parent: number, label: number }} edgeInto
 * @returns {string}
 */
function tree(edgeInto) {
  const lines = [`${STATES} ${STATES - 1} 0 1`];
  for (let state = 1; state < STATES; state++) {
    const { parent, label } = edgeInto(state);
    lines.push(`${parent} ${label} ${state}`);
  }
  return `${lines.join("\n")}\n${STATES - 1}\n`;
}

/**
 * Inputs of a million states. The language of each is Wheeler.
 * @param {string} folder
 * @returns {Input[]} `wheeler` says whether the graph is.
 */
function largeGraphs(folder) {
  const below = seeded();
  const star = tree(() => ({ parent: 0, label: 0 }));
  const path = tree((state) => ({ parent: state - 1, label: below(4) }));
  return [
    saved(folder, "star", true, star),
    saved(folder, "path of random labels", true, path),
    saved(folder, "de Bruijn graph", true, deBruijn()),
    { ...generated(folder, "acyclic", STATES), wheeler: false },
  ];
}

/**
 * The DFA that remembers the last 20 symbols that it read, and accepts if the first of them is 1.
 * @returns {string}
 */
function deBruijn() {
  const count = 2 ** 20;
  const lines = [`${count + 1} ${2 * count + 1} ${count} ${count / 2}`, `${count} 0 0`];
  for (let state = 0; state < count; state++) {
    lines.push(`${state} 0 ${(2 * state) % count}`, `${state} 1 ${(2 * state + 1) % count}`);
  }
  for (let state = count / 2; state < count; state++) lines.push(String(state));
  return `${lines.join("\n")}\n`;
}

/**
 * @param {string} folder
 * @returns {string}
 */
function besideCheck(folder) {
  const rows = largeGraphs(folder).map((input) => {
    console.error(input.name);
    const sorted = measure(input, [WHEELER, "sort", "--json", input.file], 3);
    const checked = measure({ ...input, wheeler: true }, [WHEELER, "check", "--json", input.file], 3);
    const ratio = sorted.seconds / checked.seconds;
    return {
      Input: input.name,
      States: number(JSON.parse(sorted.output).states),
      "Wheeler graph": input.wheeler ? "yes" : "no",
      "`sort`": cost(sorted),
      "`check`": cost(checked),
      Ratio: number(ratio),
    };
  });
  return table(rows);
}

/**
 * The paths of the files with this ending anywhere under `root`, sorted.
 * @param {string} root
 * @param {string} ending
 * @returns {string[]}
 */
function filesUnder(root, ending) {
  const names = readdirSync(root, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(root, name));
}

/**
 * The edges of one of the toolkit's files, shuffled and renamed, because its names often betray the order.
 * @param {string} file
 * @param {(bound: number) => number} below
 * @returns {Edge[]}
 */
function disguisedEdges(file, below) {
  const text = readFileSync(file, "utf8").replaceAll(" ", "");
  const matches = [...text.matchAll(/([\w$]+)->([\w$]+)\[label=([\w$]+)\]/g)];
  const nodes = shuffled([...new Set(matches.flatMap((match) => [match[1], match[2]]))], below);
  const names = new Map(nodes.map((node, at) => [node, `n${at}`]));
  return shuffled(matches, below).map(([, from, to, label]) => ({
    from: String(names.get(from)),
    label,
    to: String(names.get(to)),
  }));
}

/**
 * @param {Edge[]} edges
 * @returns {string}
 */
function dot(edges) {
  const lines = edges.map(({ from, label, to }) => `${from} -> ${to} [label=${label === "$" ? '"$"' : label}];\n`);
  return `digraph {\n${lines.join("")}}\n`;
}

/**
 * @param {Input} input
 * @param {string} command
 * @returns {{ ours: number, theirs: number, stopped: boolean }}
 */
function race(input, command) {
  console.error(input.name);
  const limited = `timeout ${PEER_SECONDS} sh -c "$0" sh "$1" >/dev/null; s=$?; [ $s = 124 ] && echo stopped || exit $s`;
  const ours = measure(input, [WHEELER, "sort", "--json", input.file], 11);
  const theirs = measure(input, ["sh", "-c", limited, command.replaceAll("{}", '"$1"'), input.file], 1);
  return { ours: ours.seconds, theirs: theirs.seconds, stopped: theirs.output !== "" };
}

/**
 * @param {string} folder
 * @param {string} toolkit
 * @param {string} command
 * @returns {string}
 */
function besidePeer(folder, toolkit, command) {
  const below = seeded();
  const file = join(folder, "graph.dot");
  const groups = readdirSync(join(toolkit, NFA_ROOT)).map((name) => {
    const sample = shuffled(filesUnder(join(toolkit, NFA_ROOT, name), ".dot"), below).slice(0, SAMPLE_SIZE);
    const races = sample.map((original) => {
      writeFileSync(file, dot(disguisedEdges(original, below)));
      return race({ name: original, file, wheeler: true }, command);
    });
    return { name: `\`${name}\``, races };
  });
  const all = { name: "All", races: groups.flatMap((group) => group.races) };
  const rows = [...groups, all].map(({ name, races }) => {
    const stopped = races.filter((one) => one.stopped).length;
    const speedup = median(races.map((one) => one.theirs / one.ours));
    const atLeast = stopped > 0 ? "≥ " : "";
    return {
      Folder: name,
      Graphs: number(races.length),
      "`sort`": duration(median(races.map((one) => one.ours))),
      Peer: atLeast + duration(median(races.map((one) => one.theirs))),
      "Peer stopped": number(stopped),
      "Times faster": atLeast + number(speedup),
    };
  });
  const note =
    "These are medians over a seeded sample of the NFAs under `RHPer_vs_RHSMT`, with their nodes renamed. " +
    `The peer is stopped after ${PEER_SECONDS} s, so a figure with ≥ is a lower bound.`;
  return `${table(rows)}\n\n${note}`;
}

/**
 * @param {Context} context
 * @returns {string}
 */
export function sort({ folder, toolkit, sortPeer }) {
  const peer = toolkit && sortPeer ? besidePeer(folder, toolkit, sortPeer) : "No peer was given in this run.";
  return `${besideCheck(folder)}\n\n${peer}`;
}

/**
 * The verdicts in the toolkit's latest results, by the path of the graph below `graph/`. A run that was stopped is
 * listed there with 0 nodes, and is no verdict.
 * @param {string} toolkit
 * @returns {Map<string, boolean>}
 */
function shippedVerdicts(toolkit) {
  const verdicts = new Map();
  for (const file of filesUnder(join(toolkit, "benchmark/unit_test"), "_out.txt")) {
    // GT_out.txt is from another program, the exponential recogniser.
    if (basename(dirname(file)) !== "results" || basename(file) === "GT_out.txt") continue;
    for (const [, verdict, path] of readFileSync(file, "utf8").matchAll(/^(-?1)\t[1-9]\d*\t\S+\t.*\/graph\/(.*)$/gm)) {
      verdicts.set(path, verdict === "1");
    }
  }
  return verdicts;
}

/**
 * @param {Edge[]} edges
 * @param {{ order: string[], alphabet: string[] }} report
 * @returns {boolean}
 */
function isWheelerOrder(edges, { order, alphabet }) {
  const place = new Map(order.map((name, at) => [name, at]));
  const rows = edges.map((edge) => ({
    label: alphabet.indexOf(edge.label),
    from: Number(place.get(edge.from)),
    to: Number(place.get(edge.to)),
  }));
  rows.sort((e, f) => e.label - f.label || e.from - f.from || e.to - f.to);
  const ascend = rows.slice(1).every((row, at) => {
    const previous = rows[at];
    return previous.to < row.to || (previous.to === row.to && previous.label === row.label);
  });
  return ascend && rows[0].to + new Set(rows.map((row) => row.to)).size === order.length;
}

/**
 * Sorts every graph of the toolkit. It fails on one that stays undecided, on an order that breaks an axiom, and on a
 * verdict that differs from the toolkit's.
 * @param {Context} context
 * @returns {string}
 */
export function graphs({ folder, toolkit }) {
  if (!toolkit) return "No copy of the toolkit was given in this run.";
  const root = join(toolkit, "data/graph");
  const files = filesUnder(root, ".dot");
  const verdicts = shippedVerdicts(toolkit);
  const below = seeded();
  const total = { graphs: 0, wheeler: 0, compared: 0, seconds: 0 };
  for (let first = 0; first < files.length; first += BATCH) {
    console.error(files[first]);
    const batch = files
      .slice(first, first + BATCH)
      .map((file, at) => ({ file, copy: join(folder, `${at}.dot`), edges: disguisedEdges(file, below) }))
      .filter(({ edges }) => edges.length > 0);
    for (const { copy, edges } of batch) writeFileSync(copy, dot(edges));
    const began = performance.now();
    const command = ["sort", "--json", ...batch.map(({ copy }) => copy)];
    const lines = spawnSync(WHEELER, command, { encoding: "utf8", maxBuffer: Infinity }).stdout.split("\n");
    total.seconds += (performance.now() - began) / 1000;
    for (const [at, { file, copy, edges }] of batch.entries()) {
      const report = JSON.parse(lines[at]);
      const shipped = verdicts.get(file.slice(root.length + 1));
      if (typeof report.wheeler_graph !== "boolean") throw new Error(`${file} is undecided: ${lines[at]}`);
      if (shipped === !report.wheeler_graph) throw new Error(`on ${file}, the toolkit has the other verdict`);
      if (report.order && !isWheelerOrder(edges, report)) throw new Error(`on ${file}, the order breaks an axiom`);
      total.graphs += 1;
      total.wheeler += Number(report.wheeler_graph);
      total.compared += Number(shipped !== undefined);
      rmSync(copy);
    }
  }
  return table([
    {
      "Graphs, all decided": number(total.graphs),
      Wheeler: number(total.wheeler),
      "Not Wheeler": number(total.graphs - total.wheeler),
      "Shipped verdicts, all matched": number(total.compared),
      "Time for all": duration(total.seconds),
    },
  ]);
}
