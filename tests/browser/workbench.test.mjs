// The three tabs and their timelines.
import assert from "node:assert/strict";
import {
  PHONE,
  PROJECTOR,
  button,
  centre,
  drag,
  exported,
  generate,
  isSettled,
  narrates,
  region,
  scenario,
  slider,
  tab,
  textBox,
  type,
  verdict,
  visit,
} from "./support.mjs";

const STILL = { reducedMotion: "reduce" };
const stage = async (page) => (await slider(page).getAttribute("aria-valuetext")).split(": ")[1];

scenario("the first screen has at most 30 controls, and the timeline rests on the answer", PROJECTOR, async (page) => {
  await visit(page, "", "not-wheeler");
  await isSettled(page);
  const controls = await page
    .locator("button, a[href], input, select, textarea, summary, [role=separator]")
    .evaluateAll((all) =>
      all
        .filter((one) => one.checkVisibility() && !one.matches(".chip"))
        .map((one) => one.ariaLabel ?? one.textContent),
    );
  assert.ok(controls.length <= 30, controls.join(", "));
  assert.equal(await slider(page).inputValue(), await slider(page).getAttribute("max"));
});

scenario("both answers are on the page whichever tab is open", {}, async (page) => {
  for (const view of ["language", "automaton", "search"]) {
    await visit(page, `example=trie&view=${view}&theme=dark`, "wheeler");
    await page.locator(`#answers[aria-label="${view}" i] [data-wheeler-graph=yes]`).waitFor();
  }
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
});

scenario("the note about minimising belongs to the Language tab", {}, async (page) => {
  await visit(page, "example=trie", "wheeler");
  const note = page.locator(".notes").getByText("by merging");
  await note.waitFor();
  await page.getByRole("tab", { name: /^Automaton/ }).click();
  await note.waitFor({ state: "detached" });
});

scenario("each released step opens its stage", {}, async (page) => {
  const text = encodeURIComponent("start: s\naccept: t\ns a,b s\ns a t\nu a t");
  for (const [index, name] of ["Minimise", "Intervals", "Square", "Prune", "Cycle"].entries()) {
    await page.goto("about:blank");
    await visit(page, `text=${text}&step=${index + 1}`);
    await isSettled(page);
    assert.equal(await stage(page), name);
    if (index === 0) await narrates(page, "the sets {s} and {s,t}. No word reaches u, so it is trimmed");
  }
});

scenario(
  "Play, the keys and the pointer move the timeline, and a frame has a link and an export",
  STILL,
  async (page, profile) => {
    await visit(page);
    await isSettled(page);
    await button(page, "Play").click();
    await narrates(page, "Begin with two classes");
    await button(page, "Pause").click();
    assert.deepEqual([await region(page, "Pruned square").count(), await page.locator("[data-cycle]").count()], [0, 0]);
    await page.keyboard.press("ArrowRight");
    await narrates(page, "The word a is accepted from s but not from y");

    const [from, to] = [
      await centre(page.locator(".stage").first()),
      await centre(page.locator(".stage", { hasText: "Square" })),
    ];
    await drag(page, from, to);
    await narrates(page, "Its states are the 16 pairs");
    await button(page, "Copy a link to this frame").click();
    await page.getByText("Copied").waitFor();
    const student = await (await profile()).newPage();
    await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await narrates(student, "Its states are the 16 pairs");
    await button(student, "Export").click();
    assert.match(String(await exported(student, "Square", "SVG")), />z, z</);
  },
);

scenario("the tokens go round the cycle while their words land on the axis", STILL, async (page) => {
  await visit(page, "example=two-loops&step=4");
  await isSettled(page);
  for (let frame = 0; frame < 3; frame++) await page.keyboard.press("PageDown");
  await narrates(page, "b ≺ ac ≺ bc");
  assert.deepEqual(await page.locator(".pin text").allTextContents(), ["a", "b", "ac", "bc"]);
  assert.equal(await region(page, "Minimum DFA").locator(".token").count(), 2);
});

