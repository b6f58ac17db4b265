// The choices of the tab Draw give what the command gives.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as runner from "node:test";
import { link, visits } from "./harness.js";

const visit = visits(runner);
const FIGURES = ["svg", "tikz", "pdf", "png", "ipe"];
const ALL = [...FIGURES, "json"];

visit("it opens with a finished example, in every format", {}, async (v) => {
  assert.equal(await v.count("#picture svg > g:has(circle[data-vertex='10'])"), 3);
  assert.match((await v.facts()).published, /Felsner/);
  await v.assertSameAsCommand(ALL);
  assert.equal(await v.copied("#copy-tikz"), readFileSync(join(v.folder, "command.tikz"), "utf8"));
  assert.equal(await v.copied("#copy-command"), "onebend draw graph.txt --view overview -o figure.svg");
  assert.match(await v.text("footer"), /SAT solver is only in the command/);
});

visit("600 vertices give the command's bytes", { hash: "#family=delaunay&n=600&seed=1" }, async (v) => {
  assert.equal(await v.text("#command"), "onebend generate delaunay 600 --seed 1 | onebend draw -o figure.svg");
  await v.assertSameAsCommand(ALL);
  await v.set({ family: "kleetope", biarcs: "any" });
  await v.assertSameAsCommand();
  await v.set({ n: "150", view: "relaxed" });
  await v.assertSameAsCommand(["svg", "png"]);
});

visit("every family gives the command's drawing", {}, async (v, page) => {
  await v.set({ source: "family", n: "41", seed: "18446744073709551615", view: "auto" });
  const families = await page.locator("#family option").allTextContents();
  assert.ok(families.length >= 18);
  for (const family of families) {
    await v.set({ family });
    await v.assertSameAsCommand(["svg"]);
  }
  const facts = await v.facts();
  await page.click("#family-as-text");
  await page.waitForSelector("#graph");
  await v.settled();
  assert.deepEqual(await v.facts(), facts);
  assert.match(await v.text("#command"), /^onebend draw graph.txt/);
});

visit("each choice reaches the command", { hash: "#family=stacked&n=30&seed=3" }, async (v) => {
  const choices = [
    [{ set: "short-zigzag" }, "--points short-zigzag"],
    [{ set: "loffler-toth" }, "--points loffler-toth"],
    [{ set: "double-chain", biarcs: "down-up" }, "--points double-chain --biarcs down-up"],
    [{ set: "zigzag", biarcs: "any" }, "--biarcs any"],
    [{ biarcs: "monotone", minimise: "bends" }, "--minimise bends"],
    [{ minimise: "points", effort: "0" }, "--minimise points --effort 0"],
    [{ minimise: "", effort: "2" }, "--effort 2"],
    [{ effort: "3", view: "log" }, "--effort 3 --view log"],
    [{ effort: "1", view: "true" }, "--view true"],
    [{ view: "relaxed" }, "--view relaxed"],
    [{ view: "overview" }, "--view overview"],
  ];
  for (const [controls, flags] of choices) {
    await v.set(controls);
    assert.equal((await v.text("#command")).split("onebend draw ")[1], `${flags} -o figure.svg`);
    await v.assertSameAsCommand();
  }
});

visit("built-in sets, grids and point files", { hash: "#family=goldner-harary&view=overview" }, async (v, page) => {
  for (const set of ["readable", "smallest"]) {
    await v.set({ set });
    assert.match(await v.text("#command"), new RegExp(`draw --on ${set} -o`));
    await v.assertSameAsCommand(ALL);
  }
  await v.set({ family: "cycle", n: "15" });
  assert.match(await v.text("#messages .error"), /zigzag/);

  await v.set({ family: "octahedron", set: "grid", grid: "5x5", straight: true });
  assert.match(await v.text("#command"), /--on grid:5x5 --straight/);
  await v.assertSameAsCommand();
  await v.set({ grid: "3x3" });
  assert.match(await v.text("#messages .impossible"), /^Impossible: /);
  assert.equal(await page.isVisible("#downloads"), false);

  await v.set({ family: "tetrahedron", set: "file", points: "0 0\n4 0\n2 3\n2 x\n" });
  assert.match(await v.text("#messages .error"), /points.txt, line 4/);
  await v.drop("#points", "my set.csv", "x,y\n0,0\n4,0\n2,3.5\n2,1\n");
  assert.match(await v.text("#command"), /--on 'my set.csv'/);
  await v.assertSameAsCommand();
});

