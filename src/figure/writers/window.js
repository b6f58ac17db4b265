
// The drawing's data. A point is [column, level], and its height is sign(level) · (2^|level| − 1).
const { zigzag, points, vertices, edges } = JSON.parse(document.getElementById("data").textContent);
const [statusLine, position, columns, range] =
  ["status", "position", "columns", "range"].map((id) => document.getElementById(id));
const [overview, frame] = ["#drawing > svg", "#window > svg"].map((query) => document.querySelector(query));
const lastColumn = points.length ? points.at(-1)[0] : 0;
const HINT = "Point at a vertex or edge to find it in every panel, and click to move the window there. " +
  statusLine.textContent;

/** What stands on each used point, as the attributes of its mark. */
const occupants = new Map(vertices.map(([, point], v) => [point, { "data-vertex": v }]));
edges.forEach(([, , , bend], e) => bend !== null && occupants.set(bend, { "data-edge": e }));

/** The straight segments, as [edge, left point, right point]. */
const segments = edges.flatMap(([u, v, , bend], e) => {
  const stops = [vertices[u][1], bend, vertices[v][1]].filter((point) => point !== null);
  return stops.slice(1).map((point, i) => [e, Math.min(point, stops[i]), Math.max(point, stops[i])]);
});

const raised = (number) => [...String(number)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("");

function describePoint(point) {
  const [column, level] = points[point];
  const size = Math.abs(level);
  const sign = level < 0 ? "−" : "";
  const digits = size * Math.log10(2);
  let y = `≈ ${sign}${(10 ** (digits % 1)).toFixed(4)} × 10${raised(Math.floor(digits))}`;
  if (size < 40) y = sign + Math.round(2 ** size - 1);
  else if (zigzag) y = level < 0 ? `1 − 2${raised(column)}` : `2${raised(column)} − 1`;
  return `point ${point} at (${column}, ${y})`;
}

function describe({ vertex, edge, point }) {
  if (vertex) return `Vertex ${vertices[vertex][0]} is on ${describePoint(vertices[vertex][1])}.`;
  if (!edge) return point ? `Nothing is on ${describePoint(point)}.` : HINT;
  const [u, v, style, bend] = edges[edge];
  const course = bend === null ? "is straight" : `bends on ${describePoint(bend)}`;
  const ends = `from point ${vertices[u][1]} to point ${vertices[v][1]}`;
  return `Edge ${vertices[u][0]} – ${vertices[v][0]}, a ${style} ${ends}, ${course}.`;
}

/** Highlights a vertex, edge or point in every panel, and describes it. */
function highlight(target) {
  statusLine.textContent = describe(target);
  glow(document.querySelectorAll("figure > svg"), target);
}

/** The part of a segment with x from `low` to `high` and y within ±`reach`, if there is one. */
function clip([x0, y0], [x1, y1], low, high, reach) {
  let [from, to] = [Math.max(0, (low - x0) / (x1 - x0)), Math.min(1, (high - x0) / (x1 - x0))];
  // A right end is never nearer the axis than its left end, so only the right end can be out of reach.
  if (Math.abs(y1) > reach) to = Math.min(to, (Math.sign(y1) * reach - y0) / (y1 - y0));
  return from < to ? [from, to].map((t) => [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]) : null;
}

/** Draws the columns that the controls choose, with heights divided by the largest among them. */
function drawWindow() {
  const count = Math.min(Math.max(Math.round(columns.value) || 7, 3), 16);
  position.max = Math.max(0, lastColumn + 1 - count);
  const first = Number(position.value);
  const last = Math.min(first + count - 1, lastColumn);
  const inside = [...points.keys()].filter((point) => first <= points[point][0] && points[point][0] <= last);
  const top = Math.max(1, ...inside.map((point) => Math.abs(points[point][1])));
  // Far beyond the window the exponent is capped. A segment to such a point is vertical on any screen.
  const place = (point) => {
    const [column, level] = points[point];
    return [column, Math.sign(level) * (2 ** Math.min(Math.abs(level) - top, 500) - 2 ** -top)];
  };
  const heights = inside.map((point) => place(point)[1]);
  const [low, high] = [Math.min(-0.2, ...heights), Math.max(0.2, ...heights)];
  const [width, height] = [frame.clientWidth || 480, frame.clientHeight || 480];
  const toScreen = ([x, y]) =>
    [width * (x - first + 0.6) / (last - first + 1.4), 30 + (height - 80) * (high - y) / (high - low)];
  const line = (ends, attributes) => add(frame, "path", { d: `M${ends.map(toScreen).join("L")}`, ...attributes });

  frame.replaceChildren();
  frame.setAttribute("viewBox", `0 0 ${width} ${height}`);
  line([[first - 1, 0], [last + 1, 0]], { class: "axis" });
  for (const [e, left, right] of segments) {
    if (points[left][0] > last || points[right][0] < first) continue;
    const ends = clip(place(left), place(right), first - 1, last + 1, 2);
    if (ends) line(ends, { class: edges[e][2], "data-edge": e });
  }
  for (const point of inside) {
    const [x, y] = toScreen(place(point));
    const data = { "data-point": point, ...occupants.get(point) };
    if ("data-edge" in data) {
      add(frame, "rect", { class: "bend-point", x: x - 3.5, y: y - 3.5, width: 7, height: 7, ...data });
    } else if ("data-vertex" in data) {
      add(frame, "circle", { class: "vertex", cx: x, cy: y, r: 4.5, ...data });
      const label = add(frame, "text", { x: x + 7, y: y + (points[point][1] < 0 ? 16 : -7), ...data });
      label.textContent = vertices[data["data-vertex"]][0];
    } else {
      add(frame, "circle", { class: "unused-point", cx: x, cy: y, r: 2.5, ...data });
    }
  }
  const stride = Math.ceil((String(last).length + 1) * 8 * count / width);
  for (let column = first; column <= last; column += stride) {
    add(frame, "text", { class: "tick-label", x: toScreen([column, 0])[0], y: height - 8 }).textContent = column;
  }
  range.textContent = inside.length
    ? `Points ${inside[0]} to ${inside.at(-1)}, to scale with the y axis compressed. Every segment is straight.`
    : "There are no points.";
  drawBand(inside);
}

/** Shades the window's columns in the picture of the whole drawing. */
function drawBand(inside) {
  overview.querySelector(".band")?.remove();
  const boxes = inside.flatMap((point) => overview.querySelector(`[data-point="${point}"]`)?.getBBox() ?? []);
  if (!boxes.length) return;
  const [left, right] = [boxes[0].x, boxes.at(-1).x + boxes.at(-1).width];
  const margin = Math.max(2, (overview.viewBox.baseVal.width / 60 - right + left) / 2);
  const height = overview.querySelector(".background").getAttribute("height");
  add(overview, "rect", { class: "band", x: left - margin, width: right - left + 2 * margin, height });
}

/** Moves the window so that a point is near its right side, where heights differ most. */
function jump({ vertex, edge, point }) {
  const ends = edge && edges[edge].slice(0, 2).map((v) => vertices[v][1]);
  const target = point ?? (vertex ? vertices[vertex][1] : ends && (edges[edge][3] ?? Math.max(...ends)));
  if (target === undefined) return;
  position.value = points[target][0] + 2 - columns.value;
  drawWindow();
}

for (const svg of document.querySelectorAll("figure > svg")) {
  svg.addEventListener("pointermove", (event) => highlight(pick(event)));
  svg.addEventListener("pointerleave", () => highlight({}));
  svg.addEventListener("click", (event) => jump(pick(event)));
}
[position, columns].forEach((control) => control.addEventListener("input", drawWindow));
addEventListener("resize", drawWindow);
highlight({});
drawWindow();
