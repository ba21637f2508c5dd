// The first screen: legible, understood, and still under the user's hands.
import assert from "node:assert/strict";
import {
  PHONE,
  PROJECTOR,
  button,
  centre,
  drag,
  generate,
  isSettled,
  picture,
  region,
  scenario,
  state,
  stateCentre,
  tab,
  text,
  type,
  verdict,
  visit,
  visitText,
} from "./support.mjs";

const GRAPHS = ["Minimum DFA", "Pruned square"];

/** Each name in a view: its size on the screen, and whether all of it is in sight. */
function names(view) {
  return view.locator(".node .name").evaluateAll((names) =>
    names.map((name) => {
      const [own, frame] = [name, name.closest("svg")].map((element) => element.getBoundingClientRect());
      return {
        pixels: parseFloat(getComputedStyle(name).fontSize) * name.getScreenCTM().a,
        isSeen:
          own.left >= frame.left && own.right <= frame.right && own.top >= frame.top && own.bottom <= frame.bottom,
      };
    }),
  );
}

/** Waits until the layout has stopped changing. */
async function settle(page) {
  await isSettled(page);
  for (let [before, now] = ["", "?"]; before !== now;) {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 60))));
    [before, now] = [now, await page.locator(".results").innerHTML()];
  }
}

async function assertLegible(page, input) {
  await settle(page);
  const hasCycle = (await page.locator("[data-verdict=not-wheeler]").count()) > 0;
  for (const title of GRAPHS) {
    const view = region(page, title);
    for (const { pixels, isSeen } of await names(view))
      assert.ok(pixels >= 11 && isSeen, `${input}, ${title}: ${pixels}`);
    if (hasCycle) assert.ok(await view.locator(".node[data-cycle]").count(), `${input}, ${title}`);
  }
  const cutOff = await page
    .locator("main :is(button, select, h2):not(.unseen *), header button")
    .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.textContent));
  assert.deepEqual(cutOff, [], input);
}

scenario("no name is under 11 px on any example", PROJECTOR, async (page) => {
  await visit(page);
  await button(page, "Examples").click();
  const links = await page.locator("a.example").evaluateAll((links) => links.map((link) => link.hash.slice(1)));
  assert.equal(links.length, 16);
  for (const fragment of links) {
    await page.goto("about:blank");
    await visit(page, fragment);
    await assertLegible(page, fragment);
  }
});

scenario("no name is under 11 px on random automata, and the whole is one press away", PROJECTOR, async (page) => {
  for (const size of ["5", "8", "13", "20", "30", "60", "99"]) {
    await page.goto("about:blank");
    await visitText(page, generate("random", size));
    await assertLegible(page, `random ${size}`);
  }
  const view = region(page, "Minimum DFA");
  const total = Number((await view.textContent()).match(/Part shown: \d+ of (\d+) states/)[1]);
  await button(view, "Show all").click();
  await settle(page);
  const all = await names(view);
  assert.ok(all.length === total && all.every(({ pixels }) => pixels >= 11));
  await page.evaluate(() => document.activeElement.blur());
  await page.keyboard.press("Escape");
  await button(view, "Show all").waitFor();
});

scenario("on a phone, a link that cannot be opened says so without scrolling", PHONE, async (page) => {
  await visit(page, "doc=1.broken", "error");
  const box = await button(page, "Go on without it").boundingBox();
  assert.ok(box.y + box.height < 500);
});

scenario("notes fold into a line that opens, and leave the figures their room", PROJECTOR, async (page) => {
  await visit(page, `regex=${encodeURIComponent("[a-z]+@[a-z]+ \\.(com|org)")}`, "not-wheeler");
  await settle(page);
  assert.ok((await page.locator(".notes").boundingBox()).height < 60);
  assert.ok((await region(page, "Minimum DFA").locator("svg.graph").boundingBox()).height > 170);
  await button(page, "2 notes").click();
  await page.getByText("Spaces in the regex").waitFor();
  assert.equal(await page.getByText("ordinary symbol").count(), 0);
});

scenario("the input can be resized and put away", PROJECTOR, async (page) => {
  await visit(page);
  const width = async () => (await page.locator(".results").boundingBox()).width;
  const before = await width();
  const handle = await centre(page.getByRole("separator"));
  await drag(page, handle, { x: handle.x + 120, y: handle.y });
  assert.ok((await width()) < before - 100);
  const dragged = await width();
  await page.getByRole("separator").press("ArrowLeft");
  assert.ok((await width()) > dragged);
  await button(page, "Put the input away").click();
  assert.ok((await width()) > 940);
  await page.keyboard.press("Enter");
  await region(page, "Drawing").waitFor();
});

scenario("the minimum DFA keeps the positions of the drawing", {}, async (page) => {
  await visit(page, "example=two-loops");
  await state(page, "z").press("ArrowDown");
  assert.deepEqual(await picture(page, "Minimum DFA"), await picture(page));
  await visit(page, "example=motif", "wheeler");
  await settle(page);
  const places = (name) =>
    region(page, name)
      .locator(".node .name")
      .evaluateAll((names) =>
        names.map((name) => [name.textContent, name.getAttribute("x"), name.getAttribute("y")]).sort(),
      );
  assert.deepEqual(await places("Minimum DFA"), await places("Drawing"));
});

