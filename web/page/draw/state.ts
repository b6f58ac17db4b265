/** The state of the tab Draw, and the question, address and command that follow from it. */

import { commandLine } from "../dom.ts";
import type { Flags, Question } from "../protocol.ts";
import type { Settings } from "../settings.ts";

/** The defaults of the flags are the command's. */
export const DEFAULTS = {
  source: "text",
  graph: "",
  "graph-name": "",
  "graph-base64": "",
  family: "delaunay",
  n: "20",
  seed: "0",
  sketch: "2.2_10.2_6.10_6.5",
  edges: "0.1_1.2_0.2_0.3_1.3",
  from: "",
  header: "",
  separator: "",
  columns: "",
  encoding: "",
  index: "1",
  set: "zigzag",
  grid: "8x8",
  points: "",
  "points-name": "",
  "points-base64": "",
  straight: "",
  view: "auto",
  biarcs: "monotone",
  minimise: "",
  effort: "1",
};

export type Key = keyof typeof DEFAULTS;
export type Values = Readonly<Record<Key, string>>;
export type DrawSettings = Settings<Key>;

export const READING = ["from", "header", "separator", "columns", "encoding"] as const;

const SEPARATORS = new Map([
  ["tab", "\t"],
  ["space", " "],
]);

/** Whether the set goes with `--on`, and not with `--points`. */
export const isOwnSet = (set: string) => ["smallest", "readable", "grid", "file"].includes(set);

/** The keys of the flags that have a say with this source and set. */
function flagKeys({ source, set }: Values): Key[] {
  const reading: Key[] = source === "text" ? [...READING, "index"] : set === "file" ? [...READING] : [];
  return [...reading, ...(isOwnSet(set) ? (["straight"] as const) : (["biarcs", "minimise", "effort"] as const))];
}

/** The flags that differ from the command's defaults, as it takes them. `straight` alone has no value. */
export function flagWords(settings: DrawSettings, pointFile: string): [string, string][] {
  const { set, grid } = settings.values;
  const words: [string, string][] = settings.chosen(flagKeys(settings.values)).filter(([, value]) => value);
  if (isOwnSet(set)) words.unshift(["on", set === "grid" ? `grid:${grid}` : set === "file" ? pointFile : set]);
  else if (set !== DEFAULTS.set) words.unshift(["points", set]);
  return words;
}

/** Throws the message for a value that the library has no type for. */
export function typed(words: [string, string][]): Flags {
  const convert = (flag: string, value: string) => {
    if (flag === "header" || flag === "straight") return value === "yes";
    if (flag === "index") {
      if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
      throw new Error("graphs are numbered from 1");
    }
    if (flag === "separator") {
      const character = SEPARATORS.get(value) ?? value;
      if ([...character].length === 1) return character;
      throw new Error("the separator is one character, “tab” or “space”");
    }
    if (flag === "columns") {
      const columns = value.split(",").map((column) => column.trim());
      if (columns.length === 2 && !columns.includes("")) return columns;
      throw new Error("give two columns with a comma between them, such as 2,3");
    }
    return value;
  };
  return Object.fromEntries(words.map(([flag, value]) => [flag, convert(flag, value)]));
}

/** The command that writes the figure. */
export function command({ graph }: Question, words: [string, string][]): string {
  const flags = words.flatMap(([flag, value]) => {
    if (flag === "straight" || flag === "witness") return [`--${flag}`];
    return value.startsWith("-") ? [`--${flag}=${value}`] : [`--${flag}`, value];
  });
  const file = "family" in graph ? [] : [graph.name.replace(/^-/, "./-")];
  const draw = commandLine(["onebend", "draw", ...file, ...flags, "-o", "figure.svg"]);
  if (!("family" in graph)) return draw;
  const seed = graph.seed && graph.seed !== DEFAULTS.seed ? ["--seed", graph.seed] : [];
  return `${commandLine(["onebend", "generate", graph.family, ...(graph.n ? [graph.n] : []), ...seed])} | ${draw}`;
}

/** The first key says which source is in use. Then come the choices that differ from the defaults. */
export function address(settings: DrawSettings): URLSearchParams {
  const { values } = settings;
  const sources: Record<string, [Key, ...Key[]]> = { family: ["family", "n", "seed"], sketch: ["sketch", "edges"] };
  const [first, ...rest] = sources[values.source] ?? ["graph", "graph-name", "graph-base64"];
  const sets: Record<string, Key[]> = { grid: ["grid"], file: ["points", "points-name", "points-base64"] };
  const view: Key[] = isOwnSet(values.set) ? [] : ["view"];
  const keys: Key[] = [...rest, "set", ...(sets[values.set] ?? []), ...view, ...flagKeys(values)];
  return new URLSearchParams([[first, values[first]], ...settings.chosen(keys)]);
}
