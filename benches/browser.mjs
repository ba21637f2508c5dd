// The page in Chromium: the worker against the native command, the main thread meanwhile, an edit, and the first load.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { launchChromium } from "../scripts/chromium.mjs";
import { serve } from "../scripts/static-server.mjs";
import { WHEELER, generated } from "./inputs.mjs";
import { measure } from "./measure.mjs";
import { duration, judged, number, table } from "./page.mjs";

/** @typedef {import('playwright-core').Page} Page */
/** @typedef {{ stages: Record<string, number>, longest: number }} Probe */

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @type {[string, number][]} */
const INPUTS = [
  ["random", 1_000_000],
  ["acyclic", 1_000_000],
  ["ring", 1_000_000],
  ["kth", 20],
  ["keywords", 980_000],
  ["ov-no", 1024],
];

/**
 * Runs in the page. Notes when the worker first began each stage, and the longest task of the main thread.
 * @returns {void}
 */
function installProbe() {
  /** @type {Probe} */
  const probe = Object.assign(window, { probe: { stages: {}, longest: 0 } }).probe;
  new PerformanceObserver((list) => {
    for (const task of list.getEntries()) probe.longest = Math.max(probe.longest, task.duration);
  }).observe({ type: "longtask" });
  window.Worker = class extends Worker {
    /** @param {ConstructorParameters<typeof Worker>} parameters */
    constructor(...parameters) {
      super(...parameters);
      this.addEventListener("message", ({ data }) => (probe.stages[data?.Stage] ??= performance.now()));
    }
  };
}

/**
 * @param {Page} page
 * @param {string} file
 * @returns {Promise<void>}
 */
async function open(page, file) {
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await page.evaluate("Object.assign(probe, { stages: {}, longest: 0 })");
  await page.locator("input[type=file]").setInputFiles(file);
  await page.locator("[data-verdict=working]").waitFor();
}

/**
 * Runs in the page. The seconds from each of some clicks until the verdict is `kind` and has been painted.
 * @param {[string, string, number]} parameters A selector of what to click, a pattern for `kind`, and how often.
 * @returns {Promise<number[]>}
 */
async function clickToPaint([selector, kind, times]) {
  const seconds = [];
  while (seconds.length < times) {
    const began = performance.now();
    /** @type {HTMLElement} */ (document.querySelector(selector)).click();
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(`[data-verdict$=${kind}]`));
    await new Promise((resolve) => setTimeout(resolve));
    seconds.push((performance.now() - began) / 1000);
  }
  return seconds;
}

/**
 * @param {number[]} values
 * @returns {number}
 */
function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/**
 * @param {() => Promise<Page>} visit
 * @param {import('./inputs.mjs').Input} input
 * @returns {Promise<Record<string, string>>}
 */
async function largeFile(visit, input) {
  console.error(input.name);
  const native = measure(input, ["taskset", "-c", "0", WHEELER, "check", "--json", "--timings", input.file], 3);
  const stages = Object.values(/** @type {Record<string, number>} */ (JSON.parse(native.output).seconds));
  const alone = stages.reduce((a, b) => a + b);
  /** @type {[number[], number[], number[]]} */
  const [analyses, wholes, tasks] = [[], [], []];
  for (let run = 0; run < 3; run++) {
    const page = await visit();
    const began = performance.now();
    await open(page, input.file);
    await page.locator(`[data-verdict=${input.wheeler ? "wheeler" : "not-wheeler"}]`).waitFor();
    wholes.push((performance.now() - began) / 1000);
    const probe = /** @type {Probe} */ (await page.evaluate("new Promise((done) => setTimeout(done, 200, probe))"));
    analyses.push((probe.stages.finish - probe.stages.read) / 1000);
    tasks.push(probe.longest);
    await page.context().close();
  }
  const [ratio, longest] = [median(analyses) / alone, Math.max(...tasks)];
  return {
    Input: input.name,
    "Native, one thread": duration(alone),
    Worker: duration(median(analyses)),
    "Ratio (target 2)": judged(number(ratio), ratio <= 2),
    "From Open to the views": duration(median(wholes)),
    "Longest task (target 100 ms)": judged(longest ? `${number(longest)} ms` : "under 50 ms", longest <= 100),
  };
}

/**
 * @param {import('./main.mjs').Context} context
 * @returns {Promise<string>}
 */
export async function browser({ folder }) {
  execFileSync(join(ROOT, "scripts/build"), { stdio: "inherit" });
  const [server, chromium] = [await serve(join(ROOT, "dist"), 0, "/"), await launchChromium()];
  try {
    /** @type {Set<string>} */
    const fetched = new Set();
    /** @type {() => Promise<Page>} */
    const visit = async () => {
      const profile = await chromium.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
      profile.on("request", (request) => fetched.add(request.url().replace(server.url, "") || "index.html"));
      const page = await profile.newPage();
      await page.addInitScript(installProbe);
      await page.goto(server.url);
      await page.locator("[data-verdict=not-wheeler]").waitFor();
      return page;
    };
    const page = await visit();
    /** @type {(file: string) => number} */
    const kilobytes = (file) => gzipSync(readFileSync(join(ROOT, "dist", file))).length / 1000;
    const firstLoad = [...fetched].reduce((sum, file) => sum + kilobytes(file), 0);

    await open(page, generated(folder, "random", 19).file);
    await page.locator(".editor .node").nth(19).press("Enter");
    const edits = await page.evaluate(
      clickToPaint,
      /** @type {[string, string, number]} */ ([".context button", "wheeler", 21]),
    );

    const inputs = INPUTS.map(([family, size]) => generated(folder, family, size));
    await open(page, inputs[0].file);
    await page.getByText("Minimising").waitFor();
    const [cancel] = await page.evaluate(
      clickToPaint,
      /** @type {[string, string, number]} */ ([".actions .late", "error", 1]),
    );
    await page.context().close();

    const rows = [];
    for (const input of inputs) rows.push(await largeFile(visit, input));
    const later = [...fetched].reduce((sum, file) => sum + kilobytes(file), -firstLoad);
    const others = [
      ["The first load, gzipped (target 600 kB)", judged(`${number(firstLoad)} kB`, firstLoad <= 600)],
      ["The full worker, fetched afterwards", `${number(later)} kB`],
      [
        "From an edit of a 20-state, 58-transition drawing to the painted result (target 100 ms)",
        judged(duration(median(edits)), median(edits) <= 0.1),
      ],
      ["From Cancel to the painted answer", duration(cancel)],
    ];
    return `${table(rows)}\n\n${table(others.map(([What, Measured]) => ({ What, Measured })))}\n\nChromium ${chromium.version()}.`;
  } finally {
    await chromium.close();
    server.close();
  }
}