scenario("no control covers a figure, and a longer name makes room", {}, async (page) => {
  await visit(page);
  const covering = () =>
    page.evaluate(() => {
      const boxes = (selector) => [...document.querySelectorAll(selector)].map((one) => one.getBoundingClientRect());
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      return boxes(".zoom, .context, .prompt").filter((box) => boxes("svg.graph").some((svg) => meet(box, svg))).length;
    });
  assert.equal(await covering(), 0);
  await state(page, "y").press("Enter");
  await button(page, "Rename").waitFor();
  assert.equal(await covering(), 0);
  await button(page, "Rename").click();
  assert.equal(await covering(), 0);
  await page.keyboard.type("a rather long name\n");
  await state(page, "a rather long name").waitFor();
  const [long, next] = [await stateCentre(page, "a rather long name"), await stateCentre(page, "z")];
  assert.ok(next.x - next.radius - (long.x + long.radius) > 2 * next.radius);
});

scenario(
  "an embed fits its frame, names its language, and stays one when damaged",
  { viewport: { width: 700, height: 450 } },
  async (page) => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
    for (const [fragment, language] of [
      ["regex=(aa)*", "(aa)*"],
      [`text=${encodeURIComponent("start: s\naccept: t\ns a t\nt b t")}`, "{a, ab, abb, "],
      ["example=codons", "ATG("],
    ]) {
      await visit(page, `${fragment}&embed`);
      await page.locator("header").getByText(language).waitFor();
      await assertLegible(page, fragment);
      assert.equal(await overflow(), 0);
      const box = await region(page, "Co-lex intervals").boundingBox();
      assert.ok(box.y + box.height <= 450 && box.height > 200);
    }
    await visit(page, "doc=1.damaged&embed");
    await verdict(page, "error", "damaged");
    assert.deepEqual([await region(page, "Drawing").count(), await overflow()], [0, 0]);
  },
);

scenario("a term explains itself by pointer and by keyboard", {}, async (page) => {
  await visit(page);
  const meaning = page.getByRole("tooltip");
  await button(page, "Wheeler").hover();
  assert.match(await meaning.textContent(), /search index/);
  await page.mouse.move(0, 0);
  await meaning.waitFor({ state: "detached" });
  await button(page, "co-lex order").focus();
  assert.match(await meaning.textContent(), /read from the right/);
  await page.keyboard.press("Escape");
  await meaning.waitFor({ state: "detached" });
});

scenario("a term explains itself by touch, inside the screen", PHONE, async (page) => {
  await visit(page);
  await tab(page, "Automaton").tap();
  await button(page, "Wheeler automaton").tap();
  const box = await page.getByRole("tooltip").boundingBox();
  assert.ok(box.x >= 0 && box.x + box.width <= 390 && box.y + box.height <= 844);
});

scenario("the verdict has the user's names, the loop that is repeated, and the axis's direction", {}, async (page) => {
  await visitText(
    page,
    "start: s\naccept: left end\ns c left\nleft b left\ns d p\np b q\nq b right\nright b right\nright e end",
  );
  const said = (await verdict(page, "not-wheeler")).replaceAll("\u00a0", " ");
  assert.match(said, /c leads to state left, dbb leads to right, and bb+ loops on both/);
  assert.match(said, /… ≺ dbbbb+ ≺ cbb+ ≺ dbb ≺ c$/);
});

scenario("a drawing with no accepting state gets no green tick", {}, async (page) => {
  await visitText(page, "start: s\naccept:\ns a s");
  await verdict(page, "wheeler", "No state is accepting yet");
  assert.equal(await page.locator("[data-verdict] .yes, #answers-0 .yes").count(), 0);
});

scenario("a tap does not reach what it has just opened or uncovered", PHONE, async (page) => {
  await visit(page);
  for (const name of ["Clear", "Add state", "Add state", "Add transition"]) await button(page, name).tap();
  await page.evaluate(() => {
    window.clicks = 0;
    addEventListener("click", () => window.clicks++, true);
  });
  for (const name of ["q0", "q1"]) await state(page, name).locator(".body").tap({ force: true });
  await page.locator(".prompt input:focus").waitFor();
  assert.equal(await page.evaluate(() => window.clicks), 0);
  await page.keyboard.type("a\n");
  assert.equal(await text(page), "start: q0\naccept:\nq0 a q1\n");

  const menu = await centre(button(page.locator("header"), "More"));
  await button(page, "Open").tap();
  await page.touchscreen.tap(menu.x, menu.y);
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.ok(await button(page, "Help").isHidden());
});

scenario("on a phone the canvas stays still when the verdict changes", PHONE, async (page) => {
  await visit(page, "", "not-wheeler");
  const canvas = () => page.getByRole("group", { name: "Canvas" }).boundingBox();
  const before = await canvas();
  await button(page, "Swap b and c").tap();
  await verdict(page, "wheeler");
  assert.deepEqual(await canvas(), before);
  await button(page, "Clear").tap();
  await verdict(page, "error");
  assert.deepEqual(await canvas(), before);
});

scenario("Share says so when the clipboard has an older link", {}, async (page) => {
  await visit(page);
  await button(page, "Share").click();
  await page.getByText("Copied the link").waitFor();
  await page.getByLabel("Title").fill("Week 3");
  await page.getByText("The link has changed").waitFor();
  await button(page, "Copy link").click();
  await page.getByText("Copied the link").waitFor();
  const shown = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), shown);
});

scenario("a programmer's regex stays pleasant, and an error offers another reading", {}, async (page) => {
  await visit(page);
  await type(page, ".*ab");
  await verdict(page, "wheeler");
  await region(page, "Minimum DFA").getByText("[^\\na]").first().waitFor();
  assert.ok((await page.getByLabel("Symbols, least first").inputValue()).length < 40);
  await page.getByLabel("Format").selectOption("regex");
  await page
    .locator(".verdict")
    .getByRole("button", { name: /^Read as/ })
    .click();
  await verdict(page, "wheeler");
});
