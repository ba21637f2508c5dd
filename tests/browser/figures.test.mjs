// How figures move, and what they do where they do not fit.
import assert from "node:assert/strict";
import { PHONE, PROJECTOR, button, centre, column, columns, region, scenario, visit, visitText } from "./support.mjs";

const step = (page) => page.getByRole("slider", { name: "Step" });

/** Waits until no layout is on its way and nothing glides. */
async function still(page) {
  await page.locator("svg:not(.editable) > .shapes").first().waitFor({ state: "attached" });
  await page.evaluate(async () => {
    for (let calm = 0; calm < 3;) {
      await new Promise(requestAnimationFrame);
      calm = document.querySelector(".graph-panel[aria-busy], .gliding, .timeline.pending") ? 0 : calm + 1;
    }
  });
}

/** The places that the first token has had, and the view boxes of its figure, over two steps back. */
async function watchToken(page) {
  await visit(page, "regex=ac*%7Cbc*f");
  await page.locator("[aria-label=Timeline]:not(.pending)").waitFor();
  await step(page).focus();
  const figure = region(page, "Minimum DFA").locator("svg.graph");
  await page.keyboard.press("ArrowLeft");
  await figure.locator(".token").first().waitFor();
  await still(page);
  await figure.evaluate((svg) => {
    const seen = (window.seen = { places: new Set(), boxes: new Set() });
    const note = () => {
      seen.places.add(svg.querySelector(".token .disc").getAttribute("y"));
      seen.boxes.add(svg.getAttribute("viewBox"));
    };
    note();
    new MutationObserver(note).observe(svg, { attributes: true, subtree: true });
  });
  await page.keyboard.press("ArrowLeft");
  await still(page);
  return page.evaluate(() => [window.seen.places.size, window.seen.boxes.size]);
}

/** Moves a finger from one point to another. */
async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", [{ x: from.x, y: from.y }]);
  for (let part = 1; part <= 8; part++) {
    await touch("touchMove", [{ x: from.x + ((to.x - from.x) * part) / 8, y: from.y + ((to.y - from.y) * part) / 8 }]);
  }
  await touch("touchEnd", []);
}

scenario("a token goes round its loop, and the camera stays", PROJECTOR, async (page) => {
  const [places, boxes] = await watchToken(page);
  assert.ok(places > 1);
  assert.equal(boxes, 1);
});

scenario("nothing moves for those who ask for less motion", { ...PROJECTOR, reducedMotion: "reduce" }, async (page) => {
  assert.deepEqual(await watchToken(page), [1, 1]);
});

