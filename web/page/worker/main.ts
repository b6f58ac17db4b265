/** The worker: runs one task at a time, and looks for a cancellation whenever the task yields. */

import init from "../../generated/onebend_web.js";
import type { Reply, Request, Task } from "../protocol.ts";
import { draw, file, generate, listCatalogue } from "./draw.ts";
import { builtInSet, findSet, place, survey, thumbnail } from "./explore.ts";
import { problemOf, type Runs } from "./task.ts";

const TASKS: { [T in Task]: Runs<T> } = {
  catalogue: listCatalogue,
  generate,
  draw,
  file,
  builtIn: builtInSet,
  survey,
  place,
  thumbnail,
  findSet,
};

const reply = (message: Reply) => postMessage(message);

let loaded: Promise<unknown>;
let isCancelled = false;
let panic: string | undefined;

Object.assign(globalThis, {
  host: {
    progress: (stage: string) => reply({ stage }),
    panicked: (message: string) => {
      panic = message;
    },
  },
});

/** Lets waiting messages in. A timer would do, but browsers stretch nested ones to 4 ms. */
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

async function run(task: Task, input: unknown): Promise<unknown> {
  await loaded;
  const work = (TASKS[task] as (input: unknown) => ReturnType<Runs<Task>>)(input);
  if (!(work instanceof Object && "next" in work)) return work;
  for (;;) {
    const step = isCancelled ? work.return(null) : work.next();
    if (step.done) return step.value;
    reply({ interim: step.value });
    await breathe();
  }
}

function explain(error: unknown): Reply {
  if (panic) return { crash: `onebend has a bug, and stopped: ${panic}` };
  // Where memory is refused, Rust traps without a panic, and JavaScript throws a RangeError.
  if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) {
    return { crash: "the browser ran out of memory; try a smaller graph, or the command" };
  }
  const problem = problemOf(error);
  return problem ? { problem } : { crash: String(error) };
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  isCancelled = "cancel" in data;
  if ("module" in data) loaded = init({ module_or_path: data.module });
  if ("task" in data) {
    run(data.task, data.input).then(
      (output) => reply({ output }),
      (error) => reply(explain(error)),
    );
  }
};
