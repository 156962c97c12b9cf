import { setImmediate } from "node:timers/promises";
import { AppError } from "../../base/errors";
import { MB } from "../sandbox/limits";

/**
 * Limits on reading one repository, listed in docs/checks.md. They carry a project of 20,000 commits, 5,000 files
 * and 100 MB that was rewritten twice, with the old commits still there.
 */
export const MAX = {
  commits: 75_000,
  objects: 500_000,
  refs: 2_000,
  objectBytes: 4 * MB,
  commitBytes: MB / 4,
  configBytes: MB,
  nestedTags: 100,
  pathsInTree: 50_000,
  treeBytesInCommit: 64 * MB,
  /** Over all the commits whose files the checks list in full. */
  pathsListed: 250_000,
  /** These two are for each check that goes through a history. */
  pathsInHistory: 1_000_000,
  bytesInHistory: 2048 * MB,
  lines: 100_000,
  steps: 20_000_000,
  stepsOnDisk: 8_000_000,
} as const;

/** The workspace is over a limit. Unlike a server fault, this happens again on every retry. */
export class TooLargeError extends AppError {
  constructor(message: string) {
    super("limit", message);
  }
}

export function tooMany(holder: string, limit: number, things: string): TooLargeError {
  return new TooLargeError(
    `${holder} has more than ${limit.toLocaleString("en")} ${things}, which is too many to grade.`,
  );
}

/**
 * Limits work that multiplies, such as refs × commits × files. It counts steps, not time, so load changes no verdict.
 */
export class Budget {
  constructor(
    private readonly errorMessage: string,
    private left: number = MAX.steps,
  ) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new TooLargeError(this.errorMessage);
  }

  spendOn(content: Buffer): Buffer {
    this.spendOnBytes(content.length);
    return content;
  }

  spendOnBytes(bytes: number): void {
    this.spend(1 + bytes / 64);
  }
}

const MAX_BLOCKING_MS = 20;
let lastYield = performance.now();

/**
 * Lets the server handle other requests. Loops over a learner's data call it, because awaiting an ordinary promise does
 * not let other events run.
 */
export async function yieldToEventLoop(): Promise<void> {
  if (performance.now() - lastYield < MAX_BLOCKING_MS) return;
  await setImmediate();
  lastYield = performance.now();
}
