// The editor, by mouse, by touch and by keyboard.
import assert from "node:assert/strict";
import {
  PHONE,
  button,
  centre,
  drag,
  picture,
  region,
  scenario,
  state,
  stateCentre,
  tab,
  text,
  textBox,
  type,
  verdict,
  visit,
} from "./support.mjs";

const PARITY = "start: q0\naccept: q0\nq0 a q1\nq1 a q0\n";
const SLOW = { slow: true };
const canvas = (page) => region(page, "Drawing").getByRole("group", { name: "Canvas" });
const edge = (page, name) => region(page, "Drawing").getByRole("button", { name });

async function label(page, symbols) {
  await page.getByRole("textbox", { name: /^Label from/ }).waitFor();
  await page.keyboard.type(symbols);
  await page.keyboard.press("Enter");
}

async function clear(page) {
  await visit(page);
  await button(page, "Clear").click();
  await page.getByText("Double-click or double-tap here").waitFor();
}

scenario("(aa)* by mouse, and then undo everything", SLOW, async (page) => {
  await clear(page);
  const { x, y } = await centre(canvas(page));
  await page.mouse.dblclick(x - 90, y);
  await page.mouse.dblclick(x + 90, y);
  await page.mouse.dblclick(x - 90, y);
  const [first, second] = [await stateCentre(page, "q0"), await stateCentre(page, "q1")];
  await drag(page, { x: first.x + first.radius, y }, second);
  await label(page, "a");
  await page.keyboard.down("Shift");
  await drag(page, second, first);
  await page.keyboard.up("Shift");
  await label(page, "a");
  await verdict(page, "not-wheeler");
  assert.equal(await text(page), PARITY);

  for (let step = 0; step < 5; step++) await button(page, "Undo").click();
  assert.equal(await text(page), "");
  await page.keyboard.press("Control+z");
  await state(page, "x").waitFor();
  assert.equal(await button(page, "Undo").getAttribute("aria-disabled"), "true");
  for (let step = 0; step < 6; step++) await page.keyboard.press("Control+y");
  assert.equal(await text(page), PARITY);
});

scenario("(aa)* by touch", PHONE, async (page) => {
  await clear(page);
  await canvas(page).scrollIntoViewIfNeeded();
  const { x, y } = await centre(canvas(page));
  const finger = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => finger.send("Input.dispatchTouchEvent", { type, touchPoints });
  for (const at of [x - 80, x + 80]) {
    // Each touch carries its own time, so that a double tap is one on a machine of any speed.
    const now = Date.now() / 1000;
    for (const [step, type] of ["touchStart", "touchEnd", "touchStart", "touchEnd"].entries()) {
      const touchPoints = type === "touchStart" ? [{ x: at, y }] : [];
      await finger.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: now + step * 0.04 });
    }
  }
  await state(page, "q0").locator(".body").tap({ force: true });
  await button(page, "Accepting").tap();

  const [first, second] = [await stateCentre(page, "q0"), await stateCentre(page, "q1")];
  await touch("touchStart", { x: first.x + first.radius, y: first.y });
  for (const share of [0.5, 0.8, 1])
    await touch("touchMove", { x: first.x + (second.x - first.x) * share, y: first.y });
  await touch("touchEnd");
  await label(page, "a");

  await button(page, "Add transition").tap();
  for (const name of ["q1", "q0"]) await state(page, name).locator(".body").tap({ force: true });
  await page.getByRole("textbox", { name: "Label from q1 to q0" }).fill("a");
  await button(page, "Done").tap();
  await verdict(page, "not-wheeler");
  assert.equal(await text(page), PARITY);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

scenario("on a phone the format menu leaves both tabs whole", PHONE, async (page) => {
  await visit(page, "example=motif", "wheeler");
  await page.getByLabel("Format").waitFor();
  assert.equal(
    await page
      .getByRole("tablist")
      .first()
      .evaluate((tabs) => tabs.scrollWidth - tabs.clientWidth),
    0,
  );
});

