import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, earlyMarks, sittingIsLive, sittingItems, sittings, snapshots } from "../../../db/schema";
import type { SandboxHost } from "../../engine/sandbox/host";
import { type AttemptFindings, analyseAttempt, storeFindings } from "../../learning/attempts/findings";
import { newestSnapshotId } from "../../learning/attempts/newest-snapshot";
import { latestSnapshotId } from "../../learning/attempts/snapshots";
import { gradeItem } from "./grade-item";
import { awaitsGrader } from "./grading-queue";
import { findSittingById, loadItems } from "./sittings";

// Marks the items of a live sitting in the background, so that little is left for its deadline. The marks are kept in a
// table of their own, which nothing but the grader reads. Losing one costs only time: the item is marked at the end.

/** Work is marked once it has not changed for this long. */
const QUIET_SECONDS = 15;
/** Most untouched items will still be answered, so they are not marked until this long before the deadline. */
const UNTOUCHED_SECONDS = 300;

/** When work that has just been saved is due. The wait shrinks near the deadline, so that late work is marked too. */
const afterQuiet = sql`(select now() + greatest(interval '1 second',
    least(${QUIET_SECONDS} * interval '1 second', (deadline - now()) / 4))
  from ${sittings} where ${sittings}.id = ${earlyMarks}.sitting_id)`;

/** The columns that the job queue uses. Nothing is claimed while a sitting that has ended waits for a grader. */
export const earlyMarkQueue = {
  table: earlyMarks,
  id: earlyMarks.id,
  dueAt: earlyMarks.dueAt,
  tries: earlyMarks.tries,
  waiting: sql`(select ${sittingIsLive} from ${sittings} where ${sittings}.id = ${earlyMarks}.sitting_id)`,
  paused: sql`exists (select from ${sittings} where ${awaitsGrader})`,
  order: earlyMarks.dueAt,
};

/** Gives each item of a new sitting its row. */
export async function planEarlyMarks(tx: Db, sittingId: string): Promise<void> {
  await tx.execute(sql`insert into ${earlyMarks} (sitting_id, position, attempt_id, due_at)
    select item.sitting_id, position, attempt.id,
      greatest(deadline - ${UNTOUCHED_SECONDS} * interval '1 second', now() + (deadline - now()) / 2)
    from ${sittingItems} item
    join ${sittings} on ${sittings}.id = item.sitting_id
    left join ${attempts} attempt on attempt.sitting_id = item.sitting_id and attempt.scenario_id = item.item_id
    where item.sitting_id = ${sittingId}`);
}

/** A row that is being written is skipped, so that how long a save takes never depends on marking. */
export async function noteSavedAnswer(
  tx: Db,
  { sittingId, position, revision }: { sittingId: string; position: number; revision: number },
): Promise<void> {
  const row = tx
    .select({ id: earlyMarks.id })
    .from(earlyMarks)
    .where(and(eq(earlyMarks.sittingId, sittingId), eq(earlyMarks.position, position)))
    .for("no key update", { skipLocked: true });
  await tx
    .update(earlyMarks)
    .set({ savedVersion: revision, dueAt: afterQuiet, tries: 0 })
    .where(inArray(earlyMarks.id, row));
}

/**
 * Finds the scenarios that have been saved again, so that a terminal's save has nothing more to do. With `after` it
 * reads only the snapshots with a higher id, and otherwise one for each live scenario. Gives the highest id so far.
 */
export async function noteSavedScenarios(db: Db, after?: number): Promise<number> {
  const version = newestSnapshotId(sql`${earlyMarks}.attempt_id`);
  const candidates =
    after === undefined
      ? sql`attempt_id is not null`
      : sql`attempt_id = any(array(select attempt_id from ${snapshots} where id > ${after}))`;
  const [row] = await db.execute<{ highest: string }>(sql`
    with saved as (
      select id, ${version} as version from ${earlyMarks}
      where ${candidates} and saved_version < ${version} for no key update skip locked
    ), noted as (
      update ${earlyMarks} set saved_version = version, due_at = ${afterQuiet}, tries = 0
      from saved where saved.id = ${earlyMarks}.id
    )
    select id as highest from ${snapshots} order by id desc limit 1`);
  return Number(row?.highest ?? 0);
}

