// The browser imports this file too.

/** One thing that a taker did. `frame` is the snapshot after it. `status` is null where none was recorded. */
export type Step = {
  frame: number;
  time: number;
  kind: "command" | "rewind" | "push";
  text: string;
  status: number | null;
};

/** The statuses of Ctrl-C, of leaving a pager early, and of Ctrl-Z. The person chose these. */
const STOPPED = [130, 141, 148];

export function hasFailed({ status }: Pick<Step, "status">): boolean {
  return status !== null && status !== 0 && !STOPPED.includes(status);
}
