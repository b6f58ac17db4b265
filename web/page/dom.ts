/** Small tools for the document. Text only ever goes in as text. */

export function byId<E extends Element = HTMLElement>(id: string, type?: new () => E): E {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new Error(`the page lacks #${id}`);
  return element as Element as E;
}

export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function assign<E extends Element>(element: E, attributes: Record<string, string | number>): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

export function svg(tag: string, attributes: Record<string, string | number> = {}): SVGElement {
  return assign(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
}

/** A figure that the library wrote, and in which it has escaped every label. */
export function figure(source: string): SVGSVGElement {
  const root: Element = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  // Browsers show a title as a tooltip, which would cover what is pointed at.
  const title = root.querySelector("title");
  root.setAttribute("aria-label", title?.textContent ?? "");
  title?.remove();
  return root as SVGSVGElement;
}

export function onClick(id: string, action: (button: HTMLElement) => void): void {
  const button = byId(id);
  button.addEventListener("click", () => action(button));
}

/** The library's messages start in lower case, and have no full stop. */
export function sentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.?!]$/.test(message) ? "" : "."}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** Long enough for a browser to start a download, or for a word on a button to be read. */
const MOMENT_MS = 2000;

export function save(name: string, content: BlobPart): void {
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(html("a", ""), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 30 * MOMENT_MS);
}

/** Copies text, and says so on the button. Safari copies only if asked during the click, so the text may come later. */
export async function copy(button: HTMLElement, text: string | Promise<string>): Promise<void> {
  const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type: "text/plain" }));
  try {
    if (navigator.clipboard) await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    else copyOverHttp(await text);
    button.dataset.done = "Copied";
  } catch {
    button.dataset.done = "Not copied";
  }
  setTimeout(() => delete button.dataset.done, MOMENT_MS);
}

/** A page from a host without HTTPS has no `navigator.clipboard`. */
function copyOverHttp(text: string): void {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill, { once: true });
  if (!document.execCommand("copy")) throw new Error("the browser refused");
}

/** A command line, quoted for a POSIX shell. */
export function commandLine(words: string[]): string {
  const quote = (word: string) => (/^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);
  return words.map(quote).join(" ");
}
