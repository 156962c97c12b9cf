import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, isNull } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { sittings } from "../../../db/schema";
import type { SaveReply } from "../../assessing/sittings/protocol";
import { saveAnswer } from "../../assessing/sittings/saving";
import {
  findSittingById,
  loadItems,
  type OwnSitting,
  type QuestionItem,
  type ScenarioItem,
  type Sitting,
  type SittingItem,
  showingOf,
} from "../../assessing/sittings/sittings";
import { runOnSnapshot } from "../../engine/grading/run-on-snapshot";
import type { Draft } from "../../engine/questions/draft";
import { typeOf } from "../../engine/questions/question-types";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { type Lease, takeLease } from "../../learning/attempts/attempts";
import { saveSnapshot } from "../../learning/attempts/snapshots";
import type { StoredVariant } from "../../learning/attempts/variants";

// Does in a sitting what a person would, for the demo, the benchmark and the tests. Grading is left to the grader.

const GIVE_UP_MS = 15 * 60_000;

export type StartedSitting = { sitting: Sitting; items: SittingItem[]; own: OwnSitting };

export async function sittingOf(db: Db, id: string): Promise<StartedSitting> {
  const sitting = await findSittingById(db, id);
  if (!sitting) throw new Error(`There is no sitting ${id}.`);
  return { sitting, items: await loadItems(db, id), own: { userId: sitting.userId, sittingId: id } };
}

/** A draft with the right answer, or with a wrong one if `right` is false. */
export function draftFor(sitting: Sitting, item: QuestionItem, right = true): Draft {
  return typeOf(item.question).sampleDraft(item.question, showingOf(sitting, item), right);
}

export function saveDraft(db: Db, sitting: Sitting, item: SittingItem, draft: Draft): Promise<SaveReply> {
  const { position, revision } = item;
  return saveAnswer(db, { userId: sitting.userId, sittingId: sitting.id, position, revision, draft, flagged: false });
}

export function answerItem(db: Db, sitting: Sitting, item: QuestionItem, right = true): Promise<SaveReply> {
  return saveDraft(db, sitting, item, draftFor(sitting, item, right));
}

/** Answers every question: correctly if `knows` returns true for it, and otherwise wrongly. */
export async function answerQuestions(
  db: Db,
  { sitting, items }: StartedSitting,
  knows: (item: QuestionItem) => boolean,
): Promise<void> {
  for (const item of items) if (item.kind === "question") await answerItem(db, sitting, item, knows(item));
}

/** The workspace after running the first model solution, and then the commands in `more`. */
export async function solve(host: SandboxHost, variant: StoredVariant, more = ""): Promise<Snapshot> {
  const { start, solutions, definition } = variant;
  return (await runOnSnapshot(host, start, { script: `${solutions[0]?.script}\n${more}`, folder: definition.folder }))
    .snapshot;
}

/** Saves a solved workspace as a terminal would. */
export async function saveSolution(db: Db, { attempt }: ScenarioItem, data: Snapshot): Promise<Lease> {
  const lease = await takeLease(db, { userId: attempt.userId, attemptId: attempt.id });
  await saveSnapshot(db, lease, { data, resumable: true, commands: "the solution" });
  return lease;
}

/** Waits until a running server has graded a sitting, or else all of them. */
export async function untilGraded(db: Db, sittingId?: string): Promise<void> {
  const ungraded = and(isNull(sittings.gradedAt), sittingId ? eq(sittings.id, sittingId) : undefined);
  const end = Date.now() + GIVE_UP_MS;
  while ((await db.select({ id: sittings.id }).from(sittings).where(ungraded).limit(1)).length > 0) {
    if (Date.now() > end) throw new Error("The server did not grade the sittings in time.");
    await sleep(100);
  }
}
