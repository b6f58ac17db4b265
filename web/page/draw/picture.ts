/** The figure on the screen: zooming it, and finding a vertex or edge in every panel. */

import { glow, pick, type Target } from "../../../src/figure/writers/pointing.js";
import { byId, figure, onClick } from "../dom.ts";
import type { Parts } from "../protocol.ts";

const HINT = "Point at a vertex or edge, or use the arrow keys, to find it in every panel.";
const MOST_ZOOM = 64;

export class Picture {
  readonly #frame = byId("picture");
  readonly #status = byId("pointed");
  readonly #sketch: SVGSVGElement;
  #parts: Parts = { vertices: [], edges: [] };
  #zoom = 1;
  /** Where the arrow keys are, among the vertices and then the edges. */
  #step = -1;

  constructor(sketch: SVGSVGElement) {
    this.#sketch = sketch;
    for (const panel of [this.#frame, sketch] as GlobalEventHandlers[]) {
      panel.addEventListener("pointermove", (event) => this.#point(event.buttons ? {} : pick(event)));
      panel.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.#point({}));
    }
    this.#frame.addEventListener("click", (event) => this.#point(pick(event)));
    this.#frame.addEventListener("keydown", (event) => this.#key(event));
    onClick("zoom-in", () => this.#magnify(2 * this.#zoom));
    onClick("zoom-out", () => this.#magnify(this.#zoom / 2));
    byId("full-screen").hidden = !document.fullscreenEnabled;
    onClick("full-screen", () =>
      document.fullscreenElement ? document.exitFullscreen() : byId("viewer").requestFullscreen(),
    );
  }

  show(picture?: { svg: string; parts: Parts }): void {
    const svg = picture && figure(picture.svg);
    this.#frame.replaceChildren(...(svg ? [svg] : []));
    if (svg) this.#frame.style.setProperty("--aspect", String(svg.viewBox.baseVal.height / svg.viewBox.baseVal.width));
    this.#parts = picture?.parts ?? { vertices: [], edges: [] };
    byId("viewer").hidden = !picture;
    this.#step = -1;
    this.#magnify(1);
    this.#point({});
  }

  /** The figure's number for a vertex, or −1. */
  vertex(label: string): number {
    return this.#parts.vertices.findIndex((vertex) => vertex.label === label);
  }

  /** The figure's number for an edge, or −1. */
  edge(first: string, second: string): number {
    const [u, v] = [this.vertex(first), this.vertex(second)];
    return this.#parts.edges.findIndex(({ ends }) => ends.includes(u) && ends.includes(v));
  }

  /** The middle of the frame stays where it is. */
  #magnify(wanted: number): void {
    const frame = this.#frame;
    const zoom = Math.min(Math.max(wanted, 1), MOST_ZOOM);
    const factor = zoom / this.#zoom;
    this.#zoom = zoom;
    // Reading a size makes the browser lay the figure out, which a new one need not wait for.
    const middle = zoom > 1 && {
      left: (frame.scrollLeft + frame.clientWidth / 2) * factor - frame.clientWidth / 2,
      top: (frame.scrollTop + frame.clientHeight / 2) * factor - frame.clientHeight / 2,
    };
    frame.style.setProperty("--zoom", String(zoom));
    if (middle) frame.scrollTo(middle);
  }

  #key(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction || event.altKey) return;
    event.preventDefault();
    const { vertices, edges } = this.#parts;
    const count = vertices.length + edges.length;
    this.#step = ((direction < 0 ? Math.max(this.#step, 0) : this.#step) + direction + count) % count;
    const edge = this.#step - vertices.length;
    this.#point(edge < 0 ? { vertex: String(this.#step) } : { edge: String(edge) });
    if (this.#zoom > 1) this.#frame.querySelector(".glow > *")?.scrollIntoView({ block: "nearest", inline: "center" });
  }

  #point(target: Target): void {
    const text = this.#describe(target);
    if (this.#status.textContent !== text) this.#status.textContent = text;
    glow([...this.#frame.children, this.#sketch], target);
  }

  #describe(target: Target): string {
    const { vertices, edges } = this.#parts;
    const [vertex, edge] = [vertices[Number(target.vertex)], edges[Number(target.edge)]];
    if (vertex) return `Vertex ${vertex.label}${vertex.point === null ? "" : ` is on point ${vertex.point}`}.`;
    if (!edge) return target.point ? `Nothing is on point ${target.point}.` : HINT;
    const [u, v] = edge.ends.map((end) => vertices[end]);
    const course = edge.bend === null ? " is straight" : ` bends on point ${edge.bend}`;
    return `Edge ${u?.label} – ${v?.label}${u?.point === null ? "" : course}.`;
  }
}
