import { setImmediate } from "node:timers/promises";
import { eq, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { type Db, one } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { workspaces } from "../../../db/schema";
import { changedSince, contentBytes, shareUnchanged } from "../../engine/sandbox/archive";
import { MB } from "../../engine/sandbox/limits";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { applySnapshotDelta, encodeSnapshotDelta } from "../../engine/sandbox/snapshot-delta";
import { gunzip, gzipChunks } from "./compression";
import { loadStart } from "./variant-files";

/** A stored state of an attempt's files, or with no `id` the start. `rows` and `bytes` measure its chain back to that. */
export type Workspace = { id: number | null; data: Snapshot; start: Snapshot; rows: number; bytes: number };

export type WorkspaceRef = { attemptId: string; variantId: string; workspaceId: number | null };

/** A change that is stored except for its `last` row, which goes in with its snapshot. `parent` includes the others. */
export type PendingChange = { parent: Workspace; last: Buffer; bytes: number };

type Link = { id: number; continued: boolean; bytes: number; data: Buffer | null };

/** The driver encodes a value in one go, during which no key is relayed. */
const ROW_BYTES = MB;
const SMALL_ROW_BYTES = 32 * 1024;
const SLACK = { rows: 200, bytes: 4 * MB };

/** Each attempt's workspace that was read last, because the next is nearly always one change on top of it. */
const lastRead = new LRUCache<string, Workspace>({
  maxSize: 512 * MB,
  sizeCalculation: ({ data, start }) => 1 + contentBytes(changedSince(start, data)) + 100 * data.size,
  ttl: 30 * 60_000,
  ttlAutopurge: true,
});

export async function startOf(db: Db, variantId: string): Promise<Workspace> {
  const start = await loadStart(db, variantId);
  return { id: null, data: start, start, rows: 0, bytes: 0 };
}

const oneRow = prepared("workspace", (db) =>
  db
    .select()
    .from(workspaces)
    .where(
      sql`${workspaces.id} = ${sql.placeholder("id")} and ${workspaces.attemptId} = ${sql.placeholder("attemptId")}`,
    ),
);

/** The rows from `id` back to `stopAt`, or else to the start, oldest first. Large ones come without their data. */
async function chainOf(db: Db, id: number, stopAt: number | null): Promise<(Link & { parent: number | null })[]> {
  return db.execute<Link & { parent: number | null }>(sql`
    with recursive chain as (
      select * from workspaces where id = ${id}
      union all
      select w.* from workspaces w join chain on w.id = chain.parent_id where w.id is distinct from ${stopAt}::bigint)
    select id::float8, parent_id::float8 as parent, continued, length(data) as bytes,
      case when length(data) <= ${SMALL_ROW_BYTES} then data end as data
    from chain order by id`);
}

async function applyLinks(db: Db, base: Workspace, links: Link[]): Promise<Workspace> {
  const data = new Map(base.data);
  let pieces: Buffer[] = [];
  for (const link of links) {
    pieces.push(link.data ?? one(await db.select().from(workspaces).where(eq(workspaces.id, link.id))).data);
    if (link.continued) continue;
    applySnapshotDelta(data, await gunzip(Buffer.concat(pieces)));
    pieces = [];
    // Each edit of a large file copies all of it.
    if (link !== links.at(-1)) await setImmediate();
  }
  const bytes = links.reduce((sum, link) => sum + link.bytes, base.bytes);
  return { id: links.at(-1)?.id ?? base.id, data, start: base.start, rows: base.rows + links.length, bytes };
}

async function readWorkspace(db: Db, start: Workspace, attemptId: string, id: number): Promise<Workspace> {
  const known = lastRead.get(attemptId);
  if (known?.id === id) return known;
  const row = one(await oneRow(db).execute({ id, attemptId }));
  const own = { ...row, bytes: row.data.length };
  if (known && row.parentId === known.id) return applyLinks(db, known, [own]);
  const earlier = row.parentId === null ? [] : await chainOf(db, row.parentId, known?.id ?? null);
  // It was pruned just now. Applying its last change alone would give files that never existed.
  if (row.parentId !== null && earlier.length === 0) throw new Error(`The workspace ${id} is no longer kept.`);
  if (known && earlier[0]?.parent === known.id) return applyLinks(db, known, [...earlier, own]);
  const read = await applyLinks(db, start, [...earlier, own]);
  // What was worked out from a file, such as a pack's commits, is cached by its entry.
  return known ? { ...read, data: shareUnchanged(new Map(read.data), known.data) } : read;
}

export async function loadWorkspace(db: Db, { attemptId, variantId, workspaceId }: WorkspaceRef): Promise<Workspace> {
  const start = await startOf(db, variantId);
  if (workspaceId === null) return start;
  const workspace = await readWorkspace(db, start, attemptId, workspaceId);
  if (lastRead.peek(attemptId) !== workspace) lastRead.set(attemptId, workspace);
  return workspace;
}

/**
 * A chain must be read from its beginning, and none of it can be deleted while its end is kept. So a change is stored
 * against the start instead, once the chain is long or heavy for what it comes to.
 */
function shouldRestart({ rows, bytes, start }: Workspace, data: Snapshot): boolean {
  if (rows < SLACK.rows && bytes < SLACK.bytes) return false;
  const ownBytes = contentBytes(changedSince(start, data));
  return rows >= SLACK.rows + ownBytes / (64 * 1024) || bytes >= SLACK.bytes + 2 * ownBytes;
}

function* rowsOf(chunks: Buffer[]): Generator<Buffer> {
  let waiting: Buffer[] = [];
  let bytes = 0;
  for (const chunk of chunks) {
    if (bytes >= ROW_BYTES) {
      yield Buffer.concat(waiting);
      waiting = [];
      bytes = 0;
    }
    waiting.push(chunk);
    bytes += chunk.length;
  }
  yield Buffer.concat(waiting);
}

/** Undefined if nothing has changed. If the snapshot is not stored after all, pruning removes the rows that this wrote. */
export async function beginChange(
  db: Db,
  { attemptId, base, data }: { attemptId: string; base: Workspace; data: Snapshot },
): Promise<PendingChange | undefined> {
  if (data === base.data) return undefined;
  const { start } = base;
  let parent = shouldRestart(base, data) ? { id: null, data: start, start, rows: 0, bytes: 0 } : base;
  const shared = shareUnchanged(new Map(data), parent.data);
  if (shared === base.data) return undefined;
  let last: Buffer | undefined;
  let bytes = 0;
  for (const row of rowsOf(await gzipChunks(encodeSnapshotDelta(parent.data, shared)))) {
    if (last) {
      const values = { attemptId, parentId: parent.id, continued: true, data: last };
      const { id } = one(await db.insert(workspaces).values(values).returning({ id: workspaces.id }));
      parent = { ...parent, id, rows: parent.rows + 1, bytes: parent.bytes + last.length };
    }
    last = row;
    bytes += row.length;
  }
  return last && { parent, last, bytes };
}

/**
 * Deletes the workspaces of these attempts that no snapshot is built on. In an attempt that has not ended, a last row that
 * is `continued` belongs to a save that may still be going on.
 */
export async function deleteUnusedWorkspaces(db: Db, attemptIds: string[]): Promise<void> {
  if (attemptIds.length === 0) return;
  await db.execute(sql`
    with recursive used as (
      select workspace_id as id from snapshots where attempt_id in ${attemptIds} and workspace_id is not null
      union
      select newest.id from attempts a,
        lateral (select id, continued from workspaces where attempt_id = a.id order by id desc limit 1) newest
      where a.id in ${attemptIds} and a.ended_at is null and newest.continued
      union
      select parent_id from workspaces join used using (id) where parent_id is not null)
    delete from workspaces w where attempt_id in ${attemptIds} and not exists (select from used where used.id = w.id)`);
}
