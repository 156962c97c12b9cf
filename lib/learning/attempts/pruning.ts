import { and, eq, gt, isNull, lt, min, notExists, notInArray, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { answers, attempts, snapshots } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { MB } from "../../engine/sandbox/limits";
import { deleteUnusedWorkspaces } from "./workspaces";

/** `batch` limits both the attempts and the snapshots that one statement handles. */
type PruneOptions = { days: number; batch?: number; signal?: AbortSignal };

const MAX_DAYS = 36_500;
/** An attempt keeps its newest snapshots until it reaches either limit. A graded snapshot is always kept. */
const KEPT_SNAPSHOTS = 500;
const KEPT_BYTES = 64 * MB;
/** One repack can add as much as a large repository has, and must not be the end of going back. */
const KEPT_STARTS = 4;
/** Findings need the snapshots in which a remote's log changed, so the first of those are kept too, within these limits. */
const KEPT_PUSHES = 100;
const KEPT_PUSH_BYTES = 32 * MB;

const STORED_BYTES = sql`coalesce(length(data), added_bytes)`;

/** A query for the ids of the snapshots that are kept because they show a push, or a rewind of one. */
function keptPushes(attemptId: SQL | string): SQL {
  return sql`(select id from (
    select id, row_number() over (order by id) as rank, sum(bytes) over (order by id) as bytes from (
      select id, ${STORED_BYTES} as bytes, ref_log_digest is distinct from lag(ref_log_digest) over (order by id) as changed
      from snapshots where attempt_id = ${attemptId} and resumable) saves where changed
    ) pushes where rank <= ${KEPT_PUSHES} and bytes <= ${KEPT_PUSH_BYTES})`;
}

/** Holds an attempt that is in use to its limits. */
export async function pruneSnapshots(db: Db, attemptId: string): Promise<void> {
  const own = eq(snapshots.attemptId, attemptId);
  const newestFirst = sql`over (order by ${snapshots.id} desc)`;
  const ranked = db
    .select({
      id: snapshots.id,
      rank: sql`row_number() ${newestFirst}`.as("rank"),
      bytes: sql`sum(${STORED_BYTES}) ${newestFirst}`.as("bytes"),
    })
    .from(snapshots)
    .where(and(own, snapshots.resumable))
    .as("ranked");
  const keptBytes = sql`(select greatest(${KEPT_BYTES}, ${KEPT_STARTS} * length(start))
    from attempts join variants on variants.id = variant_id where attempts.id = ${attemptId})`;
  const oldestKept = db
    .select({ id: min(ranked.id) })
    .from(ranked)
    .where(sql`${ranked.rank} = 1 or (${ranked.rank} <= ${KEPT_SNAPSHOTS} and ${ranked.bytes} <= ${keptBytes})`);
  const graded = db.select().from(answers).where(eq(answers.snapshotId, snapshots.id));
  const deleted = await db
    .delete(snapshots)
    .where(
      and(
        own,
        lt(snapshots.id, sql`(${oldestKept})`),
        notExists(graded),
        notInArray(snapshots.id, keptPushes(attemptId)),
      ),
    )
    .returning({ id: snapshots.id });
  if (deleted.length > 0) await deleteUnusedWorkspaces(db, [attemptId]);
}

/** Which of these attempts have had no save, verdict, help or ending since the cutoff. */
function untouched(ids: string[], cutoff: SQL): SQL {
  return sql`select a.id, a.ended_at is null as open from attempts a
    where a.id in ${ids} and (a.ended_at is null or a.ended_at < ${cutoff})
      and not exists (select from snapshots where attempt_id = a.id and created_at >= ${cutoff})
      and not exists (select from attempt_events where attempt_id = a.id and created_at >= ${cutoff})
      and not exists (select from snapshots s join answers on snapshot_id = s.id
        where s.attempt_id = a.id and answers.created_at >= ${cutoff})`;
}

/**
 * Several servers can run this at once, because what is kept never depends on a row that may be deleted. An attempt
 * with a verdict keeps its newest snapshot, which is how `lastVerdict` knows that work continued afterwards. An open attempt
 * also keeps its pushes, for its findings.
 */
async function deleteBatch(db: Db, ids: string[], cutoff: SQL, batch: number): Promise<number> {
  const deleted = await db.execute<{ attempt_id: string }>(sql`
    with old as materialized (
      select a.id,
        case when a.open then array${keptPushes(sql`a.id`)} else '{}' end as pushes,
        (select max(id) from snapshots where attempt_id = a.id and resumable and a.open) as resumed,
        (select max(id) from snapshots where attempt_id = a.id and exists (
          select from snapshots s join answers on snapshot_id = s.id where s.attempt_id = a.id)) as newest
      from (${untouched(ids, cutoff)}) a
    ), spare as materialized (
      select s.id from snapshots s join old on old.id = s.attempt_id
      where s.id is distinct from old.resumed and s.id is distinct from old.newest and s.id <> all(old.pushes)
        and not exists (select from answers where snapshot_id = s.id)
      limit ${batch} for update of s skip locked
    )
    delete from snapshots where id in (select id from spare) returning attempt_id`);
  await deleteUnusedWorkspaces(db, [...new Set(deleted.map((row) => row.attempt_id))]);
  return deleted.length;
}

/** Deletes the snapshots that only a rewind could use, from practice attempts unused for `days`. Returns the count. */
export async function pruneOldPractice(db: Db, { days, batch = 200, signal }: PruneOptions): Promise<number> {
  if (!(days >= 1 && days <= MAX_DAYS))
    throw new AppError("invalid", `Practice snapshots must be kept for 1 to ${MAX_DAYS} days.`);
  const cutoff = sql`(now() - ${days}::float8 * interval '1 day')`;
  let total: number = 0;
  let after: string | undefined;
  while (!signal?.aborted) {
    const page: { id: string }[] = await db
      .select({ id: attempts.id })
      .from(attempts)
      .where(
        and(isNull(attempts.sittingId), lt(attempts.startedAt, cutoff), after ? gt(attempts.id, after) : undefined),
      )
      .orderBy(attempts.id)
      .limit(batch);
    const ids = page.map(({ id }) => id);
    if (ids.length === 0) break;
    const deleted = await deleteBatch(db, ids, cutoff, batch);
    total += deleted;
    if (deleted < batch) after = ids.at(-1);
  }
  return total;
}
