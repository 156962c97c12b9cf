// What a snapshot has in place of commands, if nobody typed any.

export const REWIND = "(a rewind)";

/** How the label begins, if a push from the person's own Git made the snapshot. */
export const OUTSIDE_PUSH = "(a push of ";

export function isTyped(commands: string): boolean {
  return commands !== REWIND && !commands.startsWith(OUTSIDE_PUSH);
}
