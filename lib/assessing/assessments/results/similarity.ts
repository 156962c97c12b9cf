import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../../db/client";
import { groupBy } from "../../../base/group-by";
import { median } from "../../../base/statistics";
import { count, list } from "../../../base/wording";
import { isOpenQuestion } from "../../../engine/questions/types/open";
import { loadVariant } from "../../../learning/attempts/variants";
import { type CohortSitting, cohortTimes, cohortWork } from "../../sittings/cohort";
import { loadItems, type SittingItem } from "../../sittings/sittings";
import { codeOf } from "../assignments";
import { Likeness, shareFollowed, THRESHOLDS } from "./likeness";
import type { Result, ResultItem } from "./results";
import { type Given, givenBy, inBoth, readCommands, readProse, type Transcript } from "./transcript";

/**
 * A fact for a person to weigh. It never changes a score, and names another taker only by their code. `position` is the
 * item that it is about, or null if it is about the whole sitting.
 */
export type SimilarityNote = {
  kind: "follows-solution" | "short-time" | "matches-another";
  position: number | null;
  text: string;
};

type Task = { given: Given; solutions: Transcript[] };

/**
 * The work on one item of the takers in `read`. `followed` is the share of a model solution that was typed, for those
 * who followed one.
 */
type ItemWork = { read: Set<string>; likeness: Likeness; followed: Map<string, number> };

/** Graded work never changes, so each taker's is read once. The key is the assessment and the item. */
const cachedWork = new LRUCache<string, Promise<ItemWork>>({ max: 50, ttl: 3_600_000, ttlAutopurge: true });

/** Other requests share this process, so reading thousands of transcripts must not hold it for long. */
const BATCH = 50;

async function loadTask(db: Db, variantId: string): Promise<Task> {
  const { definition, values, solutions } = await loadVariant(db, variantId);
  const shown = definition.goals.filter(({ hidden }) => !hidden);
  const given = givenBy([definition.story, ...shown.map(({ text }) => text)], values);
  return { given, solutions: solutions.map(({ script }) => readCommands(script, given)) };
}

/** Adds the takers that `known` lacks. If one has gone, it starts again, so that no note speaks of a deleted person. */
async function readWork(db: Db, item: SittingItem, takers: Set<string>, known?: ItemWork): Promise<ItemWork> {
  const current = known && inBoth(known.read, takers) === known.read.size;
  const work: ItemWork = current ? known : { read: new Set(), likeness: new Likeness(), followed: new Map() };
  const unread = [...takers].filter((id) => !work.read.has(id));
  const rows = unread.length > 0 ? await cohortWork(db, unread, item.itemId) : [];
  const prompt = givenBy(item.kind === "question" ? [item.question.prompt] : []);
  const tasks = new Map<string, Task>();
  for (const [at, { assignmentId, variantId, text }] of rows.entries()) {
    if (at % BATCH === 0) await yieldToEventLoop();
    if (!variantId) {
      const answer = readProse(text, prompt);
      if (answer.pairs.size >= THRESHOLDS.answerWords) work.likeness.add(assignmentId, answer);
      continue;
    }
    const task = tasks.get(variantId) ?? (await loadTask(db, variantId));
    tasks.set(variantId, task);
    const typed = readCommands(text, task.given);
    if (typed.lines.length >= THRESHOLDS.commands) work.likeness.add(assignmentId, typed);
    const shares = task.solutions.flatMap((solution) => shareFollowed(typed, solution) ?? []);
    if (shares.length > 0) work.followed.set(assignmentId, Math.max(...shares));
  }
  for (const id of unread) work.read.add(id);
  return work;
}

function loadWork(db: Db, assessmentId: string, item: SittingItem, takers: Set<string>): Promise<ItemWork> {
  const key = `${assessmentId} ${item.itemId}`;
  // Each read waits for the one before, so that nobody is added twice. After a failure the next starts again.
  const before = cachedWork.get(key)?.catch(() => undefined) ?? Promise.resolve(undefined);
  const work = before.then((known) => readWork(db, item, takers, known));
  cachedWork.set(key, work);
  return work;
}

