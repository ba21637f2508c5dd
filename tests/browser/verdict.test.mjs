// Text in, verdict and views out.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import {
  button,
  centre,
  drag,
  generate,
  paste,
  region,
  scenario,
  state,
  textBox,
  type,
  verdict,
  visit,
} from "./support.mjs";

const VIEWS = ["Minimum DFA", "Co-lex intervals", "Pruned square"];

async function showsCycle(page) {
  await verdict(page, "not-wheeler", "not Wheeler");
  await page.locator("[data-wheeler-graph]").waitFor();
  for (const name of VIEWS) assert.ok(await region(page, name).locator("[data-cycle]").count(), name);
}

scenario("the page opens on a worked example, with everything on one screen", {}, async (page) => {
  await visit(page);
  await showsCycle(page);
  for (const name of ["Drawing", ...VIEWS]) {
    const box = await region(page, name).boundingBox();
    assert.ok(box.y + box.height <= 900 && box.x + box.width <= 1440 && box.height > 200, name);
  }
  assert.deepEqual(await page.locator(".tick text").allTextContents(), ["ε", "a", "b", "cω", "bf", "cωf"]);
  assert.match(await page.locator("[role=status]").textContent(), /a\s≺ b\s≺ ac\s≺ bc\s≺ acc/);
  await region(page, "Co-lex intervals").getByRole("img", { name: "State x: from a to c^ω" }).waitFor();
});

scenario("a view fills the window on request, and zooms", { reducedMotion: "reduce" }, async (page) => {
  await visit(page);
  const [view, size] = [
    region(page, "Minimum DFA"),
    async () => (await view.locator(".body").first().boundingBox()).width,
  ];
  const small = await size();
  await button(view, "Enlarge").click();
  assert.ok((await view.boundingBox()).width > 1400);
  await page.waitForFunction(
    (small) => document.querySelector(".enlarged .body").getBoundingClientRect().width > 2 * small,
    small,
  );
  const fitted = await size();
  await button(view, "Zoom in").click();
  assert.ok((await size()) > 1.2 * fitted);
  await button(view, "Fit").click();
  assert.equal(await size(), fitted);
  await page.keyboard.press("Escape");
  assert.ok((await view.boundingBox()).width < 1000);
});

scenario("the intervals of 30 states fit their panel, and have every name once enlarged", {}, async (page) => {
  await visit(page, `text=${encodeURIComponent(generate("random", "30"))}`, "not-wheeler");
  const view = region(page, "Co-lex intervals");
  await view.getByText("Enlarge to see").waitFor();
  const hidden = (chart) => [chart.scrollWidth - chart.clientWidth, chart.scrollHeight - chart.clientHeight];
  assert.deepEqual(await view.locator(".chart").evaluate(hidden), [0, 0]);
  assert.equal(await view.locator("[data-cycle] .name:not(:empty)").count(), 2);
  await button(view, "Enlarge").click();
  assert.equal(
    await view.locator(".name:not(:empty)").count(),
    await view.getByRole("img", { name: /^State/ }).count(),
  );
});

const PUBLIC = `${process.env.SHARED}/files/regindex-regexp.dfa`;
scenario("the paper's own sample is not Wheeler", { skip: !existsSync(PUBLIC) }, async (page) => {
  await visit(page, "regex=a", "wheeler");
  await paste(page, readFileSync(PUBLIC, "utf8"));
  await showsCycle(page);
});

scenario("the order decides, by drag, by key, by click and by link", {}, async (page) => {
  await visit(page, "regex=ac*%7Cbc*f", "not-wheeler");
  await drag(page, await centre(button(page, "c")), await centre(button(page, "b")));
  await verdict(page, "wheeler", "square is empty");
  await button(page, "c").press("ArrowRight");
  await verdict(page, "not-wheeler");
  await page.keyboard.press("ArrowLeft");
  await verdict(page, "wheeler");
  await button(page, "Swap c and b").click();
  await verdict(page, "not-wheeler");
  await visit(page, "regex=ac*%7Cbc*f&order=a,c,b", "wheeler");
  assert.deepEqual(await page.locator(".chip").allTextContents(), ["a", "c", "b", "f"]);
});

scenario("odd inputs each give a sensible screen", {}, async (page) => {
  await visit(page, `text=${encodeURIComponent("start: s\naccept:\ns a s")}`);
  await verdict(page, "wheeler", "empty");
  await type(page, "(aa)*");
  await showsCycle(page);
  await type(page, "(ab)*");
  await verdict(page, "wheeler", "2 pairs but no cycle");
  await type(page, "start: s\naccept: s\ns a");
  await verdict(page, "error", "Line 3");
  assert.equal(await textBox(page).inputValue(), "start: s\naccept: s\ns a");
  assert.equal(await page.locator("[data-cycle]").count(), 0);
  await region(page, "Minimum DFA").getByText("out of date").waitFor();
  await page.waitForFunction(() => getComputedStyle(document.querySelector(".minimal .content")).opacity < 0.5);
  await textBox(page).press("Control+End");
  await page.keyboard.type(" s");
  await verdict(page, "wheeler");
  await page.locator(".slow").first().waitFor({ state: "detached" });
  await type(page, "");
  await verdict(page, "error", "Nothing to check");
});

scenario("pointing at a state lights it everywhere, with the states merged into it", {}, async (page) => {
  await visit(
    page,
    `text=${encodeURIComponent("start: e\naccept: e f\ne a o\no a f\nf a o\no b trap")}`,
    "not-wheeler",
  );
  await region(page, "Co-lex intervals")
    .getByRole("img", { name: /^State e:/ })
    .hover();
  await region(page, "Drawing").locator(".lit").nth(1).waitFor();
  assert.deepEqual(await region(page, "Drawing").locator(".lit .name").allTextContents(), ["e", "f"]);
  assert.deepEqual(await region(page, "Minimum DFA").locator(".lit .name").allTextContents(), ["e"]);
  assert.equal(await region(page, "Pruned square").locator(".lit").count(), 2);
  assert.match(await state(page, "trap").getAttribute("aria-label"), /dead/);
});

scenario("a large paste gets a verdict and a summary", {}, async (page) => {
  await visit(page, "regex=a", "wheeler");
  await paste(page, generate("random", "16000"));
  await showsCycle(page);
  assert.match(await region(page, "Pruned square").textContent(), /\d{3},\d{3},\d{3} pairs.*Part shown/);
  await button(page, "Share").click();
  await page.getByText("too large for a link").waitFor();
  await button(page, "Save as a file").waitFor();
});

scenario(
  "work can be cancelled or overtaken, and a dead worker is replaced",
  { expectedError: /unwrap_throw|not a function|TypeError/ },
  async (page) => {
    await visit(page);
    await type(page, "[a-p]*a[a-p]{18}");
    await button(page, "Cancel").click();
    await verdict(page, "error", "Cancelled");
    await button(page, "Check again").click();
    await verdict(page, "working");
    await type(page, "(aa)*");
    await verdict(page, "not-wheeler");

    // The next job arrives as nonsense, which makes its worker throw.
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function () {
        Worker.prototype.postMessage = post;
        this.postMessage(null);
      };
    });
    await type(page, "a*");
    await verdict(page, "error", "worker stopped");
    await button(page, "Try again").click();
    await verdict(page, "wheeler");
  },
);
