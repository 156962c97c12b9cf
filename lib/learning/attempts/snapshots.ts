import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { preparedSql } from "../../../db/prepared";
import { attempts, SNAPSHOT_FORMAT, snapshots } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { refLogDigest } from "../../engine/findings/ref-log";
import { isHosted, type Message, messagesIn } from "../../engine/hosting/layout";
import { fileIn, parseArchive, shareUnchanged } from "../../engine/sandbox/archive";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import type { Lease } from "./attempts";
import { checkFormat, gunzip } from "./compression";
import { isOpen } from "./sitting-rules";
import { beginChange, loadWorkspace, startOf, type Workspace } from "./workspaces";

/** `workspace` is what the next save builds on. It holds `data`, unless this snapshot is in format 1. */
export type SavedSnapshot = { id: number; data: Snapshot; folder?: string; workspace: Workspace };

type NewSnapshot = {
  data: Snapshot;
  resumable: boolean;
  folder?: string;
  commands?: string;
  statuses?: number[];
  beforeId?: number;
};

const value = sql.placeholder;

// This is one statement, so a server that freezes halfway holds no lock that blocks the server taking over.
const insertSnapshot = preparedSql<{ id: string; workspace_id: string | null }>(
  "save-snapshot",
  sql`with holder as (
      select id from ${attempts} where id = ${value("attemptId")} and lease = ${value("lease")} and ${isOpen} for update
    ), workspace as (
      insert into workspaces (attempt_id, parent_id, data)
      select id, ${value("parentId")}, ${value("change")} from holder where ${value("changed")} returning id
    )
    insert into snapshots
      (attempt_id, format, workspace_id, added_bytes, resumable, folder, commands, statuses, before_id, ref_log_digest,
        messages)
    select id, ${SNAPSHOT_FORMAT}, coalesce((select id from workspace), ${value("parentId")}), ${value("addedBytes")},
      ${value("resumable")}, ${value("folder")}, ${value("commands")}, ${value("statuses")}::text::json,
      ${value("beforeId")}, ${value("refLogDigest")}, ${value("messages")}::text::json
    from holder returning id, workspace_id`,
);

async function currentState(db: Db, attemptId: string): Promise<{ workspace: Workspace; folder?: string }> {
  const latest = await latestSnapshot(db, attemptId);
  if (latest) return latest;
  const attempt = one(
    await db.select({ variantId: attempts.variantId }).from(attempts).where(eq(attempts.id, attemptId)),
  );
  return { workspace: await startOf(db, attempt.variantId) };
}

/** Only the start can say that there is a server. In any other scenario, files with its names are the learner's own. */
function saidSince({ start, data: before }: Workspace, data: Snapshot): Message[] {
  return isHosted(start) ? messagesIn(data).slice(messagesIn(before).length) : [];
}

/**
 * Stores a snapshot as a change from `base`, unless the attempt has ended or another sandbox has taken it over. With no
 * `base`, it follows the newest snapshot, and the shell stays in the same folder.
 */
export async function saveSnapshot(
  db: Db,
  lease: Lease,
  snapshot: NewSnapshot,
  base?: Workspace,
): Promise<SavedSnapshot> {
  const { attemptId } = lease;
  const { data, resumable, commands = null, beforeId = null } = snapshot;
  const before = base ? { workspace: base, folder: undefined } : await currentState(db, attemptId);
  const folder = snapshot.folder ?? before.folder;
  const change = await beginChange(db, { attemptId, base: before.workspace, data });
  const parent = change?.parent ?? before.workspace;
  const said = saidSince(before.workspace, data);
  const [row] = await insertSnapshot(db, {
    ...lease,
    parentId: parent.id,
    changed: change !== undefined,
    change: change?.last ?? null,
    addedBytes: change?.bytes ?? 0,
    resumable,
    folder: folder ?? null,
    commands,
    statuses: snapshot.statuses?.length ? JSON.stringify(snapshot.statuses) : null,
    beforeId,
    refLogDigest: refLogDigest(data),
    messages: said.length > 0 ? JSON.stringify(said) : null,
  });
  if (!row) throw new AppError("conflict", "This attempt has ended, or was opened somewhere else.");
  const added = change && {
    id: Number(row.workspace_id),
    rows: parent.rows + 1,
    bytes: parent.bytes + change.last.length,
  };
  return { id: Number(row.id), data, folder, workspace: { ...parent, ...added, data } };
}

async function readNewest(db: Db, which: SQL | undefined): Promise<SavedSnapshot | undefined> {
  const { id, attemptId, format, workspaceId, folder, data } = snapshots;
  const [row] = await db
    .select({ id, attemptId, format, workspaceId, folder, data, variantId: attempts.variantId })
    .from(snapshots)
    .innerJoin(attempts, eq(attempts.id, attemptId))
    .where(which)
    .orderBy(desc(id))
    .limit(1);
  if (!row) return undefined;
  checkFormat(row.format);
  const workspace = await loadWorkspace(db, row);
  if (!row.data) return { id: row.id, data: workspace.data, folder: row.folder ?? undefined, workspace };
  const whole = shareUnchanged(parseArchive(await gunzip(row.data)), workspace.data);
  return { id: row.id, data: whole, folder: fileIn(whole, ".last_dir")?.toString().split("\n")[0], workspace };
}

export async function loadSavedSnapshot(db: Db, id: number): Promise<SavedSnapshot> {
  const saved = await readNewest(db, eq(snapshots.id, id));
  if (!saved) throw new Error(`The snapshot ${id} is no longer kept.`);
  return saved;
}

export async function loadSnapshot(db: Db, id: number): Promise<Snapshot> {
  return (await loadSavedSnapshot(db, id)).data;
}

export function latestSnapshot(db: Db, attemptId: string): Promise<SavedSnapshot | undefined> {
  return readNewest(db, and(eq(snapshots.attemptId, attemptId), snapshots.resumable));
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
