/** How many triangulations fit, in words and as a bar. */

import { byId, counted } from "../dom.ts";
import { Fit, type Tally, type Trial } from "../protocol.ts";

export const holdsAll = ({ fits }: Tally) => fits.every((fit) => fit === Fit.fits);

export function showCounts({ n, points, straight }: Trial, tally: Tally, isFinal: boolean): void {
  const { fits, tried } = tally;
  const count = (wanted: number) => fits.subarray(0, tried).reduce((sum, fit) => sum + Number(fit === wanted), 0);
  for (const [name, fit] of Object.entries(Fit)) {
    byId(`count-${name}`).textContent = count(fit).toLocaleString("en");
    byId(`share-${name}`).style.width = `${(100 * count(fit)) / fits.length}%`;
  }
  byId("total").textContent = counted(fits.length, "triangulation");

  const these = `these ${counted(points.length, "point")}`;
  const how = straight ? "with straight edges" : "with at most one bend per edge";
  let verdict = "The search found neither a drawing nor a proof for some. The command’s SAT solver may decide them.";
  if (holdsAll(tally)) verdict = `Universal: every planar graph with ${n} vertices fits on ${these}, ${how}.`;
  else if (count(Fit.impossible)) verdict = `Not universal: some graphs cannot be drawn on ${these} ${how}.`;
  else if (!isFinal) verdict = tried < fits.length ? "Counting…" : "Searching longer for the undecided…";
  byId("verdict").textContent = verdict;
  byId("counts").ariaBusy = String(!isFinal);
  byId("counts").classList.toggle("stale", tried < fits.length);
}
