/** The tasks of the tab Explore. */

import { builtIn, Search, Triangulations } from "../../generated/onebend_web.js";
import { Fit, type Input, type Placement, type Point, type Trial } from "../protocol.ts";
import type { Steps } from "./task.ts";

/** The work allowed for one graph in each pass. The first is quick, and later ones take only the undecided graphs. */
const PASSES = [100_000, 1_000_000, 20_000_000] as const;
/** The work between two looks at the clock. */
const BATCH_STEPS = 2_000_000;
/** How long a task works before it reports and listens. */
const SLICE_MS = 25;

let latest: { n: number; graphs: Triangulations } | undefined;

function triangulations(n: number): Triangulations {
  if (latest?.n !== n) {
    const graphs = new Triangulations(n);
    latest?.graphs.free();
    latest = { n, graphs };
  }
  return latest.graphs;
}

const flat = (points: Point[]) => Int32Array.from(points.flat());

function paired(numbers: Int32Array): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i] ?? 0, numbers[2 * i + 1] ?? 0]);
}

/** A function that is true once in each slice of time. */
function metronome(): () => boolean {
  let since = performance.now();
  return () => {
    const isDue = performance.now() - since >= SLICE_MS;
    if (isDue) since = performance.now();
    return isDue;
  };
}

export const builtInSet = ({ name, n }: Input<"builtIn">) => paired(builtIn(name, n));

export function* survey({ n, points, straight }: Trial): Steps<"survey"> {
  const graphs = triangulations(n);
  const tally = { fits: new Uint8Array(graphs.count()), tried: 0 };
  const isDue = metronome();
  for (const steps of PASSES) {
    const open = Uint32Array.from(tally.fits.keys()).filter((index) => tally.fits[index] === Fit.undecided);
    const size = Math.ceil(BATCH_STEPS / steps);
    for (let start = 0; start < open.length; start += size) {
      const batch = open.subarray(start, start + size);
      const fits = graphs.survey(batch, flat(points), straight, steps);
      for (const [i, index] of batch.entries()) tally.fits[index] = fits[i] ?? Fit.undecided;
      tally.tried = Math.min(tally.tried + batch.length, tally.fits.length);
      if (isDue()) yield tally;
    }
    yield tally;
  }
  return tally;
}

export function place({ n, index, points, straight }: Input<"place">): Placement {
  return JSON.parse(triangulations(n).place(index, flat(points), straight, Math.max(...PASSES)));
}

export const thumbnail = ({ n, index }: Input<"thumbnail">) => triangulations(n).thumbnail(index);

export function* findSet({ n, points, straight, side, atMost }: Input<"findSet">): Steps<"findSet"> {
  const search = new Search(n, flat(points), side, atMost, straight);
  const isDue = metronome();
  try {
    while (search.advance()) {
      if (isDue()) yield { points: paired(search.points()), status: search.status() };
    }
    const best = search.best();
    return best ? paired(best) : null;
  } finally {
    search.free();
  }
}
