import { boolean, doublePrecision, index, integer, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { id, ownedBy } from "./columns";
import { assessments, assignments } from "./organisations";

// All of this is derived, and is made again if it is missing. See lib/assessing/assessments/results/summaries.ts.

/** What one result comes to, so that Postgres can sort and filter by it. */
export const resultSummaries = pgTable(
  "result_summaries",
  {
    assignmentId: ownedBy(() => assignments.id).primaryKey(),
    assessmentId: ownedBy(() => assessments.id),
    /** A member's name as `nameOrder` gives it, which is slow to work out for thousands. Null for a candidate. */
    nameKey: text(),
    share: doublePrecision().notNull(),
    passed: boolean(),
    unscored: integer().notNull(),
    seconds: doublePrecision().notNull(),
    /** Counts of findings. Both are null if none of its scenarios has findings worked out. */
    harmful: integer(),
    unrepaired: integer(),
    /** Whether every scenario has. */
    allFindingsKnown: boolean().notNull(),
    /** The points, overall and by domain. */
    tallies: json().notNull(),
    items: json().notNull(),
  },
  (table) => [index().on(table.assessmentId)],
);

/** An assessment whose results all have summaries, and what they add up to. */
export const assessmentSummaries = pgTable("assessment_summaries", {
  assessmentId: ownedBy(() => assessments.id).primaryKey(),
  format: integer().notNull(),
  /** Changes whenever one of its results' summaries does. */
  revision: uuid().notNull(),
  totals: json(),
  /** The revisions, of this round and the one before, that `totals` was worked out from. */
  totalsOf: text(),
});

/**
 * Triggers add a row here in every transaction that changes what a result is worked out from. Rows are only added and
 * have no foreign keys, so a trigger never waits for a lock.
 */
export const staleResults = pgTable(
  "stale_results",
  {
    id: id(),
    assessmentId: uuid().notNull(),
    /** Null for all of the assessment's results. */
    assignmentId: uuid(),
  },
  (table) => [index().on(table.assessmentId)],
);
