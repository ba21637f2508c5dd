// How the page starts: from a server, from a disk, and in a sandboxed frame.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/chromium.mjs";
import { serve } from "../../scripts/static-server.mjs";
import { picture, scenario, site, type, verdict, visit } from "./support.mjs";

const SITE = process.env.SITE ?? "dist";
const ONE_FILE = "wheeler-playground.html";
const FIRST_LOAD_BYTES = 734_000;

/** Only the full worker reads this. Its language is Wheeler, and that of the first example is not. */
const DOT = `text=${encodeURIComponent("digraph { q [shape=doublecircle]; s -> q [label=a] }")}`;

const disk = mkdtempSync(join(tmpdir(), "wheeler-disk-"));
after(() => rmSync(disk, { recursive: true }));

/** Puts a file on the disk, away from the site, and gives its URL. */
function save(name, content) {
  writeFileSync(join(disk, name), content);
  return pathToFileURL(join(disk, name)).href;
}

const builtFile = () => save("a copy.html", readFileSync(join(SITE, ONE_FILE)));
const oneFile = (page, fragment) =>
  page.evaluate(async (fragment) => (await playground.oneFile(fragment)).text(), fragment);

/** Serves the site with another server's ways while `body` runs. */
async function withServer(alter, body) {
  const server = await serve(SITE, 0, "/", alter);
  try {
    await body(server.url);
  } finally {
    server.close();
  }
}

/** Serves a course's page that holds the playground in a sandboxed frame. */
function withFrame(sandbox, fragment, body) {
  const course = `<iframe sandbox="${sandbox}" src="./#${fragment}" width="1000" height="700"></iframe>`;
  const reply = { status: 200, headers: { "content-type": "text/html" }, body: course };
  return withServer(
    (file, url) => (["/course", "/favicon.ico"].includes(url) ? reply : file),
    (url) => body(`${url}course`),
  );
}

scenario("the verdict and the three views need at most 734 kB gzipped", { skip: SITE !== "dist" }, (page) => {
  const sizes = new Map([["/offline.js", gzipSync(readFileSync(join(SITE, "offline.js"))).length]]);
  const withoutFullWorker = (reply, url) => {
    if (url.includes("worker_bg")) return new Promise(() => {});
    sizes.set(url, gzipSync(reply.body).length);
    return reply;
  };
  return withServer(withoutFullWorker, async (url) => {
    await page.goto(url);
    await verdict(page, "not-wheeler");
    for (const view of ["Minimum DFA", "Pruned square"]) await picture(page, view);
    await page.locator("[data-wheeler-graph=no]").waitFor({ state: "attached" });
    const bytes = [...sizes.values()].reduce((sum, size) => sum + size);
    assert.ok(bytes > 100_000 && bytes <= FIRST_LOAD_BYTES, `${bytes} bytes: ${[...sizes].join("; ")}`);
  });
});

scenario("neither form of the page allows another origin, or any inline script but its own", {}, async (page) => {
  for (const url of [site.url, builtFile()]) {
    await page.goto(url);
    const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    assert.match(policy, /^default-src '(self|none)';/);
    assert.doesNotMatch(policy, /\*|https?:|unsafe-inline/);
  }
});

scenario("the page starts although the server does not know the type of wasm", {}, (page) =>
  withServer(
    (reply, url) => (url.includes(".wasm") ? { ...reply, headers: {} } : reply),
    async (url) => {
      await page.goto(`${url}#${DOT}`);
      await verdict(page, "wheeler");
    },
  ),
);

scenario("a module that is missing is named", { expectedError: /404/ }, (page) =>
  withServer(
    (reply, url) => (url.includes(".wasm") ? { ...reply, status: 404 } : reply),
    async (url) => {
      await page.goto(url);
      assert.match(await page.getByRole("alert").textContent(), /could not start: the server answered 404 for app_bg/);
    },
  ),
);

scenario("a module that is cut short or damaged is reported", {}, async (page) => {
  for (const damage of [(body) => body.subarray(0, 200_000), (body) => body.fill(0, 5000, 6000), () => ""]) {
    await withServer(
      (reply, url) => (url.includes(".wasm") ? { ...reply, body: damage(reply.body) } : reply),
      async (url) => {
        await page.goto(url);
        assert.match(await page.getByRole("alert").textContent(), /could not start.*Reload the page/);
      },
    );
  }
});

