import { and, desc, eq, exists, isNotNull, isNull, or } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../../../db/client";
import { attemptEvents, snapshots } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { type Attempt, type OwnedAttemptRef, ownAttempt, takeLease } from "./attempts";
import { latestSnapshotId, loadSavedSnapshot, saveSnapshot } from "./snapshots";
import { REWIND } from "./step-labels";
import { startOf } from "./workspaces";

/** Something that the learner did and can undo with a rewind. A rewind is a step too, so it can also be undone. */
export type Step = { id: number; commands: string; beforeId: number | null };

/** Newest first. A step is left out if the snapshot before it has been pruned. */
export async function listSteps(db: Db, owned: OwnedAttemptRef): Promise<Step[]> {
  const attempt = await ownAttempt(db, owned);
  const before = alias(snapshots, "before");
  const reachable = or(
    isNull(snapshots.beforeId),
    exists(db.select({ id: before.id }).from(before).where(eq(before.id, snapshots.beforeId))),
  );
  const rows = await db
    .select({ id: snapshots.id, commands: snapshots.commands, beforeId: snapshots.beforeId })
    .from(snapshots)
    .where(and(eq(snapshots.attemptId, attempt.id), isNotNull(snapshots.commands), reachable))
    .orderBy(desc(snapshots.id));
  return rows.map((row) => ({ ...row, commands: row.commands ?? "" }));
}

/** What was typed in an attempt, oldest first, as far back as its snapshots are kept. */
export async function commandsTyped(db: Db, attempt: Attempt): Promise<string[]> {
  const rows = await db
    .select({ commands: snapshots.commands })
    .from(snapshots)
    .where(eq(snapshots.attemptId, attempt.id))
    .orderBy(snapshots.id);
  return rows.flatMap(({ commands }) => commands || []);
}

/** Adds a snapshot that names the workspace from before a step. Taking the lease stops the open shell. */
export async function rewind(db: Db, options: OwnedAttemptRef & { stepId: number }): Promise<void> {
  const attempt = await ownAttempt(db, options);
  const step = (await listSteps(db, options)).find(({ id }) => id === options.stepId);
  if (!step) throw new AppError("not-found", "That step is no longer kept.");
  const before = step.beforeId === null ? undefined : await loadSavedSnapshot(db, step.beforeId);
  const base = before?.workspace ?? (await startOf(db, attempt.variantId));
  await db.transaction(async (tx) => {
    const lease = await takeLease(tx, options);
    const beforeId = await latestSnapshotId(tx, attempt.id);
    const snapshot = {
      data: before?.data ?? base.data,
      folder: before?.folder,
      resumable: true,
      commands: REWIND,
      beforeId,
    };
    const saved = await saveSnapshot(tx, lease, snapshot, base);
    await tx.insert(attemptEvents).values({ attemptId: attempt.id, kind: "rewind", number: saved.id });
  });
}
