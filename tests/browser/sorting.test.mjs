// Whether the automaton itself is Wheeler, the two-row picture, and Search.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import {
  button,
  centre,
  column,
  columns,
  drag,
  exported,
  generate,
  isSettled,
  narrates,
  openFile,
  region,
  scenario,
  slider,
  tab,
  text,
  type,
  verdict,
  visit,
  visitText,
} from "./support.mjs";

const graphLine = (page, kind) => page.locator(`[data-wheeler-graph="${kind}"]`);
const occurs = (page, answer) => page.locator(`[data-occurs="${answer}"]`).waitFor({ timeout: 90_000 });
const marked = (page) => page.locator(".two-rows .occupied .name").allTextContents();

const broken = (page) => region(page, "The three rules").getByRole("img", { name: "Broken" });

scenario("a Wheeler language can have a DFA that is not, and its states split on the timeline", {}, async (page) => {
  await visit(page, `regex=${encodeURIComponent("a[ab]c|b[ab]d")}`, "wheeler");
  assert.match(await graphLine(page, "no").textContent(), /q3 is entered by both a and b/);
  await tab(page, "Automaton").click();
  await isSettled(page);
  assert.deepEqual(await region(page, "Drawing").locator(".node.role-clash .name").allTextContents(), ["q3"]);
  assert.equal(await page.locator(".two-rows .node.role-clash").count(), 2);
  assert.ok(await broken(page).count());
  assert.equal(await region(page, "Hasse diagram").locator(".node").count(), 6);

  await page.keyboard.press("PageUp");
  await narrates(page, "all 9 states are in a Wheeler order");
  assert.deepEqual([(await columns(page)).length, await broken(page).count()], [9, 0]);

  await button(region(page, "Minimum Wheeler DFA"), "Put it in the editor").click();
  await graphLine(page, "yes").waitFor();
  await button(page, "Undo").click();
  await graphLine(page, "no").waitFor();
  assert.equal(await text(page), "a[ab]c|b[ab]d");
});

scenario(
  "states move by drag and by key, the rules follow, and one button sorts",
  { reducedMotion: "reduce" },
  async (page) => {
    await visit(page, "example=de-bruijn&view=automaton", "wheeler");
    await isSettled(page);
    const sorted = ["s", "A", "GA", "TA", "AC", "CG", "CT"];
    assert.deepEqual(await columns(page), sorted);
    await column(page, "GA").press("ArrowRight");
    await page.getByText(/The edges labelled A from CG and CT cross/).waitFor();
    assert.equal(await page.locator(".crossing").count(), 1);
    await drag(page, await centre(column(page, "GA").locator(".body").first()), await centre(column(page, "TA")));
    await broken(page).waitFor({ state: "detached" });
    await drag(page, await centre(column(page, "s").locator(".body").first()), await centre(column(page, "CT")));
    assert.equal((await columns(page)).at(-1), "s");
    await button(page, "Sort again").click();
    assert.deepEqual(await columns(page), sorted);

    await button(page, "Export").click();
    assert.match(String(await exported(page, "Two rows", "SVG")), /^<svg[^]*>ACG</);
    assert.equal((await exported(page, "Two rows", "PNG")).toString("latin1", 1, 4), "PNG");
    assert.match(String(await exported(page, "Two rows", "TikZ")), /tikzpicture[^]*GA/);
  },
);

scenario("a graph is sorted though its language is past the limit", {}, async (page) => {
  const steps = Array.from({ length: 24 }, (_, state) => `${state} a,b ${state + 1}`);
  await visitText(page, `start: s\naccept: 24\ns a,b s\ns a 0\n${steps.join("\n")}`);
  await verdict(page, "error", "limit");
  await tab(page, "Automaton").click();
  await graphLine(page, "no").getByText("not a Wheeler automaton").waitFor();
  await region(page, "Two rows").locator(".column").first().waitFor();
});

scenario(
  "reads open as their trie, the menu gives the other graphs, and Share records the choice",
  {},
  async (page, profile) => {
    await visit(page, "regex=a&search=AT");
    await type(page, "GATTACA\nGATACA\nCATTAGA");
    await page.getByText("Your strings have it 3 times").waitFor();
    assert.equal(await page.getByLabel("Graph").inputValue(), "trie");
    await graphLine(page, "yes").waitFor();
    assert.deepEqual(await region(page, "Matches").locator("mark").allTextContents(), ["AT", "AT", "AT"]);

    await page.getByLabel("Graph").selectOption("paths");
    await narrates(page, "3 states");
    assert.deepEqual((await region(page, "Sorted prefixes").locator(".marked bdi").allTextContents()).sort(), [
      "CAT",
      "GAT",
      "GAT",
    ]);

    await page.getByLabel("Graph").selectOption("de-bruijn");
    await page.getByLabel("k", { exact: true }).fill("2");
    await narrates(page, "1 state, in one range: AT");
    await button(page, "Share").click();
    const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    assert.match(link, /&graph=de-bruijn&k=2&search=AT$/);
    const student = await (await profile()).newPage();
    await student.goto(link);
    await isSettled(student);
    assert.equal((await columns(student)).length, 10);
  },
);

