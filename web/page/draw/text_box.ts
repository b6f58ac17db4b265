/** A box for a graph or for points: typed, pasted, opened or dropped. */

import { toBase64 } from "../base64.ts";
import { byId, counted, onClick } from "../dom.ts";
import type { NamedContent } from "../protocol.ts";
import type { DrawSettings, Key } from "./state.ts";

/** More would make the box slow, and the address too long for a browser. */
const MOST_HELD_BYTES = 200_000;

/** The text of these bytes, if a text box can hold them without a change of meaning. */
function asText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return /[^\P{Cc}\t\r\n]/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

export class TextBox {
  readonly area: HTMLTextAreaElement;
  readonly #key: "graph" | "points";
  readonly #settings: DrawSettings;
  readonly #opened: Partial<Record<Key, string>>;
  #large?: { blob: Blob; serial: number };
  #serial = 0;

  /** A file that is dropped on `target` comes here, and `opened` is what else changes then. */
  constructor(
    key: "graph" | "points",
    settings: DrawSettings,
    target: HTMLElement,
    opened: Partial<Record<Key, string>>,
  ) {
    this.area = byId(key, HTMLTextAreaElement);
    this.#key = key;
    this.#settings = settings;
    this.#opened = opened;

    const chooser = byId(`${key}-file`, HTMLInputElement);
    onClick(`${key}-open`, () => chooser.click());
    chooser.addEventListener("change", () => {
      const [file] = chooser.files ?? [];
      chooser.value = "";
      if (file) this.open(file, file.name);
    });
    target.addEventListener("drop", (event) => {
      const [file] = event.dataTransfer?.files ?? [];
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      this.open(file, file.name);
    });
    this.area.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (text.length <= MOST_HELD_BYTES) return;
      event.preventDefault();
      this.open(new Blob([text]), "");
    });
    onClick(`${key}-close`, () => {
      this.forget();
      this.#hold("", "", "");
      this.area.focus();
    });
  }

  async open(blob: Blob, name: string): Promise<void> {
    const serial = ++this.#serial;
    // A file that cannot be read, such as a folder, goes to the worker too, which reports that.
    const read = blob.size > MOST_HELD_BYTES ? undefined : await blob.arrayBuffer().catch(() => undefined);
    if (serial !== this.#serial) return;
    this.#large = read ? undefined : { blob, serial };
    const bytes = new Uint8Array(read ?? []);
    const text = asText(bytes);
    this.#hold(name, text ?? "", text === undefined ? toBase64(bytes) : "");
  }

  forget(): void {
    this.#large = undefined;
  }

  #hold(name: string, text: string, base64: string): void {
    const key = this.#key;
    this.#settings.set({ ...this.#opened, [key]: text, [`${key}-name`]: name, [`${key}-base64`]: base64 });
  }

  content(): NamedContent {
    const { values } = this.#settings;
    const name = values[`${this.#key}-name`] || `${this.#key}.txt`;
    const base64 = values[`${this.#key}-base64`];
    return { name, ...(this.#large ?? (base64 ? { base64 } : { text: values[this.#key] })) };
  }

  /** Shows the box, or the name of a file that it cannot hold. */
  refresh(): void {
    const content = this.content();
    this.area.hidden = !("text" in content);
    this.area.ariaInvalid = null;
    byId(`${this.#key}-attached`).hidden = "text" in content;
    byId(`${this.#key}-about`).textContent =
      "blob" in content
        ? `${content.name} has ${counted(content.blob.size, "byte")}, which is too many for this box and for a link.`
        : `${content.name} is not UTF-8 text, so it is not shown.`;
  }

  /** Puts the selection on a line, counted from 1. */
  select(line: number): void {
    const lines = this.area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    this.area.focus();
    this.area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.area.scrollTop = ((line - 2) / lines.length) * this.area.scrollHeight;
  }
}
