import { MAX_TEXT } from "./graph-limits";
import type { GraphRequest } from "./graph-request";
import type { History } from "./history";

/** Hides a person's name in a text, for a blind review. */
export type Mask = (text: string) => string;

/** `rows` are all the matches, newest first, and `rows[nth]` is the current one. */
export type Matches = { rows: number[]; nth: number; holds: (text: string) => boolean };

/** Git too takes no fewer digits than this for an id. */
const ID_PREFIX = /^[0-9a-f]{4,40}$/;

/** Looks in every commit's subject, author, id and labels, in any case. What `mask` hides is never found. */
export function searchHistory(history: History, search: GraphRequest["search"], mask?: Mask): Matches | undefined {
  const wanted = search?.text.trim().toLowerCase();
  if (!wanted) return undefined;
  const has = (text: string): boolean => text.slice(0, MAX_TEXT).toLowerCase().includes(wanted);
  // Masking is slow, so it is tried only on what matches without it.
  const holds = (text: string): boolean => has(text) && (!mask || has(mask(text)));
  const isId = ID_PREFIX.test(wanted);
  const isNamed = (row: number): boolean =>
    (isId && history.commit(row).id.startsWith(wanted)) ||
    Boolean(history.labels.get(row)?.some(({ name }) => name.toLowerCase() === wanted && holds(name)));
  const rows = history.where((row) => {
    const { id, subject, author } = history.commit(row);
    if ((isId && id.startsWith(wanted)) || holds(subject) || holds(author.name)) return true;
    return history.labels.get(row)?.some(({ name }) => holds(name));
  });
  // Someone who types `v1.2` wants that tag, not the newest subject that mentions it.
  const nth = search?.nth ?? Math.max(0, rows.findIndex(isNamed));
  return { rows, nth: rows.length > 0 ? ((nth % rows.length) + rows.length) % rows.length : 0, holds };
}
