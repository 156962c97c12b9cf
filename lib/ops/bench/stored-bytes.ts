import { sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";

/** The size of all whole rows that hold learners' work. */
export async function savedBytes(db: Db): Promise<number> {
  const rows = await db.execute<{ bytes: string }>(sql`select
    (select coalesce(sum(pg_column_size(snapshots.*)), 0) from snapshots)
    + (select coalesce(sum(pg_column_size(workspaces.*)), 0) from workspaces) as bytes`);
  return Number(one(rows).bytes);
}

/** The disk space of an average attempt, with indexes. */
export async function bytesPerAttempt(db: Db): Promise<number> {
  const rows = await db.execute<{ bytes: string }>(sql`select (pg_total_relation_size('attempts')
    + pg_total_relation_size('snapshots') + pg_total_relation_size('workspaces')) / count(*) as bytes from attempts`);
  return Number(one(rows).bytes);
}
