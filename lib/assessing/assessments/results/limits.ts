import type { Db } from "../../../../db/client";
import { reservedItems } from "../../../../db/schema";
import { count, list } from "../../../base/wording";
import type { Bank } from "../../../engine/content/item";
import { percent } from "../../../learning/mastery/topic-mastery";
import { AIDS } from "../aids";
import type { Spec } from "../spec";
import type { Result, ResultItem } from "./results";
import type { Task } from "./tasks";

// What a result cannot show. Each sentence is given only where it is true of the sitting.

/** A sample is called small while one item is worth at least this share of the score. */
const LARGE_SHARE = 0.1;

/** Where the taker could have read an item's answer. */
type Exposure = "site" | "source" | "nowhere";
type Facts = { result: Result; tasks: Task[]; answerOf: (itemId: string) => Exposure };

function numbered(noun: string, items: Pick<ResultItem, "position">[]): string {
  return `${noun}${items.length > 1 ? "s" : ""} ${list(items.map(({ position }) => String(position)))}`;
}

function rules(spec: Spec): string {
  const parts = AIDS.map(({ field, name }) => {
    const rule = spec[field] === undefined ? "no rule" : spec[field] ? "allowed" : "not allowed";
    return `${name}: ${rule}.`;
  });
  if (AIDS.every(({ field }) => spec[field] === undefined)) return "No rule on documentation or AI tools was stated.";
  return [...parts, ...(AIDS.some(({ field }) => spec[field] === false) ? ["Nothing enforces this."] : [])].join(" ");
}

function answers({ result: { counted }, answerOf }: Facts): string | false {
  const share = (wanted: Exposure): string | false => {
    const some = counted.filter(({ itemId }) => answerOf(itemId) === wanted).length;
    if (some === 0) return false;
    if (some < counted.length) return `${some} of the ${counted.length} items`;
    return some === 1 ? "the item" : `all ${some} items`;
  };
  const sentences = [
    share("site") && `The answers to ${share("site")} are or were public, and could be looked up.`,
    share("source") &&
      `The answers to ${share("source")} were reserved here, but built-in ones are in Gitproof's source.`,
  ];
  return sentences.filter(Boolean).join(" ") || false;
}

function sample({ counted, score }: Result): string | false {
  const scored = counted.filter((item) => item.score !== null);
  const largest = Math.max(0, ...scored.map(({ points }) => points)) / score.possible;
  if (!(largest >= LARGE_SHARE)) return false;
  if (scored.length === 1) return "The score is based on one item.";
  return `${count(scored.length, "item")} are a small sample: one is worth ${percent(largest)} of the score.`;
}

export function limitsOf(facts: Facts): string[] {
  const { result, tasks } = facts;
  const about = (holds: (task: Task) => unknown, sentence: (which: string) => string): string | false => {
    const some = tasks.filter(holds).map(({ item }) => item);
    return some.length > 0 && sentence(numbered("task", some));
  };
  const leftOut = result.counted.filter((item) => item.leftOut);
  const voided = result.items.filter((item) => item.voided !== undefined);
  return [
    "It was not proctored, so who did it, and with what help, is unknown.",
    result.assignment.emailVerified === false && "Their account has not verified its address on the roster.",
    rules(result.assignment.assessment.spec),
    answers(facts),
    about(
      ({ incident }) => incident,
      (which) => `In ${which} the fault is drawn at random, so others may have had an easier or a harder one.`,
    ),
    about(
      ({ ownTools }) => ownTools,
      (which) => `In ${which} they could use their own Git, which shows only as pushes.`,
    ),
    about(
      ({ findings }) => findings?.tamperable,
      (which) => `In ${which} the remote was in their sandbox, where a push could be hidden.`,
    ),
    about(
      ({ findings }) => findings?.mismatch,
      (which) => `In ${which} the remote's refs and its log disagree, so pushes may be missing.`,
    ),
    about(
      ({ findings, activity }) => activity.pruned || findings?.partial || findings?.unlogged,
      (which) => `The record of ${which} is not complete, so there may be more findings.`,
    ),
    about(
      ({ findings }) => !findings,
      (which) => `Findings were not analysed for ${which}.`,
    ),
    leftOut.length > 0 && `The score leaves out ${numbered("item", leftOut)}, which we could not grade.`,
    voided.length > 0 && `The score leaves out ${numbered("item", voided)}, which a manager voided for everyone.`,
    sample(result),
  ].filter((sentence) => typeof sentence === "string");
}

/** `practice` is what learners can open now. An item that was reserved only after the sitting began was public for it. */
export async function loadLimits(
  db: Db,
  { practice, ...facts }: Omit<Facts, "answerOf"> & { practice: Bank },
): Promise<string[]> {
  const began = facts.result.assignment.sitting?.startedAt ?? new Date();
  const reserved = new Map((await db.select().from(reservedItems)).map((row) => [row.itemId, row.reservedAt]));
  function answerOf(id: string): Exposure {
    const since = reserved.get(id);
    if (since) return since > began ? "site" : "source";
    return practice.questions.has(id) || practice.scenarios.has(id) ? "site" : "nowhere";
  }
  return limitsOf({ ...facts, answerOf });
}
