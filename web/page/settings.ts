/** The state of a tab: strings under the names that its controls and the address use. */

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const isBox = (control: Control, type: string): control is HTMLInputElement => control.type === type;

export class Settings<K extends string> {
  values: Readonly<Record<K, string>>;
  readonly #defaults: Record<K, string>;
  readonly #root: HTMLElement;
  readonly #changed: () => void;

  /** `implied` gives what else changes when the user works a control. */
  constructor(
    root: HTMLElement,
    defaults: Record<K, string>,
    changed: () => void,
    implied: (key: K) => Partial<Record<K, string>>,
  ) {
    this.values = this.#defaults = defaults;
    this.#root = root;
    this.#changed = changed;
    root.addEventListener("input", ({ target }) => {
      const control = target as Control;
      if (!Object.hasOwn(defaults, control.name)) return;
      const value = isBox(control, "checkbox") && !control.checked ? "" : control.value;
      this.set({ ...implied(control.name as K), [control.name]: value }, control);
    });
  }

  /** The control that is being worked is left alone, so that it keeps its cursor. */
  set(patch: Partial<Record<K, string>>, origin?: Control): void {
    this.values = { ...this.values, ...patch };
    this.show(origin);
    this.#changed();
  }

  show(except?: Control): void {
    for (const control of this.#root.querySelectorAll<Control>(":is(input, select, textarea)[name]")) {
      const value = this.values[control.name as K];
      if (control === except) continue;
      if (isBox(control, "radio") || isBox(control, "checkbox")) control.checked = control.value === value;
      else if (control.value !== value) control.value = value;
    }
  }

  /** Takes the state of an address. What it does not name goes back to the default. */
  load(address: URLSearchParams): void {
    const named = [...address].filter(([key]) => Object.hasOwn(this.#defaults, key));
    this.set({ ...this.#defaults, ...Object.fromEntries(named) });
  }

  /** Those of these keys that differ from their defaults. */
  chosen(keys: K[]): [K, string][] {
    return keys.filter((key) => this.values[key] !== this.#defaults[key]).map((key) => [key, this.values[key]]);
  }
}

/** A part of the page with an address of its own. */
export interface Tab {
  load(address: URLSearchParams): void;
  address(): URLSearchParams;
}
