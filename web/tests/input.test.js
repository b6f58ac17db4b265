// What the tab Draw reads, and what it says about it.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as runner from "node:test";
import { gzipSync } from "node:zlib";
import { link, ROOT, visits } from "./harness.js";

const visit = visits(runner);
const INPUTS = join(ROOT, "tests/inputs");

visit("the picture follows the keys", { hash: "#graph=" }, async (v, page) => {
  assert.match(await v.text("#messages"), /no graph/);
  await page.focus("#graph");
  for (const [i, line] of ["a b\n", "b c\n", "c d\n"].entries()) {
    await page.keyboard.type(line);
    await v.settled();
    assert.equal(await v.count("#picture circle[data-vertex]"), i + 2);
  }
});

visit("a dropped file of any format gives the command's drawing", { hash: "#graph=" }, async (v) => {
  const names = readdirSync(INPUTS).filter((name) => name.startsWith("paw."));
  assert.ok(names.length >= 20);
  for (const name of names) {
    await v.drop("#picture", name, readFileSync(join(INPUTS, name)));
    assert.equal((await v.facts()).edges, "4", name);
    await v.assertSameAsCommand(["json"]);
  }
});

visit("a saved document shows its own drawing", { hash: "#graph=" }, async (v) => {
  for (const name of ["k4.onebend-1.json", "bends.onebend-1.json", "bent.onebend-2.json"]) {
    await v.drop("#graph", name, readFileSync(join(INPUTS, name)));
    assert.match(await v.text("#messages"), /came with the document/);
    await v.assertSameAsCommand();
    await v.set({ effort: "2" });
    await v.assertSameAsCommand();
    await v.set({ effort: "1" });
  }
});

visit("files that are no text, or large, stay out of the box", { hash: "#graph=" }, async (v, page) => {
  await page.setInputFiles("#graph-file", { name: "k4.g6.gz", mimeType: "application/gzip", buffer: gzipSync("C~\n") });
  await page.waitForSelector("#graph-attached");
  await v.go(new URL(await v.copied("#copy-link")).hash);
  assert.equal((await v.facts()).edges, "6");

  await v.drop("#graph-attached", "large.txt", v.shell("onebend generate stacked 40000").stdout);
  assert.match(await v.text("#graph-about"), /too many for this box and for a link/);
  assert.match(await v.text("#messages"), /too large/i);
  await v.assertSameAsCommand(["json"]);
  await page.click("#graph-close");
  await v.set({ graph: "a b" });
  assert.equal((await v.facts()).edges, "1");
});

visit("one of several graphs is chosen by its number", { hash: link({ graph: "Bw\nC~\n" }) }, async (v) => {
  await v.assertSameAsCommand();
  await v.set({ index: "2" });
  assert.equal((await v.facts()).edges, "6");
  await v.assertSameAsCommand();
  await v.set({ index: "3" });
  assert.match(await v.text("#messages .error"), /the last is graph 2/);
});

visit("an error shows its line, and notes are shown", { hash: "#graph=" }, async (v, page) => {
  await v.set({ graph: "graph {\n a -- b\n b -- ;\n}\n" });
  assert.match(await v.text("#messages .error p"), /^graph.txt, line 3: /);
  assert.equal(await v.text(".excerpt"), "3 b -- ;");
  await page.getByRole("button", { name: "Go to line 3" }).click();
  assert.equal(await page.$eval("#graph", (box) => box.value.slice(box.selectionStart, box.selectionEnd)), " b -- ;");

  await v.set({ graph: "a b\nb b\nb a\nb c\n" });
  assert.match(await v.text("#messages"), /dropped 1 loop and 1 repeated edge/);
});

visit(
  "an error offers the control that settles it",
  { hash: link({ graph: "3 2\n1 2\n2 3\n1 3\n" }) },
  async (v, page) => {
    await v.set({ graph: "4 2\n1 2\n2 3\n" });
    await page.locator("#messages .error").getByLabel("Header row").selectOption("yes");
    await v.settled();
    assert.equal((await v.facts()).edges, "2");
    assert.match(await v.text("#command"), /--header yes/);
    await v.assertSameAsCommand();

    await v.set({ graph: "w/from/to\n5/a/b\n6/b/c\n", separator: "/", columns: "from,to", from: "edge-list" });
    await v.assertSameAsCommand();
    await v.set({ separator: "//" });
    assert.match(await v.text("#messages .error"), /one character/);

    await v.drop("#graph", "ru.txt", Buffer.from([0xe0, 0x20, 0xe1, 0x0a]));
    await v.set({ encoding: "windows-1251" });
    assert.deepEqual((await page.locator("#picture .vertex-label").allTextContents()).sort(), ["а", "б"]);
    await v.assertSameAsCommand();
  },
);

visit("labels, names and links are text, never markup", { hash: "#graph=" }, async (v, page) => {
  const markup = "</svg></script><img src=x onerror=alert(1)>";
  const label = `${markup}'&amp;`;
  await v.drop("#graph", `<img src=x>'$(id).dot`, `graph { "${label}" -- b }`);
  await page.focus("#picture");
  await page.keyboard.press("ArrowRight");
  assert.match(await v.text("#pointed"), /^Vertex <\/svg><\/script><img src=x onerror=alert\(1\)>/);
  assert.equal(await v.count("img"), 0);

  const keys = ["family", "sketch", "graph-name", "graph-base64", "set", "view", "from", "effort", "index", "encoding"];
  const links = [
    ...keys.map((key) => ({ graph: "a b", [key]: markup })),
    { graph: `graph {\n${markup}` },
    { graph: "a b", set: "grid", grid: markup },
    ...["explore", "start", "points", "side", "show"].map((key) => ({ explore: "5", [key]: markup })),
    { explore: "5", show: "999" },
  ];
  for (const state of links) {
    await v.go(link(state));
    assert.equal(await v.count("img"), 0);
    assert.doesNotMatch(await page.innerText("main"), /has a bug/);
  }
});
