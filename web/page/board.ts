/** A square grid on which points are added, moved and removed, by pointer or by keyboard. */

import { assign, svg } from "./dom.ts";
import type { Point } from "./protocol.ts";

/** The side of the picture and its margin, in its own units. */
const SIZE = 400;
const MARGIN = 18;
/** How near a press must be to a point to take hold of it, and how far it must go to be a drag, in pixels. */
const REACH = { mouse: 11, finger: 20 };
const DRAG = 4;
/** Closer lines would merge into grey, so a fine grid shows only some. */
const MOST_LINES = 36;

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export interface BoardActions {
  add(at: Point): void;
  move(index: number, to: Point): void;
  /** A click or Enter on a point. */
  press(index: number): void;
  remove(index: number): void;
}

export interface Mark {
  at: Point;
  style: string;
  label?: string;
  data?: Record<string, number>;
}

export interface Line {
  /** The numbers of the marks that it joins. */
  route: number[];
  style: string;
  data?: Record<string, number>;
}

export const formatPoints = (points: Point[]) => points.map((point) => point.join(".")).join("_");

/** The distinct pairs of `formatPoints` whose numbers are below `limit`. Anything else in a link is left out. */
export function parsePoints(text: string, limit: number): Point[] {
  const pairs = text.split("_").flatMap((pair) => (/^\d+\.\d+$/.test(pair) ? [pair.split(".").map(Number)] : []));
  const inside = pairs.map(([x = 0, y = 0]): Point => [x, y]).filter((point) => Math.max(...point) < limit);
  return [...new Map(inside.map((point) => [String(point), point])).values()];
}

export class Board {
  readonly #root: SVGSVGElement;
  readonly #actions: BoardActions;
  readonly #speech: HTMLElement;
  readonly #radius: number;
  readonly #grid = svg("path", { class: "grid" });
  readonly #lines = svg("g");
  readonly #marks = svg("g");
  readonly #ring = svg("rect", { class: "cursor", width: 26, height: 26, rx: 5 });
  #side = 2;
  #points: Point[] = [];
  #cursor: Point = [0, 0];
  #grip?: { index: number; x: number; y: number; isDragged: boolean };

