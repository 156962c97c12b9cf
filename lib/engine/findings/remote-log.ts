import { parsePushes, type RefUpdate } from "./ref-log";

export type Refs = ReadonlyMap<string, string>;
/** A remote in one snapshot. `log` is undefined if it has none. */
export type RemoteState = { refs: Refs; log: Buffer | undefined };

/** About 2,000 ref updates in one step. */
const MAX_NEW_BYTES = 256 * 1024;

export function applyUpdates(refs: Refs, updates: RefUpdate[]): Refs {
  const next = new Map(refs);
  for (const { ref, to } of updates) {
    if (to) next.set(ref, to);
    else next.delete(ref);
  }
  return next;
}

/**
 * The pushes that led from one state of a remote to the next. Whatever the log does not explain is added as a last
 * push, so removing the log hides only what was undone before the snapshot.
 */
export function pushesBetween(
  before: RemoteState,
  after: RemoteState,
): { pushes: RefUpdate[][]; agrees: boolean; truncated: boolean } {
  const known = before.log ?? Buffer.alloc(0);
  const log = after.log ?? Buffer.alloc(0);
  const grew = log.subarray(0, known.length).equals(known);
  const truncated = log.length - known.length > MAX_NEW_BYTES;
  const pushes = grew && !truncated ? parsePushes(log.subarray(known.length)) : [];
  let agrees = grew && !(before.log && !after.log);
  const refs = new Map(before.refs);
  for (const { ref, from, to } of pushes.flat()) {
    if (from && from !== refs.get(ref) && to !== refs.get(ref)) agrees = false;
    if (to) refs.set(ref, to);
    else refs.delete(ref);
  }
  const unexplained = [...new Set([...refs.keys(), ...after.refs.keys()])]
    .filter((ref) => refs.get(ref) !== after.refs.get(ref))
    .map((ref) => ({ ref, to: after.refs.get(ref) }));
  // Other refs may be symbolic, and those move with no update of their own.
  if (!truncated && unexplained.some(({ ref }) => isShared(ref))) agrees = false;
  return { pushes: unexplained.length > 0 ? [...pushes, unexplained] : pushes, agrees, truncated };
}

/** Branches and tags are what other people fetch. */
export function isShared(ref: string): boolean {
  return /^refs\/(heads|tags)\//.test(ref);
}
