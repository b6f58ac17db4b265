/** The tab Draw: every change of its state asks the worker for a new answer. */

import example from "../../../examples/graphs/goldner-harary.txt";
import { bytesOf } from "../content.ts";
import { byId, copy, html, onClick, save } from "../dom.ts";
import type { Catalogue, NamedContent, Problem, Question, Recipe, Report } from "../protocol.ts";
import { Runner } from "../runner.ts";
import { Settings, type Tab } from "../settings.ts";
import { Progress, showProblem, showReport } from "./messages.ts";
import { Picture } from "./picture.ts";
import { Sketch } from "./sketch.ts";
import {
  address,
  command,
  DEFAULTS,
  type DrawSettings,
  flagWords,
  isOwnSet,
  type Key,
  READING,
  typed,
} from "./state.ts";
import { TextBox } from "./text_box.ts";

const OPENING = { graph: example, view: "overview" };

export class DrawTab implements Tab {
  readonly #runner = new Runner();
  readonly #progress = new Progress();
  readonly #settings: DrawSettings;
  readonly #boxes: Record<"graph" | "points", TextBox>;
  readonly #sketch: Sketch;
  readonly #picture: Picture;
  #catalogue?: Catalogue;
  /** What the page shows an answer for. */
  #shown?: { question: Question; view: string };