scenario("GFA opens as it is given", {}, async (page) => {
  const links = ["1\t+\t2", "1\t+\t3", "2\t+\t4", "3\t+\t4"].map((link) => `L\t${link}\t+\t0M`);
  await visitText(page, ["S\t1\tG", "S\t2\tA", "S\t3\tC", "S\t4\tT", ...links].join("\n"));
  await graphLine(page, "yes").waitFor();
  assert.equal(await page.getByLabel("Graph").inputValue(), "given");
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

scenario(
  "a search steps both ways, shows its counts, and travels by link",
  { reducedMotion: "reduce" },
  async (page, profile) => {
    await visit(page, "example=trie&search=at");
    await occurs(page, "yes");
    assert.deepEqual(await marked(page), ["a", "ca", "ta", "at", "cat"]);
    assert.deepEqual((await region(page, "Drawing").locator(".occupied .name").allTextContents()).sort(), [
      "at",
      "cat",
    ]);
    await page.getByText("The range has 3 edges before it, and 7 up to its end").waitFor();
    await page.getByText("Skip 7 edges, and take 2").waitFor();
    await slider(page).press("ArrowLeft");
    await narrates(page, "lead to 3 states, in one range: a to ta");
    await slider(page).press("ArrowLeft");
    await page.getByText(/They take \d+ bits, and a list/).waitFor();

    // A remote works while the cursor is in the box.
    await page.getByLabel("Pattern").fill("ra");
    await occurs(page, "no");
    await page.keyboard.press("PageUp");
    await narrates(page, "The edges labelled r");
    await button(page, "Copy a link to this frame").click();
    await page.getByText("Copied").waitFor();
    const student = await (await profile()).newPage();
    await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await narrates(student, "The edges labelled r");
    assert.equal(await student.getByLabel("Pattern").inputValue(), "ra");
    await button(student, "Export").click();
    assert.match(String(await exported(student, "Search", "SVG")), /^<svg[^]*>tar</);
  },
);

scenario("a graph with no Wheeler order is searched with one range in each chain", {}, async (page) => {
  await visit(page, "example=two-loops&search=cc");
  await occurs(page, "yes");
  assert.equal(await page.locator(".chain").count(), 2);
  await narrates(page, "in 2 ranges: x and y");
});

scenario(
  "a word is rejected for a character outside the alphabet, and the empty language has no sizes",
  {},
  async (page) => {
    await visit(page, `regex=${encodeURIComponent("^[0-9]+$")}&search=3.14`);
    await page.locator("[data-occurs=no]", { hasText: "rejected" }).waitFor();
    await visit(page, `regex=${encodeURIComponent("∅")}&search=a&frame=0`);
    await narrates(page, "has no state");
    assert.equal(await page.getByText(/bits/).count(), 0);
  },
);

scenario("a large input is searched in one worker, and is still there after a reload", {}, async (page) => {
  await visit(page);
  await openFile(page, "keywords.edges", generate("keywords", "40000"));
  await page.locator("[data-wheeler-graph]").waitFor();
  await page
    .getByText(/\d\d,\d{3} states/)
    .first()
    .waitFor();
  const before = await region(page, "Minimum DFA").locator(".facts").textContent();
  await tab(page, "Search").click();
  await occurs(page, "yes");
  let workers = 0;
  page.on("worker", () => workers++);
  await page.getByLabel("Pattern").pressSequentially("121");
  await page.locator(".track input[max='3']").waitFor();
  assert.equal(workers, 0);

  await page.reload();
  await region(page, "Minimum DFA").getByText(before).waitFor();
  await button(page, "Open").click();
  await page.getByRole("button", { name: /^keywords.edges \(/ }).waitFor();
});

const PANGENOME = `${process.env.SHARED}/sequences/chr6.C4.gfa`;
scenario(
  "a dropped pangenome gets a verdict, and has the bases of its paths",
  { skip: !existsSync(PANGENOME) },
  async (page) => {
    const gfa = readFileSync(PANGENOME, "utf8");
    const lines = gfa.split("\n").map((line) => line.split("\t"));
    const segments = new Map(lines.filter((line) => line[0] === "S").map((line) => [line[1], line[2]]));
    const complement = (bases) =>
      [...bases]
        .reverse()
        .map((base) => "TGCAN"["ACGTN".indexOf(base)])
        .join("");
    const spell = (step) => (step.endsWith("+") ? String : complement)(segments.get(step.slice(0, -1)));
    const paths = lines.filter((line) => line[0] === "P").map((line) => line[2].split(",").map(spell).join(""));

    await visit(page, "regex=a", "wheeler");
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "chr6.C4.gfa"));
      return transfer;
    }, gfa);
    await page.locator("main").dispatchEvent("drop", { dataTransfer });
    await page.getByLabel("Graph").locator("option[value=given]").waitFor({ state: "attached" });
    await tab(page, "Search").click();
    for (const path of [paths[0], paths[1], paths.at(-1)]) {
      await page.getByLabel("Pattern").fill("A".repeat(100));
      await occurs(page, "no");
      await page.getByLabel("Pattern").fill(path.slice(20_000, 20_100));
      await occurs(page, "yes");
    }
  },
);

const WORDS = "/usr/share/dict/american-english";
scenario("a dictionary opens, and is searched", { skip: !existsSync(WORDS) }, async (page) => {
  await visit(page);
  await openFile(page, "american-english", readFileSync(WORDS));
  await verdict(page, "wheeler", /finite.*33,166 states/);
  await graphLine(page, "yes").waitFor();
  await tab(page, "Search").click();
  await page.getByLabel("Pattern").fill("heele");
  await occurs(page, "yes");
  await page.getByLabel("Pattern").fill("heelq");
  await occurs(page, "no");
});
