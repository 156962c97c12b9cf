import { and, eq, inArray, lte, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attemptEvents, attemptFindings, snapshots } from "../../../db/schema";
import { messageOf } from "../../base/errors";
import { log } from "../../base/log";
import type { Step } from "../../engine/findings/read-steps";
import { type AttemptFindings, attemptFindingsSchema } from "../../engine/findings/schema";
import { workOutFindings } from "../../engine/findings/work-out";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Attempt } from "./attempts";
import { latestSnapshotId, loadSnapshot } from "./snapshots";
import { OUTSIDE_PUSH } from "./step-labels";
import { loadVariant } from "./variants";

export type { AttemptFindings, Finding } from "../../engine/findings/finding";

/**
 * The stored findings, by attempt id. An attempt is missing if its findings were not worked out, which differs from
 * having none. The caller must have checked who may see these attempts.
 */
export async function loadFindings(db: Db, attemptIds: string[]): Promise<Map<string, AttemptFindings>> {
  const rows = await db.select().from(attemptFindings).where(inArray(attemptFindings.attemptId, attemptIds));
  return new Map(
    rows.flatMap(({ attemptId, result }) => {
      // A later version may have stored a kind that this one does not know.
      const { data } = attemptFindingsSchema.safeParse(result);
      return data ? [[attemptId, data]] : [];
    }),
  );
}

async function stepsOf(db: Db, attemptId: string): Promise<Step[]> {
  const { id, createdAt, commands, beforeId, refLogDigest } = snapshots;
  const rows = await db
    .select({ id, createdAt, commands, beforeId, refLogDigest, rewind: attemptEvents.kind })
    .from(snapshots)
    .leftJoin(
      attemptEvents,
      and(eq(attemptEvents.attemptId, attemptId), eq(attemptEvents.kind, "rewind"), eq(attemptEvents.number, id)),
    )
    .where(and(eq(snapshots.attemptId, attemptId), snapshots.resumable))
    .orderBy(id);
  const kept = new Set(rows.map((row) => row.id));
  return rows.map((row, nth) => ({
    snapshotId: row.id,
    time: row.createdAt.getTime(),
    commands: row.commands ?? "",
    via: row.rewind ? "rewind" : row.commands?.startsWith(OUTSIDE_PUSH) ? "outside" : undefined,
    afterGap: row.beforeId !== null && !kept.has(row.beforeId),
    pushed: row.refLogDigest !== (rows[nth - 1]?.refLogDigest ?? null),
    load: () => loadSnapshot(db, row.id),
  }));
}

/** `upTo` is the newest snapshot that was read, or 0 if there was none. */
export type FindingsUpTo = { attemptId: string; upTo: number; result: AttemptFindings };

/** Works out an attempt's findings, and stores nothing. */
export async function analyseAttempt(db: Db, host: SandboxHost, attempt: Attempt): Promise<FindingsUpTo> {
  const steps = await stepsOf(db, attempt.id);
  const result = await workOutFindings(host, await loadVariant(db, attempt.variantId), steps);
  return { attemptId: attempt.id, upTo: steps.at(-1)?.snapshotId ?? 0, result };
}

/** Findings of an earlier snapshot never replace those of a later one. */
export async function storeFindings(db: Db, found: FindingsUpTo[]): Promise<void> {
  if (found.length === 0) return;
  await db
    .insert(attemptFindings)
    .values(found)
    .onConflictDoUpdate({
      target: attemptFindings.attemptId,
      set: { upTo: sql`excluded.up_to`, result: sql`excluded.result` },
      setWhere: lte(attemptFindings.upTo, sql`excluded.up_to`),
    });
}

/**
 * An attempt's findings, worked out and stored unless those in store are up to date. It never throws, so that it cannot
 * hold back a result or a page: after a failure it gives undefined, and the next call tries again.
 */
export async function ensureFindings(
  db: Db,
  host: SandboxHost,
  attempt: Attempt,
): Promise<AttemptFindings | undefined> {
  try {
    const [stored] = await db.select().from(attemptFindings).where(eq(attemptFindings.attemptId, attempt.id));
    if (stored?.upTo === ((await latestSnapshotId(db, attempt.id)) ?? 0))
      return attemptFindingsSchema.parse(stored.result);
    const found = await analyseAttempt(db, host, attempt);
    await storeFindings(db, [found]);
    return found.result;
  } catch (error) {
    log.warn({ attemptId: attempt.id, reason: messageOf(error) }, "Findings could not be worked out");
    return undefined;
  }
}
