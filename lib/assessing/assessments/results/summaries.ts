import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, inArray, sql } from "drizzle-orm";
import pLimit from "p-limit";
import { type Db, isLockRefused } from "../../../../db/client";
import { nameOrder } from "../../../../db/lists";
import {
  assessmentSummaries,
  assessments,
  assignments,
  people,
  resultSummaries,
  staleResults,
} from "../../../../db/schema";
import { loadIncidents, type TakenIncident } from "../../sittings/incidents";
import type { Tally } from "../../sittings/score";
import { selectAssignments, sittingsOf } from "../assignments";
import { loadResults, type Result } from "./results";
import { type FindingCounts, loadFindingCounts } from "./tasks";

// A summary is a stored copy of what `loadResults` gives, so the rule for a score stays in one place. Triggers list
// what has changed in `stale_results`, and whatever reads summaries calls `refreshSummaries` first.

/** Raise this when the rule for a score, or the shape of a summary or of the totals, changes. All are then made again. */
const FORMAT = 2;
/** Small enough that other requests are served between batches. */
export const RESULTS_BATCH = 100;

/** How long a refresh that gave way to a deletion waits before it starts again. */
const GIVE_WAY_MS = 50;

export type Tallies = { score: Tally; domains: [string, Tally][] };

/** An array, because totals read every item of every result. */
export type StoredItem = [
  itemId: string,
  domain: string,
  topic: string,
  points: number,
  score: number | null,
  seconds: number,
  voided: boolean,
  fault: string | null,
];

/** A refresh holds a connection while it waits for its turn, so many at once must not use up the pool. */
const refreshing = pLimit(2);

function summaryOf(
  result: Result,
  findings: FindingCounts | undefined,
  incidents: Map<string, TakenIncident> | undefined,
): typeof resultSummaries.$inferInsert {
  const { earned, possible, share, passed, unscored } = result.score;
  const known = findings?.known ? findings : undefined;
  return {
    assignmentId: result.assignment.id,
    assessmentId: result.assignment.assessmentId,
    share,
    passed,
    unscored,
    seconds: result.seconds,
    harmful: known?.harmful,
    unrepaired: known?.unrepaired,
    allFindingsKnown: known?.unknown === 0,
    tallies: { score: { earned, possible, share }, domains: [...result.domains] } satisfies Tallies,
    items: result.items.map(
      ({ itemId, domain, topic, points, score, seconds, voided }): StoredItem => [
        itemId,
        domain,
        topic,
        points,
        score,
        seconds,
        voided !== undefined,
        incidents?.get(itemId)?.fault ?? null,
      ],
    ),
  };
}

async function summarise(tx: Db, ids: string[]): Promise<void> {
  const chosen = inArray(assignments.id, ids);
  // Nobody can then be deleted between being read and having their summary stored. Waiting here could deadlock:
  // deleting an assessment locks its candidates first, and then the assessment, which this transaction holds.
  const names = await tx
    .select({ id: assignments.id, key: sql<string | null>`${nameOrder(people.name)}` })
    .from(assignments)
    .leftJoin(people, eq(people.id, assignments.personId))
    .where(chosen)
    .for("key share", { of: assignments, noWait: true });
  const keys = new Map(names.map(({ id, key }) => [id, key]));
  const results = await loadResults(tx, await selectAssignments(tx, chosen));
  await tx.delete(resultSummaries).where(inArray(resultSummaries.assignmentId, ids));
  if (results.length === 0) return;
  const findings = await loadFindingCounts(tx, results);
  const incidents = await loadIncidents(tx, sittingsOf(results.map(({ assignment }) => assignment)));
  await tx.insert(resultSummaries).values(
    results.map((result) => {
      const { id, sitting } = result.assignment;
      return { ...summaryOf(result, findings.get(id), incidents.get(sitting?.id ?? "")), nameKey: keys.get(id) };
    }),
  );
}

async function refresh(tx: Db, assessmentId: string): Promise<string> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`summaries ${assessmentId}`}, 0))`);
  const { id } = assessments;
  const [exists] = await tx.select({ id }).from(assessments).where(eq(id, assessmentId)).for("key share");
  // The marks are taken before anything is read. A change that commits later leaves its own for the next refresh.
  const marks = await tx
    .delete(staleResults)
    .where(eq(staleResults.assessmentId, assessmentId))
    .returning({ id: staleResults.assignmentId });
  if (!exists) return "";
  const revisionNow = await findRevision(tx, assessmentId);
  if (revisionNow && marks.length === 0) return revisionNow;

  const stale =
    revisionNow && marks.every((mark) => mark.id)
      ? marks
      : await tx.select({ id: assignments.id }).from(assignments).where(eq(assignments.assessmentId, assessmentId));
  const ids = [...new Set(stale.flatMap((row) => row.id ?? []))];
  for (let first = 0; first < ids.length; first += RESULTS_BATCH)
    await summarise(tx, ids.slice(first, first + RESULTS_BATCH));
  const head = { format: FORMAT, revision: randomUUID(), totals: null, totalsOf: null };
  await tx
    .insert(assessmentSummaries)
    .values({ assessmentId, ...head })
    .onConflictDoUpdate({ target: assessmentSummaries.assessmentId, set: head });
  return head.revision;
}

async function findRevision(db: Db, assessmentId: string, { fresh = false } = {}): Promise<string | undefined> {
  const unmarked = sql`not exists (select from ${staleResults} where assessment_id = ${assessmentId})`;
  const [row] = await db
    .select({ revision: assessmentSummaries.revision })
    .from(assessmentSummaries)
    .where(
      and(
        eq(assessmentSummaries.assessmentId, assessmentId),
        eq(assessmentSummaries.format, FORMAT),
        fresh ? unmarked : undefined,
      ),
    );
  return row?.revision;
}

/**
 * Afterwards the assessment's summaries include every change that was committed before the call. It gives their
 * revision, which is empty if the assessment has been deleted. It checks no access. Do not call it in a transaction.
 */
export async function refreshSummaries(db: Db, assessmentId: string): Promise<string> {
  for (; ; await sleep(GIVE_WAY_MS)) {
    try {
      return (
        (await findRevision(db, assessmentId, { fresh: true })) ??
        (await refreshing(() => db.transaction((tx) => refresh(tx, assessmentId))))
      );
    } catch (error) {
      if (!isLockRefused(error)) throw error;
    }
  }
}

/**
 * Does in the background what the next visit would have to wait for, and clears the marks of deleted assessments. If one
 * assessment fails it throws, after doing the others.
 */
export async function refreshStaleSummaries(db: Db, signal?: AbortSignal): Promise<void> {
  const errors: unknown[] = [];
  const { assessmentId } = staleResults;
  for (const row of await db.selectDistinctOn([assessmentId], { assessmentId }).from(staleResults)) {
    if (signal?.aborted) break;
    await refreshSummaries(db, row.assessmentId).catch((error: unknown) => errors.push(error));
  }
  if (errors.length > 0) throw errors[0];
}
