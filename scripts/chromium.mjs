// Starts Chromium, for the browser tests and the benchmark.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/**
 * The first of these programs that is on the path.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @returns {Promise<import("playwright-core").Browser>} */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? findProgram(["chromium", "chromium-browser", "google-chrome"]);
  // With no path, Playwright takes the copy that it downloaded.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
