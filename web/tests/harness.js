// The built page in Chromium, from file://, and the command to compare it with.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = resolve(import.meta.dirname, "../..");
export const PAGE = pathToFileURL(join(ROOT, "web/dist/onebend.html")).href;
const BINARIES = join(process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"), "debug");

/** No test is about speed, so a busy machine gets time. */
const PATIENCE_MS = 120_000;
/** Chromium drops a page's eleventh download within a second, so the tests keep below that rate. */
const DOWNLOAD_GAP_MS = 120;

export function launch(args = []) {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...args] });
}

/** One visit to the page, with a folder for its downloads. */
export class Visit {
  folder = mkdtempSync(join(tmpdir(), "onebend-web-"));

  /** Runs `use` on a new page, and fails on any console error, uncaught exception or request. */
  static async run(browser, { hash = "", url = PAGE, ...options }, use) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, permissions, ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    const visit = new Visit(await context.newPage(), url);
    try {
      await Promise.race([visit.fault, visit.go(hash).then(() => use(visit, visit.page))]);
    } finally {
      await context.close();
      rmSync(visit.folder, { recursive: true });
    }
  }

  constructor(page, url) {
    this.page = page;
    this.url = url;
    const context = page.context();
    this.fault = new Promise((_, reject) => {
      const fail = (what) => reject(new Error(what));
      context.on("console", (line) => ["error", "warning"].includes(line.type()) && fail(`console: ${line.text()}`));
      context.on("weberror", (error) => reject(error.error()));
      context.on("dialog", (dialog) => fail(`dialog: ${dialog.message()}`));
      context.on("request", (request) => {
        const isPage = request.isNavigationRequest() && request.url() === url;
        if (!isPage && !request.url().startsWith("blob:")) fail(`request: ${request.url()}`);
      });
    });
  }

  /** Loads the page anew, as a link from elsewhere does. */
  async go(hash) {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + hash);
    await this.settled();
  }

  /** Waits until the tab that is shown has its answer. */
  settled() {
    return this.page.waitForFunction(() => !document.querySelector("main > :not([hidden]) [aria-busy=true]"));
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  count(selector) {
    return this.page.locator(selector).count();
  }

  /** Works controls by their names, in the tab that is shown. */
  async set(values) {
    for (const [name, value] of Object.entries(values)) {
      const control = this.page.locator(`[name="${name}"]:visible`);
      if (name === "source") await control.and(this.page.locator(`[value="${value}"]`)).check();
      else if (typeof value === "boolean") await control.setChecked(value);
      else if (await control.evaluate((element) => element.tagName === "SELECT")) await control.selectOption(value);
      else await control.fill(value);
    }
    await this.settled();
  }

  /** Drops a file on an element, and waits for the answer to it. */
  async drop(selector, name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        const observer = (resolve) => new MutationObserver(resolve);
        const result = document.getElementById("result");
        window.started = new Promise((resolve) => observer(resolve).observe(result, { attributes: true }));
        return transfer;
      },
      [name, Buffer.from(bytes).toString("base64")],
    );
    await this.page.dispatchEvent(selector, "drop", { dataTransfer });
    await this.page.evaluate(() => window.started.then(() => {}));
    await this.settled();
  }

  /** Clicks a button, and keeps its download in the folder. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    const path = join(this.folder, download.suggestedFilename());
    await Promise.all([download.saveAs(path), sleep(DOWNLOAD_GAP_MS)]);
    return readFileSync(path);
  }

  async copied(selector) {
    await this.page.click(selector);
    await this.page.waitForSelector(`${selector}[data-done="Copied"]`);
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Runs a line of the shell in the folder. */
  shell(line) {
    const env = { ...process.env, PATH: BINARIES + delimiter + process.env.PATH };
    return spawnSync("sh", ["-c", line], { cwd: this.folder, env, encoding: "utf8", maxBuffer: 1 << 28 });
  }

  async facts() {
    const cells = await this.page.locator("#summary > *").allTextContents();
    return Object.fromEntries(cells.flatMap((cell, i) => (i % 2 ? [] : [[cell, cells[i + 1]]])));
  }

  /** Runs the command that the page shows, on the files that it offers, and compares the summary and the downloads. */
  async assertSameAsCommand(extensions = ["svg", "json"], status = 0) {
    for (const button of await this.page.locator("#inputs button").all()) await this.download(button);
    const command = await this.text("#command");
    const outputs = extensions.map((extension) => `-o command.${extension}`).join(" ");
    const run = this.shell(command.replace("-o figure.svg", outputs));
    assert.equal(run.status, status, `${command}\n${run.stderr}`);
    for (const extension of extensions) {
      const bytes = await this.download(this.page.locator(`[data-extension=${extension}]`));
      assert.ok(bytes.equals(readFileSync(join(this.folder, `command.${extension}`))), `${extension}: ${command}`);
    }
    if (status !== 0) return run;
    const summary = this.shell(command.replace("-o figure.svg", "")).stdout.trimEnd().split("\n");
    const shown = Object.entries(await this.facts()).map((fact) => fact.join(" "));
    assert.deepEqual(
      shown,
      summary.map((line) => line.replace(/ +/, " ")),
    );
    return run;
  }

  /** The middle of an element on the screen. */
  async centre(selector) {
    const element = this.page.locator(selector).first();
    await element.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await element.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** A point of a board's grid on the screen. */
  async onBoard(board, side, [x, y]) {
    await this.page.locator(board).scrollIntoViewIfNeeded();
    const box = await this.page.evaluate(
      (board) => document.querySelector(`${board} .grid`).getBoundingClientRect().toJSON(),
      board,
    );
    return [box.left + (box.width * x) / (side - 1), box.bottom - (box.height * y) / (side - 1)];
  }
}

/** A `test` whose body gets a visit. The tests of a file share one browser. */
export function visits({ test, after }, args) {
  const browser = launch(args);
  after(async () => (await browser).close());
  return (name, options, use) => test(name, async () => Visit.run(await browser, options, use));
}

export const link = (state) => `#${new URLSearchParams(state)}`;
