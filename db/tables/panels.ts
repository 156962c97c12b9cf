import { boolean, index, integer, json, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { id, ownedBy, timestamptz } from "./columns";
import { assessments, assignments } from "./organisations";

/** How an assessment is reviewed. It has no row until a manager changes the defaults. */
export const panels = pgTable("panels", {
  assessmentId: ownedBy(() => assessments.id).primaryKey(),
  criteria: text().array().notNull(),
  hideNames: boolean().notNull(),
});

/** Someone on one assessment's panel. Until they accept, the row has a token and no user. */
export const reviewers = pgTable(
  "reviewers",
  {
    id: id(),
    assessmentId: ownedBy(() => assessments.id),
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    /** The address that was invited. A manager who adds themselves may have none. */
    email: text(),
    token: text().unique(),
    invitedUntil: timestamptz(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [unique().on(table.userId, table.assessmentId), unique().on(table.assessmentId, table.email)],
);

/** One reviewer's judgement of one result. It is a draft, which only its author sees, until it is submitted. */
export const scorecards = pgTable(
  "scorecards",
  {
    id: id(),
    assignmentId: ownedBy(() => assignments.id),
    authorId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** Each rating keeps its criterion's words, so a later change of the criteria does not change what was said. */
    ratings: json().$type<{ criterion: string; rating: number }[]>().notNull(),
    recommendation: text({ enum: ["strong-no", "no", "yes", "strong-yes"] }),
    comment: text().notNull(),
    /** Counts the saves, so that one tab cannot overwrite another's unseen. */
    revision: integer().notNull(),
    submittedAt: timestamptz(),
  },
  (table) => [unique().on(table.assignmentId, table.authorId), index().on(table.authorId)],
);

/** A link that lets anyone who has it read one report. Revoking it deletes the row. */
export const reportLinks = pgTable(
  "report_links",
  {
    id: id(),
    assignmentId: ownedBy(() => assignments.id),
    token: text().notNull().unique(),
    hideName: boolean().notNull(),
    /** Whether it also shows the work on reserved and private items, which can give away their answers. */
    showProtected: boolean().notNull(),
    expiresAt: timestamptz().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.assignmentId)],
);