visit("a non-planar graph shows its witness", { hash: link({ graph: "IheA@GUAo" }) }, async (v, page) => {
  assert.equal(await v.count("#picture :is(.branch-vertex, .other-branch-vertex)[data-vertex]"), 6);
  assert.equal(await page.isVisible("#download-json"), false);
  const { stderr } = await v.assertSameAsCommand(FIGURES, 1);
  const [, sets] = (await v.text("#messages .not-planar")).match(/subdivision of K3,3 on (.*)\.$/);
  for (const part of [sets, ...(await v.facts()).paths.split("\n")]) assert.ok(stderr.includes(part), part);
});

visit("pointing finds a vertex or edge in every panel", {}, async (v, page) => {
  const boxes = (selector) =>
    page.$$eval(`#picture ${selector}`, (all) => all.map((e) => e.getBBox()).map((b) => [b.x, b.y, b.width]));
  await page.mouse.move(...(await v.centre("#picture circle[data-vertex='3']")));
  assert.match(await v.text("#pointed"), /^Vertex \d+ is on point \d+\.$/);
  assert.equal(await v.count(".glow > *"), 3);
  assert.deepEqual(await boxes(".glow > *"), await boxes("circle[data-vertex='3']"));

  await page.mouse.move(...(await v.centre("#picture .bend-point[data-edge]")));
  assert.match(await v.text("#pointed"), /^Edge \d+ – \d+ bends on point \d+\.$/);
  const edge = await page.locator("#picture .bend-point[data-edge]").first().getAttribute("data-edge");
  assert.deepEqual(await boxes(".glow > *"), await boxes(`[data-edge='${edge}']`));
  await page.mouse.move(0, 0);
  assert.equal(await v.count(".glow > *"), 0);

  const width = async () => (await page.locator("#picture > svg").boundingBox()).width;
  const whole = await width();
  await page.click("#zoom-in");
  assert.ok((await width()) > 1.8 * whole);
});

visit("vertices and edges are clicked into place", { hash: "#sketch=" }, async (v, page) => {
  await page.click("#sketch-clear");
  const click = async (...points) => {
    for (const point of points) await page.mouse.click(...(await v.onBoard("#sketch", 13, point)));
    await v.settled();
    const { vertices, edges } = await v.facts();
    return [Number(vertices), Number(edges)];
  };
  const [a, b, c, d] = [1, 4, 7, 10].map((x) => [x, (x * x) % 11]);
  assert.deepEqual(await click(a), [1, 0]);
  assert.deepEqual(await click(b, c), [3, 0]);
  assert.deepEqual(await click(a, b, b, c, c, a), [3, 3]);
  assert.deepEqual(await click(c, d), [4, 4]);
  assert.deepEqual(await click(b, a), [4, 3]);
  await v.assertSameAsCommand();

  await page.mouse.move(...(await v.onBoard("#sketch", 13, d)));
  assert.match(await v.text("#pointed"), /^Vertex 3 /);
  assert.deepEqual([await v.count("#sketch .glow > *"), await v.count("#picture .glow > *")], [1, 1]);

  await click(c);
  await page.click("#sketch-remove");
  assert.deepEqual(await click(), [3, 0]);
});

visit("the address reproduces the picture", { hash: `#graph=${encodeURIComponent("E}lw")}` }, async (v, page) => {
  assert.equal((await v.facts()).edges, "12");
  assert.equal(await v.text("#command"), "onebend draw graph.txt -o figure.svg");
  const states = [
    { graph: "ä+ö b&c\nb&c #%d\n", set: "double-chain", view: "relaxed", effort: "2" },
    { source: "family", family: "flipped", n: "9", seed: "5", set: "grid", grid: "9x7" },
    { source: "sketch", set: "file", points: "0 0\n9 0\n0 9\n2 3\n", straight: true },
  ];
  for (const state of states) {
    await v.set(state);
    const shown = () => Promise.all([page.innerHTML("#picture"), v.text("#command")]);
    const before = await shown();
    assert.equal(await v.count("#messages .error"), 0);
    const address = await v.copied("#copy-link");
    await page.waitForFunction((address) => location.href === address, address);
    await v.go(new URL(address).hash);
    assert.deepEqual(await shown(), before);
  }
  for (const example of await page.locator("#examples a").all()) {
    const before = await v.text("#command");
    await example.click();
    await page.waitForFunction((before) => document.getElementById("command").textContent !== before, before);
    assert.ok(await page.isVisible("#picture svg"));
  }
});
