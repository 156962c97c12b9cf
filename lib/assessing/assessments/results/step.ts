import type { Message } from "../../../engine/hosting/layout";

// The browser imports this file too.

/**
 * One thing that a taker did. `frame` is the snapshot after it. `status` is null where none was recorded. A `push` is
 * from their own Git. A `bare-push` reached an incident's server, and no command was saved with it.
 */
export type Step = {
  frame: number;
  time: number;
  kind: "command" | "rewind" | "push" | "bare-push";
  text: string;
  status: number | null;
};

/** A message in an incident. `frame` is the snapshot that first has it, or 0 if it was there from the start. */
export type ArrivedMessage = Message & { frame: number };

/**
 * The index of the step in which a frame was saved, or -1 for the start. A frame can have no command of its own: it is
 * saved while a script runs, or by an incident's server in the middle of a push.
 */
export function stepIndexOf(steps: Step[], frame: number): number {
  if (frame === 0) return -1;
  const next = steps.find((step) => step.frame >= frame)?.frame;
  return next === undefined ? steps.length - 1 : steps.findLastIndex((step) => step.frame === next);
}

/** Groups findings or messages by `stepIndexOf` their frames. */
export function byStep<T extends { frame: number }>(steps: Step[], all: T[]): Map<number, T[]> {
  const grouped = new Map<number, T[]>();
  for (const each of all) {
    const index = stepIndexOf(steps, each.frame);
    grouped.set(index, [...(grouped.get(index) ?? []), each]);
  }
  return grouped;
}

/** The statuses of Ctrl-C, of leaving a pager early, and of Ctrl-Z. The person chose these. */
const STOPPED = [130, 141, 148];

export function hasFailed({ status }: Pick<Step, "status">): boolean {
  return status !== null && status !== 0 && !STOPPED.includes(status);
}
