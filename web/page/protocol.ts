/** What the page asks of a worker, and what it gets back. */

/** A file's content. A large one stays on the disk, and `serial` tells it from the one before. */
export type Content = { text: string } | { base64: string } | { blob: Blob; serial: number };
export type NamedContent = Content & { name: string };

/** The arguments of `onebend generate`, as they were typed. */
export interface Recipe {
  family: string;
  n: string;
  seed: string;
}

/** The flags of `onebend draw` that decide the drawing, by their names. */
export interface Flags {
  from?: string;
  header?: boolean;
  separator?: string;
  columns?: string[];
  encoding?: string;
  index?: number;
  points?: string;
  on?: string;
  straight?: boolean;
  biarcs?: string;
  minimise?: string;
  effort?: string;
}

export interface Question {
  graph: NamedContent | Recipe;
  pointFile?: NamedContent;
  flags: Flags;
}

export interface Problem {
  message: string;
  input?: "graph" | "points" | null;
  line?: number | null;
  /** The text of that line. */
  excerpt?: string;
  /** The names of the controls that settle it. */
  controls?: string[];
}

export interface Parts {
  vertices: { label: string; point: number | null }[];
  edges: { ends: [number, number]; bend: number | null }[];
}

export interface Report {
  verdict: "drawn" | "saved" | "not-planar" | "impossible" | "undecided";
  /** What the command prints. */
  text: string;
  notes: string[];
  hasNext: boolean;
  isCustom: boolean;
  /** The figure, or why none is shown. Absent if there is nothing to show. */
  picture?: { svg: string; parts: Parts } | { refusal: string };
}

export interface Catalogue {
  version: string;
  families: { name: string; sized: boolean; seeded: boolean }[];
  formats: string[];
}

export type Point = readonly [x: number, y: number];

/** A set to test against the triangulations with `n` vertices. */
export interface Trial {
  n: number;
  points: Point[];
  straight: boolean;
}

/** The codes of `Triangulations::survey`. */
export const Fit = { undecided: 0, fits: 1, impossible: 2 } as const;

export interface Tally {
  /** A `Fit` for each triangulation. */
  fits: Uint8Array;
  /** How many have been tried at least once. */
  tried: number;
}

/** One triangulation on the board, by the numbers of the points. Both lists are empty if it is not drawn. */
export interface Placement {
  text: string;
  graph6: string;
  vertices: number[];
  routes: number[][];
}

/** For each task its input, what it reports on the way, and its result. */
export interface Tasks {
  catalogue: [null, never, Catalogue];
  generate: [Recipe, never, Uint8Array<ArrayBuffer>];
  draw: [{ question: Question; view: string }, never, Report];
  file: [{ question: Question; view: string; extension: string }, never, Uint8Array<ArrayBuffer>];
  builtIn: [{ name: string; n: number }, never, Point[]];
  survey: [Trial, Tally, Tally];
  place: [Trial & { index: number }, never, Placement];
  thumbnail: [{ n: number; index: number }, never, string];
  findSet: [Trial & { side: number; atMost: number }, { points: Point[]; status: string }, Point[] | null];
}

export type Task = keyof Tasks;
export type Input<T extends Task> = Tasks[T][0];
export type Interim<T extends Task> = Tasks[T][1];
export type Output<T extends Task> = Tasks[T][2];

export type Request = { module: WebAssembly.Module } | { task: Task; input: unknown } | { cancel: true };

/** Each task ends with one `output`, `problem` or `crash`. After a crash the worker is of no more use. */
export type Reply =
  { stage: string } | { interim: unknown } | { output: unknown } | { problem: Problem } | { crash: string };
