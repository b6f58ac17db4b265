import type { Input, Interim, Output, Problem, Task } from "../protocol.ts";

/** A long task is a generator, which yields every few milliseconds. */
export type Steps<T extends Task> = Generator<Interim<T>, Output<T>>;
export type Runs<T extends Task> = (input: Input<T>) => Output<T> | Promise<Output<T>> | Steps<T>;

/** The module throws a fault of the input as a string of JSON. Anything else is a crash. */
export function problemOf(error: unknown): Problem | undefined {
  return typeof error === "string" ? JSON.parse(error) : undefined;
}
