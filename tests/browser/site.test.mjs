// The site as a whole: accessibility, and Firefox.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/chromium.mjs";
import {
  PHONE,
  button,
  isSettled,
  more,
  scenario,
  site,
  slider,
  state,
  tab,
  type,
  verdict,
  visit,
} from "./support.mjs";

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  scenario(`axe finds nothing on any screen: ${name}`, { ...options, reducedMotion: "reduce" }, async (page) => {
    const found = [];
    const check = async (screen) => {
      const { violations } = await page.evaluate(`${axe.source}; axe.run()`);
      found.push(
        ...violations.map(
          ({ id, nodes }) => `${screen}: ${id}: ${nodes[0].html.slice(0, 140)} ${nodes[0].failureSummary}`,
        ),
      );
    };
    await visit(page, "", "not-wheeler");
    await state(page, "x").press("Enter");
    await check("first");
    await button(page, "Transform").click();
    await check("Transform");
    await page.keyboard.press("Escape");
    for (const screen of ["Examples", "Open", "Share", "Export", "Help", "Lab"]) {
      if (["Help", "Lab"].includes(screen)) await more(page, screen);
      else await button(page, screen).click();
      if (screen === "Lab") await page.getByText("A2 and B3").waitFor();
      await check(screen);
      if (screen === "Lab")
        await tab(page, "Figure 1, live")
          .click()
          .then(() => check("Figure 1"));
      await button(page, "Close").click();
    }
    for (const name of ["Automaton", "Search", "Language"]) {
      await tab(page, name).click();
      await isSettled(page);
      await check(name);
    }
    for (const frame of ["2", "6", "12", "16"]) {
      await slider(page).fill(frame);
      await isSettled(page);
      await check(`frame ${frame}`);
    }
    for (const [text, kind] of [
      ["start: s\ns a", "error"],
      ["(a+b)*abb", "wheeler"],
      ["a{200}(bb)*", "not-wheeler"],
      ["", "error"],
    ]) {
      await type(page, text);
      await verdict(page, kind);
      await check(text);
    }
    await visit(page, "example=exponential&view=automaton", "wheeler");
    await isSettled(page);
    await check("Hasse diagram");
    for (const fragment of [
      "example=trie&search=at",
      "example=two-loops&search=cc",
      "text=GATTACA%0ACAT&graph=paths&search=AT",
    ]) {
      await visit(page, fragment);
      await isSettled(page);
      await check(fragment);
    }
    for (const slide of [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 20]) {
      await page.goto(`${site.url}#lesson=course&slide=${slide}`);
      await page
        .locator(slide < 20 ? `[data-slide="${slide}"] :is([data-exercise], [data-verdict])` : "[data-score]")
        .waitFor();
      await page.waitForFunction(() => !document.querySelector(".pending, [data-verdict=working]"));
      await check(`slide ${slide}`);
    }
    await button(page, "Share").click();
    await check("sharing a lesson");
    await button(page, "Close").click();
    for (const ask of ["verdict", "order", "sort", "draw", "pair"]) {
      await page.goto(`${site.url}#example=two-loops&ask=${ask}`);
      await page.locator("main [data-exercise=open]").waitFor();
      await check(ask);
      await button(page, "Give up").click();
      await page.locator("[data-exercise=wrong]").waitFor();
      await check(`${ask}, given up`);
    }
    await visit(page, "example=nfa&embed", "wheeler");
    await check("embed");
    assert.deepEqual(found, []);
  });
}

const firefox = process.env.FIREFOX ?? findProgram(["firefox-esr", "firefox"]);
test("Firefox: load, paste, draw, share, search and solve", { skip: !firefox }, async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefox,
    defaultViewport: { width: 1440, height: 900 },
  });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(String(error)));
    const press = (label) => page.locator(`::-p-xpath(//button[normalize-space()="${label}"])`).click();
    const reaches = (kind) => page.waitForSelector(`[data-verdict="${kind}"]`);
    const chord = async (...keys) => {
      await page.keyboard.down("Control");
      for (const key of keys) await page.keyboard.press(key);
      await page.keyboard.up("Control");
    };
    await page.goto(`${site.url}#regex=b*`);
    await reaches("wheeler");
    await press("Text");
    await page.focus("#source");
    await chord("a");
    await page.keyboard.type("(bb)*");
    await chord("a", "x");
    await reaches("error");
    await chord("v");
    await reaches("not-wheeler");

    await press("Draw");
    await press("Clear");
    for (const x of [120, 320, 120]) await page.mouse.click(x, 400, { count: 2 });
    for (const [from, to] of [
      [141, 320],
      [299, 120],
    ]) {
      await page.mouse.move(from, 400);
      await page.mouse.down();
      await page.mouse.move(to, 400, { steps: 4 });
      await page.mouse.up();
      await page.waitForSelector(".prompt input:focus");
      await page.keyboard.type("a");
      await page.keyboard.press("Enter");
    }
    await reaches("not-wheeler");
    await press("Share");
    const link = await (await page.waitForSelector(".copyable input")).evaluate((input) => input.value);
    const stranger = await (await browser.createBrowserContext()).newPage();
    await stranger.goto(link);
    await stranger.waitForSelector('[data-verdict="not-wheeler"]');
    assert.deepEqual(await stranger.$$eval(".editor .name", (names) => names.map((name) => name.textContent)), [
      "q0",
      "q1",
    ]);

    await stranger.close();
    await page.bringToFront();
    await page.goto(`${site.url}#example=trie&search=at`);
    await page.waitForSelector('[data-occurs="yes"]');
    await page.goto(`${site.url}#example=two-loops&ask=order`);
    await page.locator('[aria-label="Swap b and c"]').click();
    await press("Check");
    await page.waitForSelector('[data-exercise="solved"]');
    await page.hover(".task .term");
    await page.waitForSelector(".meaning:popover-open");
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
});