/** The elements of a panel's figure, each with its attributes in order. */
const markup = (page, name) =>
  region(page, name)
    .locator(".shapes *")
    .evaluateAll((elements) =>
      elements.map((element) => {
        const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`);
        return [element.tagName, ...attributes.sort(), element.textContent].join(" ");
      }),
    );

scenario("glides that are cut short leave the figures that a fresh visit paints", PROJECTOR, async (page) => {
  const figures = async () => {
    await still(page);
    return Promise.all(["Minimum DFA", "Pruned square", "Co-lex intervals"].map((name) => markup(page, name)));
  };
  await visit(page, "regex=ac*%7Cbc*f");
  await page.locator("[aria-label=Timeline]:not(.pending)").waitFor();
  const fresh = await figures();
  assert.ok(fresh.every((figure) => figure.length > 0));
  await step(page).focus();
  for (const key of ["ArrowLeft", "ArrowRight"]) {
    for (let press = 0; press < 16; press++) await page.keyboard.press(key, { delay: 40 });
  }
  assert.deepEqual(await figures(), fresh);
});

scenario("a large graph is never painted whole on the way to its part", PROJECTOR, async (page) => {
  await page.addInitScript(() => {
    window.mostStates = 0;
    const count = () => document.querySelectorAll("[aria-label='Minimum DFA'] .node").length;
    const note = () => (window.mostStates = Math.max(window.mostStates, count()));
    new MutationObserver(note).observe(document, { childList: true, subtree: true });
  });
  await visit(page, "regex=(a{60})*");
  await region(page, "Minimum DFA").getByText("Part shown: ").waitFor();
  await still(page);
  const most = await page.evaluate(() => window.mostStates);
  assert.ok(most > 0 && most <= 30, `${most} states`);
});

scenario("a cycle that does not fit is closed by a shortcut", PROJECTOR, async (page) => {
  await visit(page, "regex=b(a{41})*c%7Cc(a{41})*b");
  await still(page);
  for (const title of ["Minimum DFA", "Pruned square"]) {
    const view = region(page, title);
    assert.match(await view.textContent(), /Part shown: /);
    assert.equal(await view.locator(".edge[data-cycle]").count(), await view.locator(".node[data-cycle]").count());
    assert.ok(await view.locator(".edge[data-cycle]", { hasText: "a…" }).count());
  }
});

scenario("twelve states that search a text are all drawn on a projector", PROJECTOR, async (page) => {
  const pattern = "abcabcabcab";
  const lines = ["start: q0", "accept: q11"];
  for (let state = 0; state <= pattern.length; state++) {
    for (const letter of "abc") {
      let matched = Math.min(state + 1, pattern.length);
      while (!(pattern.slice(0, state) + letter).endsWith(pattern.slice(0, matched))) matched--;
      lines.push(`q${state} ${letter} q${matched}`);
    }
  }
  await visitText(page, lines.join("\n"));
  await still(page);
  const view = region(page, "Minimum DFA");
  assert.equal(await view.locator(".node").count(), 12);
  assert.equal(await view.locator(".caption").count(), 0);
});

scenario("a name that is cut is whole on pointing and on focus", PROJECTOR, async (page) => {
  const name = "a_state_whose_name_is_much_too_long_to_be_drawn";
  await visitText(page, `start: ${name}\naccept: t\n${name} a t`);
  await still(page);
  const node = region(page, "Minimum DFA").locator(".node", { hasText: "…" });
  await node.hover();
  assert.equal(await page.locator(".whole-name:visible").textContent(), name);
  await page.mouse.move(0, 0);
  await page.locator(".whole-name").waitFor({ state: "detached" });
  await node.focus();
  assert.equal(await page.locator(".whole-name:visible").textContent(), name);
});

scenario("the names stay when an enlarged chart scrolls", PHONE, async (page) => {
  await visit(page, "regex=b(a{11})*c%7Cc(a{11})*b");
  const view = region(page, "Co-lex intervals");
  await button(view, "Enlarge").click();
  const name = view.locator(".pinned").first();
  await still(page);
  const before = await centre(name);
  assert.ok(await view.locator(".chart").evaluate((chart) => ((chart.scrollLeft = 1e4), chart.scrollLeft > 50)));
  assert.equal((await centre(name)).x, before.x);
});

for (const parameters of ["", "&embed"]) {
  scenario(`a finger drags a state of the two rows, and scrolls between them${parameters}`, PHONE, async (page) => {
    await visit(page, `regex=mississippimississippi&view=automaton${parameters}`);
    const rows = page.locator(".two-rows");
    await rows.locator("svg.movable").waitFor();
    await rows.scrollIntoViewIfNeeded();
    await still(page);
    const before = await columns(page);
    const top = (place) => centre(column(page, before[place]).locator(".body").first());
    await swipe(page, await top(1), await top(4));
    const after = await columns(page);
    assert.equal(after.indexOf(before[1]), 4);

    await still(page);
    const { x, y } = await top(6);
    const scrolled = await rows.evaluate((rows) => rows.scrollLeft);
    await swipe(page, { x, y: y + 60 }, { x: x - 150, y: y + 60 });
    await page.waitForFunction((from) => document.querySelector(".two-rows").scrollLeft > from + 40, scrolled);
    assert.deepEqual(await columns(page), after);
  });
}

scenario("the range of a search is scrolled into sight", PHONE, async (page) => {
  await visit(page, "regex=mississippimississippi&search=iss");
  await page.waitForFunction(() => {
    const rows = document.querySelector(".two-rows");
    const last = [...(rows?.querySelectorAll(".occupied") ?? [])].at(-1)?.getBoundingClientRect();
    return last && rows.scrollLeft > 0 && last.right <= rows.getBoundingClientRect().right;
  });
});

scenario("the edges of a conflict in an NFA are red", PROJECTOR, async (page) => {
  await visit(page, `text=${encodeURIComponent("start: s\naccept: t\ns a t\ns a u\nu b t")}&view=automaton`);
  await page.locator(".row-edge.role-clash").first().waitFor({ state: "attached" });
  assert.equal(await page.locator(".row-edge.role-clash").count(), 2);
  assert.equal(await region(page, "Drawing").locator(".edge.role-clash").count(), 2);
});

for (const fragment of ["example=two-loops&view=automaton", "example=trie&search=at"]) {
  scenario(`both rows of #${fragment} fit the least embed`, { viewport: { width: 700, height: 450 } }, async (page) => {
    await visit(page, `${fragment}&embed`);
    await still(page);
    const [rows, panels] = [
      await page.locator(".two-rows svg").boundingBox(),
      await page.locator(".views").boundingBox(),
    ];
    assert.ok(rows.y + rows.height <= panels.y + panels.height);
  });
}