scenario("(aa)* by keyboard", SLOW, async (page) => {
  await visit(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      assert.ok(presses < 60, "it is reached by Tab");
      await press("Tab");
    }
  };
  await tabTo(button(page, "Clear"));
  await press("Enter");
  await tabTo(button(page, "Add state"));
  await press("Enter", "a", "n", "t", "ArrowLeft", "Enter");
  await label(page, "a");
  await press("t", "ArrowRight", "Enter");
  await label(page, "a");
  await verdict(page, "not-wheeler");
  assert.equal(await text(page), PARITY);
});

scenario("moving, bending and tidying neither rerun the analysis nor touch the other views", {}, async (page) => {
  await visit(page, "", "not-wheeler");
  const [before, minimal] = [await picture(page), await picture(page, "Minimum DFA")];
  await page.evaluate(() => {
    window.verdicts = 0;
    new MutationObserver(() => window.verdicts++).observe(document.querySelector("[data-verdict]"), {
      attributes: true,
    });
  });
  const from = await stateCentre(page, "z");
  await drag(page, from, { x: from.x - 20, y: from.y - 140 });
  const moved = await picture(page);
  const middle = await centre(edge(page, "Transition from s to x").locator(".label"));
  await drag(page, middle, { x: middle.x - 30, y: middle.y - 40 });
  assert.notDeepEqual(moved, before);
  assert.notDeepEqual(await picture(page), moved);
  await button(page, "Undo").click();
  assert.deepEqual(await picture(page), moved);
  await button(page, "Tidy").click();
  await page.locator("[aria-label=Redo][aria-disabled]").waitFor();
  assert.deepEqual(await picture(page), before);
  assert.deepEqual(await picture(page, "Minimum DFA"), minimal);
  assert.equal(await page.evaluate(() => window.verdicts), 0);
});

scenario("renaming, ranges, a new start, conflicts and deleting several", SLOW, async (page) => {
  await visit(page, "", "not-wheeler");
  await state(page, "z").press("F2");
  await page.keyboard.type("x\n");
  await page.getByRole("alert").getByText("Another state is called").waitFor();
  await page.getByRole("textbox", { name: "Name of z" }).fill("<script>");
  await page.keyboard.press("Enter");
  await page.keyboard.press("l");
  await label(page, "[0-9]");
  await state(page, "y").press("s");
  await edge(page, "Transition from y to <script>").press("Enter");
  await label(page, "c");
  await page.getByText("This is an NFA").waitFor();
  assert.equal(await page.locator(".role-conflict").count(), 2);

  await state(page, "s").locator(".body").click({ force: true });
  await state(page, "x")
    .locator(".body")
    .click({ force: true, modifiers: ["Shift"] });
  await page.keyboard.press("Backspace");
  assert.equal(await text(page), 'start: y\naccept: "<script>"\ny c y\ny c "<script>"\n"<script>" [0-9] "<script>"\n');
});

scenario("a text edit keeps positions, and text that does not parse is kept", {}, async (page) => {
  await visit(page, "", "not-wheeler");
  await state(page, "z").press("ArrowUp");
  const place = () =>
    state(page, "z")
      .locator(".body")
      .evaluate((body) => [body.getAttribute("x"), body.getAttribute("y")]);
  const [before, source] = [await place(), await text(page)];
  await type(page, `${source}z g`);
  await verdict(page, "error");
  await tab(page, "Draw").click();
  assert.equal(await region(page, "Drawing").locator(".node").count(), 0);
  await button(page, "Add state").click();
  await button(page, "Go to the text").click();
  assert.equal(await textBox(page).inputValue(), `${source}z g`);
  await type(page, `${source}z g w`);
  await tab(page, "Draw").click();
  await state(page, "w").waitFor();
  assert.deepEqual(await place(), before);
});
