import { and, eq, inArray, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assessments, deletedCandidates, organisations } from "../../../../db/schema";
import type { Access } from "../../../people/orgs/access";
import { type Assignment, codeOf } from "../assignments";
import { eraseCandidate } from "./candidates";

/**
 * A candidate who deleted their own data. `status` tells it from an `Assignment` in a list of both. It is never among
 * the assignments themselves, so whatever takes an assignment's id reports it as not found.
 */
export type DeletedCandidate = typeof deletedCandidates.$inferSelect & { status: "deleted"; code: string };

/**
 * Leaves a row, because otherwise the candidate would vanish from the list with no explanation. A manager's deletion
 * and the retention period leave none: those are the organisation's own decisions.
 */
export function eraseOwnData(db: Db, assignment: Assignment): Promise<void> {
  return db.transaction(async (tx) => {
    if (await eraseCandidate(tx, { agent: "The candidate" }, assignment))
      await tx.insert(deletedCandidates).values({ id: assignment.id, assessmentId: assignment.assessmentId });
  });
}

/** In the order of deletion. */
export async function listDeletedCandidates(
  db: Db,
  { org }: Access,
  assessmentId: string,
): Promise<DeletedCandidate[]> {
  const rows = await db
    .select({ row: deletedCandidates })
    .from(deletedCandidates)
    .innerJoin(assessments, eq(assessments.id, deletedCandidates.assessmentId))
    .where(and(eq(assessments.orgId, org.id), eq(assessments.id, assessmentId)))
    .orderBy(deletedCandidates.deletedAt, deletedCandidates.id);
  return rows.map(({ row }) => ({ ...row, status: "deleted", code: codeOf(row.id) }));
}

/** A row is kept for the organisation's retention period, counted from the deletion. */
export async function expireDeletedCandidates(db: Db): Promise<void> {
  const expired = db
    .select({ id: deletedCandidates.id })
    .from(deletedCandidates)
    .innerJoin(assessments, eq(assessments.id, deletedCandidates.assessmentId))
    .innerJoin(organisations, eq(organisations.id, assessments.orgId))
    .where(sql`${deletedCandidates.deletedAt} < now() - ${organisations.retentionDays} * interval '1 day'`);
  await db.delete(deletedCandidates).where(inArray(deletedCandidates.id, expired));
}
