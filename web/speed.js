// Times the built page, in milliseconds from the cause to the frame that shows the result: node web/speed.js

import { launch, Visit } from "./tests/harness.js";

const RUNS = 9;

function print(what, times) {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  console.log(`${what}: median ${sorted[sorted.length >> 1]}, from ${sorted[0]} to ${sorted.at(-1)}`);
}

/** Runs in the page before its own script. Notes when each input comes, and when its answer has been painted. */
function watch() {
  window.since = 0;
  const start = () => {
    window.since = performance.now();
    window.taken = {};
  };
  window.taken = {};
  for (const type of ["input", "pointermove"]) addEventListener(type, start, true);
  const conditions = {
    picture: "#result[aria-busy=false] svg",
    count: "#counts:not(.stale)",
    final: "#counts[aria-busy=false]",
  };
  new MutationObserver(() => {
    const { taken, since } = window;
    for (const [name, selector] of Object.entries(conditions)) {
      if (!document.querySelector(selector)) continue;
      const painted = (resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - since)));
      taken[name] ??= new Promise(painted);
    }
  }).observe(document, { subtree: true, attributes: true });
}

const browser = await launch();

async function time(hash, use) {
  await Visit.run(browser, {}, async (visit, page) => {
    await page.addInitScript(watch);
    await visit.go(hash);
    await use(visit, page, (name) => page.evaluate((name) => window.taken[name], name));
  });
}

const first = [];
for (let run = 0; run < RUNS; run++) await time("", async (_visit, _page, taken) => first.push(await taken("picture")));
print("first picture", first);

for (const family of ["delaunay", "kleetope"]) {
  await time(`#family=${family}&n=600`, async (visit, _page, taken) => {
    const times = [];
    for (let seed = 1; seed <= RUNS; seed++) {
      await visit.set({ seed: String(seed) });
      times.push(await taken("picture"));
    }
    print(`600 vertices, ${family}`, times);
  });
}

for (const state of ["start=readable", "start=readable&straight=yes", "start=smallest"]) {
  await time(`#explore=10&${state}`, async (visit, page, taken) => {
    const times = { count: [], final: [] };
    const [from, to] = [await visit.centre("#board circle"), await visit.centre("#board")];
    await page.mouse.move(...from);
    await page.mouse.down();
    for (let step = 1; step <= RUNS; step++) {
      const before = await page.innerHTML("#board");
      await page.mouse.move(...from.map((start, axis) => start + ((to[axis] - start) * step) / (RUNS / 1.5)));
      if ((await page.innerHTML("#board")) === before) continue;
      await visit.settled();
      for (const [name, list] of Object.entries(times)) list.push(await taken(name));
    }
    print(`n = 10, ${state}, every graph tried`, times.count);
    print(`n = 10, ${state}, last pass ended`, times.final);
  });
}
await browser.close();
