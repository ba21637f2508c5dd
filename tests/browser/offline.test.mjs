// The service worker, against servers that behave as real ones do.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { serve } from "../../scripts/static-server.mjs";
import { scenario, verdict } from "./support.mjs";

const SITE = process.env.SITE ?? "dist";
const BASE = "/a/b/";
const BUILT = readdirSync(SITE)
  .find((name) => name.startsWith("assets-"))
  .slice("assets-".length);

/**
 * A test with a server of its own. `host.release` gives the site another release's name, and `host.alter` changes the
 * replies.
 */
function hosted(name, body) {
  scenario(
    name,
    { serviceWorkers: "allow", expectedError: /ERR_|fetch|status of|server answered|release/ },
    async (page) => {
      const host = { release: "one", alter: (reply) => reply };
      // Each release is the built one under another name, and the server has only the newest.
      const files = await serve(SITE, 0, BASE);
      const server = await serve(SITE, 0, BASE, async (_, url) => {
        const response = await fetch(new URL(url.replace(`assets-${host.release}`, `assets-${BUILT}`), files.url));
        const content = Buffer.from(await response.arrayBuffer());
        return host.alter(
          {
            status: response.status,
            headers: { "content-type": response.headers.get("content-type") ?? "", "cache-control": "no-store" },
            body: url.includes("assets-") ? content : String(content).replaceAll(BUILT, host.release),
          },
          url.slice(BASE.length),
        );
      });
      try {
        await body(page, Object.assign(host, server));
      } finally {
        server.close();
        files.close();
      }
    },
  );
}

/** Opens the page, and waits until the newest service worker has taken over or has failed. Gives its state. */
async function visit(page, url) {
  await page.goto(url);
  await verdict(page, "not-wheeler");
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.register("offline.js");
    if (!registration.installing) await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    }
    return worker.state;
  });
}

/** Opens the page anew, and gives its release. */
async function shown(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await verdict(page, "not-wheeler");
  return page.evaluate(() => document.getElementById("start").src.match(/assets-(\w+)/)[1]);
}

const kept = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));

hosted("after one visit the page works offline, and a new release replaces it", async (page, host) => {
  for (host.release of ["one", "two", "three", "two"]) {
    assert.equal(await visit(page, host.url), "activated");
    assert.equal(await shown(page, host.url), host.release);
  }
  assert.deepEqual(await kept(page), ["three", "two"]);
  host.close();
  assert.equal(await shown(page, host.url), "two");
  assert.equal(await shown(page, `${host.url}index.html?from=mail`), "two");
  // Only the full worker reads DOT.
  await page.goto(`${host.url}#text=${encodeURIComponent("digraph { q [shape=doublecircle]; s -> q [label=a] }")}`);
  await verdict(page, "wheeler");
  assert.ok((await page.evaluate(async () => (await playground.oneFile("")).size)) > 500_000);
});

for (const vary of ["Accept, Origin, User-Agent", "*"]) {
  hosted(`the page works offline although the server says Vary: ${vary}`, async (page, host) => {
    host.alter = (reply) => ({ ...reply, headers: { ...reply.headers, vary } });
    assert.equal(await visit(page, host.url), "activated");
    host.close();
    assert.equal(await shown(page, host.url), "one");
  });
}

hosted("the kept page stands in for a server's error, and for its silence", async (page, host) => {
  await visit(page, host.url);
  for (const status of [503, 500, 404]) {
    host.alter = () => ({ status, headers: {}, body: "Sorry" });
    assert.equal(await shown(page, host.url), "one");
  }
  host.alter = () => new Promise(() => {});
  assert.equal(await shown(page, host.url), "one");
});

for (const [from, to] of [
  ["", "index.html"],
  ["index.html", ""],
]) {
  hosted(`a redirect from /${from} to /${to} is followed, and the page works offline`, async (page, host) => {
    host.alter = (reply, path) => (path === from ? { status: 302, headers: { location: BASE + to }, body: "" } : reply);
    assert.equal(await visit(page, host.url + from), "activated");
    assert.equal(await shown(page, host.url + from), "one");
    assert.equal(page.url(), host.url + to);
    host.close();
    for (const path of [from, to]) assert.equal(await shown(page, host.url + path), "one");
  });
}

hosted("an install that fails leaves the running release in place", async (page, host) => {
  await visit(page, host.url);
  host.release = "broken";
  host.alter = (reply, path) => (path.endsWith("shell.txt") ? { ...reply, status: 503 } : reply);
  assert.equal(await visit(page, host.url), "redundant");
  assert.deepEqual(await kept(page), ["one"]);

  // This is what a browser leaves if it closes during an install.
  await page.evaluate(async () => caches.open((await caches.keys())[0].replace(/one$/, "unfinished")));
  Object.assign(host, { release: "two", alter: (reply) => reply });
  assert.equal(await visit(page, host.url), "activated");
  assert.deepEqual(await kept(page), ["one", "two"]);
});

hosted("a login page is not kept in place of the playground", async (page, host) => {
  await visit(page, host.url);
  host.release = "two";
  host.alter = (reply, path) => (path === "" ? { ...reply, body: "Please log in" } : reply);
  assert.equal(await visit(page, `${host.url}index.html`), "redundant");
  host.close();
  assert.equal(await shown(page, host.url), "one");
});
