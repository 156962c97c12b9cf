import { and, eq, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { causeOf } from "../../../db/client";
import { sittingItems, sittings } from "../../../db/schema";
import type { SandboxHost } from "../../engine/sandbox/host";
import { appendEntry } from "../../learning/answers/log";
import { ensureFindings } from "../../learning/attempts/findings";
import { latestSnapshot } from "../../learning/attempts/snapshots";
import { loadVariant } from "../../learning/attempts/variants";
import { logVerdict } from "../../learning/attempts/verdicts";
import { gradeItem } from "./grade-item";
import { MAX_GRADE_TRIES, storableReason } from "./grading-queue";
import { findSittingById, isOwnStudy, loadItems, type Sitting, type SittingItem, showingOf } from "./sittings";

export type Grader = {
  db: Db;
  host: SandboxHost;
  /** Runs in the transaction that marks a sitting graded, and so again if the sitting is reopened. */
  onGraded: (tx: Db, sitting: Sitting, items: SittingItem[]) => Promise<void>;
  /** The ids of items that count for nothing, so that the sitting gets a result even if they cannot be graded. */
  excusedItems: (sitting: Sitting) => Promise<string[]>;
  onLeftOut: (sitting: Sitting, item: SittingItem, reason: string) => void;
  /** The sitting has its result, but logging its answers or `onGraded` had to be skipped. */
  onSkipped: (sitting: Sitting, reason: string) => void;
};

function isLastTry({ gradeTries }: Sitting): boolean {
  return gradeTries + 1 >= MAX_GRADE_TRIES;
}

async function logItem(tx: Db, sitting: Sitting, item: SittingItem): Promise<void> {
  // An item that was left out has nothing to log, and its snapshot may be what could not be read.
  if (!item.result) return;
  const createdAt = sitting.endedAt ?? undefined;
  if (item.kind === "question") {
    const submission = showingOf(sitting, item).id;
    await appendEntry(tx, {
      userId: sitting.userId,
      kind: "answer",
      submission,
      item: item.question,
      createdAt,
      ...item.result,
    });
    return;
  }
  // A scenario that was never touched says nothing about skill.
  const snapshot = await latestSnapshot(tx, item.attempt.id);
  if (snapshot)
    await logVerdict(tx, {
      attempt: item.attempt,
      variant: await loadVariant(tx, item.attempt.variantId),
      snapshot,
      result: item.result,
    });
}

/** Marks a sitting graded. On the last try, a step that still fails is skipped, so that it cannot hold back the result. */
async function finish({ db, onGraded, onSkipped }: Grader, id: string): Promise<void> {
  await db.transaction(async (tx) => {
    const marked = await tx
      .update(sittings)
      .set({ gradedAt: sql`now()`, gradeError: null })
      .where(and(eq(sittings.id, id), isNull(sittings.gradedAt)))
      .returning({ id: sittings.id });
    const sitting = marked.length > 0 ? await findSittingById(tx, id) : undefined;
    if (!sitting) return;
    const items = await loadItems(tx, id);
    const step = async (what: string, run: (tx: Db) => Promise<void>): Promise<void> => {
      if (!isLastTry(sitting)) return run(tx);
      // A nested transaction is a savepoint, so a failed query undoes only this step.
      await tx.transaction(run).catch(async (error: unknown) => {
        const reason = storableReason(`${what}: ${causeOf(error)}`);
        await tx.update(sittings).set({ gradeError: reason }).where(eq(sittings.id, id));
        onSkipped(sitting, reason);
      });
    };
    // An organisation's items are not logged, because a logged answer would reveal the item's key in practice.
    for (const item of isOwnStudy(sitting) ? items : [])
      await step(`The answer to ${item.itemId} was not added to the person's progress`, (inner) =>
        logItem(inner, sitting, item),
      );
    await step("No certificate was issued, and no webhook was called", (inner) => onGraded(inner, sitting, items));
  });
}

/**
 * Grades each item that has no result yet, and then the sitting. If an item cannot be graded it throws, after trying the
 * others, and the sitting stays pending. On the last try such an item is left out of the score instead. Grading a
 * sitting twice does no harm.
 */
export async function gradeSitting(grader: Grader, id: string): Promise<void> {
  const { db } = grader;
  const sitting = await findSittingById(db, id);
  if (!sitting) return;
  const excused = await grader.excusedItems(sitting);
  const errors: string[] = [];
  for (const item of (await loadItems(db, id)).filter(({ result }) => !result)) {
    const row = and(
      eq(sittingItems.sittingId, id),
      eq(sittingItems.position, item.position),
      isNull(sittingItems.result),
    );
    try {
      const graded = await gradeItem(grader, sitting, item);
      await db
        .update(sittingItems)
        .set({ ...graded, leftOut: null })
        .where(row);
    } catch (error) {
      if (excused.includes(item.itemId)) continue;
      const reason = storableReason(causeOf(error));
      if (!isLastTry(sitting)) errors.push(reason);
      else {
        await db.update(sittingItems).set({ leftOut: reason }).where(row);
        grader.onLeftOut(sitting, item, reason);
      }
    }
  }
  if (errors.length > 0) throw new Error(errors.join("; "));
  for (const item of await loadItems(db, id))
    if (item.kind === "scenario" && item.result) await ensureFindings(db, grader.host, item.attempt);
  await finish(grader, id);
}
