import { type SQL, sql } from "drizzle-orm";
import { snapshots } from "../../../db/schema";

/** What `latestSnapshotId` gives, as part of a query. It is 0 for an attempt that has no snapshot. */
export function newestSnapshotId(attemptId: SQL): SQL<number> {
  return sql`coalesce((select id from ${snapshots} newest where newest.attempt_id = ${attemptId} and resumable
    order by id desc limit 1), 0)`.mapWith(Number);
}