  constructor(changed: () => void) {
    const root = byId("draw");
    const update = () => {
      this.#update();
      changed();
    };
    // Edited text is no longer the file whose name it had.
    const implied = (key: string) => (key === "graph" || key === "points" ? { [`${key}-name`]: "" } : {});
    this.#settings = new Settings<Key>(root, DEFAULTS, update, implied);
    const afresh = Object.fromEntries(
      [...READING, "index" as const, "source" as const].map((key) => [key, DEFAULTS[key]]),
    );
    this.#boxes = {
      graph: new TextBox("graph", this.#settings, root, afresh),
      points: new TextBox("points", this.#settings, byId("point-file"), {}),
    };
    this.#sketch = new Sketch(this.#settings);
    this.#picture = new Picture(this.#sketch.element);

    for (const button of root.querySelectorAll<HTMLElement>("[data-extension]")) {
      const { extension = "" } = button.dataset;
      button.addEventListener("click", () => this.#file(extension, (bytes) => save(`figure.${extension}`, bytes)));
    }
    onClick("copy-tikz", (button) => {
      copy(button, new Promise((resolve) => this.#file("tikz", (bytes) => resolve(new TextDecoder().decode(bytes)))));
    });
    onClick("copy-command", (button) => copy(button, byId("command").textContent));
    onClick("family-as-text", () => this.#editFamily());
    onClick("stop", () => {
      this.#runner.cancel();
      this.#fail({ message: "stopped; any change starts the work again" });
    });
  }

  load(state: URLSearchParams): void {
    for (const box of Object.values(this.#boxes)) box.forget();
    const source = ["family", "sketch"].find((key) => state.has(key)) ?? "text";
    const hasGraph = source !== "text" || state.has("graph") || state.has("graph-base64");
    const opening = hasGraph ? [] : Object.entries(OPENING);
    // The box keeps the example for when the user turns to it.
    const spare = source === "text" ? [] : [["graph", example]];
    this.#settings.load(new URLSearchParams([...opening, ...spare, ...state, ["source", source]]));
    if (this.#settings.chosen([...READING]).length) byId("reading", HTMLDetailsElement).open = true;
  }

  address(): URLSearchParams {
    return address(this.#settings);
  }

  #takeCatalogue(catalogue: Catalogue): void {
    this.#catalogue = catalogue;
    byId("version").textContent = catalogue.version;
    byId("family").append(...catalogue.families.map(({ name }) => new Option(name)));
    byId("from").append(...catalogue.formats.map((name) => new Option(name)));
    this.#settings.show();
    this.#update();
  }

  #family(): Catalogue["families"][number] | undefined {
    return this.#catalogue?.families.find(({ name }) => name === this.#settings.values.family);
  }

  #recipe(): Recipe {
    const { family, n, seed } = this.#settings.values;
    return { family, n: this.#family()?.sized ? n : "", seed: this.#family()?.seeded ? seed : "" };
  }

  #editFamily(): void {
    this.#runner.cancel();
    this.#progress.start();
    this.#runner.run("generate", this.#recipe(), {
      end: (ending) => {
        if ("problem" in ending) this.#fail(ending.problem);
        else this.#boxes.graph.open(new Blob([ending.output]), "");
      },
    });
  }

  /** Shows the controls that have a say. Each names its conditions in `data-when`, and one must hold. */
  #arrange(): void {
    const { source, set } = this.#settings.values;
    const { sized, seeded } = this.#family() ?? {};
    const conditions = [source, set, isOwnSet(set) ? "own" : "universal", sized && "sized", seeded && "seeded"];
    for (const element of document.querySelectorAll<HTMLElement>("[data-when]")) {
      element.hidden = !element.dataset.when?.split(" ").some((condition) => conditions.includes(condition));
    }
    for (const box of Object.values(this.#boxes)) box.refresh();
    this.#sketch.refresh();
  }

  #graph(): Question["graph"] {
    const { source } = this.#settings.values;
    if (source === "family") return this.#recipe();
    return source === "sketch" ? { name: "graph.adj", text: this.#sketch.text() } : this.#boxes.graph.content();
  }

  #update(): void {
    this.#arrange();
    this.#runner.cancel();
    this.#progress.start();
    this.#shown = undefined;
    if (!this.#catalogue) {
      this.#runner.run("catalogue", null, {
        end: (ending) => ("problem" in ending ? this.#fail(ending.problem) : this.#takeCatalogue(ending.output)),
      });
      return;
    }
    const { set, view: chosenView } = this.#settings.values;
    const pointFile = set === "file" ? this.#boxes.points.content() : undefined;
    const words = flagWords(this.#settings, pointFile?.name ?? "");
    try {
      const question = { graph: this.#graph(), pointFile, flags: typed(words) };
      const input = { question, view: isOwnSet(set) ? DEFAULTS.view : chosenView };
      this.#runner.run("draw", input, {
        stage: (stage) => this.#progress.stage(stage),
        end: (ending) => ("problem" in ending ? this.#fail(ending.problem) : this.#show(input, words, ending.output)),
      });
    } catch (error) {
      this.#fail(error as Error);
    }
  }

  /** The last picture stays, faded, since an error while typing is mostly gone with the next key. */
  #fail(problem: Problem): void {
    this.#progress.stop();
    showProblem(problem, problem.input ? this.#boxes[problem.input] : undefined);
    if (this.#shown) return;
    byId("result").classList.add("stale");
    byId("details").hidden = true;
    byId("several").hidden = this.#settings.values.index === DEFAULTS.index;
  }

  #show(input: { question: Question; view: string }, words: [string, string][], report: Report): void {
    const { question, view } = input;
    const { picture, verdict } = report;
    this.#shown = input;
    this.#progress.stop();
    showReport(report);
    this.#picture.show(picture && "svg" in picture ? picture : undefined);
    if (this.#settings.values.source === "sketch") this.#sketch.refresh(this.#picture);
    byId("result").classList.remove("stale");
    byId("details").hidden = false;
    byId("summary-card").hidden = byId("downloads").hidden = !picture;
    byId("download-json").hidden = verdict === "not-planar";
    byId("several").hidden = !report.hasNext && !question.flags.index;

    const more: [string, string][] = [];
    if (report.hasNext && !question.flags.index) more.push(["index", DEFAULTS.index]);
    if (verdict === "not-planar") more.push(["witness", ""]);
    else if (view !== DEFAULTS.view && !report.isCustom) more.push(["view", view]);
    byId("command").textContent = command(question, [...words, ...more]);
    const files = [question.graph, question.pointFile].filter((file) => file !== undefined && "name" in file);
    byId("inputs").replaceChildren(...files.map(saver));
  }

  #file(extension: string, take: (bytes: Uint8Array<ArrayBuffer>) => void): void {
    if (!this.#shown) return;
    this.#progress.start();
    this.#runner.run(
      "file",
      { ...this.#shown, extension },
      {
        stage: (stage) => this.#progress.stage(stage),
        end: (ending) => {
          this.#progress.stop();
          if ("problem" in ending) this.#fail(ending.problem);
          else take(ending.output);
        },
      },
    );
  }
}

/** A button for a file that the command reads. */
function saver(file: NamedContent): HTMLButtonElement {
  const button = html("button", "", `Save ${file.name}`);
  button.addEventListener("click", async () => save(file.name, await bytesOf(file)));
  return button;
}
