/** The tab Explore: every change of the points starts a new count. */

import { Board, formatPoints, parsePoints } from "../board.ts";
import { byId, commandLine, copy, counted, onClick, save, sentence } from "../dom.ts";
import type { Placement, Point, Problem, Tally, Trial } from "../protocol.ts";
import { Runner } from "../runner.ts";
import { Settings, type Tab } from "../settings.ts";
import { holdsAll, showCounts } from "./counts.ts";
import { Gallery } from "./gallery.ts";

/** `explore` is the number of vertices. `start` names a built-in set, until the user changes the points. */
const DEFAULTS = { explore: "9", start: "readable", points: "", side: "9", straight: "", show: "1" };

type Key = keyof typeof DEFAULTS;
type Range = readonly [least: number, most: number];

/** The 339,722 triangulations with 14 vertices are work for the command. */
const VERTICES: Range = [4, 13];
const SIDES: Range = [3, 200];
/** The quick search takes no more. */
const MOST_POINTS = 128;
const RADIUS = 6;

const within = (text: string, [least, most]: Range) => Math.min(Math.max(Math.round(Number(text)) || 0, least), most);
const reach = (points: Point[]) => Math.max(0, ...points.flat()) + 1;

export class ExploreTab implements Tab {
  readonly #counter = new Runner();
  readonly #placer = new Runner();
  readonly #settings: Settings<Key>;
  readonly #board: Board;
  readonly #gallery = new Gallery((index) => this.#choose(index));
  /** The trial that is being counted, as JSON. */
  #counted = "";
  #isUniversal = false;
  #isFinding = false;
  #placement?: Placement;

  constructor(changed: () => void) {
    const update = () => {
      this.#update();
      changed();
    };
    // A built-in set follows the number of vertices.
    const implied = (key: Key) =>
      key === "explore" ? { show: DEFAULTS.show, ...(this.#settings.values.start ? { points: "" } : {}) } : {};
    this.#settings = new Settings(byId("explore"), DEFAULTS, update, implied);
    const remove = (index: number) => this.#edit(this.#points().toSpliced(index, 1));
    this.#board = new Board(byId("board", SVGSVGElement), byId("speech"), RADIUS, {
      add: (at) => this.#edit([...this.#points(), at]),
      move: (index, to) => this.#edit(this.#points().with(index, to)),
      press: remove,
      remove,
    });
    for (let n = VERTICES[0]; n <= VERTICES[1]; n++) byId("vertices").append(new Option(String(n)));
    byId("side").addEventListener("change", () => this.#settings.set({ side: String(this.#side()) }));
    for (const start of ["smallest", "readable"]) {
      onClick(`start-${start}`, () => this.#settings.set({ start, points: "" }));
    }
    onClick("start-empty", () => this.#edit([]));
    onClick("find", () => (this.#isFinding ? this.#endSearch("Stopped. Your points are back.") : this.#find()));
    onClick("save-points", () => save("points.txt", this.#pointFile()));
    onClick("copy-survey", (button) => copy(button, byId("survey-command").textContent));
  }

  load(state: URLSearchParams): void {
    const n = String(within(state.get("explore") || DEFAULTS.explore, VERTICES));
    const start = state.has("points") ? [["start", ""]] : [];
    this.#settings.load(new URLSearchParams([...state, ["explore", n], ...start]));
  }

  address(): URLSearchParams {
    const { explore, start, points, side } = this.#settings.values;
    const set: Record<string, string> = start ? { start } : { points, side };
    return new URLSearchParams({ explore, ...set, ...Object.fromEntries(this.#settings.chosen(["straight", "show"])) });
  }

  #points(): Point[] {
    return parsePoints(this.#settings.values.points, SIDES[1]).slice(0, MOST_POINTS);
  }

  /** The grid never leaves a point out. */
  #side(): number {
    return Math.max(within(this.#settings.values.side, SIDES), reach(this.#points()));
  }

  #trial(): Trial {
    const { explore, straight } = this.#settings.values;
    return { n: Number(explore), points: this.#points(), straight: straight === "yes" };
  }

  #pointFile(): string {
    return this.#points()
      .map(([x, y]) => `${x} ${y}\n`)
      .join("");
  }

  #edit(points: Point[]): void {
    this.#settings.set({ start: "", points: formatPoints(points.slice(0, MOST_POINTS)), side: String(this.#side()) });
  }

  #choose(index: number): void {
    const show = String(index + 1);
    this.#settings.set({ show: show === this.#settings.values.show ? "" : show });
    byId("board", SVGSVGElement).scrollIntoView({ block: "nearest" });
  }

  #update(): void {
    const { start, points } = this.#settings.values;
    const trial = this.#trial();
    if (this.#isFinding) this.#setFinding(false);
    this.#placer.cancel();
    if (start && !points) {
      this.#fetch(start, trial.n);
      return;
    }
    if (this.#counted !== JSON.stringify(trial)) this.#count(trial);
    this.#place(trial);
    this.#paint(trial.points);
    const flags = ["--all", String(trial.n), "--on", "points.txt", ...(trial.straight ? ["--straight"] : [])];
    byId("survey-command").textContent = commandLine(["onebend", "survey", ...flags]);
  }

  /** Drops the count or search that is under way. */
  #interrupt(): void {
    this.#counter.cancel();
    this.#counted = "";
    this.#placement = undefined;
    byId("counts").ariaBusy = "true";
    byId("counts").classList.add("stale");
  }

  #fetch(name: string, n: number): void {
    this.#interrupt();
    this.#counter.run(
      "builtIn",
      { name, n },
      {
        end: (ending) => {
          if ("problem" in ending) this.#fail(ending.problem);
          else this.#settings.set({ points: formatPoints(ending.output), side: String(reach(ending.output)) });
        },
      },
    );
  }

  #count(trial: Trial): void {
    this.#interrupt();
    this.#counted = JSON.stringify(trial);
    byId("found").textContent = "";
    const show = (tally: Tally, isFinal: boolean) => {
      showCounts(trial, tally, isFinal);
      this.#gallery.show(trial.n, tally);
      this.#isUniversal = holdsAll(tally);
      this.#offerSearch();
    };
    this.#isUniversal = false;
    this.#counter.run("survey", trial, {
      interim: (tally) => show(tally, false),
      end: (ending) => ("problem" in ending ? this.#fail(ending.problem) : show(ending.output, true)),
    });
  }

  #fail({ message }: Problem): void {
    byId("verdict").textContent = sentence(message);
    byId("counts").ariaBusy = "false";
    this.#gallery.show(0, { fits: new Uint8Array(), tried: 0 });
    this.#offerSearch();
  }

  #place(trial: Trial): void {
    const { show } = this.#settings.values;
    const index = /^[1-9]\d{0,8}$/.test(show) ? Number(show) - 1 : undefined;
    const link = byId("open-in-draw", HTMLAnchorElement);
    this.#gallery.mark(index);
    this.#placement = undefined;
    link.hidden = true;
    if (index === undefined) {
      byId("placed").textContent = "Click a small picture to see that graph on the points.";
      return;
    }
    this.#placer.run(
      "place",
      { ...trial, index },
      {
        end: (ending) => {
          const text = "problem" in ending ? ending.problem.message : ending.output.text;
          byId("placed").textContent = `Graph ${show}: ${text}.`;
          if ("problem" in ending) return;
          this.#placement = ending.output;
          this.#paint(trial.points);
          const state = { graph: ending.output.graph6, set: "file", points: this.#pointFile() };
          link.href = `#${new URLSearchParams([...Object.entries(state), ...this.#settings.chosen(["straight"])])}`;
          link.hidden = false;
        },
      },
    );
  }

  #paint(points: Point[]): void {
    const { vertices = [], routes = [] } = this.#placement ?? {};
    const isBent = (route: number[]) => route.length > 2;
    const bends = routes.filter(isBent).map((route) => route[1]);
    const style = (index: number) => {
      if (bends.includes(index)) return "bend";
      return vertices.length && !vertices.includes(index) ? "unused" : "point";
    };
    this.#board.show(
      this.#side(),
      points.map((at, index) => ({ at, style: style(index) })),
      routes.map((route) => ({ route, style: isBent(route) ? "bent" : "straight" })),
    );
    byId("point-count").textContent = counted(points.length, "point");
  }

