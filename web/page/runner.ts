/** Runs tasks in a worker, so that the page never waits for the library. */

import { fromBase64 } from "./base64.ts";
import { byId } from "./dom.ts";
import type { Input, Interim, Output, Problem, Reply, Request, Task } from "./protocol.ts";

/** The worker's script, which bundle.js puts here. */
declare const WORKER_SOURCE: string;

/** How long a cancelled task may take to end. After that a new worker is quicker than waiting. */
const GRACE_MS = 150;

const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

const compiled = (async () => {
  const packed = new Blob([fromBase64(byId("module", HTMLScriptElement).text)]);
  const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
  return WebAssembly.compile(await unpacked.arrayBuffer());
})();

export type Ending<T extends Task> = { output: Output<T> } | { problem: Problem };

/** A cancelled task calls none of these again. */
export interface Listener<T extends Task> {
  stage?(stage: string): void;
  interim?(interim: Interim<T>): void;
  end(ending: Ending<T>): void;
}

interface Job {
  request: Request;
  listener?: Listener<Task>;
}

export class Runner {
  #worker?: Promise<Worker>;
  #running?: Job;
  #waiting: Job[] = [];
  #grace?: number;

  /** Runs a task after those that were asked for before it. */
  run<T extends Task>(task: T, input: Input<T>, listener: Listener<T>): void {
    this.#waiting.push({ request: { task, input }, listener: listener as Listener<Task> });
    this.#next();
  }

  /** Drops every task. One that does not end soon loses its worker. */
  cancel(): void {
    this.#waiting = [];
    const job = this.#running;
    if (!job?.listener) return;
    job.listener = undefined;
    this.#send({ cancel: true }, () => {
      // The time counts from here, since a worker that is still being made has not been slow.
      if (this.#running !== job) return;
      this.#grace = setTimeout(() => this.#receive({ crash: "cancelled" }), GRACE_MS);
    });
  }

  #next(): void {
    if (this.#running) return;
    this.#running = this.#waiting.shift();
    if (this.#running) this.#send(this.#running.request);
  }

  #send(request: Request, sent?: () => void): void {
    this.#worker ??= this.#start();
    this.#worker.then(
      (worker) => {
        worker.postMessage(request);
        sent?.();
      },
      (error) => this.#receive({ crash: `this browser cannot run onebend: ${error}` }),
    );
  }

  async #start(): Promise<Worker> {
    const worker = new Worker(script);
    worker.onmessage = ({ data }) => this.#receive(data);
    worker.onerror = (event) => this.#receive({ crash: event.message ?? "the worker could not start" });
    worker.postMessage({ module: await compiled } satisfies Request);
    return worker;
  }

  #discard(): void {
    const end = (worker: Worker) => {
      worker.onmessage = null;
      worker.terminate();
    };
    this.#worker?.then(end, () => {});
    this.#worker = undefined;
  }

  #receive(reply: Reply): void {
    const listener = this.#running?.listener;
    if ("stage" in reply) listener?.stage?.(reply.stage);
    else if ("interim" in reply) listener?.interim?.(reply.interim as Interim<Task>);
    else {
      clearTimeout(this.#grace);
      this.#running = undefined;
      if ("crash" in reply) this.#discard();
      listener?.end("crash" in reply ? { problem: { message: reply.crash } } : (reply as Ending<Task>));
      this.#next();
    }
  }
}