  /** `speech` tells a screen reader where the cursor is. */
  constructor(root: SVGSVGElement, speech: HTMLElement, radius: number, actions: BoardActions) {
    this.#root = assign(root, { viewBox: `0 0 ${SIZE} ${SIZE}` });
    this.#speech = speech;
    this.#radius = radius;
    this.#actions = actions;
    root.append(this.#grid, this.#lines, this.#marks, this.#ring);
    root.addEventListener("pointerdown", (event) => this.#take(event));
    root.addEventListener("pointermove", (event) => this.#drag(event));
    root.addEventListener("pointerup", (event) => this.#release(event));
    root.addEventListener("pointercancel", () => this.#release());
    root.addEventListener("keydown", (event) => this.#key(event));
    // A finger on a point drags it, and anywhere else it scrolls the page.
    const hold = (event: Event) => this.#grip && this.#grip.index >= 0 && event.preventDefault();
    root.addEventListener("touchstart", hold, { passive: false });
  }

  show(side: number, marks: Mark[], lines: Line[]): void {
    this.#side = side;
    this.#points = marks.map(({ at }) => at);
    const stride = Math.ceil(side / MOST_LINES);
    const stops = Array.from({ length: Math.ceil(side / stride) }, (_, i) => this.#place([i * stride, i * stride]));
    const [near, far] = [MARGIN, SIZE - MARGIN];
    const rules = stops.map(([x, y]) => `M${x},${near}V${far}M${near},${y}H${far}`);
    assign(this.#grid, { d: `M${near},${near}H${far}V${far}${rules.join("")}` });

    const path = ({ route, style, data }: Line) => {
      const corners = route.flatMap((index) => (marks[index] ? [this.#place(marks[index].at)] : []));
      return svg("path", { class: style, d: `M${corners.join("L")}`, ...data });
    };
    this.#lines.replaceChildren(...lines.map(path));

    // Each mark keeps its elements, so that it can glide, and so that a finger on it keeps its target.
    while (this.#marks.children.length > marks.length) this.#marks.lastChild?.remove();
    marks.forEach(({ at, style, label = "", data = {} }, index) => {
      const group = (this.#marks.children[index] ?? this.#newMark()) as SVGElement;
      const [circle, text] = group.children as unknown as [SVGElement, SVGElement];
      const [cx, cy] = this.#place(at);
      assign(group, { class: `mark ${style}` });
      assign(circle, { cx, cy, ...data });
      assign(text, { x: cx, y: cy, ...data }).textContent = label;
    });
    this.#moveCursor(this.#cursor);
  }

  #newMark(): SVGElement {
    const group = this.#marks.appendChild(svg("g"));
    group.append(svg("circle", { r: this.#radius }), svg("text"));
    return group;
  }

  get #pitch(): number {
    return (SIZE - 2 * MARGIN) / (this.#side - 1);
  }

  #place([x, y]: Point): Point {
    return [MARGIN + x * this.#pitch, SIZE - MARGIN - y * this.#pitch];
  }

  #clamp([x, y]: Point): Point {
    const within = (value: number) => Math.min(Math.max(Math.round(value), 0), this.#side - 1);
    return [within(x), within(y)];
  }

  /** Where the pointer is on the grid, unrounded, and how many pixels a cell has. */
  #locate(event: PointerEvent): { at: Point; pixels: number } {
    const matrix = this.#root.getScreenCTM() ?? new DOMMatrix();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
    return { at: [(x - MARGIN) / this.#pitch, (SIZE - MARGIN - y) / this.#pitch], pixels: matrix.a * this.#pitch };
  }

  #indexAt([x, y]: Point): number {
    return this.#points.findIndex((point) => point[0] === x && point[1] === y);
  }

  #take(event: PointerEvent): void {
    if (event.button !== 0) return;
    const { at, pixels } = this.#locate(event);
    const distances = this.#points.map(([x, y]) => pixels * Math.hypot(x - at[0], y - at[1]));
    const least = Math.min(...distances);
    const isNear = least <= (event.pointerType === "touch" ? REACH.finger : REACH.mouse);
    const index = isNear ? distances.indexOf(least) : this.#indexAt(this.#clamp(at));
    this.#grip = { index, x: event.clientX, y: event.clientY, isDragged: false };
    this.#root.setPointerCapture(event.pointerId);
  }

  #drag(event: PointerEvent): void {
    const grip = this.#grip;
    if (!grip) return;
    grip.isDragged ||= Math.hypot(event.clientX - grip.x, event.clientY - grip.y) > DRAG;
    if (grip.isDragged && grip.index >= 0) this.#carry(grip.index, this.#clamp(this.#locate(event).at));
  }

  #release(event?: PointerEvent): void {
    const grip = this.#grip;
    this.#grip = undefined;
    if (!event || !grip || grip.isDragged) return;
    this.#moveCursor(this.#points[grip.index] ?? this.#locate(event).at);
    this.#activate();
  }

  #carry(index: number, to: Point): void {
    if (this.#indexAt(to) >= 0) return;
    this.#cursor = to;
    this.#actions.move(index, to);
  }

  #activate(): void {
    const index = this.#indexAt(this.#cursor);
    if (index >= 0) this.#actions.press(index);
    else this.#actions.add(this.#cursor);
  }

  #moveCursor(to: Point): void {
    this.#cursor = this.#clamp(to);
    const [x, y] = this.#place(this.#cursor);
    assign(this.#ring, { x: x - 13, y: y - 13 });
  }

  #key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const index = this.#indexAt(this.#cursor);
    const step = ARROWS[event.key];
    if (step) {
      const to = this.#clamp([this.#cursor[0] + step[0], this.#cursor[1] + step[1]]);
      if (event.shiftKey && index >= 0) this.#carry(index, to);
      else this.#moveCursor(to);
    } else if (event.key === "n") {
      this.#moveCursor(this.#points[(index + 1) % this.#points.length] ?? this.#cursor);
    } else if (event.key === "Enter" || event.key === " ") {
      this.#activate();
    } else if (event.key === "Delete" || event.key === "Backspace") {
      if (index >= 0) this.#actions.remove(index);
    } else {
      return;
    }
    event.preventDefault();
    this.#speech.textContent = `${this.#cursor.join(", ")}: ${this.#indexAt(this.#cursor) < 0 ? "empty" : "taken"}`;
  }
}
