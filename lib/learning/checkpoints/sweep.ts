import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { answers, checkpoints, users } from "../../../db/schema";
import { isCoolingDown, startCooldowns } from "../../people/auth/throttle";
import { refreshCheckpoint } from "./standing";
import { CHECKPOINT_EVERY, PROGRAM_BASIS } from "./store";

const LOCK = 7_420_003;
/** The key includes the formulas, so that a new version of them does not wait for the old one's cooldown. */
const KEY = `checkpoints:${PROGRAM_BASIS}`;
/** A sweep renews the short cooldown as it goes, so another server takes over soon if this one stops. */
const COOLDOWN_HOURS = { running: 0.05, finished: 1 };
/** The sweep rests this many times as long as it works, to leave the machine to learners. */
const REST = 3;

function claim(db: Db): Promise<boolean> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(${LOCK})`);
    if (await isCoolingDown(tx, [KEY])) return false;
    await startCooldowns(tx, [{ key: KEY, hours: COOLDOWN_HOURS.running }]);
    return true;
  });
}

/** The learners whose next visit would read many rows, most first. A calibration adds nobody to them. */
async function listBehind(db: Db): Promise<string[]> {
  const rows = await db.execute<{ id: string }>(sql`
    select id from (
      select u.id, log.total - case when log.covered = c.rows then c.rows else 0 end as unread
      from ${users} u
      left join ${checkpoints} c on c.user_id = u.id and c.basis = ${PROGRAM_BASIS} || coalesce(u.time_zone, '')
      cross join lateral (
        select count(*) as total, count(*) filter (where a.id <= c.newest) as covered
        from ${answers} a where a.user_id = u.id) log
    ) learners where unread >= ${CHECKPOINT_EVERY} order by unread desc`);
  return rows.map(({ id }) => id);
}

/**
 * Makes the checkpoints that are missing, outdated or far behind, unless a server is doing so or has lately done so.
 * If one learner's fails it throws, after making the others.
 */
export async function sweepCheckpoints(db: Db, signal?: AbortSignal): Promise<void> {
  if (!(await claim(db))) return;
  const errors: unknown[] = [];
  for (const userId of await listBehind(db)) {
    if (signal?.aborted) return;
    const start = performance.now();
    await refreshCheckpoint(db, userId).catch((error: unknown) => errors.push(error));
    await startCooldowns(db, [{ key: KEY, hours: COOLDOWN_HOURS.running }]);
    await sleep(REST * (performance.now() - start), undefined, { signal }).catch(() => {});
  }
  await startCooldowns(db, [{ key: KEY, hours: COOLDOWN_HOURS.finished }]);
  if (errors.length > 0) throw errors[0];
}
