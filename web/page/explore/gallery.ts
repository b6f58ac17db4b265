/** The triangulations as small pictures, sorted by how they fare. */

import { byId, figure, html, onClick } from "../dom.ts";
import { Fit, type Tally } from "../protocol.ts";
import { Runner } from "../runner.ts";

/** How many pictures a shelf shows at first, and how many more on request. */
const PAGE = 18;

/** The failures come first, and so get their pictures first. */
const SHELVES = ["impossible", "undecided", "fits"] as const;

export class Gallery {
  /** A worker of its own, so that no count waits for a picture. */
  readonly #runner = new Runner();
  readonly #choose: (index: number) => void;
  readonly #buttons = new Map<number, HTMLButtonElement>();
  #lengths = { impossible: PAGE, undecided: PAGE, fits: PAGE };
  #n = 0;
  #tally?: Tally;
  #chosen?: number;
  #isDrawing = false;

  constructor(choose: (index: number) => void) {
    this.#choose = choose;
    for (const shelf of SHELVES) {
      onClick(`more-${shelf}`, () => {
        this.#lengths[shelf] += 2 * PAGE;
        if (this.#tally) this.show(this.#n, this.#tally);
      });
    }
  }

  show(n: number, tally: Tally): void {
    if (n !== this.#n) {
      this.#buttons.clear();
      this.#lengths = { impossible: PAGE, undecided: PAGE, fits: PAGE };
    }
    this.#n = n;
    this.#tally = tally;
    const tried = tally.fits.subarray(0, tally.tried);
    for (const shelf of SHELVES) {
      const buttons: HTMLButtonElement[] = [];
      let index = tried.indexOf(Fit[shelf]);
      for (; index >= 0 && buttons.length < this.#lengths[shelf]; index = tried.indexOf(Fit[shelf], index + 1)) {
        buttons.push(this.#button(index));
      }
      byId(`shelf-${shelf}`).hidden = buttons.length === 0;
      byId(`more-${shelf}`).hidden = index < 0;
      arrange(byId(`graphs-${shelf}`), buttons);
    }
    this.#drawNext();
  }

  mark(chosen?: number): void {
    this.#chosen = chosen;
    for (const [index, button] of this.#buttons) button.ariaPressed = String(index === chosen);
  }

  #button(index: number): HTMLButtonElement {
    let button = this.#buttons.get(index);
    if (!button) {
      button = html("button", "thumbnail", html("span", "", String(index + 1)));
      button.ariaLabel = `Triangulation ${index + 1}`;
      button.ariaPressed = String(index === this.#chosen);
      button.value = String(index);
      button.addEventListener("click", () => this.#choose(index));
      this.#buttons.set(index, button);
    }
    return button;
  }

  /** One picture at a time, so that none is made for a graph that has left the shelves meanwhile. */
  #drawNext(): void {
    const button = document.querySelector<HTMLButtonElement>(".thumbnail:not(.drawn)");
    if (this.#isDrawing || !button) return;
    this.#isDrawing = true;
    this.#runner.run(
      "thumbnail",
      { n: this.#n, index: Number(button.value) },
      {
        end: (ending) => {
          if ("output" in ending) button.prepend(figure(ending.output));
          else button.title = ending.problem.message;
          button.classList.add("drawn");
          this.#isDrawing = false;
          this.#drawNext();
        },
      },
    );
  }
}

/** Moves no button that is already in its place, since that would take the focus from it. */
function arrange(shelf: HTMLElement, buttons: Element[]): void {
  for (const child of [...shelf.children]) if (!buttons.includes(child)) child.remove();
  buttons.forEach((button, i) => {
    if (shelf.children[i] !== button) shelf.insertBefore(button, shelf.children[i] ?? null);
  });
}
