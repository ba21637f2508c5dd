// The gallery and the Lab.
import assert from "node:assert/strict";
import { button, more, scenario, tab, verdict, visit } from "./support.mjs";

const dialog = (page) => page.getByRole("dialog");
const says = (page, text) => dialog(page).getByText(text).first().waitFor();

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

scenario("the Lab finds exactly the orthogonal pair", {}, async (page) => {
  await visit(page);
  await more(page, "Lab");
  await says(page, /A2 and B3.*98 states, 128 transitions/);
  assert.equal(await page.locator("#more:popover-open").count(), 0);
  await button(page, "A2 bit 2").click();
  await says(page, "Vectors 1 and 2 of A are equal");
  assert.ok(await dialog(page).locator(".node").count());
  await button(page, "A2 bit 2").click();
  await button(page, "B3 bit 1").click();
  await says(page, "no pair is orthogonal");
  assert.equal(await dialog(page).locator("[data-cycle]").count(), 0);
  await page.getByLabel("Binary alphabet").check();
  await button(page, "B1 bit 3").click();
  await says(page, "A4 and B1");
  await tab(page, "Figure 1, live").click();
  await tab(page, "The lower bound").click();
  await says(page, "A4 and B1");
  await button(page, "Open in the playground").click();
  await verdict(page, "not-wheeler");
});

scenario("Figure 1 is plotted as it runs", {}, async (page) => {
  await visit(page);
  await more(page, "Lab");
  await tab(page, "Figure 1, live").click();
  await button(page, "Run the experiment").click();
  await says(page, /The paper's method: slope -?\d\.\d\d/);
  await button(page, "Cancel").click();
  await says(page, "Cancelled");
  assert.ok((await dialog(page).locator(".plot circle").count()) >= 4);
  assert.notEqual(
    await page
      .locator(".plot .guide")
      .first()
      .evaluate((line) => getComputedStyle(line).stroke),
    "none",
  );
});
