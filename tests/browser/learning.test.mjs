// The course and the exercises, each by mouse, by touch and by keyboard.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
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
      // A finger holds a column by one of its states. Anywhere else it scrolls.
      const handle = async (thing) => ((await thing.locator(".node").count()) ? thing.locator(".node").first() : thing);
      const [start, end] = [await centre(await handle(from)), await centre(await handle(to))];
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
    await standing(page, "wrong");
    await arrange(page, user, [..."squrpt"], columns, column);
    await press("Check");
    await pass();

    await press("Pick q", "Next letter", "Check");
    await standing(page, "wrong", "After a: a state is missing");
    await press("Previous letter", "Pick u", "Pick r", "Next letter", "Pick t", "Check");
    await pass();

    await press("Pick y", "Check");
    await standing(page, "wrong", "changes nothing");
    await press("Pick x", "Check");
    await pass();

    await press("Pick acc", "Pick bc", "Check");
    await standing(page, "wrong", "bc comes before acc");
    await press("Pick acc", "Pick acc", "Pick bcc", "Pick accc", "Check");
    await pass();

    await press("Pick p", "Pick q", "Check");
    await standing(page, "wrong", "only touch");
    await press("Pick r", "Check");
    await pass();

    await press("Check");
    await standing(page, "wrong", "alternate for ever");
    await arrange(page, user, [..."acbf"], chips, chip);
    await press("Check");
    await pass();
    assert.match(page.url(), /#learn=8$/);
    await user.press(button(page, "Practice"));
    await user.press(page.getByRole("link", { name: "Easy: Sort the states" }));
    await page.getByText("Practice · Easy").waitFor();

    await page.goto(`${site.url}#learn`);
    await page.locator('[data-slide="8"]').waitFor();
    assert.equal(await page.locator("option", { hasText: "✓" }).count(), 7);
  });

  scenario(`each kind of exercise is failed and solved, by ${name}`, user.options, async (page) => {
    const press = actions(page, user);
    await openExercise(page, "example=two-loops&ask=verdict");
    await press("It is Wheeler", "Check");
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

    await openExercise(page, "example=loops-apart&ask=verdict");
    await press("It is Wheeler", "Check");
    await standing(page, "wrong", "not finished");
    await press("Pick s", "Pick y", "Take back", "Pick x", "Pick y", "Pick z", "Check");
    await standing(page, "solved");

    await openExercise(page, "example=two-loops&ask=order");
    await press("No order works");
    await standing(page, "wrong", "Some order does work");
    await arrange(page, user, [..."bcaf"], chips, chip);
    await press("Check");
    await standing(page, "solved");
    await page.locator("[data-verdict=wheeler]").waitFor();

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
      for (const end of [from, to])
        await user.press(name === "keyboard" ? state(page, end) : state(page, end).locator(".body"));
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
  for (const ask of ["verdict", "order", "sort", "words", "pair", "draw"]) {
    await openExercise(page, `example=two-loops&step=5&ask=${ask}`);
    const giveaways =
      "[data-verdict], [data-cycle], [data-wheeler-graph], .role-clash, main .role-u, .reaching, dialog[open]";
    assert.equal(await page.locator(giveaways).count(), 0, ask);
    assert.equal(await page.getByRole("button", { name: /Export|Share|Show me why/ }).count(), 0, ask);
    assert.doesNotMatch(
      await page.locator("body").innerHTML(),
      /This language is|on the cycle|in the conflict|verdict flips/,
    );
  }
  for (const count of [1, 2, 3]) {
    await button(page, "Hint").click();
    await page
      .locator(".hints li")
      .nth(count - 1)
      .waitFor();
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
  await openExercise(page, "learn=4");
  assert.ok((await page.evaluate(() => (scrollBy(0, 300), scrollY))) > 0);
  await button(page, "Next slide").dispatchEvent("click");
  await page.locator('[data-slide="5"]').waitFor();
  await page.waitForFunction(() => scrollY === 0);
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

scenario("practice with no seed is fresh and outlasts a reload, and any text is a seed", {}, async (page) => {
  await openExercise(page, "practice=1");
  await page.waitForURL(/seed=\d+$/);
  const address = page.url();
  await page.reload();
  await standing(page, "open");
  assert.equal(page.url(), address);
  await page.goto("about:blank");
  await openExercise(page, "practice=1&seed=s1234567");
});

scenario("a conflict is not red before the student has answered", {}, async (page) => {
  await openExercise(page, "regex=a%7Cb&ask=sort");
  await page.locator(".column").first().waitFor();
  assert.equal(await page.locator(".role-clash").count(), 0);
  await button(page, "Check").click();
  await page.locator(".role-clash").first().waitFor();
});

scenario("giving up is final, and an edit reopens a solved answer", {}, async (page) => {
  const stored = (fragment) =>
    page.evaluate((key) => JSON.parse(localStorage[key]).progress, `wheeler-playground/exercise/${fragment}`);
  await openExercise(page, "regex=a%7Cb&ask=split");
  await actions(page, USERS.mouse)("Give up", "Start again", "Pick q1", "Check");
  await page.getByText("it stays given up").waitFor();
  assert.equal((await stored("regex=a%7Cb&ask=split")).standing, "given-up");

  await openExercise(page, "example=two-loops&ask=pair");
  await actions(page, USERS.mouse)("Pick x", "Pick y", "Check");
  await standing(page, "solved");
  await button(page, "Pick z").click();
  await standing(page, "open");
  assert.equal(await page.getByText("Right.").count(), 0);
  assert.equal((await stored("example=two-loops&ask=pair")).effort.credit, "solved");
});

scenario("two tabs keep each other's chapters, and stored chapters keep their meaning", {}, async (page) => {
  const other = await page.context().newPage();
  await openExercise(page, "learn=4");
  await page.evaluate(() => (localStorage["wheeler-playground/course"] = '{"version":1,"progress":[0,2]}'));
  await openExercise(other, "learn=6");
  await actions(page, USERS.mouse)("Pick x", "Check");
  await standing(page, "solved");
  await other.waitForFunction(() => localStorage["wheeler-playground/course"].includes("3"));
  await actions(other, USERS.mouse)("Pick q", "Pick r", "Check");
  await standing(other, "solved");
  await page.waitForFunction(() => localStorage["wheeler-playground/course"].includes("[0,2,3,5]"));
  await page.goto(`${site.url}#learn`);
  await page.locator('[data-slide="2"]').waitFor();
});

scenario(
  "each chapter fits a laptop, and Escape closes only a tip",
  { viewport: { width: 1366, height: 650 } },
  async (page) => {
    for (let chapter = 1; chapter <= 8; chapter++) {
      await page.goto(`${site.url}#learn=${chapter}`);
      await page.locator(`[data-slide="${chapter}"] [data-exercise=open]`).waitFor();
      const overflows = (parts) => parts.filter((part) => part.scrollHeight > part.clientHeight + 1).length;
      assert.equal(await page.locator("html, .task, .asking").evaluateAll(overflows), 0, `chapter ${chapter}`);
    }
    await page.locator(".term").first().hover();
    await page.getByRole("tooltip").waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("tooltip").waitFor({ state: "detached" });
    await standing(page, "open");
  },
);

scenario("Share does not offer a poor exercise, and says why", {}, async (page) => {
  for (const [fragment, ask, reason] of [
    ["example=trie", "order", "already Wheeler"],
    ["regex=(a%7B101%7D)*", "verdict", "over 100 states"],
  ]) {
    await visit(page, fragment);
    await button(page, "Share").click();
    await page.locator(`option[value=${ask}][disabled]`, { hasText: reason }).waitFor({ state: "attached" });
    await page.keyboard.press("Escape");
  }
});

scenario("a witness is checked in a frame that allows only scripts", {}, async (page) => {
  const host = new URL("../host.html", site.url).href;
  const frame = `<iframe sandbox="allow-scripts" width="1200" height="700" src="${site.url}#example=parity&ask=verdict&embed">`;
  await page.route(host, (route) => route.fulfill({ contentType: "text/html", body: `${frame}</iframe>` }));
  await page.goto(host);
  const inside = page.frameLocator("iframe");
  await button(inside, "It is not Wheeler").click();
  await inside.getByRole("textbox", { name: "β" }).fill("a");
  await inside.getByRole("textbox", { name: "γ" }).fill("a");
  await button(inside, "Check").click();
  await standing(inside, "wrong");
  await inside.getByRole("textbox", { name: "γ" }).fill("aa");
  await inside.getByRole("textbox", { name: "γ" }).press("Enter");
  await standing(inside, "solved");
});

scenario("each link in docs/teaching.md opens", {}, async (page) => {
  const manual = readFileSync(new URL("../../docs/teaching.md", import.meta.url), "utf8");
  const fragments = [...manual.matchAll(/`#(\w[^`]+)`/g)].map((match) => match[1]);
  assert.ok(fragments.length >= 12);
  for (const fragment of fragments) {
    await page.goto("about:blank");
    await openExercise(page, fragment);
  }
});

scenario("a backtick in the pattern of an exercise stays a letter", {}, async (page) => {
  const automaton = encodeURIComponent('start: p\naccept: r\np "`" q\nq a r');
  await openExercise(page, `text=${automaton}&ask=search&search=${encodeURIComponent("`a")}`);
  assert.equal(await page.locator(".instruction").textContent(), "Search for `a, one letter at a time.");
});

scenario("giving up on an order shows the right one, and keeps the focus in the exercise", {}, async (page) => {
  await openExercise(page, "example=de-bruijn&ask=sort");
  await button(page, "Give up").press("Enter");
  const answer = await page.getByText("The answer:").locator("..").textContent();
  await page.locator("figure", { hasText: "A Wheeler order" }).locator("[data-column]").first().waitFor();
  assert.equal(answer, `The answer: A Wheeler order is ${(await columns(page)).join(", ")}.`);
  assert.ok(await page.evaluate(() => document.activeElement.closest("[data-exercise]")));

  await openExercise(page, "example=trie&ask=words");
  await button(page, "Give up").click();
  const order = await page.getByText("The answer:").locator("..").textContent();
  assert.equal(order, `The answer: The order is ${(await page.locator(".stack li").allTextContents()).join(" ≺ ")}.`);
});
