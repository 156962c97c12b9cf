import { setTimeout as sleep } from "node:timers/promises";

/** Long enough for a server to build the largest scenario. */
const GIVE_UP_MS = 120_000;

/** A person's pause between actions. A machine is slower just after being idle, so the baselines pause too. */
export function pause(): Promise<void> {
  return sleep(400);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Rejects if `work` takes too long. `missing` says what was being waited for. */
export function orGiveUp<T>(work: Promise<T>, missing: () => string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Never saw ${missing()}`)), GIVE_UP_MS).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Lets a benchmark wait for the next arrival of some texts, in order, in a stream. */
export class Watcher {
  /** What arrived during the latest wait. */
  seen = "";
  private waiting: { texts: string[]; found: () => void; fail: (error: Error) => void } | undefined;

  push(chunk: string): void {
    if (!this.waiting) return;
    this.seen += chunk;
    const after = (at: number, text: string): number => (at < 0 ? at : this.seen.indexOf(text, at));
    if (this.waiting.texts.reduce(after, 0) < 0) return;
    this.waiting.found();
    this.waiting = undefined;
  }

  next(...texts: string[]): Promise<void> {
    this.seen = "";
    const arrival = new Promise<void>((found, fail) => {
      this.waiting = { texts, found, fail };
    });
    return orGiveUp(arrival, () => `${JSON.stringify(texts)} in: ${this.seen}`);
  }

  fail(error: Error): void {
    this.waiting?.fail(error);
    this.waiting = undefined;
  }
}
