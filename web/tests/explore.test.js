// The tab Explore counts as the command does.

import assert from "node:assert/strict";
import * as runner from "node:test";
import { visits } from "./harness.js";

const visit = visits(runner);

/** A triangle round points on a line, which holds few graphs. */
const POOR = "points=0.0_12.0_6.12_6.2_6.4_6.6_6.8_5.3&side=13";

async function counts(v) {
  await v.settled();
  const numbers = ["fits", "impossible", "undecided"].map((name) => v.text(`#count-${name}`));
  return (await Promise.all(numbers)).map((text) => Number(text.replaceAll(",", "")));
}

/** The same three counts, by the command that the page shows. */
async function surveyed(v) {
  await v.download(v.page.locator("#save-points"));
  const rows = v.shell(`${await v.text("#survey-command")} --to jsonl`).stdout.trimEnd();
  const fits = rows.split("\n").map((row) => JSON.parse(row).fit);
  return ["fits", "impossible", "undecided"].map((name) => fits.filter((fit) => fit === name).length);
}

const places = (page) => page.$$eval("#board circle", (all) => all.map((c) => c.outerHTML).join());

visit("the built-in sets are universal, and follow the number of vertices", {}, async (v, page) => {
  await page.click("#show-explore");
  assert.deepEqual(await counts(v), [50, 0, 0]);
  await v.set({ explore: "10" });
  assert.deepEqual(await counts(v), [233, 0, 0]);
  await page.click("#start-smallest");
  assert.deepEqual(await counts(v), [233, 0, 0]);
  assert.match(await v.text("#verdict"), /^Universal: every planar graph with 10 vertices fits on these 10 points/);
  assert.ok(await page.isDisabled("#find"));
});

visit(
  "the count follows points that are dragged, added and removed",
  { hash: `#explore=8&${POOR}&straight=yes` },
  async (v, page) => {
    const at = (...point) => v.onBoard("#board", 13, point);
    const seen = [];
    const compare = async (points) => {
      seen.push(await counts(v));
      assert.deepEqual(seen.at(-1), await surveyed(v));
      assert.equal(await v.count("#board circle"), points);
    };
    await compare(8);
    await page.mouse.move(...(await at(6, 2)));
    await page.mouse.down();
    await page.mouse.move(...(await at(9, 1)), { steps: 8 });
    await page.mouse.up();
    await compare(8);
    await page.mouse.click(...(await at(2, 1)));
    await compare(9);
    await page.mouse.click(...(await at(6, 12)));
    await compare(8);
    assert.ok(new Set(seen.map(String)).size >= 3, String(seen));

    const before = await places(page);
    await v.go(new URL(await v.copied("#copy-link")).hash);
    assert.deepEqual([await places(page), await counts(v)], [before, seen.at(-1)]);
  },
);

visit(
  "failures are small pictures, and a graph that fits goes on the points",
  { hash: `#explore=8&${POOR}` },
  async (v, page) => {
    const [fits, impossible] = await counts(v);
    assert.ok(fits > 0 && impossible > 0);
    await page.waitForFunction(() => !document.querySelector(".thumbnail:not(.drawn)"));
    assert.equal(await v.count("#graphs-impossible svg"), impossible);
    assert.equal(await v.count("#graphs-impossible circle[data-vertex]"), 8 * impossible);

    await page.click("#graphs-impossible button:last-child");
    await page.waitForSelector("#placed:has-text('impossible')");
    assert.equal(await v.count("#board :is(.straight, .bent)"), 0);
    await page.click("#graphs-fits button");
    await page.waitForSelector("#placed:has-text('drawn')");
    assert.equal(await v.count("#board :is(.straight, .bent)"), 18);

    await page.click("#open-in-draw");
    await page.waitForSelector("#picture svg");
    assert.equal((await v.facts()).points, "8 of 8");
    await v.assertSameAsCommand();
  },
);

// Only the command's solver can refute the octahedron on these points.
visit(
  "undecided is not called impossible",
  { hash: `#explore=6&${POOR.replace("5.3", "6.10")}`.replace("6.2", "6.1_6.2_6.3") },
  async (v, page) => {
    const [fits, impossible, undecided] = await counts(v);
    const [trulyFit, trulyImpossible] = await surveyed(v);
    assert.ok(undecided > 0 && fits <= trulyFit && impossible <= trulyImpossible);
    assert.equal(await v.count("#graphs-undecided button"), undecided);
    assert.doesNotMatch(await v.text("#verdict"), /^Universal/);

    await v.set({ straight: true });
    assert.deepEqual(await counts(v), await surveyed(v));
    assert.equal(await page.isVisible("#shelf-undecided"), false);
  },
);

visit(
  "find-set moves the points until they hold every graph",
  { hash: `#explore=8&${POOR}`.replace("side=13", "side=30") },
  async (v, page) => {
    const before = await places(page);
    await page.click("#find");
    await page.waitForSelector("#found:has-text('Found a set of 8 points')");
    assert.notEqual(await places(page), before);
    assert.deepEqual(await counts(v), [14, 0, 0]);
    assert.deepEqual(await surveyed(v), [14, 0, 0]);
  },
);

// No 11 points hold every graph with 11 vertices, so this search cannot succeed.
visit("a search shows its points, and stops", { hash: "#explore=11&start=smallest" }, async (v, page) => {
  const before = await places(page);
  await page.click("#find");
  const seen = new Set();
  while (seen.size < 4) seen.add(await places(page));
  await page.getByRole("button", { name: "Stop" }).click();
  assert.deepEqual(await counts(v), [1249, 0, 0]);
  assert.equal(await places(page), before);
});
