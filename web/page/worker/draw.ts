/** The tasks of the tab Draw. */

import { Answer, catalogue, generated } from "../../generated/onebend_web.js";
import { bytesOf } from "../content.ts";
import type { Catalogue, Input, Question, Recipe, Report } from "../protocol.ts";
import { problemOf } from "./task.ts";

/** A larger figure would stall the page while the browser lays it out. */
const MOST_SHOWN_BYTES = 4_000_000;
const EXCERPT_BYTES = 300;
const NEWLINE = 10;

/** The latest answer is kept, so that another view or a download needs no new search. */
let latest: { key: string; answer: Answer } | undefined;

export const listCatalogue = (): Catalogue => JSON.parse(catalogue());

export function generate({ family, n, seed }: Recipe): Uint8Array<ArrayBuffer> {
  return generated(family, n, seed) as Uint8Array<ArrayBuffer>;
}

/** The start of a line, unless the bytes are no text. */
function excerpt(bytes: Uint8Array, line: number): string | undefined {
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    start = bytes.indexOf(NEWLINE, start) + 1;
    if (start === 0) return undefined;
  }
  const [text = ""] = new TextDecoder().decode(bytes.subarray(start, start + EXCERPT_BYTES)).split(/\r|\n/);
  return /[^\P{Cc}\t]/u.test(text) ? undefined : text;
}

async function answerTo(question: Question): Promise<Answer> {
  const key = JSON.stringify(question);
  if (latest?.key === key) return latest.answer;
  latest?.answer.free();
  latest = undefined;

  const source = question.graph;
  const graph = "family" in source ? generate(source) : await bytesOf(source);
  const points = question.pointFile && (await bytesOf(question.pointFile));
  try {
    const name = "family" in source ? "standard input" : source.name;
    latest = { key, answer: new Answer(graph, name, points, JSON.stringify(question.flags)) };
    return latest.answer;
  } catch (error) {
    const problem = problemOf(error);
    const bytes = problem?.input === "points" ? points : graph;
    throw problem?.line && bytes ? JSON.stringify({ ...problem, excerpt: excerpt(bytes, problem.line) }) : error;
  }
}

/** A saved drawing may be on the user's own points, which have one view, whatever set the menu names. */
function render(answer: Answer, extension: string, view: string): Uint8Array<ArrayBuffer> {
  const { isCustom }: Report = JSON.parse(answer.report());
  return answer.file(extension, isCustom ? "auto" : view) as Uint8Array<ArrayBuffer>;
}

export async function draw({ question, view }: Input<"draw">): Promise<Report> {
  const answer = await answerTo(question);
  const report: Report = JSON.parse(answer.report());
  if (report.verdict === "impossible" || report.verdict === "undecided") return report;
  try {
    const svg = render(answer, "svg", view);
    const picture =
      svg.length > MOST_SHOWN_BYTES
        ? { refusal: "the figure is too large to show here, but you can download it" }
        : { svg: new TextDecoder().decode(svg), parts: JSON.parse(answer.parts()) };
    return { ...report, picture };
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    return { ...report, picture: { refusal: problem.message } };
  }
}

export async function file({ question, view, extension }: Input<"file">): Promise<Uint8Array<ArrayBuffer>> {
  return render(await answerTo(question), extension, view);
}
