// Lessons: opening, editing, presenting, homework and marking.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import {
  PROJECTOR,
  button,
  download,
  isSettled,
  openFile,
  region,
  sample,
  scenario,
  site,
  type,
  verdict,
  visit,
} from "./support.mjs";

const link = (markdown) => `${site.url}#lesson=1.${deflateSync(markdown).toString("base64url")}`;
const slide = (page, number) => page.locator(`[data-slide="${number}"]`).waitFor();
const titles = (page) => page.locator(".slide-list button").allTextContents();
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const stored = (page, part) =>
  page.evaluate((part) => Object.keys(localStorage).filter((key) => key.includes(part)), part);

scenario("a lesson opens as a file, keeps HTML as text, and names the line of a broken slide", {}, async (page) => {
  await visit(page);
  const markdown =
    "# T\n## One\n<img src=http://example.org/x.png>\n\n#regex=a*\n## Two\n#doc=1.AA\n## Three\n#regex=(aa)*";
  await openFile(page, "week.md", markdown);
  await page.locator('[data-slide="1"]').getByText("<img src=").waitFor();
  await verdict(page, "wheeler");
  await button(page, "Next slide").click();
  await page
    .getByRole("alert")
    .getByText(/Line 7.*damaged/)
    .waitFor();
  await button(page, "Next slide").click();
  await verdict(page, "not-wheeler");
  await page.reload();
  await slide(page, 3);
  await button(page, "Leave the lesson").click();
  await button(page, "Open").click();
  await page.getByRole("dialog").getByRole("button", { name: /^T\b/ }).click();
  await slide(page, 1);
});

scenario("the frozen link opens at its slide, and a cut one says so", {}, async (page) => {
  await page.goto(`${site.url}#${sample("stored/lesson-link-1.txt").trim()}`);
  await page.locator('[data-slide="2"] [data-exercise=open]').waitFor();
  await page.goto(`${site.url}#${sample("stored/lesson-link-1.txt").slice(0, 70)}`);
  await page.getByText("cut off or damaged").first().waitFor();
});

scenario("a lesson is built from views, edited, and sent as one link", {}, async (page, profile) => {
  for (const example of ["parity", "trie"]) {
    await visit(page, `example=${example}`);
    await button(page, "Share").click();
    await button(page, "Add to lesson").click();
    await page.getByText(/Added as slide/).waitFor();
  }
  await button(page, "Open the lesson").click();
  await slide(page, 2);
  await button(page, "Edit").click();
  await button(page, "Move the slide up").click();
  await page.locator(".slide-list").getByText("1. A few words").waitFor();
  const source = page.getByLabel("This slide, in Markdown");
  await source.press("Control+Home");
  await source.press("End");
  await source.pressSequentially(", edited");
  await page.getByRole("heading", { name: "A few words, as a trie, edited" }).waitFor();
  await button(page, "Remove the slide").click();
  await page.locator(".slide-list").getByText("1. Even length").waitFor();
  await button(page, "Undo that").click();
  await page.locator(".slide-list").getByText("2. Even length").waitFor();
  assert.deepEqual(await titles(page), ["1. A few words, as a trie, edited", "2. Even length"]);
  assert.equal((await stored(page, "/lesson")).length, 1);

  await button(page, "Share").click();
  const shared = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await page.locator('button:enabled:text("Save as Markdown")').waitFor();
  assert.match(String(await download(page, button(page, "Save as Markdown"))), /^# My lesson\n\n## A few words/);
  const student = await (await profile()).newPage();
  await student.goto(`${shared}&slide=2`);
  await verdict(student, "not-wheeler");
});

scenario("a lesson that is too long for a link is offered as a file", {}, async (page) => {
  await page.goto(link(`# Long\n## One\n${randomBytes(20_000).toString("base64").replace(/.{70}/g, "$& ")}`));
  await button(page, "Share").click();
  await page.getByText("too long for a link").waitFor();
  await button(page, "Save as Markdown").waitFor();
});

scenario("presenting hides the answer, follows a remote, stays live, and stores nothing", {}, async (page) => {
  await page.goto(link("# T\n## Live\n#regex=(aa)*\n> Never.\n## Ask\n#regex=a|b&ask=sort\n## End\nBye."));
  await button(page, "Present").click();
  await page.waitForFunction(() => document.fullscreenElement);
  await page.getByRole("slider", { name: "Step" }).waitFor();
  assert.doesNotMatch(await page.locator("body").innerText(), /Never|is not Wheeler/);
  await page.keyboard.press("a");
  await page.getByText("Never.").waitFor();
  await verdict(page, "not-wheeler");
  await type(page, "a*");
  await verdict(page, "wheeler");
  await page.getByRole("button", { name: "Reset" }).click();
  await verdict(page, "not-wheeler");
  await page.keyboard.press("q");
  await button(page, "Hide the QR code").locator("svg").waitFor();
  await page.keyboard.press("q");

  await page.keyboard.press("PageDown");
  await page.locator('[data-slide="2"] [data-exercise=open]').waitFor();
  await page.keyboard.press("a");
  await page.getByText("There is no Wheeler order. ").waitFor();
  await page.keyboard.press("PageDown");
  await slide(page, 3);
  await page.keyboard.press("PageUp");
  await page.locator('[data-slide="2"] [data-exercise=open]').waitFor();
  await page.keyboard.press("Escape");
  await button(page, "Give up").waitFor();
  assert.deepEqual([await stored(page, "/exercise/"), await stored(page, "/work/")], [[], []]);
});

scenario("a student hands in, and the lecturer gets the class's marks", {}, async (page, profile) => {
  const homework = link("# Homework\n## Split\n#regex=a|b&ask=split\n## Yours\n#practice=1&ask=words");
  await page.goto(homework);
  for (const name of ["Hint", "Pick q0", "Check"]) await button(page, name).click();
  await page.locator("[data-exercise=wrong]").waitFor();
  for (const name of ["Pick q1", "Check", "Go on"]) await button(page, name).click();
  await page.getByLabel("Your name").fill("=1+1");
  await button(page, "Use this name").click();
  await button(page, "Give up").click();
  await button(page, "Go on").click();
  await page.getByRole("heading", { name: "Your score: 1 of 2" }).waitFor();
  const handIn = String(await download(page, button(page, "Save the hand-in")));

  const lecturer = await (await profile()).newPage();
  await lecturer.goto(`${homework}&slide=3`);
  const others = Array.from({ length: 299 }, (_, at) => file(`${at}.json`, handIn.replace("=1+1", `s${at}`)));
  const bad = [
    file("again.json", handIn),
    file("cut.json", handIn.slice(0, 80)),
    file("foreign.json", sample("stored/hand-in-1.json")),
  ];
  await lecturer.locator("input[type=file]").setInputFiles([file("first.json", handIn), ...others, ...bad]);
  await lecturer.getByText("Homework: 300 students").waitFor();
  assert.deepEqual(await lecturer.locator(".broken b").allTextContents(), ["again.json", "cut.json", "foreign.json"]);
  const rows = String(await download(lecturer, button(lecturer, "Save as CSV"))).split("\n");
  assert.equal(rows[1], `"'=1+1",1,2,2,1,"solved",2,1,"given up",0,0,"first.json"`);
});

scenario("the course's test is ticked only by the student's own answers", {}, async (page) => {
  await visit(page);
  const [sorting, test] = [1, 14];
  await page.evaluate(
    (progress) => localStorage.setItem("wheeler-playground/course", JSON.stringify({ version: 1, progress })),
    [sorting, test],
  );
  await page.goto(`${site.url}#learn=20`);
  await page.getByRole("row", { name: /Sort states done/ }).waitFor();
  await page.getByRole("row", { name: /Test, 1 of 5: sort not tried/ }).waitFor();
});

scenario("hand-ins that are dropped with their lesson are marked on the first screen", {}, async (page) => {
  await visit(page);
  const files = { "week.md": sample("stored/lesson-1.md"), "one.json": sample("stored/hand-in-1.json") };
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
  await page.getByRole("row", { name: /Student One 4\/7/ }).waitFor();
});

scenario("the playground is saved as one file, which opens the lesson", {}, async (page) => {
  await page.goto(link("# Offline\n## One\n#regex=a|b&ask=split"));
  await button(page, "Share").click();
  const saved = String(await download(page, page.getByRole("button", { name: /use offline/ })));
  const address = new URL("../saved.html", site.url).href;
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body: saved }));
  await page.goto(address);
  await page.locator('[data-slide="1"] [data-exercise=open]').waitFor();
});

