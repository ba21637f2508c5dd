// A reload or Back shows what was on screen, and what cannot be kept says so.
import assert from "node:assert/strict";
import {
  button,
  download,
  openFile,
  paste,
  picture,
  sample,
  scenario,
  site,
  state,
  stateCentre,
  tab,
  text,
  textBox,
  type,
  verdict,
  visit,
} from "./support.mjs";

const warning = (page) => page.getByRole("alert").getByText("not being kept");
const names = (page) => page.locator(".entry-name").allTextContents();
const NOT_WHEELER = "start: s\naccept: x z\ns a x\ns b y\nx c x\ny c y\ny f z\n";

/** A seeded source of whole numbers below a bound. */
function random(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return (seed >>> 8) % bound;
  };
}

scenario("any visit in two tabs shows what was on screen", {}, async (page) => {
  const below = random(21);
  const tabs = [page, await page.context().newPage()].map((page) => ({ page, seen: new Map() }));
  const entry = (page) => page.evaluate(() => navigation.currentEntry.key);
  const shown = async (page) => {
    await tab(page, "Text").click();
    return textBox(page).inputValue();
  };
  const edits = [
    (page, step) => type(page, `start: s${step}\ns${step} a t\n`),
    async (page, step) => type(page, `${await shown(page)}\n# ${step}`),
    (page) => page.keyboard.press("Control+z"),
    async (page, step) => {
      await page.evaluate((step) => (location.hash = `regex=a%7B${step}%7D`), step);
    },
    async (page) => {
      await button(page, "Open").click();
      const count = await page.locator(".entry").count();
      await (count ? page.locator(".entry").nth(below(count)) : button(page, "Close")).click();
    },
  ];
  const returns = [
    (page) => page.reload(),
    async (page) => (await page.evaluate(() => navigation.canGoBack)) && page.goBack(),
  ];
  for (const { page, seen } of tabs) {
    await visit(page);
    seen.set(await entry(page), await shown(page));
  }
  for (let step = 1; step <= 30; step++) {
    const { page, seen } = tabs[below(2)];
    const isReturn = below(5) < 2;
    await (isReturn ? returns[below(returns.length)] : edits[below(edits.length)])(page, step);
    const now = await shown(page);
    if (isReturn) assert.equal(now, seen.get(await entry(page)), `step ${step}`);
    seen.set(await entry(page), now);
  }
});

scenario("a drag is saved once, when it ends, and persistent storage is asked for", {}, async (page) => {
  await visit(page, "", "not-wheeler");
  await page.evaluate(() => {
    window.calls = [];
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (...pair) {
      window.calls.push("save");
      setItem.apply(this, pair);
    };
    navigator.storage.persist = async () => window.calls.push("persist");
  });
  const { x, y } = await stateCentre(page, "z");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 20, y - 90, { steps: 10 });
  assert.deepEqual(await page.evaluate(() => window.calls), []);
  await page.mouse.up();
  assert.deepEqual(await page.evaluate(() => window.calls), ["save", "persist"]);
  const moved = await picture(page);
  await page.reload();
  await verdict(page, "not-wheeler");
  assert.deepEqual(await picture(page), moved);
});

scenario("a reload in a flood of keys loses none of them", {}, async (page) => {
  await visit(page, "regex=a", "wheeler");
  await tab(page, "Text").click();
  await textBox(page).press("End");
  await page.keyboard.type("b".repeat(40));
  await page.reload();
  assert.equal(await text(page), `a${"b".repeat(40)}`);
});

scenario("with storage full, the warning stands and a reload loses nothing", {}, async (page) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await visit(page);
  await type(page, "(bb)*");
  await warning(page).waitFor();
  await openFile(page, "next.txt", "a*b");
  await verdict(page, "wheeler");
  await type(page, "a*bc");
  await page.reload();
  assert.equal(await text(page), "a*bc");
  assert.equal(JSON.parse(await download(page, button(page, "Save as a file"))).text, "a*bc");
  await page.goBack();
  assert.equal(await text(page), "(bb)*");
  await warning(page).waitFor();
});

