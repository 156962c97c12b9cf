import { and, desc, eq, lt, lte, min, notExists, notInArray, type SQL, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { answers, attempts, SNAPSHOT_FORMAT, snapshots } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { refLogDigest } from "../../engine/findings/ref-log";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import type { Lease } from "./attempts";
import { decompressSnapshot, gzip } from "./compression";
import { isOpen } from "./sitting-rules";

export type SavedSnapshot = { id: number; data: Snapshot };

type NewSnapshot = { data: Snapshot; resumable: boolean; commands?: string; statuses?: number[]; beforeId?: number };

/** An attempt keeps its newest snapshots until it reaches either limit. A graded snapshot is always kept. */
const KEPT_SNAPSHOTS = 500;
const KEPT_BYTES = 64 * 1024 * 1024;
/** Findings need the snapshots in which a remote's log changed, so the first of those are kept too, within these limits. */
const KEPT_PUSHES = 100;
const KEPT_PUSH_BYTES = 32 * 1024 * 1024;

/** Stores a snapshot, unless the attempt has ended or another sandbox has taken it over. */
export async function saveSnapshot(db: Db, lease: Lease, snapshot: NewSnapshot): Promise<SavedSnapshot> {
  const { attemptId } = lease;
  const { resumable, commands = null, beforeId = null } = snapshot;
  const statuses = snapshot.statuses?.length ? JSON.stringify(snapshot.statuses) : null;
  const data = await gzip(snapshot.data);
  const held = and(eq(attempts.id, attemptId), eq(attempts.lease, lease.lease), isOpen);
  // This is one statement, so a server that freezes halfway holds no lock that blocks the server taking over.
  const [row] = await db.execute<{ id: string }>(sql`
    with holder as (select id from ${attempts} where ${held} for update)
    insert into ${snapshots} (attempt_id, resumable, commands, statuses, before_id, ref_log_digest, format, data)
    select id, ${resumable}, ${commands}, ${statuses}::text::json, ${beforeId}, ${refLogDigest(snapshot.data)}, ${SNAPSHOT_FORMAT}, ${data} from holder returning id`);
  if (!row) throw new AppError("conflict", "This attempt has ended, or was opened somewhere else.");
  return { id: Number(row.id), data: snapshot.data };
}

/** A query for the ids of the snapshots that are kept because they show a push, or a rewind of one. */
export function keptPushes(attemptId: SQL | string): SQL {
  return sql`(select id from (
    select id, row_number() over (order by id) as rank, sum(bytes) over (order by id) as bytes from (
      select id, length(data) as bytes, ref_log_digest is distinct from lag(ref_log_digest) over (order by id) as changed
      from snapshots where attempt_id = ${attemptId} and resumable) saves where changed
    ) pushes where rank <= ${KEPT_PUSHES} and bytes <= ${KEPT_PUSH_BYTES})`;
}

export async function pruneSnapshots(db: Db, attemptId: string): Promise<void> {
  const own = eq(snapshots.attemptId, attemptId);
  const newestFirst = sql`over (order by ${snapshots.id} desc)`;
  const ranked = db
    .select({
      id: snapshots.id,
      rank: sql`row_number() ${newestFirst}`.as("rank"),
      bytes: sql`sum(length(${snapshots.data})) ${newestFirst}`.as("bytes"),
    })
    .from(snapshots)
    .where(and(own, snapshots.resumable))
    .as("ranked");
  const oldestKept = db
    .select({ id: min(ranked.id) })
    .from(ranked)
    .where(and(lte(ranked.rank, KEPT_SNAPSHOTS), lte(ranked.bytes, KEPT_BYTES)));
  const graded = db.select().from(answers).where(eq(answers.snapshotId, snapshots.id));
  await db
    .delete(snapshots)
    .where(
      and(
        own,
        lt(snapshots.id, sql`(${oldestKept})`),
        notExists(graded),
        notInArray(snapshots.id, keptPushes(attemptId)),
      ),
    );
}

export async function loadSnapshot(db: Db, id: number): Promise<Snapshot> {
  return decompressSnapshot(one(await db.select().from(snapshots).where(eq(snapshots.id, id))));
}

export async function latestSnapshot(db: Db, attemptId: string): Promise<SavedSnapshot | undefined> {
  const [row] = await db
    .select({ id: snapshots.id, format: snapshots.format, data: snapshots.data })
    .from(snapshots)
    .where(and(eq(snapshots.attemptId, attemptId), snapshots.resumable))
    .orderBy(desc(snapshots.id))
    .limit(1);
  return row && { id: row.id, data: await decompressSnapshot(row) };
}

/** The id of what `latestSnapshot` would give, without reading its data. */
export async function latestSnapshotId(db: Db, attemptId: string): Promise<number | undefined> {
  const [latest] = await db
    .select({ id: snapshots.id })
    .from(snapshots)
    .where(and(eq(snapshots.attemptId, attemptId), snapshots.resumable))
    .orderBy(desc(snapshots.id))
    .limit(1);
  return latest?.id;
}
