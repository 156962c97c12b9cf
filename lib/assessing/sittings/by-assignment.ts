import { and, eq, gt, isNull, type SQL, sql } from "drizzle-orm";
import { QueryBuilder } from "drizzle-orm/pg-core";
import { sittingItems, sittings } from "../../../db/schema";
import type { Sitting } from "./sittings";

// Subqueries for an assessment's lists to join to its assignments, so that they can sort and filter by sittings.

const builder = new QueryBuilder({ casing: "snake_case" });

export function sittingsIn(assessmentId: string) {
  const { assignmentId, startedAt, endedAt, deadline, gradedAt } = sittings;
  return builder
    .select({ assignmentId, startedAt, endedAt, deadline, gradedAt })
    .from(sittings)
    .where(eq(sittings.sourceId, assessmentId))
    .as("sat");
}

/** For a query that joins `sittingsIn`. Null where there is no sitting. */
export function sittingStateIn(assessmentId: string): SQL<Sitting["state"] | null> {
  const { gradedAt, endedAt, deadline } = sittingsIn(assessmentId);
  return sql`case when ${gradedAt} is not null then 'graded' when ${endedAt} is null and ${deadline} > now() then 'live'
    when ${deadline} is not null then 'pending' end`;
}

/** The items that grading has tried and failed to grade, in sittings that have no result yet. */
export function failedItemsIn(assessmentId: string) {
  const tried = and(eq(sittings.sourceId, assessmentId), isNull(sittings.gradedAt), gt(sittings.gradeTries, 0));
  return builder
    .select({ assignmentId: sittings.assignmentId, itemId: sittingItems.itemId })
    .from(sittings)
    .innerJoin(sittingItems, eq(sittingItems.sittingId, sittings.id))
    .where(and(tried, isNull(sittingItems.result)))
    .as("failed");
}