scenario("the one file works from a disk with no network, with both workers", { offline: true }, async (page) => {
  const url = builtFile();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  await verdict(page, "not-wheeler");
  await page.goto(`${url}#${DOT}`);
  await verdict(page, "wheeler");
  const icon = await page.evaluate(async () => (await playground.readFile("icon.svg")).text());
  assert.equal(icon, readFileSync("www/static/icon.svg", "utf8"));
  assert.deepEqual(
    requests.filter((request) => !/^(blob|data):/.test(request)),
    [url],
  );
});

scenario("the page makes the one file with a link inside, and so does that file", {}, async (page) => {
  await visit(page);
  const first = save("first.html", await oneFile(page, DOT));
  await page.goto(first);
  await verdict(page, "wheeler");

  // A link in the address comes first, and so does the user's own work after a reload.
  await page.goto(`${first}#regex=(aa)*`);
  await verdict(page, "not-wheeler");
  await page.goto("about:blank");
  await page.goto(first);
  await verdict(page, "wheeler");
  await type(page, "(bb)*");
  await verdict(page, "not-wheeler");
  await page.waitForFunction(() => !location.hash.startsWith("#text=digraph"));
  await page.reload();
  await verdict(page, "not-wheeler");

  const markup = `regex=b*&x="></div><script>$&é`;
  await page.goto(save("second.html", await oneFile(page, markup)));
  await verdict(page, "wheeler");
  assert.equal(await page.locator("#packed").getAttribute("data-opens"), markup);
});

scenario("a one file that is cut short says so", {}, async (page) => {
  const whole = readFileSync(join(SITE, ONE_FILE), "utf8");
  await page.goto(save("short.html", whole.slice(0, whole.indexOf('data-file="app_bg.wasm') + 100_000)));
  assert.match(await page.getByRole("alert").textContent(), /could not start.*Download it again/);
});

scenario("index.html on a disk leads to the one file", { expectedError: /ERR_FILE_NOT_FOUND/ }, async (page) => {
  await page.goto(`${pathToFileURL(resolve(SITE, "index.html"))}#${DOT}`);
  await page.getByRole("alert").getByRole("link", { name: ONE_FILE }).click();
  await verdict(page, "wheeler");
  await page.goto(pathToFileURL(resolve("index.html")).href);
  await page.getByText("Run scripts/serve").waitFor();
});

scenario("the page and its workers start in a frame with allow-scripts alone", { serviceWorkers: "allow" }, (page) =>
  withFrame("allow-scripts", `${DOT}&embed`, async (url) => {
    await page.goto(url);
    await verdict(page.frameLocator("iframe"), "wheeler");
  }),
);

scenario("a frame that allows no script says so", { serviceWorkers: "allow", expectedError: /sandboxed/ }, (page) =>
  withFrame("", "", async (url) => {
    await page.goto(url);
    const notice = page.frameLocator("iframe").locator("noscript code");
    assert.equal(await notice.textContent(), "allow-scripts");
    assert.ok(await notice.isVisible());
  }),
);

const firefox = process.env.FIREFOX ?? findProgram(["firefox-esr", "firefox"]);
test("Firefox: the one file works from a disk, and in a sandboxed frame", { skip: !firefox }, async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox });
  try {
    const page = await browser.newPage();
    await page.goto(`${builtFile()}#${DOT}`);
    await page.waitForSelector("[data-verdict=wheeler]");
    await withFrame("allow-scripts", `${DOT}&embed`, async (url) => {
      await page.goto(url);
      const frame = await page.waitForFrame((frame) => frame.url().includes(ONE_FILE));
      await frame.waitForSelector("[data-verdict=wheeler]");
    });
  } finally {
    await browser.close();
  }
});

scenario("the outline of the page shows before the module arrives, where the page will be", {}, (page) => {
  let send;
  const held = new Promise((resolve) => (send = resolve));
  return withServer(
    (reply, url) => (url.includes(".wasm") ? held.then(() => reply) : reply),
    async (url) => {
      await page.goto(url);
      await page.getByText("Loading…").waitFor();
      const boxes = (selectors) => Promise.all(selectors.map((selector) => page.locator(selector).boundingBox()));
      const outline = await boxes([".logo", ".loading-input", ".loading-answers"]);
      send();
      await verdict(page, "not-wheeler");
      assert.deepEqual(await boxes([".logo", ".own-side", ".results"]), outline);
    },
  );
});
