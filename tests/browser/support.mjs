// What the browser tests share: one Chromium, and the release build served under a sub-path.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { launchChromium } from "../../scripts/chromium.mjs";
import { serve } from "../../scripts/static-server.mjs";

export const site = {};
export const PROJECTOR = { viewport: { width: 1024, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

before(async () => {
  site.server = await serve(process.env.SITE ?? "dist", 0, "/courses/automata/");
  site.url = site.server.url;
  site.browser = await launchChromium();
});

after(async () => {
  await site.browser.close();
  site.server.close();
});

/** Makes every render seem long, so that Yew pauses wherever it can, and lets input arrive during each pause. */
function actSlow() {
  const [now, later] = [Date.now, setTimeout];
  let calls = 0;
  Date.now = () => now() + 17 * calls++;
  window.setTimeout = (handler, delay, ...rest) => later(handler, delay || 40, ...rest);
}

/** A test with a clean profile. It fails on any console error, and on any request to another origin. */
export function scenario(name, options, body) {
  test(name, { skip: options.skip }, async () => {
    const [contexts, faults] = [[], []];
    const profile = async () => {
      const context = await site.browser.newContext({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: "block",
        permissions: ["clipboard-read", "clipboard-write"],
        ...options,
      });
      context.setDefaultTimeout(30_000);
      if (options.slow || process.env.SLOW) await context.addInitScript(actSlow);
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on(
        "request",
        (request) =>
          /^((blob:)?(http:\/\/localhost:|file:)|blob:null\/|data:)/.test(request.url()) || faults.push(request.url()),
      );
      contexts.push(context);
      return context;
    };
    try {
      await body(await (await profile()).newPage(), profile);
      assert.deepEqual(
        faults.filter((fault) => !options.expectedError?.test(fault)),
        [],
      );
    } finally {
      await Promise.all(contexts.map((context) => context.close()));
    }
  });
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const textBox = (page) => page.getByRole("textbox", { name: "Automaton text" });
export const state = (page, name) =>
  region(page, "Drawing").getByRole("button", { name: new RegExp(`^State ${name}(;|$)`) });
export const column = (page, name) => page.getByRole("slider", { name: new RegExp(`^State ${name}; place`) });
export const columns = (page) => page.locator(".column .node:nth-child(2) .name").allTextContents();
export const generate = (...args) =>
  execFileSync(`${process.env.CARGO_TARGET_DIR ?? "target"}/debug/wheeler`, ["generate", ...args], {
    maxBuffer: 1 << 28,
  }).toString();
export const sample = (path) => readFileSync(new URL(`../samples/${path}`, import.meta.url), "utf8");

/** Waits for a verdict, and gives its text. */
export async function verdict(page, kind, saying = "") {
  const status = page.locator(`[role=status][data-verdict="${kind}"]`, { hasText: saying });
  await status.waitFor({ state: "attached" });
  return status.textContent();
}

export async function visit(page, fragment = "", kind = undefined) {
  await page.goto(site.url + (fragment && `#${fragment}`));
  await page.locator("[data-verdict]:not([data-verdict=working])").waitFor({ state: "attached" });
  if (kind) await verdict(page, kind);
}

export const visitText = (page, source) => visit(page, `text=${encodeURIComponent(source)}`);

export async function type(page, text) {
  await tab(page, "Text").click();
  await textBox(page).fill(text);
}

export async function text(page) {
  await tab(page, "Text").click();
  const value = await textBox(page).inputValue();
  await tab(page, "Draw").click();
  return value;
}

/** Pastes through the real clipboard. */
export async function paste(page, text) {
  await tab(page, "Text").click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await textBox(page).press("Control+a");
  await textBox(page).press("Control+v");
}

export async function openFile(page, name, content) {
  await button(page, "Open").click();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

export async function download(page, control) {
  // Chromium drops downloads past ten a second.
  await page.waitForTimeout(120);
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

/** All the geometry of a view. */
export async function picture(page, name = "Drawing") {
  await region(page, name).locator(".canvas:not(.pending) .node").first().waitFor();
  await page.waitForFunction(() => !document.querySelector(".gliding"));
  return region(page, name)
    .locator(".node .body, .edge .shaft, .node .name, .edge .label")
    .evaluateAll((parts) =>
      parts.map((part) => ["d", "x", "y"].map((key) => part.getAttribute(key)) + part.textContent).sort(),
    );
}

export async function centre(locator) {
  // A worker's reply may replace the element between its being found and its being measured.
  const box = (await locator.boundingBox()) ?? (await locator.boundingBox());
  return { x: box.x + box.width / 2, y: box.y + box.height / 2, radius: box.width / 2 };
}

export const stateCentre = (page, name) => centre(state(page, name).locator(".body"));

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

export const slider = (page) => page.getByRole("slider", { name: "Step", exact: true });

/** Waits until the timeline's sentence has this text. */
export const narrates = (page, text) => region(page, "Timeline").locator("p", { hasText: text }).waitFor();

/** Waits until the open tab has all its answers, about the present input. */
export async function isSettled(page) {
  await page.locator(".timeline:not(.pending) .narration:not(:empty)").waitFor();
  await page.waitForFunction(() => !document.querySelector(".pending, [aria-busy=true], .gliding"));
}

/** Picks an item of the header's More menu. */
export async function more(page, name) {
  await button(page.locator("header"), "More").click();
  await button(page, name).click();
}

/** Downloads one thing in one format, from the open Export dialog. */
export async function exported(page, what, format) {
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("What").selectOption(what);
  await dialog.getByLabel("Format").selectOption(format);
  return download(page, button(dialog, "Download"));
}
