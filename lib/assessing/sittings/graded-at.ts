import { type SQL, sql } from "drizzle-orm";
import { assignments, sittings } from "../../../db/schema";

/** For a query on `assignments`: when the row's sitting was graded, or null. */
export const assignmentGradedAt: SQL = sql`(select graded_at from ${sittings} where assignment_id = ${assignments}.id)`;
