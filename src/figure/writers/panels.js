"use strict";
const SVG = "http://www.w3.org/2000/svg";

/** Appends a new SVG element to `parent`. */
function add(parent, tag, attributes = {}) {
  const element = parent.appendChild(document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Where a mouse event is, in the coordinates of `svg`. */
function locate(svg, event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
}

/** Lets the wheel zoom a panel, a drag move it, and a double click reset it. */
function makeZoomable(svg) {
  const home = svg.getAttribute("viewBox");
  const box = svg.viewBox.baseVal;
  const whole = box.width;
  let grip = null;
  // Edges are about a pixel wide, and thinner where so many are in sight that they would merge.
  const marks = svg.querySelectorAll("circle, rect").length;
  const show = (viewBox) => {
    svg.setAttribute("viewBox", viewBox);
    const pitch = svg.getScreenCTM().a * whole / marks;
    svg.style.setProperty("--edge", `${Math.min(Math.max(pitch / 4, 0.15), 1.2)}px`);
  };
  show(home);
  // Browsers show a title as a tooltip, which would cover what is hovered.
  svg.setAttribute("aria-label", svg.querySelector("title").textContent);
  svg.querySelector("title").remove();
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    const at = locate(svg, event);
    const wanted = Math.exp(event.deltaY * (event.deltaMode ? 0.06 : 0.002));
    const factor = Math.min(Math.max(wanted, 4 / box.width), whole / box.width);
    const corner = [at.x + (box.x - at.x) * factor, at.y + (box.y - at.y) * factor];
    show([...corner, box.width * factor, box.height * factor].join(" "));
  }, { passive: false });
  svg.addEventListener("pointerdown", (event) => { grip = locate(svg, event); });
  svg.addEventListener("pointermove", (event) => {
    if (!event.buttons) grip = null;
    if (!grip) return;
    const at = locate(svg, event);
    box.x += grip.x - at.x;
    box.y += grip.y - at.y;
  });
  svg.addEventListener("dblclick", () => show(home));
}

document.querySelectorAll("figure:not(#window) > svg").forEach(makeZoomable);
