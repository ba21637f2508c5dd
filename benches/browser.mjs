// Large files in Chromium: the worker against the native command, the main thread meanwhile, and Cancel.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { launchChromium } from "../scripts/chromium.mjs";
import { serve } from "../scripts/static-server.mjs";
import { WHEELER, generated } from "./inputs.mjs";
import { measure, median } from "./measure.mjs";
import { duration, number, table } from "./page.mjs";
import { SIEVED, savedShape } from "./shapes.mjs";

/** @typedef {import('playwright-core').Page} Page */
/** @typedef {{ times: Record<string, number>, longest: number }} Probe */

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
 * Runs in the page. Notes when a file was chosen, when its verdict and its views appeared, and the longest task of the main thread.
 * @returns {void}
 */
function installProbe() {
  /** @type {Probe} */
  const probe = Object.assign(window, { probe: { times: {}, longest: 0 } }).probe;
  new PerformanceObserver((list) => {
    for (const task of list.getEntries()) probe.longest = Math.max(probe.longest, task.duration);
  }).observe({ type: "longtask" });
  addEventListener("change", () => (probe.times.chosen = performance.now()), true);
  new MutationObserver(() => {
    if (document.querySelector("[data-verdict=working]")) probe.times.working = performance.now();
    else if (probe.times.working) probe.times.verdict ??= performance.now();
    if (probe.times.verdict && document.querySelector(".view.minimal:not(.pending)"))
      probe.times.views ??= performance.now();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-verdict", "class"] });
}

/**
 * @param {Page} page
 * @param {string} file
 * @returns {Promise<void>}
 */
async function open(page, file) {
  await page.getByRole("button", { name: "Open", exact: true }).click();
  // A person takes longer than this to choose a file. Meanwhile the worker starts.
  await page.waitForTimeout(2000);
  await page.evaluate("Object.assign(probe, { times: {}, longest: 0 })");
  await page.locator("input[type=file]").setInputFiles(file);
  await page.locator("[data-verdict=working]").waitFor();
}

/**
 * Runs in the page. The seconds from each of some clicks until their outcome has been painted.
 * @param {[string, string, number]} parameters Selectors of what to click and of the outcome, and how often.
 * @returns {Promise<number[]>}
 */
async function clickToPaint([selector, outcome, times]) {
  const seconds = [];
  while (seconds.length < times) {
    const began = performance.now();
    /** @type {HTMLElement} */ (document.querySelector(selector)).click();
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(outcome));
    await new Promise((resolve) => setTimeout(resolve));
    seconds.push((performance.now() - began) / 1000);
  }
  return seconds;
}

/**
 * Cancels the analysis of the open file in its middle, and starts it again.
 * @param {Page} page
 * @param {number} times
 * @returns {Promise<number[]>} The seconds that each Cancel took.
 */
async function cancelRepeatedly(page, times) {
  /** @type {[string, string, number]} */
  const cancel = [".working button", "[data-verdict=error]", 1];
  const seconds = [];
  while (seconds.length < times) {
    // A stage is brief, so this looks at every frame.
    await page.waitForFunction(() => /Minimising|Ranking|Searching the/.test(document.body.innerText));
    seconds.push(...(await page.evaluate(clickToPaint, cancel)));
    await page.getByRole("button", { name: "Check again" }).click();
  }
  return seconds;
}

/**
 * @param {() => Promise<Page>} visit
 * @param {import('./inputs.mjs').Input} input
 * @returns {Promise<Record<string, string>>}
 */
async function largeFile(visit, input) {
  console.error(input.name);
  const native = measure(input, [WHEELER, "check", "--json", "--timings", "--threads", "1", input.file], 3);
  const stages = Object.values(/** @type {Record<string, number>} */ (JSON.parse(native.output).seconds));
  const alone = stages.reduce((a, b) => a + b);
  /** @type {[number[], number[], number[]]} */
  const [verdicts, views, tasks] = [[], [], []];
  for (let run = 0; run < 3; run++) {
    const page = await visit();
    await open(page, input.file);
    await page.locator(`[data-verdict=${input.wheeler ? "wheeler" : "not-wheeler"}]`).waitFor();
    await page.locator(".view.minimal:not(.pending)").waitFor();
    const probe = /** @type {Probe} */ (await page.evaluate("new Promise((done) => setTimeout(done, 200, probe))"));
    verdicts.push((probe.times.verdict - probe.times.chosen) / 1000);
    views.push((probe.times.views - probe.times.chosen) / 1000);
    tasks.push(probe.longest);
    await page.context().close();
  }
  const longest = Math.max(...tasks);
  return {
    Input: input.name,
    Native: duration(alone),
    "From Open to the verdict": duration(median(verdicts)),
    Ratio: number(median(verdicts) / alone),
    "To the views": duration(median(views)),
    "Longest task of the page": longest ? `${number(longest)} ms` : "under 50 ms",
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
    /** @type {() => Promise<Page>} */
    const visit = async () => {
      const profile = await chromium.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
      const page = await profile.newPage();
      await page.addInitScript(installProbe);
      await page.goto(server.url);
      await page.locator("[data-verdict=not-wheeler]").waitFor();
      return page;
    };
    const page = await visit();
    const inputs = INPUTS.map(([family, size]) => generated(folder, family, size));
    inputs.push(savedShape(folder, SIEVED));
    await open(page, inputs[0].file);
    const cancels = await cancelRepeatedly(page, 7);
    await page.context().close();

    const rows = [];
    for (const input of inputs) rows.push(await largeFile(visit, input));
    return `${table(rows)}\n\nFrom Cancel to the painted answer takes ${duration(median(cancels))}. Chromium ${chromium.version()}.`;
  } finally {
    await chromium.close();
    server.close();
  }
}
