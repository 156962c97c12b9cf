import { and, eq, exists, inArray, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { causeOf } from "../../../db/client";
import { earlyMarks, sittingItems, sittings, users } from "../../../db/schema";
import type { SandboxHost } from "../../engine/sandbox/host";
import { ensureFindings } from "../../learning/attempts/findings";
import { adoptEarlyMarks, discardEarlyMarks } from "./early-marks";
import { type Graded, gradeItem } from "./grade-item";
import { awaitsGrader, MAX_GRADE_TRIES, storableReason } from "./grading-queue";
import { logItems } from "./logging";
import {
  findSittingById,
  type GradedSitting,
  loadGradedSittings,
  loadItems,
  type Sitting,
  type SittingItem,
} from "./sittings";

export type Grader = {
  db: Db;
  host: SandboxHost;
  /** Runs in the transaction that marks these sittings graded, and so again for one that is reopened. */
  onGraded: (tx: Db, graded: GradedSitting[]) => Promise<void>;
  /** The ids of items that count for nothing, so that the sitting gets a result even if they cannot be graded. */
  excusedItems: (sitting: Sitting) => Promise<string[]>;
  onLeftOut: (sitting: Sitting, item: SittingItem, reason: string) => void;
  /** The sitting has its result, but logging its answers or `onGraded` had to be skipped. */
  onSkipped: (sitting: Sitting, reason: string) => void;
};

/** Enough to spread the cost of each statement, and few enough that pages are served between batches. */
export const BATCH_SIZE = 25;

function isLastTry({ gradeTries }: Sitting): boolean {
  return gradeTries + 1 >= MAX_GRADE_TRIES;
}

/** Takes each step that follows a result by itself, and skips those that fail, so that none can hold back the result. */
async function followUpSkipping(tx: Db, { onGraded, onSkipped }: Grader, graded: GradedSitting): Promise<void> {
  const { sitting, items } = graded;
  const step = (what: string, run: (tx: Db) => Promise<void>): Promise<void> =>
    // A nested transaction is a savepoint, so a failed query undoes only this step.
    tx.transaction(run).catch(async (error: unknown) => {
      const reason = storableReason(`${what}: ${causeOf(error)}`);
      await tx.update(sittings).set({ gradeError: reason }).where(eq(sittings.id, sitting.id));
      onSkipped(sitting, reason);
    });
  for (const item of items)
    await step(`The answer to ${item.itemId} was not added to the person's progress`, (inner) =>
      logItems(inner, [{ sitting, items: [item] }]),
    );
  await step("No certificate was issued, and no webhook was called", (inner) => onGraded(inner, [graded]));
}

/** Marks sittings graded, logs their answers and calls `onGraded`. */
async function finish(tx: Db, grader: Grader, ids: string[]): Promise<void> {
  const marked = await tx
    .update(sittings)
    .set({ gradedAt: sql`now()`, gradeError: null })
    .where(and(inArray(sittings.id, ids), isNull(sittings.gradedAt)))
    .returning({ id: sittings.id });
  const graded = await loadGradedSittings(
    tx,
    marked.map(({ id }) => id),
  );
  const withTriesLeft = graded.filter(({ sitting }) => !isLastTry(sitting));
  await logItems(tx, withTriesLeft);
  await grader.onGraded(tx, withTriesLeft);
  for (const each of graded) if (isLastTry(each.sitting)) await followUpSkipping(tx, grader, each);
}

/**
 * The ids of those sittings whose takers are not being deleted, and now cannot be until the transaction ends. A deletion
 * locks the user and then the sitting, so a batch that waited for that user would deadlock with it.
 */
async function holdTakers(tx: Db, batch: Pick<Sitting, "id" | "userId">[]): Promise<string[]> {
  if (batch.length === 0) return [];
  const userIds = batch.map(({ userId }) => userId);
  const held = await tx
    .select({ id: users.id })
    .from(users)
    .where(inArray(users.id, userIds))
    .for("key share", { skipLocked: true });
  return batch.filter(({ userId }) => held.some(({ id }) => id === userId)).map(({ id }) => id);
}

/**
 * Takes a batch of sittings that have just ended, and finishes those that were wholly marked ahead. The others are left
 * for `gradeSitting`. Gives the size of the batch. It runs no sandbox, so row locks serve it in place of claims.
 */
export function finishMarkedSittings(grader: Grader): Promise<number> {
  return grader.db.transaction(async (tx) => {
    const hasMarks = exists(
      tx.select({ id: earlyMarks.id }).from(earlyMarks).where(eq(earlyMarks.sittingId, sittings.id)),
    );
    const ended = await tx
      .select({ id: sittings.id, userId: sittings.userId })
      .from(sittings)
      .where(and(awaitsGrader, hasMarks))
      .orderBy(sittings.endedAt)
      .limit(BATCH_SIZE)
      .for("no key update", { skipLocked: true });
    const batch = await holdTakers(tx, ended);
    if (batch.length === 0) return 0;
    const complete = await adoptEarlyMarks(tx, batch);
    // If one sitting fails the batch, each is finished by itself, which reports the fault and counts that one's try.
    if (complete.length > 0) await tx.transaction((inner) => finish(inner, grader, complete)).catch(() => {});
    return batch.length;
  });
}

type Outcome = { position: number } & (Graded | { leftOut: string });

/** Stores nothing if another grader has finished the sitting meanwhile, because its result has then been announced. */
async function storeOutcomes(db: Db, sittingId: string, outcomes: Outcome[]): Promise<void> {
  if (outcomes.length === 0) return;
  await db.execute(sql`update ${sittingItems} item
    set result = outcome.result, score = outcome.score, left_out = outcome."leftOut"
    from json_to_recordset(${JSON.stringify(outcomes)}::text::json)
      as outcome (position int, result json, score float8, "leftOut" text)
    where item.sitting_id = ${sittingId} and item.position = outcome.position and item.result is null
      and exists (select from ${sittings} where id = ${sittingId} and graded_at is null for share)`);
}

/**
 * Grades each item that has no result yet, and then the sitting. If an item cannot be graded it throws, after trying the
 * others, and the sitting stays pending. On the last try such an item is left out of the score instead. Grading a
 * sitting twice does no harm.
 */
export async function gradeSitting(grader: Grader, id: string): Promise<void> {
  const { db } = grader;
  // Early marks only save time, so the sitting is graded without them if they cannot be read.
  await db.transaction((tx) => adoptEarlyMarks(tx, [id])).catch(() => discardEarlyMarks(db, id));
  const sitting = await findSittingById(db, id);
  if (!sitting) return;
  const items = await loadItems(db, id);
  const excused = await grader.excusedItems(sitting);
  const outcomes: Outcome[] = [];
  const errors: string[] = [];
  const withResult = items.filter(({ result }) => result);
  for (const item of items.filter(({ result }) => !result)) {
    try {
      outcomes.push({ position: item.position, ...(await gradeItem(grader, sitting, item)) });
      withResult.push(item);
    } catch (error) {
      if (excused.includes(item.itemId)) continue;
      const reason = storableReason(causeOf(error));
      if (!isLastTry(sitting)) errors.push(reason);
      else {
        outcomes.push({ position: item.position, leftOut: reason });
        grader.onLeftOut(sitting, item, reason);
      }
    }
  }
  await storeOutcomes(db, id, outcomes);
  if (errors.length > 0) throw new Error(errors.join("; "));
  for (const item of withResult) if (item.kind === "scenario") await ensureFindings(db, grader.host, item.attempt);
  await db.transaction((tx) => finish(tx, grader, [id]));
}
