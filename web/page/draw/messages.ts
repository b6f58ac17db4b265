/** What the tab Draw says in words: progress, errors, notes and the summary. */

import { byId, html, sentence } from "../dom.ts";
import type { Problem, Report } from "../protocol.ts";
import type { TextBox } from "./text_box.ts";

/** Quicker work shows no progress, which would only flicker. */
const PATIENCE_MS = 250;

const SAVED = "This drawing came with the document, and was checked again. Choose another set or effort for a new one.";
const NO_SOLVER = "The command has a SAT solver, which may decide this. This page has none.";

export class Progress {
  #timer?: number;
  #stage = "";

  start(): void {
    this.stop();
    this.#stage = "starting";
    const since = performance.now();
    byId("result").ariaBusy = "true";
    this.#timer = setInterval(() => {
      byId("progress").hidden = false;
      byId("stage").textContent = `${this.#stage}, ${Math.floor((performance.now() - since) / 1000)} s`;
    }, PATIENCE_MS);
  }

  stage(stage: string): void {
    this.#stage = stage;
  }

  stop(): void {
    clearInterval(this.#timer);
    byId("result").ariaBusy = "false";
    byId("progress").hidden = true;
  }
}

function button(label: string, action: () => void): HTMLButtonElement {
  const element = html("button", "", label);
  element.addEventListener("click", action);
  return element;
}

/** The control that settles an error stands in the message too, and works the real one. */
function settler(name: string): HTMLElement[] {
  const real = document.querySelector<HTMLInputElement>(`#reading [name="${name}"]`);
  if (!real?.parentElement) return [];
  const label = real.parentElement.cloneNode(true) as HTMLElement;
  const twin = label.lastElementChild as HTMLInputElement;
  twin.removeAttribute("name");
  twin.value = real.value;
  twin.addEventListener("change", () => {
    real.value = twin.value;
    byId("reading", HTMLDetailsElement).open = true;
    real.focus();
    real.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return [label];
}

/** `box` holds the text that is at fault. */
export function showProblem({ message, line, excerpt, controls = [] }: Problem, box?: TextBox): void {
  // A message about a file starts with its name, whose case matters.
  const alert = html("div", "message error", html("p", "", box ? message : sentence(message)));
  if (excerpt) alert.append(html("pre", "excerpt", html("span", "", `${line}`), excerpt));
  const remedies = controls.flatMap(settler);
  if (box) box.area.ariaInvalid = "true";
  if (box && line && !box.area.hidden) remedies.push(button(`Go to line ${line}`, () => box.select(line)));
  if (remedies.length) alert.append(html("div", "row", ...remedies));
  byId("messages").replaceChildren(alert);
}

export function showReport({ verdict, text, notes, picture }: Report): void {
  const isDrawn = verdict === "drawn" || verdict === "saved";
  const [headline = "", ...paths] = text.trimEnd().split("\n");
  const message = (style: string, words: string) => html("p", `message ${style}`, words);
  const messages = notes.map((note) => message("note", `Note: ${note}`));
  if (verdict === "saved") messages.push(message("note", SAVED));
  if (!isDrawn) messages.unshift(message(verdict, sentence(headline)));
  if (verdict === "undecided") messages.push(message("note", NO_SOLVER));
  if (picture && "refusal" in picture) messages.push(message("undecided", sentence(picture.refusal)));
  byId("messages").replaceChildren(...messages);

  // Each line of a summary is a word and its value.
  const facts = isDrawn ? [...text.matchAll(/^(\S+) +(.*)$/gm)].map(([, key = "", value = ""]) => [key, value]) : [];
  if (verdict === "not-planar") facts.push(["paths", paths.map((path) => path.trim()).join("\n")]);
  byId("summary").replaceChildren(
    ...facts.flatMap(([key = "", value = ""]) => [html("dt", "", key), html("dd", "", value)]),
  );
}
