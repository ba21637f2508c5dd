// The course and the exercises, each by mouse, by touch and by keyboard.
import assert from "node:assert/strict";
import { PHONE, button, centre, column, columns, drag, scenario, site, state, text, type, visit } from "./support.mjs";

/** How each kind of user presses a control, and moves a thing to the place of another. */
const USERS = {
  mouse: {
    options: {},
    press: (control) => control.click({ force: true }),
    move: async (page, from, to) => drag(page, await centre(from), await centre(to)),
  },
  touch: {
    options: PHONE,
    press: (control) => control.tap({ force: true }),
    move: async (page, from, to) => {
      await from.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const [start, end] = [await centre(from), await centre(to)];
      const finger = await page.context().newCDPSession(page);
      const touch = (type, ...touchPoints) => finger.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x: start.x, y: start.y });
      for (const share of [0.25, 0.5, 0.75, 1])
        await touch("touchMove", { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share });
      // A finger that lifts in full flight starts a fling, and Chromium spends the next tap on stopping it.
      await page.waitForTimeout(150);
      await touch("touchEnd");
    },
  },
  keyboard: {
    options: {},
    press: (control) => control.press("Enter"),
    move: async (page, from, to, places) => {
      await from.focus();
      for (let step = 0; step < places; step++) await page.keyboard.press("ArrowLeft");
    },
  },
};

const standing = (page, kind, saying = "") => page.locator(`[data-exercise="${kind}"]`, { hasText: saying }).waitFor();
const chips = (page) => page.locator(".task .chip").allTextContents();
const chip = (page, name) => button(page.locator(".task"), name);

/** Brings each of `wanted` to its place in turn, from the left. */
async function arrange(page, user, wanted, read, find) {
  for (const [place, name] of wanted.entries()) {
    const now = await read(page);
    if (now[place] !== name) await user.move(page, find(page, name), find(page, now[place]), now.indexOf(name) - place);
  }
  assert.deepEqual(await read(page), wanted);
}

function actions(page, user) {
  return async (...names) => {
    for (const name of names) {
      const control = button(page.locator(":is(dialog[open], main.exercise)"), name);
      await control.evaluate((element) => element.scrollIntoView({ block: "center" }));
      await user.press(control);
    }
  };
}

async function openExercise(page, fragment) {
  await page.goto(`${site.url}#${fragment}`);
  await standing(page, "open");
}

for (const [name, user] of Object.entries(USERS)) {
  scenario(`the whole course, by ${name}`, user.options, async (page) => {
    const press = actions(page, user);
    const pass = async () => {
      await standing(page, "solved");
      await press("Go on");
      await standing(page, "open");
    };
    await visit(page);
    await user.press(page.getByRole("button", { name: /Learn$/ }));
    await press("Check");
    await standing(page, "wrong", "b comes before ab");
    await arrange(page, user, ["a", "aa", "ba", "b", "ab", "bab"], chips, chip);
    await press("Check");
    await pass();

    await press("Check");
    await standing(page, "wrong", "must come before");
    await arrange(page, user, [..."squrpt"], columns, column);
    await press("Check");
    await pass();

    await press("Pick q", "Check");
    await standing(page, "wrong", "One is missing");
    await press("Pick u", "Pick r", "Check", "Pick t", "Check");
    await pass();

    await press("Pick y");
    await standing(page, "wrong", "changes nothing");
    await press("Pick x");
    await pass();

    await press("acc");
    await standing(page, "wrong", "bc comes before acc");
    await press("bc", "acc", "bcc", "accc");
    await pass();

    await press("Pick p", "Pick q");
    await standing(page, "wrong", "only touch");
    await press("Pick q", "Pick p", "Pick q", "Pick r");
    await pass();

    await press("Check");
    await standing(page, "wrong", "still alternate");
    await arrange(page, user, [..."acbf"], chips, chip);
    await press("Check");
    await standing(page, "solved");
    await press("Go to Practice");
    await user.press(page.getByRole("link", { name: "Easy: Sort the states" }));
    await page.getByRole("region", { name: "Exercise" }).waitFor();

    await visit(page, "learn=3");
    await page.getByText("3. Search with one range").waitFor();
    assert.equal(await page.locator(".dot.done").count(), 7);
  });

  scenario(`each kind of exercise is failed and solved, by ${name}`, user.options, async (page) => {
    const press = actions(page, user);
    await openExercise(page, "example=two-loops&ask=verdict");
    await press("It is Wheeler");
    await standing(page, "wrong", "Some word loops");
    await press("It is not Wheeler");
    for (const [field, word] of Object.entries({ α: "ac", β: "bf", γ: "c" }))
      await page.getByRole("textbox", { name: field }).fill(word);
    await press("Check");
    await standing(page, "wrong", "c does not loop on z");
    await page.getByRole("textbox", { name: "β" }).fill("bcc");
    await press("Check");
    await standing(page, "solved");
    await page.locator("[data-verdict=not-wheeler]").waitFor();

    await openExercise(page, "example=two-loops&ask=order");
    await press("No order works");
    await standing(page, "wrong", "Some order does work");
    await arrange(page, user, [..."bcaf"], chips, chip);
    await press("Check");
    await standing(page, "solved");

    await openExercise(page, "example=de-bruijn&ask=sort");
    await arrange(page, user, ["s", "A", "TA", "GA", "AC", "CG", "CT"], columns, column);
    await press("Check");
    await standing(page, "wrong", "CG –A→ GA and CT –A→ TA");
    await arrange(page, user, ["s", "A", "GA", "TA", "AC", "CG", "CT"], columns, column);
    await press("Check");
    await standing(page, "solved");

    await openExercise(page, "regex=a*&ask=draw");
    const connect = async (from, to) => {
      await press("Add transition");
      for (const end of [from, to]) await user.press(name === "keyboard" ? state(page, end) : state(page, end).locator(".body"));
      await page.locator(".prompt input:focus").waitFor();
      await page.keyboard.type("a\n");
    };
    await press("Add state", "Accepting", "Add state", "Accepting");
    await connect("q0", "q1");
    await press("Check");
    await standing(page, "wrong", "rejects aa");
    await connect("q1", "q1");
    await press("Check");
    await standing(page, "solved");
  });
}

