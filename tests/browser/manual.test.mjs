// The links of the page for lecturers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { scenario, site } from "./support.mjs";

/** What a link must bring up, by the parameter that it has. */
const OPENS = [
  [/ask=/, "main [data-exercise=open]"],
  [/^learn/, "dialog [data-exercise=open]"],
  [/search=/, "[data-occurs]"],
  [/step=/, "dialog .lesson"],
  [/./, "[data-wheeler-graph]"],
];

scenario("each link in docs/teaching.md opens what it says", {}, async (page) => {
  const manual = readFileSync(new URL("../../docs/teaching.md", import.meta.url), "utf8");
  const fragments = [...manual.matchAll(/`#([^`]+)`/g)].map((match) => match[1]);
  assert.ok(fragments.length >= 12);
  for (const fragment of fragments) {
    await page.goto("about:blank");
    await page.goto(`${site.url}#${fragment}`);
    await page.locator(OPENS.find(([parameter]) => parameter.test(fragment))[1]).waitFor();
  }
});
