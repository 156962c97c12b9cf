import { and, eq, inArray, isNotNull, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type Db, one } from "../../../db/client";
import { attempts, sittingItems, sittings, snapshots } from "../../../db/schema";

// What everyone who has a result in one assessment did, read in bulk so that their work can be compared.

export type CohortSitting = { assignmentId: string; seconds: number };

/** `text` is the commands typed in a scenario, which has a `variantId`, or else the answer to a question. */
export type CohortWork = { assignmentId: string; variantId: string | null; text: string };

/** Bounds the time and memory that one taker's work can cost. */
const MAX_TEXT = 20_000;

const assignmentId = sql<string>`${sittings.assignmentId}`;

/** By assessment. `digest` tells whether the same sittings are still the graded ones. */
const cachedTimes = new LRUCache<string, { digest: string; times: readonly CohortSitting[] }>({
  max: 50,
  ttl: 3_600_000,
  ttlAutopurge: true,
});

/** The quickest first. The rows are read again only when they have changed. */
export async function cohortTimes(db: Db, assessmentId: string): Promise<readonly CohortSitting[]> {
  const used = sql`coalesce(${sittings.endedAt}, ${sittings.deadline}) - ${sittings.startedAt}`;
  const graded = and(
    eq(sittings.kind, "assessment"),
    eq(sittings.sourceId, assessmentId),
    isNotNull(sittings.gradedAt),
  );
  const digest = sql<string>`concat(count(*), ' ', sum(uuid_hash_extended(${sittings.id}, interval_hash(${used}))))`;
  const known = cachedTimes.get(assessmentId);
  const now = one(await db.select({ digest }).from(sittings).where(graded));
  if (known?.digest === now.digest) return known.times;
  const times = await db
    .select({ assignmentId, seconds: sql`extract(epoch from ${used})`.mapWith(Number) })
    .from(sittings)
    .where(graded)
    .orderBy(used);
  // If a sitting came or went between the two queries, the digest is not of these rows.
  if (now.digest.startsWith(`${times.length} `)) cachedTimes.set(assessmentId, { ...now, times });
  return times;
}

export function cohortWork(db: Db, assignmentIds: string[], itemId: string): Promise<CohortWork[]> {
  const commands = sql`select string_agg(commands, chr(10) order by ${snapshots}.id) from ${snapshots}
    where attempt_id = ${attempts}.id`;
  // An incident's draft is its closing note, which is no command.
  const answer = sql`case when ${sittingItems.kind} = 'question' then ${sittingItems.draft}->>'text' end`;
  const text = sql<string>`left(coalesce((${commands}), ${answer}, ''), ${MAX_TEXT})`;
  return db
    .select({ assignmentId, variantId: attempts.variantId, text })
    .from(sittings)
    .innerJoin(sittingItems, and(eq(sittingItems.sittingId, sittings.id), eq(sittingItems.itemId, itemId)))
    .leftJoin(attempts, and(eq(attempts.sittingId, sittings.id), eq(attempts.scenarioId, itemId)))
    .where(inArray(sittings.assignmentId, assignmentIds));
}
