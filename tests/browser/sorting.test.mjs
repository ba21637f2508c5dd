// Whether the automaton itself is Wheeler, the two-row picture, and Search.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import {
  button,
  centre,
  column,
  columns,
  download,
  drag,
  generate,
  openFile,
  region,
  scenario,
  tab,
  verdict,
  visit,
  visitText,
} from "./support.mjs";

const graphLine = (page, kind) => page.locator(`[data-wheeler-graph="${kind}"]`);
const occurs = (page, answer) => page.locator(`[data-occurs="${answer}"]`).waitFor({ timeout: 90_000 });
const marked = (page) => page.locator(".two-rows .occupied .name").allTextContents();

scenario("a Wheeler language can have a DFA that is not, and the conflict is marked", {}, async (page) => {
  await visit(page, `regex=${encodeURIComponent("a[ab]c|b[ab]d")}`, "wheeler");
  assert.match(await graphLine(page, "no").textContent(), /two labels, a and b, enter q3/);
  assert.deepEqual(await region(page, "Drawing").locator(".node.role-clash .name").allTextContents(), ["q3"]);
  await button(page, "See the conflict").click();
  await page.getByText("would have to come before itself").first().waitFor();
  assert.equal(await page.locator(".two-rows .node.role-clash").count(), 2);

  await tab(page, "Witness").click();
  await page.getByText("is split in 2, because aa and ab lead to it").waitFor();
  assert.equal(await page.locator(".column").count(), 9);
  assert.equal(await page.locator(".crossing").count(), 0);
});

scenario("states move by drag and by key, crossings come and go, and one button sorts", {}, async (page) => {
  await visit(page, "example=de-bruijn", "wheeler");
  await graphLine(page, "yes").waitFor();
  await button(page, "See the order").click();
  const sorted = ["s", "A", "GA", "TA", "AC", "CG", "CT"];
  assert.deepEqual(await columns(page), sorted);
  await column(page, "GA").press("ArrowRight");
  await page.getByText("1 crossing (ringed)").waitFor();
  assert.equal(await page.locator(".crossing").count(), 1);
  await drag(page, await centre(column(page, "GA").locator(".body").first()), await centre(column(page, "TA")));
  await page.getByText("keeps all three rules").waitFor();
  await drag(page, await centre(column(page, "s").locator(".body").first()), await centre(column(page, "CT")));
  assert.equal((await columns(page)).at(-1), "s");
  await button(page, "Sort the states").click();
  assert.deepEqual(await columns(page), sorted);

  const get = (format) => download(page, button(page, `Two rows as ${format}`));
  assert.match(String(await get("SVG")), /^<svg[^]*>ACG</);
  assert.equal((await get("PNG")).toString("latin1", 1, 4), "PNG");
  assert.match(String(await get("TikZ")), /row state[^]*\{GA\}/);
});

scenario("a bare graph opens with no source or several, and an ε-move is an honest unknown", {}, async (page) => {
  for (const [source, kind] of [
    ["digraph { 1 -> 3 [label=a]; 2 -> 4 [label=a]; }", "yes"],
    ["digraph { 1 -> 2 [label=a]; 2 -> 1 [label=b]; }", "yes"],
    ["digraph { 1 -> 2 [label=a]; 2 -> 1 [label=a]; }", "no"],
    ["start: s\naccept: t\ns ε t", "unknown"],
  ]) {
    await page.goto("about:blank");
    await visitText(page, source);
    await graphLine(page, kind).waitFor();
  }
});

scenario("a search steps both ways, shows its counts, and travels by link", {}, async (page, profile) => {
  await visit(page, "example=trie&search=at");
  await occurs(page, "yes");
  assert.deepEqual(await marked(page), ["1", "2", "3", "7"]);
  await page.getByText("states 1 to 3. It has 3 edges before it, and 7 up to its end").waitFor();
  await page.getByText(/four arrays take \d+ bits.*plain list/).waitFor();
  await button(page, "Previous letter").click();
  await page.getByText("The new range is states 1 to 3").waitFor();
  await button(page, "Next letter").click();
  await page.getByText("Skip 7 edges, and take 2. The new range is state 7").waitFor();

  await page.getByLabel("Pattern").fill("ra");
  await occurs(page, "no");
  await button(page, "Copy a link to this search").click();
  await page.getByText("Copied").waitFor();
  const student = await (await profile()).newPage();
  await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await occurs(student, "no");
  assert.equal(await student.getByLabel("Pattern").inputValue(), "ra");
});

scenario("a language that is not Wheeler is searched with one range in each chain", {}, async (page) => {
  await visit(page, "example=two-loops&search=cc");
  await occurs(page, "yes");
  assert.equal(await page.locator(".chain").count(), 2);
  assert.match(await page.locator(".ranges [aria-current]").textContent(), /x; y$/);
});

scenario("a large input is searched in one worker, and is still there after a reload", {}, async (page) => {
  await visit(page);
  await openFile(page, "keywords.edges", generate("keywords", "40000"));
  await page.locator("[data-wheeler-graph]").waitFor();
  await page.getByText(/\d\d,\d{3} states/).first().waitFor();
  const before = await region(page, "Minimum DFA").locator(".facts").textContent();
  await button(page, "Search for it").click();
  await occurs(page, "yes");
  let workers = 0;
  page.on("worker", () => workers++);
  await page.getByLabel("Pattern").pressSequentially("121");
  await page.locator(".ranges [aria-current] td", { hasText: /^3$/ }).first().waitFor();
  assert.equal(workers, 0);

  await page.reload();
  await region(page, "Minimum DFA").getByText(before).waitFor();
  await button(page, "Open").click();
  await page.getByRole("button", { name: /^keywords.edges \(/ }).waitFor();
});

const PANGENOME = `${process.env.SHARED}/sequences/chr6.C4.gfa`;
scenario("a dropped pangenome gets a verdict, and has the bases of its paths", { skip: !existsSync(PANGENOME) }, async (page) => {
  const gfa = readFileSync(PANGENOME, "utf8");
  const lines = gfa.split("\n").map((line) => line.split("\t"));
  const segments = new Map(lines.filter((line) => line[0] === "S").map((line) => [line[1], line[2]]));
  const complement = (bases) => [...bases].reverse().map((base) => "TGCAN"["ACGTN".indexOf(base)]).join("");
  const spell = (step) => (step.endsWith("+") ? String : complement)(segments.get(step.slice(0, -1)));
  const paths = lines.filter((line) => line[0] === "P").map((line) => line[2].split(",").map(spell).join(""));

  await visit(page, "regex=a", "wheeler");
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "chr6.C4.gfa"));
    return transfer;
  }, gfa);
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await button(page, "Search for it").click();
  for (const path of [paths[0], paths[1], paths.at(-1)]) {
    await page.getByLabel("Pattern").fill("A".repeat(100));
    await occurs(page, "no");
    await page.getByLabel("Pattern").fill(path.slice(20_000, 20_100));
    await occurs(page, "yes");
  }
});

const WORDS = "/usr/share/dict/american-english";
scenario("a dictionary opens, and is searched", { skip: !existsSync(WORDS) }, async (page) => {
  await visit(page);
  await openFile(page, "american-english", readFileSync(WORDS));
  await verdict(page, "wheeler", /finite.*33,166 states.*113,302 states/);
  await button(page, "Search for it").click();
  await page.getByLabel("Pattern").fill("heele");
  await occurs(page, "yes");
  await page.getByLabel("Pattern").fill("heelq");
  await occurs(page, "no");
});