  /** A set that holds all graphs is to lose a point, and any other is to keep its size. */
  #goal(): number {
    const { n, points } = this.#trial();
    return this.#isUniversal ? points.length - 1 : Math.max(points.length, n);
  }

  #offerSearch(): void {
    const { n, points } = this.#trial();
    const isLeast = this.#goal() < n;
    byId("find", HTMLButtonElement).disabled = isLeast || points.length === 0;
    byId("goal").textContent = isLeast
      ? `No set for ${n} vertices has fewer points.`
      : `Moves the points, to find ${this.#goal()} on this grid that hold every graph.`;
  }

  #setFinding(isFinding: boolean): void {
    this.#isFinding = isFinding;
    byId("find").textContent = isFinding ? "Stop" : "Run find-set";
    byId("explore").classList.toggle("finding", isFinding);
  }

  #find(): void {
    const input = { ...this.#trial(), side: this.#side(), atMost: this.#goal() };
    this.#interrupt();
    this.#placer.cancel();
    this.#setFinding(true);
    this.#counter.run("findSet", input, {
      interim: ({ points, status }) => {
        this.#paint(points);
        byId("found").textContent = sentence(status);
      },
      end: (ending) => {
        if ("problem" in ending) this.#endSearch(sentence(ending.problem.message));
        else if (!ending.output) this.#endSearch("No set was found, which does not prove that there is none.");
        else this.#endSearch(`Found a set of ${ending.output.length} points.`, ending.output);
      },
    });
  }

  #endSearch(message: string, found?: Point[]): void {
    if (found) this.#edit(found);
    else this.#update();
    byId("found").textContent = message;
  }
}
