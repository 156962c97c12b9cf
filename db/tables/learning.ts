import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  date,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  real,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { owner } from "./accounts";
import { snapshots } from "./attempts";
import { bytea, serial, timestamptz } from "./columns";

/**
 * Every version of a question that was answered or drawn, kept even if the pack changes. For scenarios, see `variants`.
 */
export const questionVersions = pgTable(
  "question_versions",
  {
    id: text().notNull(),
    hash: text().notNull(),
    /** The item format that `source` is in. */
    format: integer().notNull(),
    source: json().notNull(),
  },
  (table) => [primaryKey({ columns: [table.id, table.hash] })],
);

/** The log of answers, self-ratings and verdicts. A trigger keeps it append-only. */
export const answers = pgTable(
  "answers",
  {
    id: serial(),
    userId: owner(),
    kind: text({ enum: ["answer", "rating", "verdict"] }).notNull(),
    /** An idempotency key: sending the same submission again adds no row. */
    submission: text().notNull(),
    itemId: text().notNull(),
    itemHash: text().notNull(),
    domain: text().notNull(),
    topic: text().notNull(),
    difficulty: text().notNull(),
    /**
     * `unrated` is an open answer, which a later `rating` row decides. `error` is a verdict that the grader could not
     * give. `unknown` is "I don't know" in a placement test.
     */
    outcome: text({ enum: ["right", "wrong", "blank", "unrated", "error", "unknown"] }).notNull(),
    response: json().notNull(),
    /** The chance that a blind guess would have been right. */
    guess: real().notNull().default(0),
    /** For a verdict: the strongest help that the learner had used. */
    aid: text({ enum: ["hint", "solution"] }),
    /** For a verdict: the attempt that it belongs to. */
    attemptId: uuid(),
    snapshotId: bigint({ mode: "number" }).references(() => snapshots.id),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [
    uniqueIndex().on(table.userId, table.submission, table.kind),
    index().on(table.userId, table.itemId, table.id),
    index().on(table.snapshotId).where(sql`${table.snapshotId} is not null`),
  ],
);

/** What a learner's log came to at one of its rows. It is rebuilt from the log, so it is safe to empty. */
export const checkpoints = pgTable("checkpoints", {
  userId: owner().primaryKey(),
  /** The version of the formulas and the time zone that it was computed with. */
  basis: text().notNull(),
  /** How many rows of the log it covers, the id of the last, and what identifies that row besides its id. */
  rows: integer().notNull(),
  newest: bigint({ mode: "number" }).notNull(),
  stamp: text().notNull(),
  summary: bytea().notNull(),
});

export const bookmarks = pgTable("bookmarks", { userId: owner(), questionId: text().notNull() }, (table) => [
  primaryKey({ columns: [table.userId, table.questionId] }),
]);

/** The lessons that a learner has finished, and what first finished each. Mastery takes no account of them. */
export const finishedLessons = pgTable(
  "finished_lessons",
  {
    userId: owner(),
    lessonId: text().notNull(),
    how: text({ enum: ["exercise", "check", "read"] }).notNull(),
    finishedAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.lessonId] })],
);

/** Questions drawn to be answered one after another. Each has the submission id that its answer will be logged under. */
export const practiceRuns = pgTable(
  "practice_runs",
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: owner(),
    kind: text({ enum: ["practice", "review", "placement", "drill"] })
      .notNull()
      .default("practice"),
    filter: json().notNull(),
    items: json().$type<{ questionId: string; submission: string }[]>().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.userId)],
);

/** Problems that learners have reported with questions. */
export const reports = pgTable(
  "reports",
  {
    id: uuid().primaryKey(),
    userId: owner(),
    itemId: text().notNull(),
    itemHash: text().notNull(),
    text: text().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
    resolvedAt: timestamptz(),
  },
  (table) => [index().on(table.userId)],
);

/** How much harder an item is than its label says, in logits. It is rebuilt from the log, so it is safe to empty. */
export const itemShifts = pgTable("item_shifts", { itemId: text().primaryKey(), shift: real().notNull() });

/** What a learner is studying for. The plan is not stored: it is computed from their mastery each time. */
export const studyAims = pgTable("study_aims", {
  userId: owner().primaryKey(),
  /** An aim has a role or an exam. */
  roleId: text(),
  examId: text(),
  /** The date of the interview or of the exam. */
  interviewOn: date(),
  minutesADay: integer().notNull().default(45),
  /** They have never used Git or a terminal. */
  beginner: boolean().notNull().default(false),
});

/** The built-in items that the administrator keeps for assessments. The catalogue leaves them out of practice. */
export const reservedItems = pgTable("reserved_items", {
  itemId: text().primaryKey(),
  reservedAt: timestamptz().notNull().defaultNow(),
});