scenario("an exercise hides every answer, gives hints one at a time, and can be given up", {}, async (page) => {
  for (const ask of ["verdict", "order", "sort", "draw"]) {
    await openExercise(page, `example=two-loops&step=5&ask=${ask}`);
    const giveaways = "[data-verdict], [data-cycle], [data-wheeler-graph], .role-clash:not(:has(.block)), .reaching, dialog";
    assert.equal(await page.locator(giveaways).count(), 0, ask);
    assert.equal(await page.getByRole("button", { name: /Export|Share|Show me why/ }).count(), 0, ask);
    assert.doesNotMatch(await page.locator("body").innerHTML(), /This language is|on the cycle|in the conflict|verdict flips/);
  }
  for (const count of [1, 2, 3]) {
    await button(page, "Hint").click();
    await page.locator(".hints li").nth(count - 1).waitFor();
    assert.equal(await page.locator(".hints li").count(), count);
  }
  await button(page, "Give up").click();
  await page.getByText("There is none. α = a").waitFor();
  await page.locator("[data-verdict=not-wheeler]").waitFor();
});

scenario("Share sets an exercise, which survives a reload, embeds, and leaves saved work alone", {}, async (page) => {
  await visit(page);
  await type(page, "(ab)*c");
  await button(page, "Share").click();
  await page.locator("option[value=draw]:not([disabled])").waitFor({ state: "attached" });
  await page.getByLabel("The link opens").selectOption("draw");
  await page.getByText("for practice, not for exams").waitFor();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  const work = () => page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes("/work/")));
  const before = await work();

  await page.goto(link);
  await button(page, "Add state").click();
  await button(page, "Check").click();
  await standing(page, "wrong", "rejects c");
  await page.reload();
  await standing(page, "wrong", "rejects c");
  await state(page, "q0").waitFor();
  await page.goto(`${link}&embed`);
  await page.getByRole("link", { name: "Open in a new tab" }).waitFor();
  await state(page, "q0").waitFor();
  assert.deepEqual(await work(), before);
  await visit(page);
  assert.equal(await text(page), "(ab)*c");
});

scenario("giving up on a drawing shows the smallest Wheeler DFA, and keeps the student's own", {}, async (page) => {
  await openExercise(page, "regex=ba*&ask=draw");
  await button(page, "Add state").click();
  await button(page, "Give up").click();
  await page.getByText("The smallest Wheeler DFA", { exact: true }).waitFor();
  assert.equal(await page.locator(".workspace .column").count(), 3);
  await button(page, "Start again").dispatchEvent("click", { detail: 2 });
  await page.reload();
  await state(page, "q0").waitFor();
});

scenario("on a phone, Check comes after the work, and its answer scrolls into view", PHONE, async (page) => {
  await openExercise(page, "example=de-bruijn&ask=sort");
  const [work, check] = [await page.locator(".workspace").boundingBox(), await button(page, "Check").boundingBox()];
  assert.ok(check.y > work.y + work.height);
  await button(page, "Check").tap();
  await standing(page, "wrong");
  await page.waitForFunction(() => document.querySelector(".feedback").getBoundingClientRect().bottom <= innerHeight);
});

scenario("on a phone, the next chapter opens at its top", PHONE, async (page) => {
  await visit(page, "learn=4");
  const sheet = page.locator("#sheet");
  assert.ok((await sheet.evaluate((sheet) => (sheet.scrollBy(0, 300), sheet.scrollTop))) > 0);
  await button(page, "Next chapter").tap();
  await page.getByRole("heading", { name: /^5\./ }).waitFor();
  await page.waitForFunction(() => document.querySelector("#sheet").scrollTop === 0);
});

scenario("practice is the same for the same link, and leads on to a fresh one", {}, async (page) => {
  const automaton = () => page.locator(".workspace .node").evaluateAll((nodes) => nodes.map((node) => node.ariaLabel));
  await openExercise(page, "practice=2&seed=7&ask=verdict");
  const first = await automaton();
  assert.equal(first.length, 4);
  await page.reload();
  await standing(page, "open");
  assert.deepEqual(await automaton(), first);
  await button(page, "Give up").click();
  await page.getByRole("link", { name: "Next exercise" }).click();
  await standing(page, "open");
  assert.doesNotMatch(page.url(), /seed=7&/);
});
