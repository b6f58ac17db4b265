/** A graph that is clicked into place. The places are only for the user: the library gets an adjacency list. */

import { Board, formatPoints, parsePoints } from "../board.ts";
import { byId, onClick } from "../dom.ts";
import type { Point } from "../protocol.ts";
import type { DrawSettings } from "./state.ts";

const SIDE = 13;
const RADIUS = 12;

type Edge = readonly [number, number];

export class Sketch {
  readonly element = byId("sketch", SVGSVGElement);
  readonly #settings: DrawSettings;
  readonly #board: Board;
  #selected?: number;

  constructor(settings: DrawSettings) {
    this.#settings = settings;
    this.#board = new Board(this.element, byId("speech"), RADIUS, {
      add: (at) => this.#join(this.#vertices().length, [...this.#vertices(), at]),
      move: (v, to) => this.#store(this.#vertices().with(v, to), this.#edges()),
      press: (v) => (this.#selected === undefined ? this.#select(v) : this.#join(v, this.#vertices())),
      remove: (v) => this.#remove(v),
    });
    onClick("sketch-remove", () => this.#selected !== undefined && this.#remove(this.#selected));
    onClick("sketch-clear", () => this.#store([], []));
  }

  #vertices(): Point[] {
    return parsePoints(this.#settings.values.sketch, SIDE);
  }

  /** Each with its lesser end first, and in order. */
  #edges(): Edge[] {
    const edges = parsePoints(this.#settings.values.edges, this.#vertices().length);
    return edges.filter(([u, v]) => u < v).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  }

  #store(vertices: Point[], edges: Edge[]): void {
    this.#selected = undefined;
    this.#settings.set({ sketch: formatPoints(vertices), edges: formatPoints(edges) });
  }

  #select(v: number): void {
    this.#selected = v;
    this.refresh();
  }

  /** Adds the edge from the selected vertex to `v`, or removes it if it is there. */
  #join(v: number, vertices: Point[]): void {
    const u = this.#selected ?? v;
    const [low, high] = [Math.min(u, v), Math.max(u, v)];
    const edges = this.#edges();
    const others = edges.filter((edge) => edge[0] !== low || edge[1] !== high);
    this.#store(vertices, u === v || others.length < edges.length ? others : [...edges, [low, high]]);
  }

  #remove(gone: number): void {
    const shift = (v: number) => (v > gone ? v - 1 : v);
    const kept = this.#edges().filter((edge) => !edge.includes(gone));
    this.#store(
      this.#vertices().toSpliced(gone, 1),
      kept.map(([u, v]) => [shift(u), shift(v)]),
    );
  }

  /** One line for each vertex, with all its neighbours. */
  text(): string {
    const edges = this.#edges();
    const neighbours = (v: number) => edges.flatMap(([a, b]) => (a === v ? [b] : b === v ? [a] : []));
    return this.#vertices()
      .map((_, v) => `${[`${v}:`, ...neighbours(v)].join(" ")}\n`)
      .join("");
  }

  /** `numbers` says what the figure calls each vertex and edge, so that pointing finds them here too. */
  refresh(numbers?: { vertex(label: string): number; edge(u: string, v: string): number }): void {
    const marks = this.#vertices().map((at, v) => ({
      at,
      style: v === this.#selected ? "disc selected" : "disc",
      label: String(v),
      data: numbers && { "data-vertex": numbers.vertex(String(v)) },
    }));
    const lines = this.#edges().map(([u, v]) => ({
      route: [u, v],
      style: "straight",
      data: numbers && { "data-edge": numbers.edge(String(u), String(v)) },
    }));
    this.#board.show(SIDE, marks, lines);
    byId("sketch-remove", HTMLButtonElement).disabled = this.#selected === undefined;
  }
}
