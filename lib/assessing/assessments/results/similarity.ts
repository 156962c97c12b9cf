import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../../db/client";
import { median } from "../../../base/statistics";
import { count, list } from "../../../base/wording";
import { isOpenQuestion } from "../../../engine/questions/types/open";
import { loadVariant } from "../../../learning/attempts/variants";
import { type CohortSitting, cohortTimes, cohortVersion, cohortWork } from "../../sittings/cohort";
import { loadItems, type SittingItem } from "../../sittings/sittings";
import { codeOf } from "../assignments";
import { Likeness, shareFollowed, THRESHOLDS } from "./likeness";
import type { Result } from "./results";
import { type Given, givenBy, readCommands, readProse, type Transcript } from "./transcript";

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

/** Everyone's work on one item. `followed` is the share of a model solution that was typed, for those who followed one. */
type ItemWork = { likeness: Likeness; followed: Map<string, number> };

/** Graded work never changes, so it is read again only when the assessment gains or loses a result. */
function cohortCache<T>(): (key: string, version: string, read: () => Promise<T>) => Promise<T> {
  const cache = new LRUCache<string, { version: string; value: Promise<T> }>({
    max: 50,
    ttl: 600_000,
    ttlAutopurge: true,
  });
  return (key, version, read) => {
    const known = cache.get(key);
    if (known?.version === version) return known.value;
    const value = read();
    cache.set(key, { version, value });
    value.catch(() => cache.delete(key));
    return value;
  };
}

const cachedWork = cohortCache<ItemWork>();
const cachedTimes = cohortCache<CohortSitting[]>();

/** Terminals share this process, so reading thousands of transcripts must not hold it for long. */
const BATCH = 50;

async function loadTask(db: Db, variantId: string): Promise<Task> {
  const { definition, values, solutions } = await loadVariant(db, variantId);
  const given = givenBy([definition.story, ...definition.goals.map(({ text }) => text)], values);
  return { given, solutions: solutions.map(({ script }) => readCommands(script, given)) };
}

async function readWork(db: Db, assessmentId: string, item: SittingItem): Promise<ItemWork> {
  const work: ItemWork = { likeness: new Likeness(), followed: new Map() };
  const prompt = givenBy(item.kind === "question" ? [item.question.prompt] : []);
  const tasks = new Map<string, Task>();
  for (const [at, { assignmentId, variantId, text }] of (await cohortWork(db, assessmentId, item.itemId)).entries()) {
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
  return work;
}

function percent(share: number): string {
  return `${Math.floor(share * 100)}%`;
}

function duration(seconds: number): string {
  return seconds < 90 ? count(Math.round(seconds), "second") : count(Math.round(seconds / 60), "minute");
}

function notesOnItem(id: string, { kind, position }: SittingItem, { likeness, followed }: ItemWork): SimilarityNote[] {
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
function noteOnTime({ assignment, seconds, score }: Result, all: CohortSitting[]): SimilarityNote[] {
  const { time } = THRESHOLDS;
  if (all.length < time.takers || score.share < time.score) return [];
  const others = all.filter(({ assignmentId }) => assignmentId !== assignment.id).map((other) => other.seconds);
  const usual = median(others);
  if (seconds >= usual * time.share) return [];
  const quicker = others.filter((other) => other < seconds).length;
  const text = `Finished in ${duration(seconds)}. The median of the other ${others.length} takers is ${duration(usual)}, and ${quicker || "none"} of them took less time.`;
  return [{ kind: "short-time", position: null, text }];
}

/** The caller has checked that the viewer may see this result. Only takers of the same assessment are compared. */
export async function loadSimilarityNotes(db: Db, result: Result): Promise<SimilarityNote[]> {
  const { id, assessmentId, sitting } = result.assignment;
  if (!sitting) return [];
  const positions = result.counted.map(({ position }) => position);
  const [version, items] = await Promise.all([cohortVersion(db, assessmentId), loadItems(db, sitting.id, positions)]);
  const notes = noteOnTime(result, await cachedTimes(assessmentId, version, () => cohortTimes(db, assessmentId)));
  for (const item of items.filter((each) => each.kind === "scenario" || isOpenQuestion(each.question)))
    notes.push(
      ...notesOnItem(
        id,
        item,
        await cachedWork(`${assessmentId} ${item.itemId}`, version, () => readWork(db, assessmentId, item)),
      ),
    );
  return notes;
}
