// Links, history, storage and saved files.
import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import {
  button,
  download,
  openFile,
  picture,
  region,
  sample,
  scenario,
  site,
  state,
  text,
  type,
  verdict,
  visit,
} from "./support.mjs";

const FIRST_EXAMPLE = "4 states: s a x; s b y; x c x; y c y; y f z";

async function personalise(page) {
  await visit(page, "", "not-wheeler");
  await state(page, "z").press("ArrowDown");
  await button(page, "c").press("ArrowLeft");
  await verdict(page, "wheeler");
  await button(page, "Share").click();
  await page.getByLabel("Title").fill("Week <3>");
  await page.getByLabel("Note").fill("Look at x.");
  await button(page, "Copy link").click();
  await page.getByText("Copied the link").waitFor();
  await button(page, "Close").click();
  return picture(page);
}

async function isPersonal(page, drawing) {
  await verdict(page, "wheeler");
  assert.deepEqual(await picture(page), drawing);
  assert.equal(await page.locator(".about").textContent(), "Week <3> Look at x.");
}

scenario("a link, a file and a reload each bring back the same work", {}, async (page, profile) => {
  const drawing = await personalise(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await button(page, "Export").click();
  const file = await download(page, button(page, "Save as a file"));
  await page.reload();
  await isPersonal(page, drawing);

  const stranger = await (await profile()).newPage();
  await stranger.goto(link);
  await isPersonal(stranger, drawing);
  await stranger.goto(`${link}&embed`);
  await stranger.getByRole("link", { name: "Open and edit" }).waitFor();
  assert.equal(await region(stranger, "Drawing").count(), 0);
  await visit(stranger, "example=parity", "not-wheeler");
  await openFile(stranger, "work.json", file);
  await isPersonal(stranger, drawing);
});

scenario("a link or a second tab never destroys work", {}, async (page) => {
  const drawing = await personalise(page);
  const second = await page.context().newPage();
  await visit(second);
  await isPersonal(second, drawing);
  await type(second, "(aaa)*");
  await visit(second, "regex=b*");
  await type(second, "b*c");
  await page.reload();
  await isPersonal(page, drawing);
  await button(second, "Open").click();
  assert.deepEqual(await second.locator(".entry-name").allTextContents(), [
    "b*c",
    "(aaa)*",
    `Week <3> · ${FIRST_EXAMPLE}`,
  ]);
  await second.getByRole("button", { name: "4 states" }).click();
  assert.equal(await text(second), await text(page));
});

scenario("text that takes a drawing's place leaves the drawing kept", {}, async (page) => {
  await visit(page, "", "not-wheeler");
  await state(page, "z").press("a");
  await type(page, "b*");
  await button(page, "Open").click();
  assert.deepEqual(await page.locator(".entry-name").allTextContents(), ["b*", FIRST_EXAMPLE]);
});

scenario("Back, Forward and editing the fragment", {}, async (page) => {
  await visit(page, "regex=(aa)*", "not-wheeler");
  await type(page, "(aa)*|a*");
  await verdict(page, "wheeler");
  assert.equal(page.url(), site.url);
  await page.evaluate(() => (location.hash = "regex=(bbb)*"));
  await verdict(page, "not-wheeler", "bbb");
  await page.goBack();
  await verdict(page, "wheeler");
  assert.equal(await text(page), "(aa)*|a*");
  await page.goBack();
  await verdict(page, "not-wheeler", "aa");
  await page.goForward();
  await verdict(page, "wheeler");
});

scenario("frozen links open, and damaged ones say so", {}, async (page) => {
  const link = sample("stored/link-1-drawn.txt").trim();
  await visit(page, link, "not-wheeler");
  await visit(page, link.slice(0, -7));
  await verdict(page, "error", "cut off or damaged");
  await visit(page, `doc=1.${deflateSync(Buffer.alloc(50 << 20)).toString("base64url")}`);
  await verdict(page, "error", "limit of 8 MB");
  await button(page, "Go on without it").click();
  await verdict(page, "not-wheeler");
});

scenario("corrupt storage is set aside, and full storage is reported", {}, async (page) => {
  await visit(page);
  await page.evaluate(() => localStorage.setItem("wheeler-playground/work/old", "9 {broken"));
  await page.reload();
  await type(page, "ab");
  await button(page, "Open").click();
  assert.equal(String(await download(page, page.getByRole("button", { name: "Set aside" }))), "9 {broken");
  await button(page, "Close").click();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await type(page, "(bb)*");
  await page.getByRole("alert").getByText("not being kept").waitFor();
  await verdict(page, "not-wheeler");
});

scenario("blocked storage does not stop the page", {}, async (page) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await visit(page, "", "not-wheeler");
  await type(page, "a*");
  await verdict(page, "wheeler");
});

scenario("strings whose trie is too large to draw are still a trie after a reload", {}, async (page) => {
  await visit(page, "regex=ab*", "wheeler");
  await picture(page);
  await type(page, `>one\nA${"GT".repeat(40)}\n>two\nC${"GT".repeat(40)}\n`);
  // Their minimum DFA has no Wheeler order, and nor has that of ab*.
  const isSorted = () => page.locator("[data-wheeler-graph=yes]").waitFor({ state: "attached" });
  await isSorted();
  await page.reload();
  await isSorted();
});
