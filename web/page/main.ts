/** The two tabs, and the address that keeps their state. */

import { byId, copy, onClick } from "./dom.ts";
import { DrawTab } from "./draw/tab.ts";
import { ExploreTab } from "./explore/tab.ts";
import type { Tab } from "./settings.ts";

/** Browsers refuse to change the address more than about three times a second. */
const ADDRESS_PAUSE_MS = 350;

type Name = "draw" | "explore";

const tabs: Record<Name, Tab> = { draw: new DrawTab(changed), explore: new ExploreTab(changed) };
const loaded = new Set<Name>();
let current: Name = "draw";
let pause: number | undefined;

const hash = () => `#${tabs[current].address()}`;

/** Writes the address now, or else when the pause is over. */
function changed(): void {
  if (pause !== undefined || location.hash === hash()) return;
  history.replaceState(null, "", hash());
  pause = setTimeout(() => {
    pause = undefined;
    changed();
  }, ADDRESS_PAUSE_MS);
}

/** Without an address, a tab stays as it was left. */
function show(name: Name, address?: URLSearchParams): void {
  current = name;
  for (const other of Object.keys(tabs)) {
    byId(other).hidden = other !== name;
    byId(`show-${other}`).ariaPressed = String(other === name);
  }
  if (address || !loaded.has(name)) tabs[name].load(address ?? new URLSearchParams());
  loaded.add(name);
  changed();
}

function follow(): void {
  const address = new URLSearchParams(location.hash.slice(1));
  show(address.has("explore") ? "explore" : "draw", address);
}

onClick("show-draw", () => show("draw"));
onClick("show-explore", () => show("explore"));
onClick("copy-link", (button) => copy(button, new URL(hash(), location.href).href));
addEventListener("hashchange", follow);
// A file that is dropped beside its target would otherwise replace the page.
for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
follow();
