// How quick the page feels in Chromium: its first load, an edit, and a timeline, also on a slow device.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { launchChromium } from "../scripts/chromium.mjs";
import { serve } from "../scripts/static-server.mjs";
import { generated } from "./inputs.mjs";
import { median } from "./measure.mjs";
import { duration, number, table } from "./page.mjs";

/** @typedef {import('playwright-core').Page} Page */
/** @typedef {import('../scripts/static-server.mjs').Reply} Reply */
/** @typedef {{ name: string, slowdown: number, network?: { latency: number, downloadThroughput: number } }} Device */
/** @typedef {(fragment: string) => Promise<Page>} Visit */

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @type {Device[]} */
const DEVICES = [
  { name: "As it is", slowdown: 1 },
  { name: "Slow processor", slowdown: 4 },
  { name: "Slow processor and network", slowdown: 4, network: { latency: 150, downloadThroughput: 1_600_000 / 8 } },
];

const VERDICT = "[data-verdict=wheeler], [data-verdict=not-wheeler]";
const WORKING = "[data-verdict=working], .view.pending, .canvas.pending";
/** A panel that shows only a part of its graph keeps the states of the last part until a worker has chosen anew. */
const ARRANGING = ".graph-panel[aria-busy]";
const EDITS = 11;

/** A person pauses at least this long between edits, and between the frames of a timeline. */
const PAUSE_MS = 400;

/**
 * Runs in the page. Notes the longest task of the main thread, and when the first verdict was painted.
 * @param {string} verdict
 * @returns {void}
 */
function installProbe(verdict) {
  const { probe } = Object.assign(window, { probe: { longest: 0, verdict: 0 } });
  new PerformanceObserver((list) => {
    for (const task of list.getEntries()) probe.longest = Math.max(probe.longest, task.duration);
  }).observe({ type: "longtask" });
  const look = () => {
    if (document.querySelector(verdict)) setTimeout(() => (probe.verdict = performance.now()));
    else requestAnimationFrame(look);
  };
  look();
}

/**
 * Runs in the page. The seconds from a click until the answer to it has been painted, and until each panel has its layout.
 * @param {{ selector: string, working: string, arranging: string }} parameters
 * @returns {Promise<{ painted: number, arranged: number }>}
 */
async function clickToPaint({ selector, working, arranging }) {
  const control = document.querySelector(selector);
  if (!(control instanceof HTMLButtonElement) || control.disabled) throw new Error(`cannot press ${selector}`);
  let hasWorked = false;
  const observer = new MutationObserver(() => (hasWorked ||= Boolean(document.querySelector(working))));
  observer.observe(document, { subtree: true, attributeFilter: ["class", "data-verdict"] });
  const began = performance.now();
  /** @type {(busy: string) => Promise<number>} */
  const paintedWithout = async (busy) => {
    do await new Promise(requestAnimationFrame);
    while (document.querySelector(busy));
    // This task follows the frame at once, ahead of the workers' later replies.
    await /** @type {any} */ (window).scheduler.postTask(() => {}, { priority: "user-blocking" });
    return (performance.now() - began) / 1000;
  };
  control.click();
  const painted = await paintedWithout(working);
  const arranged = document.querySelector(arranging) ? await paintedWithout(arranging) : painted;
  observer.disconnect();
  if (!hasWorked) throw new Error(`pressing ${selector} started no analysis`);
  return { painted, arranged };
}

/**
 * Runs in the page. Steps through the timeline, and counts the frames that the browser paints meanwhile.
 * @param {{ steps: number[], pause: number }} parameters
 * @returns {Promise<number>} Frames a second.
 */
async function frameRate({ steps, pause }) {
  const began = performance.now();
  let frames = 0;
  for (const step of steps) {
    const slider = /** @type {HTMLInputElement} */ (document.querySelector("input[aria-label=Step]"));
    const end = performance.now() + pause;
    slider.value = String(step);
    slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
    for (; performance.now() < end; frames++) await new Promise(requestAnimationFrame);
  }
  return (1000 * frames) / (performance.now() - began);
}

/**
 * The longest task since this was last asked. Chromium reports none under 50 ms.
 * @param {Page} page
 * @returns {Promise<string>}
 */
async function longestTask(page) {
  await page.waitForTimeout(PAUSE_MS);
  const longest = Number(await page.evaluate("[probe.longest, (probe.longest = 0)][0]"));
  return longest ? `${number(longest)} ms` : "under 50 ms";
}

/**
 * Waits until the full worker has arrived, as it has for all but a user's first edits.
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function settle(page) {
  await page.waitForFunction(() => performance.getEntriesByType("resource").some(({ name }) => /worker_bg/.test(name)));
  await page.waitForTimeout(2000);
  await longestTask(page);
}

/**
 * @param {Visit} visit
 * @returns {Promise<Record<string, string>>}
 */
async function firstLoad(visit) {
  /** @type {[number[], number[]]} */
  const [frames, verdicts] = [[], []];
  for (let run = 0; run < 3; run++) {
    const page = await visit("");
    frames.push(Number(await page.evaluate(`performance.getEntriesByName("first-contentful-paint")[0].startTime`)));
    verdicts.push(Number(await page.evaluate("probe.verdict")));
    await page.context().close();
  }
  return {
    "First visit, to the page's frame": duration(median(frames) / 1000),
    "First visit, to the verdict": duration(median(verdicts) / 1000),
  };
}

