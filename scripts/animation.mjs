// Makes the README's picture: the timeline of the first example, as an animated PNG. Run scripts/build first.
import { writeFileSync } from "node:fs";
import UPNG from "upng-js";

import { launchChromium } from "./chromium.mjs";
import { serve } from "./static-server.mjs";

const SIZE = { width: 1024, height: 720 };
const COLOURS = 128;

/** A glide is caught this many times, at this interval. Then its frame is held. */
const GLIDE_SHOTS = 4;
const GLIDE_STEP_MS = 130;
const FRAME_MS = 900;
const ANSWER_MS = 2500;

/** Long enough for the page to lay out and paint a frame. */
const PAINT_MS = 200;

const server = await serve(process.env.SITE ?? "dist", 0, "/");
const browser = await launchChromium();
const page = await browser.newPage({ viewport: SIZE, serviceWorkers: "block" });

/** @type {ArrayBuffer[]} */
const shots = [];
/** @type {number[]} */
const delays = [];

/**
 * @param {number} delay How long it is shown, in milliseconds.
 * @returns {Promise<void>}
 */
async function shoot(delay) {
  await page.waitForTimeout(PAINT_MS);
  const png = new Uint8Array(await page.screenshot({ animations: "disabled" }));
  shots.push(...UPNG.toRGBA8(UPNG.decode(png.buffer)));
  delays.push(delay);
}

// Glides follow this clock, so the time that a screenshot takes does not count.
await page.addInitScript(`
  window.clock = 0;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => request(() => callback(window.clock));
`);
await page.goto(`${server.url}#example=two-loops`);
await page.getByText("The language has width").waitFor();
const slider = page.getByRole("slider", { name: "Step", disabled: false });
const last = Number(await slider.getAttribute("max"));
await shoot(ANSWER_MS);

for (let frame = 0; frame <= last; frame++) {
  await slider.fill(String(frame));
  await slider.blur();
  await page.waitForTimeout(PAINT_MS);
  for (let shot = 1; shot <= GLIDE_SHOTS; shot++) {
    await page.evaluate(`window.clock += ${GLIDE_STEP_MS}`);
    await shoot(shot < GLIDE_SHOTS ? GLIDE_STEP_MS : FRAME_MS);
  }
}
await browser.close();
server.close();

writeFileSync("docs/timeline.png", Buffer.from(UPNG.encode(shots, SIZE.width, SIZE.height, COLOURS, delays)));