scenario("an edit of a slide outlasts turning away and reloading, until Reset", {}, async (page) => {
  await page.goto(link("# T\n## One\n#regex=(aa)*\n## Two\n#regex=(bb)*"));
  await verdict(page, "not-wheeler");
  await type(page, "a*");
  await verdict(page, "wheeler");
  await button(page, "Next slide").click();
  await verdict(page, "not-wheeler");
  await button(page, "Previous slide").click();
  await verdict(page, "wheeler");
  await page.reload();
  await verdict(page, "wheeler");
  await button(page, "Reset").click();
  await verdict(page, "not-wheeler");
  await page.reload();
  await verdict(page, "not-wheeler");

  const frozen = ["wheeler-playground/slide/regex=(aa)*", sample("stored/link-1.txt").trim()];
  await page.evaluate(([key, value]) => sessionStorage.setItem(key, value), frozen);
  await page.reload();
  await verdict(page, "wheeler");
});

scenario("on a projector, the lecture hides the rules' ticks, and shows the whole BWT", PROJECTOR, async (page) => {
  await visit(page, "lesson=lecture&slide=2");
  await button(page, "Present").click();
  await page.getByText("Is this a Wheeler automaton?").waitFor();
  await isSettled(page);
  await page.keyboard.press("PageDown");
  const ticks = region(page, "The three rules").getByRole("img", { name: "Kept" });
  assert.equal(await ticks.count(), 0);
  await page.keyboard.press("a");
  await ticks.nth(2).waitFor();

  await page.locator(".pager select").selectOption({ index: 3 });
  await region(page, "Sorted prefixes").waitFor();
  await page.keyboard.press("a");
  await region(page, "Matches").waitFor();
  const table = await region(page, "Sorted prefixes").locator("table").boundingBox();
  const [panel, timeline] = [
    await region(page, "Sorted prefixes").boundingBox(),
    await region(page, "Timeline").boundingBox(),
  ];
  assert.ok(table.y > panel.y && table.y + table.height < Math.min(panel.y + panel.height, timeline.y));
});
