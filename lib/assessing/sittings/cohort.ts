import { and, eq, inArray, isNotNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, sittingItems, sittings, snapshots } from "../../../db/schema";

// What everyone who has a result in one assessment did, read in bulk so that their work can be compared.

export type CohortSitting = { assignmentId: string; seconds: number };

/** `text` is the commands typed in a scenario, which has a `variantId`, or else the answer to a question. */
export type CohortWork = { assignmentId: string; variantId: string | null; text: string };

/** Bounds the time and memory that one taker's work can cost. */
const MAX_TEXT = 20_000;

const assignmentId = sql<string>`${sittings.assignmentId}`;

export function cohortTimes(db: Db, assessmentId: string): Promise<CohortSitting[]> {
  const used = sql`coalesce(${sittings.endedAt}, ${sittings.deadline}) - ${sittings.startedAt}`;
  return db
    .select({ assignmentId, seconds: sql`extract(epoch from ${used})`.mapWith(Number) })
    .from(sittings)
    .where(and(eq(sittings.kind, "assessment"), eq(sittings.sourceId, assessmentId), isNotNull(sittings.gradedAt)));
}

export function cohortWork(db: Db, assignmentIds: string[], itemId: string): Promise<CohortWork[]> {
  const commands = sql`select string_agg(commands, chr(10) order by ${snapshots}.id) from ${snapshots}
    where attempt_id = ${attempts}.id`;
  const text = sql<string>`left(coalesce((${commands}), ${sittingItems.draft}->>'text', ''), ${MAX_TEXT})`;
  return db
    .select({ assignmentId, variantId: attempts.variantId, text })
    .from(sittings)
    .innerJoin(sittingItems, and(eq(sittingItems.sittingId, sittings.id), eq(sittingItems.itemId, itemId)))
    .leftJoin(attempts, and(eq(attempts.sittingId, sittings.id), eq(attempts.scenarioId, itemId)))
    .where(inArray(sittings.assignmentId, assignmentIds));
}