scenario(
  "an edit keeps the timeline in its stage, no panel goes blank, and a remote works after typing",
  {},
  async (page) => {
    await visit(page, "regex=ac*%7Cbc*f&step=4");
    await isSettled(page);
    await page.evaluate(() => {
      window.wasBlank = false;
      const look = () =>
        (window.wasBlank ||=
          !document.querySelector(".intervals .bar") || !document.querySelector("[data-verdict] h2"));
      new MutationObserver(look).observe(document.querySelector("main"), { childList: true, subtree: true });
    });
    await type(page, "ac*|bc*f|dd*e");
    await narrates(page, "Of 25 pairs");
    await button(page, "Swap b and c").click();
    await verdict(page, "wheeler");
    await isSettled(page);
    assert.deepEqual([await stage(page), await page.evaluate(() => window.wasBlank)], ["Prune", false]);
    await textBox(page).press("PageDown");
    assert.equal(await stage(page), "Cycle");
  },
);

scenario("the orders and the width come with their reasons, and a good order is one press away", {}, async (page) => {
  await visit(page);
  await region(page, "Which alphabet order would work?").getByText("8 of the 24 orders").waitFor();
  await region(page, "Width of the language").getByText("The language has width 2").waitFor();
  await button(page, "Why?").click();
  await page.getByText("a comes before …ccc and b comes after it").waitFor();
  await button(page, "Apply a < c < b < f").click();
  await verdict(page, "wheeler");

  await visit(page, "example=parity");
  await page
    .getByText(/No order of the alphabet makes this language Wheeler\. One witness holds in every order/)
    .waitFor();
  await visit(page, "example=wide", "wheeler");
  await page.getByText("The language has width 1. Its minimum DFA has width 8, but a larger").waitFor();
});

scenario("an enlarged panel can be closed on a phone", PHONE, async (page) => {
  await visit(page, "example=wide");
  await button(region(page, "Co-lex intervals"), "Enlarge").tap();
  const box = await button(page, "Shrink").boundingBox();
  assert.ok(box.y >= 0 && box.x + box.width <= 390);
  await button(page, "Shrink").tap();
  await button(region(page, "Co-lex intervals"), "Enlarge").waitFor();
});

for (const viewport of [PROJECTOR.viewport, { width: 1366, height: 650 }, PHONE.viewport]) {
  scenario(
    `names have 11 px and the page fits, in every tab at ${viewport.width} px`,
    { ...STILL, viewport },
    async (page) => {
      for (const size of ["4", "12", "40"]) {
        await page.goto("about:blank");
        await visit(page, `text=${encodeURIComponent(generate("random", size))}&search=1%202&view=language`);
        for (const name of ["Language", "Automaton", "Search"]) {
          await tab(page, name).click();
          await isSettled(page);
          const last = Number(await slider(page).getAttribute("max"));
          for (const frame of new Set([0, last >> 2, last >> 1, (3 * last) >> 2, last])) {
            await slider(page).fill(String(frame));
            await isSettled(page);
            const where = `${size} states, ${name}, frame ${frame}`;
            const sizes = await page
              .locator(".node .name")
              .evaluateAll((names) =>
                names.map((name) => parseFloat(getComputedStyle(name).fontSize) * name.getScreenCTM().a),
              );
            assert.ok(Math.min(...sizes) >= 11, `${where}: ${Math.min(...sizes)}`);
            const [width, height] = await page
              .locator("html")
              .evaluate((root) => [root.scrollWidth, root.scrollHeight]);
            assert.ok(width <= viewport.width && (viewport.width < 1000 || height <= viewport.height), where);
          }
        }
      }
    },
  );
}

scenario("Clear leaves no answer about the automaton that is gone", {}, async (page) => {
  await visit(page);
  await page.getByText("8 of the 24 orders").waitFor();
  await button(page, "Clear").click();
  await page.getByText("Nothing to check yet").waitFor();
  assert.equal(await page.getByText(/orders make|has width/).count(), 0);
});

scenario("Play brings the panels into sight on a phone", PHONE, async (page) => {
  await visit(page);
  await isSettled(page);
  const play = button(page, "Play");
  await page.evaluate(() =>
    scrollBy(0, document.querySelector(".views").getBoundingClientRect().top - innerHeight + 110),
  );
  await play.tap();
  const top = await page.evaluate(() => document.querySelector(".views").getBoundingClientRect().top);
  assert.ok(top >= -1 && top < 422, `${top}`);
});

for (const fragment of ["view=automaton&example=two-loops", "learn=14"]) {
  scenario(
    `in a low window, no panel of #${fragment} is cut off`,
    { viewport: { width: 1366, height: 650 } },
    async (page) => {
      await visit(page, fragment);
      await isSettled(page);
      const overflow = (element) =>
        Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth);
      for (const part of await page.locator(".views, .view .heading").all())
        assert.ok((await part.evaluate(overflow)) <= 1);
    },
  );
}
