// The Transform menu, and what the editor says about a start or an order.
import assert from "node:assert/strict";
import { PHONE, button, picture, region, scenario, state, text, verdict, visit, visitText } from "./support.mjs";

async function transform(page, name) {
  await button(page, "Transform").click();
  await page.getByRole("menuitem", { name }).click();
}

scenario("transforms follow one another, and Undo takes each back", {}, async (page) => {
  await visitText(page, "start: s\naccept: t\ns a,b s\ns a t\n");
  const before = await picture(page);
  await transform(page, "Determinise");
  await state(page, "\\{s,t\\}").waitFor();
  await transform(page, "Minimise");
  await page.getByRole("alert").getByText("the minimum DFA already").waitFor();
  await transform(page, "Split into the Wheeler DFA");
  await state(page, "\\{s\\}.2").waitFor();
  await page.locator("[data-wheeler-graph=yes]").first().waitFor({ state: "attached" });
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  assert.deepEqual(await picture(page), before);

  await button(page, "Transform").press("Enter");
  for (const key of ["ArrowUp", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await region(page, "Drawing").getByRole("button", { name: "Transition from t to s" }).waitFor();
  assert.match(await text(page), /^start: t\naccept: s\n/);
});

scenario("a guessed start is dashed and explained, until Start settles it", {}, async (page) => {
  await visitText(page, "digraph { a -> b [label=x]; b -> c [label=y]; c -> a [label=z] }");
  await page.getByText("The dashed start is a guess").waitFor();
  const dashes = () =>
    region(page, "Drawing")
      .locator(".start .shaft")
      .evaluate((shaft) => getComputedStyle(shaft).strokeDasharray);
  assert.notEqual(await dashes(), "none");
  await state(page, "a").press("s");
  assert.equal(await dashes(), "none");
  assert.match(await text(page), /^start: a\n/);
});

scenario("an unknown or repeated symbol in a typed order is named", {}, async (page) => {
  await visit(page, "regex=[a-z]", "wheeler");
  const order = page.getByRole("textbox", { name: "Symbols, least first" });
  for (const [typed, said] of [
    ["b < 7 < a", "“7” is not a symbol"],
    ["b < a < b", "“b” is listed twice"],
  ]) {
    await order.fill(typed);
    await order.press("Enter");
    await page.getByRole("alert").getByText(said).waitFor();
  }
});

scenario("eight states that are added on a phone can be read", PHONE, async (page) => {
  await visit(page);
  await button(page, "Clear").tap();
  for (let count = 0; count < 8; count++) await button(page, "Add state").tap();
  const { width } = await state(page, "q7").locator(".body").boundingBox();
  assert.ok(width >= 28, `${width} px`);
});

scenario("the editor's column starts with at most eleven controls besides states and symbols", {}, async (page) => {
  await visit(page);
  await verdict(page, "not-wheeler");
  assert.ok((await page.locator(".input :is(button:not(.chip), input, select):visible").count()) <= 11);
});
