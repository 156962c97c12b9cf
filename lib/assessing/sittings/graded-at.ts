import { type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { assignments, sittings } from "../../../db/schema";

/** For a query on `assignments`: when the row's sitting was graded, or null. */
export const assignmentGradedAt: SQL = sql`(select graded_at from ${sittings} where assignment_id = ${assignments}.id)`;

/** The same as a table to join, which is far quicker over many assessments at once. */
export function gradedAssignments(db: Db) {
  return db.select({ assignmentId: sittings.assignmentId, at: sittings.gradedAt }).from(sittings).as("graded");
}
