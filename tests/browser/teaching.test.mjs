// The lessons, the gallery, the further answers and the Lab.
import assert from "node:assert/strict";
import { button, download, region, scenario, tab, verdict, visit } from "./support.mjs";

const dialog = (page) => page.getByRole("dialog");
const says = (page, text) => dialog(page).getByText(text).first().waitFor();

scenario("the walkthrough follows the arrow keys, and a link can point at a step", {}, async (page, profile) => {
  await visit(page, "example=trap", "wheeler");
  await button(page, "Show me why").click();
  await says(page, "Trimmed 1 dead state");
  for (const title of ["2. Find the intervals", "3. Build the square", "4. Prune it"]) {
    await page.keyboard.press("ArrowRight");
    await says(page, title);
  }
  assert.deepEqual(await dialog(page).locator("td[data-states]").allTextContents(), ["same", "dot", "dot", "same"]);
  await dialog(page).locator("td[data-states]").nth(1).hover();
  await says(page, "one word alone reaches q0");
  await button(page, "Copy a link to this step").click();
  await says(page, "Copied");

  const student = await (await profile()).newPage();
  await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await says(student, "4. Prune it");
  await student.keyboard.press("ArrowRight");
  await says(student, "square is empty");
  await student.keyboard.press("Escape");
  await dialog(student).waitFor({ state: "hidden" });
});

scenario("the witness runs, and waits for those who want no motion", { reducedMotion: "reduce" }, async (page) => {
  await visit(page);
  await button(page, "Show me why").click();
  await tab(page, "Witness").click();
  await says(page, "So far they have read ε and ε");
  for (let step = 0; step < 3; step++) await button(page, "Next letter").click();
  assert.deepEqual(await dialog(page).locator(".pin text").allTextContents(), ["a", "b", "ac", "bc"]);
  await button(page, "Play").click();
  await says(page, "accc and bccc");
  await button(page, "Replay").waitFor();
});

scenario("the colours settle only for a Wheeler language", {}, async (page) => {
  for (const [example, changes] of [
    ["two-loops", [9, 21]],
    ["loops-apart", [3, 3]],
  ]) {
    await visit(page, `example=${example}`);
    await button(page, "Show me why").click();
    await tab(page, "Sorted words").click();
    for (const [at, length] of ["4", "10"].entries()) {
      await page.getByRole("slider").fill(length);
      await says(page, new RegExp(`length ${length}:.* ${changes[at]} changes`));
    }
  }
});

scenario("each example of the gallery has the verdict on its card", {}, async (page) => {
  await visit(page);
  for (let at = 0; at < 16; at++) {
    await button(page, "Examples").click();
    const card = dialog(page).getByRole("link").nth(at);
    const [title, claim] = [await card.locator("h3").textContent(), await card.locator(".pill").textContent()];
    await card.click();
    await page.locator(".about").getByText(title, { exact: true }).waitFor();
    await verdict(page, claim === "Wheeler" ? "wheeler" : "not-wheeler");
  }
});

scenario("a good order is one click away, and then there is a Wheeler DFA", {}, async (page) => {
  await visit(page);
  await button(page, "More answers").click();
  await says(page, "8 of the 24 orders");
  await says(page, "a comes before …ccc and b comes after it");
  await says(page, "The language has width 2");
  await button(page, "Apply a < c < b < f").click();
  await verdict(page, "wheeler");
  await button(page, "More answers").click();
  await says(page, "It has 6 states");
  await button(region(page, "Minimum Wheeler DFA"), "See it").click();
  await dialog(page).locator(".two-rows").waitFor();
  assert.deepEqual(await dialog(page).locator(".two-rows .tag").allTextContents(), [
    "s",
    "x",
    "x",
    "y",
    "y",
    "z",
  ]);
  assert.match(String(await download(page, button(page, "Wheeler DFA as DOT"))), /^digraph/);
});

scenario("a long answer can be cancelled, and stops at the limit", {}, async (page) => {
  await visit(page, `regex=${encodeURIComponent("a[ab]{30}c|b[ab]{30}d")}`, "wheeler");
  await button(page, "More answers").click();
  const card = region(page, "Minimum Wheeler DFA");
  await card.getByRole("button", { name: "Cancel" }).click();
  await card.getByRole("button", { name: "Start again" }).click();
  await says(page, "limit of 1,000,000 states");
});

scenario("the Lab finds exactly the orthogonal pair", {}, async (page) => {
  await visit(page);
  await button(page, "Lab").click();
  await says(page, /A2 and B3.*98 states, 128 transitions/);
  await button(page, "A2 bit 2").click();
  await says(page, "Vectors 1 and 2 of A are equal");
  await button(page, "A2 bit 2").click();
  await button(page, "B3 bit 1").click();
  await says(page, "no pair is orthogonal");
  assert.equal(await dialog(page).locator("[data-cycle]").count(), 0);
  await page.getByLabel("Binary alphabet").check();
  await button(page, "B1 bit 3").click();
  await says(page, "A4 and B1");
  await button(page, "Open in the playground").click();
  await verdict(page, "not-wheeler");
});

scenario("Figure 1 is plotted as it runs", {}, async (page) => {
  await visit(page);
  await button(page, "Lab").click();
  await tab(page, "Figure 1, live").click();
  await button(page, "Run the experiment").click();
  await says(page, /The paper's method: slope -?\d\.\d\d/);
  await button(page, "Cancel").click();
  await says(page, "Cancelled");
  assert.ok((await dialog(page).locator(".plot circle").count()) >= 4);
});
