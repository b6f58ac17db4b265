// The page stays usable: under long work, without memory, without a mouse, on a phone and in the dark.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import * as runner from "node:test";
import { launch, link, PAGE, Visit, visits } from "./harness.js";

const visit = visits(runner);

/** Minutes of work. */
const LONG = { source: "family", family: "flipped", n: "300000" };

visit(
  "long work shows progress, and new input or Stop ends it",
  { hash: "#family=flipped&effort=3" },
  async (v, page) => {
    await page.fill("[name=n]", LONG.n);
    await page.waitForSelector("#stage:has-text('searching')");
    await v.set({ n: "7" });
    assert.equal((await v.facts()).vertices, "7");

    await page.fill("[name=n]", LONG.n);
    await page.click("#stop");
    assert.match(await v.text("#messages"), /Stopped/);
    await v.set({ n: "8" });
    assert.equal((await v.facts()).vertices, "8");
  },
);

runner.test("exhausted memory gives a message, and keeps the text", async (t) => {
  // 64 MiB for the module.
  const browser = await launch(["--js-flags=--wasm-max-mem-pages=1024"]);
  t.after(() => browser.close());
  await Visit.run(browser, {}, async (v, page) => {
    const graph = "p edge 3000000 1\ne 1 2\n";
    await v.set({ graph });
    assert.match(await v.text("#messages .error"), /memory/);
    assert.equal(await page.inputValue("#graph"), graph);
    await v.set({ graph: "a b" });
    assert.equal((await v.facts()).edges, "1");
  });
});

// No input is known to cause a panic, so this does what the hook and the trap after it do.
visit("a panic gives a message, and keeps the text", {}, async (v, page) => {
  await page.workers()[0].evaluate(() => {
    host.progress = () => {
      host.panicked("panicked at the test");
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await v.set({ graph: "a b" });
  assert.match(await v.text("#messages .error"), /has a bug.*panicked at the test/);
  assert.equal(await page.inputValue("#graph"), "a b");
  await v.set({ graph: "a b\nb c" });
  assert.equal((await v.facts()).edges, "2");
});

visit("the keyboard alone draws, points, sketches and explores", { hash: link({ graph: "a b" }) }, async (v, page) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await v.settled();
  };
  const tabTo = async (selector) => {
    for (let presses = 0; !(await v.count(`${selector}:focus`)); presses++) {
      assert.ok(presses < 80, `Tab never reaches ${selector}`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("#picture");
  await press("ArrowRight");
  assert.match(await v.text("#pointed"), /^Vertex a /);
  await press("ArrowLeft");
  assert.equal(await v.text("#pointed"), "Edge a – b is straight.");
  assert.equal(await v.count(".glow > *"), 1);

  await tabTo("[name=source]");
  await press("ArrowRight", "ArrowRight");
  await tabTo("#sketch");
  await press("Enter", "Enter", "n", "Enter");
  assert.deepEqual(Object.values(await v.facts()).slice(0, 2), ["5", "6"]);
  await press("Delete");
  assert.deepEqual(Object.values(await v.facts()).slice(0, 2), ["4", "2"]);
  await tabTo("[data-extension=svg]");
  await Promise.all([page.waitForEvent("download"), press("Enter")]);

  await v.go("#explore=4&points=0.0_4.0_0.4_2.2&side=5");
  assert.equal(await v.text("#count-fits"), "0");
  await tabTo("#board");
  await press("n", "n", "n", "Shift+ArrowLeft");
  assert.equal(await v.text("#count-fits"), "1");
  await tabTo("#graphs-fits button");
  // The first graph is shown from the start, and its button takes it off the points and puts it back.
  await press("Enter");
  assert.match(await v.text("#placed"), /^Click a small picture/);
  await press("Enter");
  await page.waitForSelector("#placed:has-text('drawn')");
});

const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };

visit("a phone needs no sideways scrolling, and a finger drags a point", PHONE, async (v, page) => {
  const states = [
    "",
    "#sketch=1.1",
    "#graph=IheA%40GUAo",
    "#family=path&set=file",
    "#explore=4&points=0.0_4.0_0.4_3.3&side=5",
  ];
  for (const hash of states) {
    await v.go(hash);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, hash);
  }
  const session = await page.context().newCDPSession(page);
  const touch = async (type, ...points) => {
    const places = await Promise.all(points.map((point) => v.onBoard("#board", 5, point)));
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: places.map(([x, y]) => ({ x, y })) });
  };
  await touch("touchStart", [3, 3]);
  await touch("touchMove", [2, 2]);
  await touch("touchMove", [1, 1]);
  await touch("touchEnd");
  await page.waitForSelector("#verdict:has-text('Universal: every')");
});

visit("in the dark, figures are light on dark, and downloads are as ever", { colorScheme: "dark" }, async (v, page) => {
  const lightness = (selector, property) =>
    page.$eval(selector, (e, property) => Number(getComputedStyle(e)[property].match(/\d+/g)[1]), property);
  assert.ok((await lightness("#result", "backgroundColor")) < 50);
  assert.ok((await lightness("#picture .caption", "fill")) > 200);
  assert.ok((await lightness("#picture .mountain", "stroke")) > 150);
  await v.assertSameAsCommand(["svg"]);
});

runner.test("a static host serves it with one request", async (t) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader("Content-Type", "text/html").end(readFileSync(new URL(PAGE)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launch();
  t.after(() => browser.close().then(() => server.close()));
  const url = `http://127.0.0.1:${server.address().port}/any/name.html`;
  await Visit.run(browser, { url }, (v) => v.assertSameAsCommand());
  assert.deepEqual(requests, ["/any/name.html"]);
});
