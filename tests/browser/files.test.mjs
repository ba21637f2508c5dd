// Files in, and exports out.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import {
  button,
  exported,
  openFile,
  paste,
  picture,
  region,
  sample,
  scenario,
  state,
  stateCentre,
  text,
  type,
  verdict,
  visit,
} from "./support.mjs";

const jflap = (kind, label) => `<structure><type>${kind}</type><automaton>
  <state id="0" name="low"><x>300</x><y>400</y><initial/><final/></state>
  <state id="1" name="high"><x>100</x><y>100</y></state>
  <transition><from>0</from><to>1</to><read>${label}</read></transition>
  <transition><from>1</from><to>0</to><read>a</read></transition></automaton></structure>`;

scenario("a sample of each format opens as a drawing", {}, async (page) => {
  await visit(page);
  for (const name of readdirSync(new URL("../samples/formats", import.meta.url))) {
    await button(page, "Clear").click();
    await openFile(page, name, sample(`formats/${name}`));
    await region(page, "Drawing").locator(".node").first().waitFor();
    await page.locator("[data-verdict$=wheeler]").waitFor();
  }
});

scenario("a dropped file keeps its positions, and a guess can be overruled", {}, async (page) => {
  await visit(page, "regex=a", "wheeler");
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "homework.jff"));
      return transfer;
    },
    jflap("fa", "ab"),
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await state(page, "high").waitFor();
  const [low, high] = [await stateCentre(page, "low"), await stateCentre(page, "high")];
  assert.ok(Math.abs((low.y - high.y) / (low.x - high.x) - 1.5) < 0.02);
  assert.match(await page.getByLabel("Format").locator("option:checked").textContent(), /JFLAP/);
  await verdict(page, "wheeler");
  await button(page, "Read as a choice of symbols").click();
  await verdict(page, "not-wheeler");
});

scenario("what is no finite automaton is refused by name, and the work stays", {}, async (page) => {
  await visit(page, "", "not-wheeler");
  const before = await picture(page);
  const refused = [
    ["pushdown", jflap("pda", "a")],
    ["Turing", jflap("turing", "a")],
    ["Mealy", 'digraph { s -> t [label="a/0"]; t -> t [label="b/1"] }'],
    ["grammar", "S -> aS | b\nT -> a\n"],
    ["image", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
    ["empty", ""],
  ];
  for (const [cause, content] of refused) {
    await openFile(page, "file", content);
    await page.getByRole("alert").getByText(cause).waitFor();
    await verdict(page, "not-wheeler");
    assert.deepEqual(await picture(page), before);
  }
});

scenario("inputs past a limit are refused", {}, async (page) => {
  await visit(page);
  const bombs = [
    ["4000000000 1 0 1\n0 a 1\n1\n", "limit"],
    [`${"(".repeat(100_000)}a`, "256"],
    ["(a|b)*a(a|b){40}", "1,000,000 states"],
    ['<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><structure>&b;</structure>', /DOCTYPE|entit/],
    ["((a{999}){999}){999}", "1,000,000 states"],
  ];
  for (const [bomb, cause] of bombs) {
    await paste(page, bomb);
    await verdict(page, "error", cause);
  }
});

scenario("every export downloads, and names stay text", {}, async (page) => {
  const source = 'start: "<script>"\naccept: "<script>"\n"<script>" a "50%"\n"50%" a "<script>"\n';
  await visit(page, `text=${encodeURIComponent(source)}`, "not-wheeler");
  await button(page, "Export").click();
  const get = (name) => exported(page, ...name.split(" as "));
  for (const view of ["Drawing", "Minimum DFA", "Co-lex intervals", "Pruned square"]) {
    assert.match(String(await get(`${view} as SVG`)), /^<svg[^]*&lt;script&gt;/);
    assert.equal((await get(`${view} as PNG`)).toString("latin1", 1, 4), "PNG");
    assert.match(String(await get(`${view} as TikZ`)), /50\\%/);
  }
  const files = [await get("Drawing as JFLAP"), await get("Minimum DFA as DOT")];
  assert.equal(String(await get("Minimum DFA as Edge list for the paper's tool")), "3 3 0 1\n0 0 1\n1 1 2\n2 1 1\n1\n");
  await button(page, "Close").click();
  for (const file of files) {
    await type(page, "a");
    await verdict(page, "wheeler");
    await openFile(page, "again", file);
    await verdict(page, "not-wheeler", "<script>");
    assert.equal(await text(page), String(file));
  }
});