function percent(share: number): string {
  return `${Math.floor(share * 100)}%`;
}

function duration(seconds: number): string {
  return seconds < 90 ? count(Math.round(seconds), "second") : count(Math.round(seconds / 60), "minute");
}

function notesOnItem(id: string, { kind, position }: ResultItem, { likeness, followed }: ItemWork): SimilarityNote[] {
  const notes: SimilarityNote[] = [];
  const share = followed.get(id);
  if (share !== undefined) {
    const text = `The commands repeat ${percent(share)} of a model solution, with no command of their own to look around first.`;
    notes.push({ kind: "follows-solution", position, text });
  }
  const matches = likeness.matchesOf(id);
  if (matches[0]) {
    const what = kind === "scenario" ? "The commands nearly match those of" : "The answer nearly matches that of";
    const who = `${matches.length > 1 ? "takers" : "taker"} ${list(matches.map((match) => codeOf(match.id)))}`;
    const text = `${what} ${who} (${matches.length > 1 ? "up to " : ""}${percent(matches[0].share)} the same).`;
    notes.push({ kind: "matches-another", position, text });
  }
  return notes;
}

/** Someone who gives up is quick too, so a low score gets no note. */
function noteOnTime({ assignment, seconds, score }: Result, sorted: readonly CohortSitting[]): SimilarityNote[] {
  const { time } = THRESHOLDS;
  if (sorted.length < time.takers || score.share < time.score) return [];
  // The others' median is at most this, so most results need no pass over thousands of times.
  if (seconds >= (sorted[Math.ceil(sorted.length / 2)]?.seconds ?? 0) * time.share) return [];
  const others = sorted.filter(({ assignmentId }) => assignmentId !== assignment.id).map((other) => other.seconds);
  const usual = median(others);
  if (seconds >= usual * time.share) return [];
  const quicker = others.filter((other) => other < seconds).length;
  const text = `Finished in ${duration(seconds)}. The median of the other ${others.length} people is ${duration(usual)}, and ${quicker || "none"} of them took less time.`;
  return [{ kind: "short-time", position: null, text }];
}

/** Reads the assessment's takers once, and gives a function that finds the notes for any of its results. */
async function noteFinder(db: Db, assessmentId: string): Promise<(result: Result) => Promise<SimilarityNote[]>> {
  const cohort = await cohortTimes(db, assessmentId);
  const takers = new Set(cohort.map(({ assignmentId }) => assignmentId));
  const byItem = new Map<string, ItemWork | undefined>();
  return async (result) => {
    const { id, sitting } = result.assignment;
    const unseen = result.counted.filter(({ itemId }) => !byItem.has(itemId)).map(({ position }) => position);
    for (const item of sitting && unseen.length > 0 ? await loadItems(db, sitting.id, unseen) : []) {
      const compared = item.kind === "scenario" || isOpenQuestion(item.question);
      byItem.set(item.itemId, compared ? await loadWork(db, assessmentId, item, takers) : undefined);
    }
    const onItems = result.counted.flatMap((item) => {
      const work = byItem.get(item.itemId);
      return work ? notesOnItem(id, item, work) : [];
    });
    return [...noteOnTime(result, cohort), ...onItems];
  };
}

/**
 * By assignment id. The caller has checked that the viewer may see these results. Only takers of the same assessment are
 * compared.
 */
export async function loadAllSimilarityNotes(db: Db, results: Result[]): Promise<Map<string, SimilarityNote[]>> {
  const notes = new Map<string, SimilarityNote[]>();
  for (const [assessmentId, own] of groupBy(results, ({ assignment }) => assignment.assessmentId)) {
    const notesOf = await noteFinder(db, assessmentId);
    for (const [at, result] of own.entries()) {
      if (at % BATCH === 0) await yieldToEventLoop();
      notes.set(result.assignment.id, await notesOf(result));
    }
  }
  return notes;
}

export async function loadSimilarityNotes(db: Db, result: Result): Promise<SimilarityNote[]> {
  return (await noteFinder(db, result.assignment.assessmentId))(result);
}
