import { and, gt, isNull, lt, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { keptPushes } from "./snapshots";

/** `batch` limits both the attempts and the snapshots that one statement handles. */
type PruneOptions = { days: number; batch?: number; signal?: AbortSignal };

const MAX_DAYS = 36_500;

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
  const deleted = await db.execute(sql`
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
    delete from snapshots where id in (select id from spare) returning id`);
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