/** Marks one item as it is now. It changes nothing about the sitting, whether it succeeds or throws. */
export async function markEarly(parts: { db: Db; host: SandboxHost }, id: string): Promise<void> {
  const { db, host } = parts;
  const [row] = await db
    .select({ sittingId: earlyMarks.sittingId, position: earlyMarks.position })
    .from(earlyMarks)
    .where(eq(earlyMarks.id, id));
  if (!row) return;
  const [sitting, [item]] = await Promise.all([
    findSittingById(db, row.sittingId),
    loadItems(db, row.sittingId, [row.position]),
  ]);
  if (!sitting || !item) return;
  // The version is read before the work. If a save comes between, the mark has a stale version and is never used.
  const version = item.kind === "question" ? item.revision : ((await latestSnapshotId(db, item.attempt.id)) ?? 0);
  // With no tries counted, an error is never blamed on the work.
  const { result, score } = await gradeItem(parts, { ...sitting, gradeTries: 0 }, item);
  const found = item.kind === "scenario" ? await analyseAttempt(db, host, item.attempt).catch(() => {}) : undefined;
  await db
    .update(earlyMarks)
    .set({
      markedVersion: version,
      result,
      score,
      // Findings can be partial only because the machine was busy, so those are worked out again at the end.
      findings: found && !found.result.partial ? found.result : null,
      savedVersion: sql`greatest(${earlyMarks.savedVersion}, ${version})`,
      dueAt: sql`case when ${earlyMarks.savedVersion} > ${version} then ${afterQuiet} end`,
    })
    .where(and(eq(earlyMarks.id, id), sql`coalesce(${earlyMarks.markedVersion}, 0) <= ${version}`));
}

type Adopted = { sitting_id: string; complete: boolean; findings: [string, number, AttemptFindings][] | null };

/**
 * For sittings that have ended: each mark of an item's final version becomes its result, and all the marks are deleted,
 * so grading again really grades. Gives the sittings that now have every result and all their findings.
 */
export async function adoptEarlyMarks(tx: Db, sittingIds: string[]): Promise<string[]> {
  const finalVersion: SQL = sql`case when attempt_id is null then item.revision
    else ${newestSnapshotId(sql`taken.attempt_id`)} end`;
  const rows = await tx.execute<Adopted>(sql`
    with taken as (
      delete from ${earlyMarks} where ${inArray(earlyMarks.sittingId, sittingIds)} returning *
    ), adopted as (
      update ${sittingItems} item set result = taken.result, score = taken.score from taken
      where item.sitting_id = taken.sitting_id and item.position = taken.position and item.result is null
        and ${inArray(sql`item.sitting_id`, sittingIds)} and marked_version = ${finalVersion}
      returning item.sitting_id, attempt_id, marked_version, findings
    )
    select sitting_id,
      count(*) filter (where attempt_id is null or findings is not null)
        = (select count(*) from ${sittingItems} item where item.sitting_id = adopted.sitting_id) as complete,
      json_agg(json_build_array(attempt_id, marked_version, findings)) filter (where findings is not null) as findings
    from adopted group by sitting_id`);
  await storeFindings(
    tx,
    rows.flatMap(({ findings }) => findings ?? []).map(([attemptId, upTo, result]) => ({ attemptId, upTo, result })),
  );
  return rows.filter(({ complete }) => complete).map((row) => row.sitting_id);
}

/** The sitting will be graded as if nothing had been marked ahead. */
export async function discardEarlyMarks(db: Db, sittingId: string): Promise<void> {
  await db.delete(earlyMarks).where(eq(earlyMarks.sittingId, sittingId));
}