scenario("with no storage and no history, the page works and says that a reload loses the work", {}, async (page) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("sandboxed", "SecurityError");
    };
    for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { get: refuse });
    History.prototype.pushState = History.prototype.replaceState = refuse;
  });
  await visit(page, "example=parity", "not-wheeler");
  assert.equal(await warning(page).count(), 0);
  await type(page, "a*");
  await verdict(page, "wheeler");
  await page.getByRole("alert").getByText("A reload will lose it").waitFor();
});

scenario("thirty files of 190 kB are all kept", {}, async (page) => {
  const file = (number) => `# file ${number}\n${NOT_WHEELER}# ${"x".repeat(190_000)}\n`;
  await visit(page);
  for (let number = 0; number < 30; number++) {
    await openFile(page, `${number}.txt`, file(number));
    await page.waitForFunction((number) => history.state.includes(`# file ${number}\\n`), number);
  }
  assert.equal(await warning(page).count(), 0);
  await page.reload();
  await button(page, "Open").click();
  await button(page, "Show older work").click();
  await page.locator(".entry").nth(29).click();
  assert.ok((await text(page)) === file(0));
});

scenario("the frozen sample of moved work, a lesson and a name opens whole", {}, async (page) => {
  await visit(page, "regex=a", "wheeler");
  await page.evaluate(
    async (stored) => {
      Object.assign(localStorage, stored.localStorage);
      const request = indexedDB.open("wheeler-playground", 1);
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction("inputs", "readwrite");
      for (const [id, value] of Object.entries(stored.inputs)) transaction.objectStore("inputs").put(value, id);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    JSON.parse(sample("stored/shelf-1.json")),
  );
  await page.goto(site.url);
  await verdict(page, "wheeler");
  assert.equal(await text(page), "ac*|bc*f");
  await button(page, "Open").click();
  await page.getByRole("dialog").getByText("Week 4").click();
  await page.locator("[data-exercise=open]").waitFor();
  await button(page, "Next slide").click();
  assert.equal(await page.getByLabel("Your name").inputValue(), "s1234567");
});

scenario("a large input's order goes into its saved file", {}, async (page, profile) => {
  await visit(page, "regex=a", "wheeler");
  await openFile(page, "big.txt", NOT_WHEELER + "# padding\n".repeat(25_000));
  await verdict(page, "not-wheeler");
  await button(page, "Swap b and c").click();
  await verdict(page, "wheeler");
  await button(page, "Export").click();
  const file = await download(page, button(page, "Save as a file"));
  const stranger = await (await profile()).newPage();
  await visit(stranger, "", "not-wheeler");
  await openFile(stranger, "big.wheeler.json", file);
  await verdict(stranger, "wheeler");
  await button(stranger, "Swap c and b").waitFor();
});

scenario("kept work shows its picture and verdict, and a double click discards none", {}, async (page) => {
  await visit(page, "", "not-wheeler");
  await state(page, "z").press("ArrowDown");
  await type(page, "b*");
  await button(page, "Open").click();
  await page.locator(".entry .pill").nth(1).waitFor();
  assert.deepEqual(await page.locator(".entry .pill").allTextContents(), ["Wheeler", "not Wheeler"]);
  assert.equal(await page.locator(".thumbnail .node").count(), 1 + 4);
  await button(page, "Discard").first().dblclick();
  assert.equal((await names(page)).length, 2);
  await button(page, "Discard for good").dblclick();
  assert.match((await names(page)).join(), /^4 states: s a x; /);
  await button(page, "Close").click();
  await page.getByRole("alert").getByText("This work was discarded").waitFor();
});

scenario("a pasted link opens, in the text box or anywhere else", {}, async (page) => {
  await visit(page, "regex=a", "wheeler");
  await paste(page, `${site.url}#regex=(aa)*`);
  await verdict(page, "not-wheeler");
  assert.equal(await text(page), "(aa)*");
  await page.evaluate(() => navigator.clipboard.writeText("https://example.org/wheeler/#regex=b*\n"));
  await page.keyboard.press("Control+v");
  await verdict(page, "wheeler");
  assert.equal(page.url(), `${site.url}#regex=b*`);
  await type(page, "https://example.org/#example=parity");
  await verdict(page, "not-wheeler");
  await page.goBack();
  assert.equal(await text(page), "b*");
});
