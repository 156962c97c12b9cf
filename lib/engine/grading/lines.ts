import { count } from "../../base/wording";
import { type Budget, MAX, tooMany } from "./limits";
import { code } from "./wording";

type Edit = { before: string[]; after: string[] };

/** The lines are the same with or without a newline at the end of the file. */
export function linesOf(content: Buffer | undefined, budget?: Budget): string[] {
  const text = content?.toString() ?? "";
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n", MAX.lines + 1);
  if (lines.length > MAX.lines) throw tooMany("A file that must be compared", MAX.lines, "lines");
  budget?.spend(lines.length);
  return lines;
}

export function hasTooManyLines(content: Buffer): boolean {
  if (content.length <= MAX.lines) return false;
  let lines = 0;
  for (let at = 0; at < content.length && lines <= MAX.lines; lines++)
    at = content.indexOf(10, at) + 1 || content.length;
  return lines > MAX.lines;
}

/** Refuses what `linesOf` would, without making the lines. */
export function checkLineCount(content: Buffer): Buffer {
  if (hasTooManyLines(content)) throw tooMany("A file that must be compared", MAX.lines, "lines");
  return content;
}

/** The greatest length, up to `limit`, at which two files agree. `agree` is asked about each new stretch only. */
function longestAgreement(limit: number, agree: (from: number, to: number) => boolean): number {
  let low = 0;
  for (let high = limit; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    if (agree(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Two versions of a file without the whole lines that both start with or end with. Most edits leave little. */
export function withoutSharedEnds(before: Buffer, after: Buffer): [Buffer, Buffer] {
  const shorter = Math.min(before.length, after.length);
  const sameStart = longestAgreement(shorter, (from, to) => before.compare(after, from, to, from, to) === 0);
  const start = before.subarray(0, sameStart).lastIndexOf(10) + 1;
  const sameEnd = longestAgreement(
    shorter - start,
    (from, to) =>
      before.compare(after, after.length - to, after.length - from, before.length - to, before.length - from) === 0,
  );
  const newline = before.indexOf(10, before.length - sameEnd);
  const end = newline < 0 ? 0 : before.length - newline - 1;
  return [before.subarray(start, before.length - end), after.subarray(start, after.length - end)];
}

/** Whether a file is text, and small enough that comparing its lines is quick and cannot exceed the line limit. */
export function isDescribable(content: Buffer): boolean {
  return content.length <= MAX.lines && !content.includes(0);
}

/** The lines of `a` that are left after each line of `b` removes one equal line. */
export function subtract(a: string[], b: string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of b) counts.set(line, (counts.get(line) ?? 0) + 1);
  return a.filter((line) => {
    const left = counts.get(line) ?? 0;
    counts.set(line, left - 1);
    return left <= 0;
  });
}

/** Whether `actual` has all of `wanted` in order. Other lines may come between. */
export function isSubsequence(wanted: string[], actual: string[]): boolean {
  return actual.reduce((found, line) => (line === wanted[found] ? found + 1 : found), 0) === wanted.length;
}

export function hasConflictMarkers(text: string): boolean {
  return /(^|\n)((<{7}|>{7}|\|{7})( |\r?(\n|$))|={7}\r?(\n|$))/.test(text);
}

/** Whether `actual` shows the edit from `before` to `after`. It may have other edits too. */
export function showsEdit(edit: Edit, actual: string[]): boolean {
  // Any other edit may add or remove blank lines, so they count only if this one changed nothing else.
  const text = { before: withoutBlanks(edit.before), after: withoutBlanks(edit.after) };
  const changedText = text.before.length !== text.after.length || !isSubsequence(text.before, text.after);
  return changedText ? showsLines(text, withoutBlanks(actual)) : showsLines(edit, actual);
}

function withoutBlanks(lines: string[]): string[] {
  return lines.filter((line) => line.trim() !== "");
}

function showsLines({ before, after }: Edit, actual: string[]): boolean {
  const added = subtract(after, before);
  const removed = subtract(before, after);
  const lost = subtract(after, actual);
  const gained = subtract(actual, after);
  const reordered = added.length + removed.length === 0;
  if (hasConflictMarkers(gained.join("\n"))) return false;
  if (reordered) return isSubsequence(after, actual);
  const wasAdded = new Set(added);
  const wasRemoved = new Set(removed);
  return (
    isSubsequence(added, actual) &&
    !lost.some((line) => wasAdded.has(line)) &&
    !gained.some((line) => wasRemoved.has(line))
  );
}

/** Windows PowerShell 5 saves UTF-16, with a byte-order mark. Git takes such a file for a binary one. */
export function isUtf16(content: Buffer): boolean {
  return ["fffe", "feff"].includes(content.toString("hex", 0, 2));
}

export const SAVED_AS_UTF16 = "is saved as UTF-16, not UTF-8";

/** Where the first of the `lacking` lines belongs, by the line numbers of `actual`. */
function placeOfGap(actual: string[], wanted: string[], lacking: string[]): string {
  const gap = firstChanged(wanted, actual, lacking);
  const previous = wanted[gap - 1];
  if (previous === undefined) return "at the start";
  const line = actual[gap - 1] === previous ? gap : actual.indexOf(previous) + 1 || Math.min(gap, actual.length);
  return line === 0 ? "at the start" : `after line ${line}`;
}

/** The position of the first of `candidates` in `lines`, after the start that it shares with `other`. */
function firstChanged(lines: string[], other: string[], candidates: string[]): number {
  const shared = lines.findIndex((line, at) => line !== other[at]);
  const among = new Set(candidates);
  return lines.findIndex((line, at) => at >= shared && among.has(line));
}

/**
 * Describes how two files differ, ignoring line order. With `locate`, it gives line numbers and quotes one of the
 * learner's lines. It never quotes the expected ones.
 */
export function lineDifference(actual: string[], wanted: string[], options: { locate: boolean }): string | undefined {
  const extra = subtract(actual, wanted);
  const lacking = subtract(wanted, actual);
  if (hasConflictMarkers(extra.join("\n"))) return "has conflict markers";
  const bare = (lines: string[]): string => lines.map((line) => line.replace(/\r$/, "")).join("\n");
  if (extra.length > 0 && bare(actual) === bare(wanted)) return "has different line endings";
  const faults: string[] = [];
  if (lacking.length > 0) {
    const place = ` (${lacking.length > 1 ? "the first " : ""}${placeOfGap(actual, wanted, lacking)})`;
    faults.push(`lacks ${count(lacking.length, "line")}${options.locate ? place : ""}`);
  }
  if (extra.length > 0) {
    const filled = extra.filter((line) => line.trim());
    const at = firstChanged(actual, wanted, filled.length > 0 ? filled : extra);
    const text = filled.length > 0 ? code(actual[at]?.replace(/^[ \t]+/, "") ?? "") : "a blank one";
    const sample = ` (${extra.length > 1 ? "such as " : ""}line ${at + 1}, ${text})`;
    faults.push(`has ${count(extra.length, "unexpected line")}${options.locate ? sample : ""}`);
  }
  return faults.length > 0 ? faults.join(" and ") : undefined;
}

/** Whether `actual` continues an edit: most added lines are still there, and the rest were rewritten, not removed. */
export function buildsOnEdit({ before, after }: Edit, actual: string[]): boolean {
  const added = subtract(after, before).filter((line) => line.trim());
  const novel = subtract(subtract(actual, after), before);
  const gone = subtract(added, actual).filter((line) => !novel.some((longer) => longer.startsWith(line)));
  const restored = subtract(actual, after).length > novel.length;
  return added.length > 0 && !restored && gone.length <= Math.min(added.length / 2, novel.length);
}

/** For a file that has the right lines, says where their order first differs. Undefined if it does not. */
export function orderDifference(actual: string[], wanted: string[]): string | undefined {
  const at = actual.findIndex((line, index) => line !== wanted[index]);
  return at < 0 ? undefined : `has its lines in a different order, from line ${at + 1}`;
}