/**
 * @param {Page} page With a drawing of 20 states.
 * @returns {Promise<Record<string, string>>}
 */
async function edits(page) {
  /** @type {(what: string, selector: string, prepare: (edit: number) => Promise<void>) => Promise<Record<string, string>>} */
  const time = async (what, selector, prepare) => {
    const times = [];
    await longestTask(page);
    for (let edit = 0; edit < EDITS; edit++) {
      await prepare(edit);
      await page.locator(`${WORKING}, ${ARRANGING}, .gliding`).first().waitFor({ state: "detached" });
      await page.waitForTimeout(PAUSE_MS);
      times.push(await page.evaluate(clickToPaint, { selector, working: WORKING, arranging: ARRANGING }));
    }
    const painted = times.map((time) => time.painted);
    return {
      [`${what}, to the painted views`]: duration(median(painted)),
      [`${what}, the slowest of ${EDITS}`]: duration(Math.max(...painted)),
      [`${what}, to the views' new layout`]: duration(median(times.map((time) => time.arranged))),
      [`${what}, the longest task`]: await longestTask(page),
    };
  };
  await settle(page);
  await page.locator(".editor .node").last().press("Enter");
  const accepting = await time("Making a state accepting", ".context button", async () => {});
  // Undo puts each edge back before the next goes, so the automaton stays whole.
  const edges = page.locator(".editor .edge");
  const edge = await time("Adding an edge", "button[aria-label=Undo]", (edit) =>
    edges.nth(5 * edit + 3).press("Delete"),
  );
  await page.context().close();
  return { ...accepting, ...edge };
}

/**
 * @param {Page} page With a drawing of 40 states.
 * @returns {Promise<Record<string, string>>}
 */
async function timeline(page) {
  await settle(page);
  const slider = page.getByRole("slider", { name: "Step" });
  await slider.press("Home");
  await page.locator(".timeline:not(.pending)").waitFor();
  await longestTask(page);
  const steps = Array.from({ length: Number(await slider.getAttribute("max")) }, (_, at) => at + 1);
  const rate = await page.evaluate(frameRate, { steps, pause: PAUSE_MS });
  const longest = await longestTask(page);
  await page.context().close();
  return { "40 states: frames a second along the timeline": number(rate), "The longest task of the timeline": longest };
}

/**
 * @param {import('./main.mjs').Context} context
 * @returns {Promise<string>}
 */
export async function interaction({ folder }) {
  execFileSync(join(ROOT, "scripts/build"), { stdio: "inherit" });
  /** @type {Map<string, Buffer>} */
  const sent = new Map();
  /** @type {(reply: Reply, url: string) => Reply} As GitHub Pages sends it. */
  const compressed = (reply, url) => {
    const body = sent.get(url) ?? gzipSync(reply.body);
    sent.set(url, body);
    return {
      ...reply,
      body,
      headers: { ...reply.headers, "content-encoding": "gzip", "cache-control": "max-age=600" },
    };
  };
  /** @type {(isWorker: boolean) => string} */
  const kilobytes = (isWorker) => {
    const files = [...sent].filter(([url]) => url.includes("worker_bg") === isWorker);
    return number(files.reduce((sum, [, body]) => sum + body.length / 1000, 0));
  };
  /** @type {(states: number) => string} */
  const drawing = (states) =>
    `text=${encodeURIComponent(readFileSync(generated(folder, "random", states - 1).file, "utf8"))}`;

  const [server, chromium] = [await serve(join(ROOT, "dist"), 0, "/", compressed), await launchChromium()];
  /** @type {(device: Device) => Visit} */
  const on = (device) => async (fragment) => {
    const profile = await chromium.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    const page = await profile.newPage();
    const session = await profile.newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: device.slowdown });
    if (device.network) {
      await session.send("Network.enable");
      await session.send("Network.emulateNetworkConditions", {
        offline: false,
        uploadThroughput: -1,
        ...device.network,
      });
    }
    await page.addInitScript(installProbe, VERDICT);
    await page.goto(`${server.url}#${fragment}`);
    await page.waitForFunction(() => /** @type {any} */ (window).probe.verdict);
    return page;
  };
  try {
    // This first visit has the server compress its files, and is not timed.
    await (await on(DEVICES[0])("")).context().close();
    /** @type {Record<string, string>[]} */
    const columns = [];
    for (const device of DEVICES) {
      console.error(device.name);
      const visit = on(device);
      const loads = await firstLoad(visit);
      // Once the modules have arrived, the network plays no part.
      const edited = device.network ? {} : await edits(await visit(drawing(20)));
      const played = device.network ? {} : await timeline(await visit(drawing(40)));
      columns.push({ ...loads, ...edited, ...played });
    }
    const rows = Object.keys(columns[0]).map((What) => ({
      What,
      ...Object.fromEntries(DEVICES.map(({ name }, at) => [name, columns[at][What] ?? ""])),
    }));
    const sizes = `The first load is ${kilobytes(false)} kB. The full worker follows the first verdict, and is ${kilobytes(true)} kB.`;
    return `${table(rows)}\n\n${sizes} Chromium ${chromium.version()}.`;
  } finally {
    await chromium.close();
    server.close();
  }
}
