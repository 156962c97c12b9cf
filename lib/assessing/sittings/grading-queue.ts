import { and, count, desc, eq, gt, gte, inArray, isNotNull, isNull, lte, max, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { countRows, PAGE_SIZE, type Range } from "../../../db/lists";
import { prepared } from "../../../db/prepared";
import { sittingItems, sittings } from "../../../db/schema";
import type { User } from "../../people/auth/accounts";
import { requireAdmin } from "../../people/auth/accounts";
import type { Sitting } from "./sittings";

// The sittings that have ended and have no result yet.

/** With the waits between them, these tries take about 37 minutes, which outlasts a restart or a short outage. */
export const MAX_GRADE_TRIES = 12;
const MAX_REASON = 500;
const FIRST_PAGE: Range = { offset: 0, limit: PAGE_SIZE };

const isRecent = gt(sittings.gradedAt, sql`now() - interval '30 days'`);
const isUnfinished = and(
  isNotNull(sittings.gradeError),
  sql`(${isRecent} or (${isNull(sittings.gradedAt)} and ${gte(sittings.gradeTries, MAX_GRADE_TRIES)}))`,
);
const isPending = and(isNotNull(sittings.endedAt), isNull(sittings.gradedAt));
/** It is pending, and neither claimed nor waiting to be tried again. */
export const awaitsGrader: SQL | undefined = and(isPending, lte(sittings.gradeAfter, sql`now()`));

/**
 * The columns that the job queue uses to claim and retry a sitting. Sittings are graded in the order that they ended.
 */
export const gradingQueue = {
  table: sittings,
  id: sittings.id,
  dueAt: sittings.gradeAfter,
  tries: sittings.gradeTries,
  waiting: isPending,
  order: sittings.endedAt,
};

const nextDue = prepared("next-grading", (db) => {
  const deadline = sql`(select min(deadline) from ${sittings} where graded_at is null and ended_at is null)`;
  const ms = sql<string | null>`case when exists (select from ${sittings} where ${awaitsGrader}) then 0
    else extract(epoch from ${deadline} - clock_timestamp()) * 1000 end`;
  return db.select({ ms }).from(sql`(select) as nothing`);
});

/**
 * How long until a sitting has to be closed or graded, unless one is handed in first. It is 0 if one does now, and
 * undefined if none is live.
 */
export async function msUntilGrading(db: Db): Promise<number | undefined> {
  const ms = (await nextDue(db).execute())[0]?.ms;
  return ms === null || ms === undefined ? undefined : Math.max(0, Math.ceil(Number(ms)));
}

export function storableReason(reason: string): string {
  return reason.replaceAll("\0", "").slice(0, MAX_REASON).toWellFormed();
}

export async function recordGradeError(tx: Db, id: string, reason: string): Promise<void> {
  await tx
    .update(sittings)
    .set({ gradeError: storableReason(reason) })
    .where(and(eq(sittings.id, id), isPending));
}

export function countPendingSittings(db: Db): Promise<number> {
  return db.$count(sittings, isPending);
}

/** The items of these sittings that grading has failed on so far. */
export function ungradedItems(db: Db, among: Sitting[]): Promise<{ sittingId: string; itemId: string }[]> {
  const tried = among.filter(({ gradeTries, gradedAt }) => gradeTries > 0 || gradedAt).map(({ id }) => id);
  const { sittingId, itemId, result } = sittingItems;
  return db
    .select({ sittingId, itemId })
    .from(sittingItems)
    .where(and(inArray(sittingId, tried), isNull(result)));
}

/** Makes these sittings due for grading now. `reopen` also makes a graded sitting pending again. */
export async function gradeAgain(db: Db, ids: string[], { reopen }: { reopen: boolean }): Promise<void> {
  const reopening = { gradedAt: null, reopened: sql`${sittings.reopened} or ${sittings.gradedAt} is not null` };
  await db
    .update(sittings)
    .set({ gradeAfter: sql`now()`, ...(reopen && reopening) })
    .where(inArray(sittings.id, ids));
}

export type LeftOutItem = { itemId: string; reason: string | null; sittings: number; latest: Date | null };

function leftOutItems(db: Db) {
  const latest = max(sittings.gradedAt);
  return db
    .select({ itemId: sittingItems.itemId, reason: max(sittingItems.leftOut), sittings: count(), latest })
    .from(sittingItems)
    .innerJoin(sittings, eq(sittings.id, sittingItems.sittingId))
    .where(and(isNotNull(sittingItems.leftOut), isRecent))
    .groupBy(sittingItems.itemId);
}

/** Each item that a result had to leave out in the last 30 days, with how often and why. It names nobody. */
export function listLeftOutItems(db: Db, user: User | undefined, range = FIRST_PAGE): Promise<LeftOutItem[]> {
  requireAdmin(user);
  return leftOutItems(db)
    .orderBy(desc(max(sittings.gradedAt)), sittingItems.itemId)
    .offset(range.offset)
    .limit(range.limit);
}

export type UnfinishedSitting = { id: string; reason: string | null; endedAt: Date | null; gradedAt: Date | null };

/** The sittings that have no result after every try, or that got one in the last 30 days by skipping a step. */
export function listUnfinishedSittings(
  db: Db,
  user: User | undefined,
  range = FIRST_PAGE,
): Promise<UnfinishedSitting[]> {
  requireAdmin(user);
  const { id, gradeError: reason, endedAt, gradedAt } = sittings;
  return db
    .select({ id, reason, endedAt, gradedAt })
    .from(sittings)
    .where(isUnfinished)
    .orderBy(desc(endedAt), id)
    .offset(range.offset)
    .limit(range.limit);
}

/** How many entries the administrator's two lists have. */
export async function countGradingFaults(db: Db, user: User): Promise<{ leftOut: number; unfinished: number }> {
  requireAdmin(user);
  const [leftOut, unfinished] = await Promise.all([countRows(db, leftOutItems(db)), db.$count(sittings, isUnfinished)]);
  return { leftOut, unfinished };
}

/** An entry of one of the administrator's two lists. */
export type GradingFault = { itemId: string } | { sittingId: string };

function hasFault(db: Db, fault: GradingFault): SQL | undefined {
  if ("sittingId" in fault) return and(eq(sittings.id, fault.sittingId), isUnfinished);
  const leavingOut = db
    .select({ id: sittingItems.sittingId })
    .from(sittingItems)
    .where(and(eq(sittingItems.itemId, fault.itemId), isNotNull(sittingItems.leftOut)));
  return and(inArray(sittings.id, leavingOut), isRecent);
}

/** Locks the sittings that have this fault, so that asking twice at once reopens them once. */
export function lockSittingsWith(tx: Db, fault: GradingFault): Promise<Pick<Sitting, "id" | "assignmentId">[]> {
  return tx
    .select({ id: sittings.id, assignmentId: sittings.assignmentId })
    .from(sittings)
    .where(hasFault(tx, fault))
    .orderBy(sittings.id)
    .for("no key update");
}
