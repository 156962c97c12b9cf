import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { owner } from "./accounts";
import { id, ownedBy, timestamptz } from "./columns";
import { assignments } from "./organisations";

/** One person's timed run. It is live until `endedAt` or `deadline`, and then pending until `gradedAt`. */
export const sittings = pgTable(
  "sittings",
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: owner(),
    kind: text({ enum: ["exam", "interview", "assessment", "preview"] }).notNull(),
    /** The exam, the assessment, or the role that an interview is for. */
    sourceId: text().notNull(),
    assignmentId: uuid()
      .unique()
      .references(() => assignments.id, { onDelete: "cascade" }),
    /** Title, pass mark and sections, as they were at the start. */
    terms: json().notNull(),
    /** Shuffles the options. Each sitting has its own, so that changing `AUTH_SECRET` cannot alter what was picked. */
    secret: text().notNull(),
    startedAt: timestamptz().notNull().defaultNow(),
    deadline: timestamptz().notNull(),
    endedAt: timestamptz(),
    /** The item that was last on the screen, and since when. Used to add up the time spent on each item. */
    viewing: integer(),
    viewingSince: timestamptz(),
    /** No server starts grading before this time, because another is grading or the last try failed. */
    gradeAfter: timestamptz().notNull().defaultNow(),
    gradeTries: integer().notNull().default(0),
    /** Why the last try failed. On a graded sitting, why a step that follows the result had to be skipped. */
    gradeError: text(),
    /** Whether it has had a result before, and was then made pending again. */
    reopened: boolean().notNull().default(false),
    gradedAt: timestamptz(),
  },
  (table) => [
    uniqueIndex("sittings_one_live").on(table.userId, table.sourceId).where(sql`${table.endedAt} is null`),
    index().on(table.userId),
    index().on(table.sourceId),
    index("sittings_with_grade_error").on(table.endedAt).where(sql`${table.gradeError} is not null`),
    index("sittings_ungraded").on(table.deadline).where(sql`${table.gradedAt} is null`),
    index("sittings_pending").on(table.endedAt).where(sql`${table.endedAt} is not null and ${table.gradedAt} is null`),
  ],
);

/**
 * Whether a sitting still accepts work, by the database's clock. It is defined here, not in the sitting engine, because
 * attempts and the embargo need it too and are in a lower layer.
 */
export const sittingIsLive = sql`(${sittings}.ended_at is null and ${sittings}.deadline > clock_timestamp())`;

const sitting = () => ownedBy(() => sittings.id);

export const sittingItems = pgTable(
  "sitting_items",
  {
    sittingId: sitting(),
    /** From 1. */
    position: integer().notNull(),
    kind: text({ enum: ["question", "scenario"] }).notNull(),
    itemId: text().notNull(),
    itemHash: text().notNull(),
    section: text().notNull(),
    domain: text().notNull(),
    topic: text().notNull(),
    points: doublePrecision().notNull(),
    /** What the person has entered, and how many times it has been changed. */
    draft: json(),
    revision: integer().notNull().default(0),
    flagged: boolean().notNull().default(false),
    seconds: doublePrecision().notNull().default(0),
    /** Null until it is graded. An `error` is never stored here. */
    result: json(),
    /** The share of its points earned. Null also for an open answer that nobody has scored. */
    score: doublePrecision(),
    /** Why grading gave up on it, through our own fault. It then has no result and counts for nothing. */
    leftOut: text(),
  },
  (table) => [
    primaryKey({ columns: [table.sittingId, table.position] }),
    // Every page that an administrator opens counts these.
    index("sitting_items_left_out").on(table.itemId).where(sql`${table.leftOut} is not null`),
  ],
);

/**
 * An item's mark, worked out while its sitting is live. Only the grader reads it, and deletes it when the sitting ends.
 * A version is a question's revision, or the id of a scenario's newest snapshot. It is 0 while the item is untouched.
 */
export const earlyMarks = pgTable(
  "early_marks",
  {
    id: id(),
    sittingId: sitting(),
    position: integer().notNull(),
    /** Null for a question. */
    attemptId: uuid(),
    /** The newest version that is known to be saved. */
    savedVersion: bigint({ mode: "number" }).notNull().default(0),
    /** When to mark it. Null while there is nothing to do. */
    dueAt: timestamptz(),
    tries: integer().notNull().default(0),
    /** The version that the columns below are of. */
    markedVersion: bigint({ mode: "number" }),
    result: json(),
    score: doublePrecision(),
    findings: json(),
  },
  (table) => [
    uniqueIndex().on(table.sittingId, table.position),
    index().on(table.attemptId).where(sql`${table.attemptId} is not null`),
    index().on(table.dueAt).where(sql`${table.dueAt} is not null`),
  ],
);

/** What happened in a candidate's browser: `amount` is characters pasted, or seconds away. */
export const browserEvents = pgTable(
  "sitting_facts",
  {
    sittingId: sitting(),
    id: text().notNull(),
    kind: text({ enum: ["paste", "away", "closed"] }).notNull(),
    position: integer(),
    amount: integer().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.sittingId, table.id] })],
);

export const certificates = pgTable(
  "certificates",
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: owner(),
    sittingId: sitting().unique(),
    /** Who passed what, as it was worded when the certificate was issued. */
    statement: json().notNull(),
    issuedAt: timestamptz().notNull().defaultNow(),
    public: boolean().notNull().default(false),
    revokedAt: timestamptz(),
    revokedFor: text(),
  },
  (table) => [index().on(table.userId)],
);
