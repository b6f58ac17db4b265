// Finding a vertex, edge or point in every panel. The viewer and the web page share this module.

/** @typedef {{ vertex?: string, edge?: string, point?: string }} Target */

const TARGET_KEYS = /** @type {const} */ (["vertex", "edge", "point"]);

/**
 * The data of the mark or edge under the pointer, or of one a few pixels away. Marks come first.
 * @param {MouseEvent} event
 * @returns {Target}
 */
export function pick(event) {
  const near = [0, 2, 4].flatMap((r) => [{ x: r, y: 0 }, { x: -r, y: 0 }, { x: 0, y: r }, { x: 0, y: -r }])
    .map(({ x, y }) => document.elementFromPoint(event.clientX + x, event.clientY + y))
    .filter((element) => element instanceof SVGElement)
    .filter((element) => element.matches("[data-vertex], [data-edge], [data-point]"));
  return (near.find((element) => element.tagName !== "path") ?? near[0])?.dataset ?? {};
}

/**
 * Lays a group of the class `glow` over each panel, with copies of what shows the target there.
 * @param {Iterable<Element>} panels
 * @param {Target} target
 */
export function glow(panels, target) {
  for (const old of document.querySelectorAll(".glow")) old.remove();
  const key = TARGET_KEYS.find((key) => target[key]);
  if (!key) return;
  for (const svg of panels) {
    const group = svg.appendChild(document.createElementNS(svg.namespaceURI, "g"));
    group.classList.add("glow");
    for (const element of svg.querySelectorAll(`[data-${key}="${target[key]}"]:not(text)`)) {
      const copy = /** @type {Element} */ (group.appendChild(element.cloneNode()));
      for (const name of ["class", ...TARGET_KEYS.map((key) => `data-${key}`)]) copy.removeAttribute(name);
    }
  }
}
