import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  bigint,
  boolean,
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
import { bytea, ownedBy, serial, timestamptz } from "./columns";
import { sittings } from "./sittings";

/**
 * In format 1, each snapshot is a gzipped tar archive of the home folder. In format 2, only a variant's start is, and a
 * snapshot names a row of `workspaces`. A row with no format is from before formats had numbers, and so is in format 1.
 */
export const SNAPSHOT_FORMAT = 2;

/** A scenario as it was built for a seed. Attempts are graded against this, whatever the pack says later. */
export const variants = pgTable(
  "variants",
  {
    id: uuid().primaryKey().defaultRandom(),
    scenarioId: text().notNull(),
    hash: text().notNull(),
    seed: integer().notNull(),
    definition: json().notNull(),
    /** The item format that `definition` is in. */
    definitionFormat: integer().notNull().default(1),
    values: json().$type<Record<string, string>>().notNull(),
    solutions: json().$type<{ name: string; script: string }[]>().notNull().default([]),
    format: integer().notNull().default(1),
    /** A gzipped tar archive of the home folder. */
    start: bytea().notNull(),
    keyRefs: json().$type<Record<string, string>>().notNull(),
    /** Gzipped: a tar archive of Git's objects, or in format 1 the output of `git cat-file --batch`. */
    keyObjects: bytea().notNull(),
  },
  (table) => [uniqueIndex().on(table.scenarioId, table.hash, table.seed)],
);

export const attempts = pgTable(
  "attempts",
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: owner(),
    scenarioId: text().notNull(),
    variantId: uuid()
      .notNull()
      .references(() => variants.id),
    /** Null in practice. */
    sittingId: uuid().references(() => sittings.id, { onDelete: "cascade" }),
    /** Changes each time a sandbox opens, so that an older one can no longer save. */
    lease: uuid(),
    /** The secret in the address that the user's own Git clones from. */
    gitToken: uuid().notNull().unique().defaultRandom(),
    startedAt: timestamptz().notNull().defaultNow(),
    endedAt: timestamptz(),
  },
  (table) => [
    uniqueIndex("attempts_one_open")
      .on(table.userId, table.scenarioId)
      .where(sql`${table.endedAt} is null and ${table.sittingId} is null`),
    uniqueIndex().on(table.sittingId, table.scenarioId),
    index().on(table.userId),
    index().on(table.variantId),
  ],
);

/** One state of an attempt's files, stored as what changed from an earlier one. */
export const workspaces = pgTable(
  "workspaces",
  {
    id: serial(),
    attemptId: ownedBy(() => attempts.id),
    /** Null if the change is from the variant's start. */
    parentId: bigint({ mode: "number" }).references((): AnyPgColumn => workspaces.id),
    /** A large change is split over several rows, each the parent of the next. All but the last are `continued`. */
    continued: boolean().notNull().default(false),
    /** Gzipped, once joined. See `snapshot-delta.ts`. */
    data: bytea().notNull(),
  },
  (table) => [index().on(table.attemptId), index().on(table.parentId)],
);

export const snapshots = pgTable(
  "snapshots",
  {
    id: serial(),
    attemptId: uuid()
      .notNull()
      .references(() => attempts.id, { onDelete: "cascade" }),
    /** False for one that was taken for a verdict while Git was halfway through a command. */
    resumable: boolean().notNull(),
    /** The commands typed since the previous snapshot. */
    commands: text(),
    /** The exit status that the shell reported for each of them, in order. Null where none was recorded. */
    statuses: json().$type<number[]>(),
    /** The snapshot from before those commands, or null for the scenario's start. */
    beforeId: bigint({ mode: "number" }),
    /** What an incident's colleagues and server said since the snapshot before. Null if nothing. */
    messages: json().$type<{ from: string; text: string }[]>(),
    /** A digest of the remotes' logs of ref updates, or null while they are empty. A push changes it. */
    refLogDigest: text(),
    format: integer().notNull().default(1),
    /** Only in format 1. */
    data: bytea(),
    /** Null if the files are as at the start. A command that changed nothing names the same row as the one before it. */
    workspaceId: bigint({ mode: "number" }).references(() => workspaces.id),
    /** How much this save added to `workspaces`. */
    addedBytes: integer().notNull().default(0),
    /** The shell's current folder. In format 1, it is in the file `.last_dir`. */
    folder: text(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.attemptId, table.id), index().on(table.workspaceId)],
);

/** How someone worked in an attempt, worked out from its snapshots. It never changes a score. */
export const attemptFindings = pgTable("attempt_findings", {
  attemptId: ownedBy(() => attempts.id).primaryKey(),
  /** The newest snapshot that was read, or 0 if there was none. */
  upTo: bigint({ mode: "number" }).notNull(),
  result: json().notNull(),
});

/** What a learner says happened in an incident that they practise. In a sitting, that is the text of the item's draft. */
export const closingNotes = pgTable("closing_notes", {
  attemptId: ownedBy(() => attempts.id).primaryKey(),
  text: text().notNull(),
  /** How many times it has been changed. */
  revision: integer().notNull(),
});

/** Help used in an attempt. `number` is the hint's number, or the id of the snapshot that a rewind made. */
export const attemptEvents = pgTable(
  "attempt_events",
  {
    attemptId: uuid()
      .notNull()
      .references(() => attempts.id, { onDelete: "cascade" }),
    kind: text({ enum: ["hint", "rewind", "solutions"] }).notNull(),
    number: bigint({ mode: "number" }).notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.attemptId, table.kind, table.number] })],
);

/** A chunk of a terminal's output during an assessment. */
export const recordings = pgTable(
  "recordings",
  {
    id: serial(),
    attemptId: ownedBy(() => attempts.id),
    /** Gzipped JSON. */
    events: bytea().notNull(),
    /** The length of the JSON before compression. */
    bytes: integer().notNull(),
  },
  (table) => [index().on(table.attemptId)],
);
