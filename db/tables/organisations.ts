import { sql } from "drizzle-orm";
import {
  boolean,
  doublePrecision,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { bytea, id, ownedBy, serial, timestamptz } from "./columns";

export const organisations = pgTable("organisations", {
  id: id(),
  name: text().notNull(),
  /** How long a candidate's data is kept. */
  retentionDays: integer().notNull().default(180),
  createdAt: timestamptz().notNull().defaultNow(),
});

/** How an organisation presents itself to candidates. An empty text is not shown. */
export const brands = pgTable("brands", {
  orgId: ownedBy(() => organisations.id).primaryKey(),
  welcome: text().notNull().default(""),
  contact: text().notNull().default(""),
  privacyUrl: text().notNull().default(""),
});

/** Each upload gets a new id, so that browsers can cache a logo by its address. */
export const logos = pgTable("logos", {
  id: id(),
  orgId: ownedBy(() => organisations.id).unique(),
  type: text({ enum: ["image/png", "image/jpeg"] }).notNull(),
  width: integer().notNull(),
  height: integer().notNull(),
  data: bytea().notNull(),
});

/**
 * Someone on an organisation's roster. Until they accept, the row has a token and no user, but work can be assigned.
 */
export const people = pgTable(
  "people",
  {
    id: id(),
    orgId: ownedBy(() => organisations.id),
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    role: text({ enum: ["owner", "manager", "member"] }).notNull(),
    name: text().notNull(),
    email: text(),
    token: text().unique(),
    invitedUntil: timestamptz(),
    /** Whether they get an email when someone finishes. It applies only to an owner or a manager. */
    finishMail: boolean().notNull().default(true),
  },
  (table) => [unique().on(table.userId, table.orgId), unique().on(table.orgId, table.email)],
);

export const teams = pgTable(
  "teams",
  {
    id: id(),
    orgId: ownedBy(() => organisations.id),
    name: text().notNull(),
    /** The token of a link by which any number of people can join. Null while the link is turned off. */
    token: text().unique(),
  },
  (table) => [unique().on(table.orgId, table.name)],
);

export const teamMembers = pgTable(
  "team_members",
  { teamId: ownedBy(() => teams.id), personId: ownedBy(() => people.id) },
  (table) => [primaryKey({ columns: [table.personId, table.teamId] }), index().on(table.teamId)],
);

/** The audit log. It names candidates only by their code, so that deleting a candidate leaves no name behind. */
export const auditEvents = pgTable(
  "audit_events",
  {
    id: serial(),
    orgId: ownedBy(() => organisations.id),
    actorId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** Who acted, if it was not a user: an API token, a candidate, or the server. */
    agent: text(),
    text: text().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.orgId, table.id), index().on(table.actorId)],
);

export const assessments = pgTable(
  "assessments",
  {
    id: id(),
    orgId: ownedBy(() => organisations.id),
    spec: json().notNull(),
    /** The items drawn once for everybody, or null where each person has a draw of their own. */
    drawn: json().$type<Record<string, string[]>>(),
    /** The previous round of this assessment. */
    previousId: uuid(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.orgId)],
);

/** An assessment given to one person on the roster, or to a candidate, who has a user of their own and a link. */
export const assignments = pgTable(
  "assignments",
  {
    id: id(),
    assessmentId: ownedBy(() => assessments.id),
    personId: uuid().references(() => people.id, { onDelete: "cascade" }),
    candidateId: uuid()
      .unique()
      .references(() => users.id, { onDelete: "cascade" }),
    email: text(),
    token: text().unique(),
    expiresAt: timestamptz(),
    /** What `expiresAt` was before the opening first moved. The candidate was told this, so it always holds. */
    firstExpiresAt: timestamptz(),
    revokedAt: timestamptz(),
    extraMinutes: integer().notNull().default(0),
    /** Where a candidate is in the hiring process, and what a manager has decided. Null until one is recorded. */
    stage: text({ enum: ["review", "interview", "offer", "closed"] }),
    decision: text({ enum: ["advance", "hold", "reject", "hire"] }),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [unique().on(table.assessmentId, table.personId), index().on(table.personId)],
);

/**
 * All that is left of a candidate who deleted their own data. It is not a row of `assignments`, so that nothing about
 * the person can be attached to it.
 */
export const deletedCandidates = pgTable(
  "deleted_candidates",
  {
    /** The id that their assignment had, which gives their code. */
    id: uuid().primaryKey(),
    assessmentId: ownedBy(() => assessments.id),
    deletedAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.assessmentId)],
);

/** Someone has finished, and the managers have been told or will be. */
export const finishNotices = pgTable(
  "finish_notices",
  {
    assignmentId: ownedBy(() => assignments.id).primaryKey(),
    assessmentId: ownedBy(() => assessments.id),
    /** `mailed` had an email of its own. `waiting` becomes `summarised` when a summary counts it. */
    state: text({ enum: ["mailed", "waiting", "summarised"] }).notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.assessmentId, table.state)],
);

/** An item that is left out of every score. Scores are computed when they are read, so a new row regrades them all. */
export const voidedItems = pgTable(
  "voided_items",
  { assessmentId: ownedBy(() => assessments.id), itemId: text().notNull(), reason: text().notNull() },
  (table) => [primaryKey({ columns: [table.assessmentId, table.itemId] })],
);

/** One reviewer's judgement of one open answer: whether it made each point of the rubric. */
export const reviews = pgTable(
  "reviews",
  {
    id: id(),
    assignmentId: ownedBy(() => assignments.id),
    position: integer().notNull(),
    reviewerId: uuid().references(() => users.id, { onDelete: "set null" }),
    made: boolean().array().notNull(),
  },
  (table) => [unique().on(table.assignmentId, table.position, table.reviewerId), index().on(table.reviewerId)],
);

/** A manager's change of what one person earned for one item. `score` is a share of the item's points. */
export const pointChanges = pgTable(
  "point_changes",
  {
    assignmentId: ownedBy(() => assignments.id),
    position: integer().notNull(),
    score: doublePrecision().notNull(),
    reason: text().notNull(),
    actorId: uuid().references(() => users.id, { onDelete: "set null" }),
    changedAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.position] }), index().on(table.actorId)],
);

export const notes = pgTable(
  "notes",
  {
    id: id(),
    assignmentId: ownedBy(() => assignments.id),
    authorId: uuid().references(() => users.id, { onDelete: "set null" }),
    text: text().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.assignmentId), index().on(table.authorId)],
);

/** Practice that a manager has set. Its items have the submission ids that their answers will be logged under. */
export const practiceTasks = pgTable(
  "practice_tasks",
  {
    id: id(),
    assessmentId: ownedBy(() => assessments.id),
    personId: ownedBy(() => people.id),
    title: text().notNull(),
    items: json().$type<{ questionId: string; submission: string }[]>().notNull(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [unique().on(table.assessmentId, table.personId, table.title), index().on(table.personId)],
);

export const apiTokens = pgTable(
  "api_tokens",
  {
    id: id(),
    orgId: ownedBy(() => organisations.id),
    name: text().notNull(),
    hash: text().notNull().unique(),
    createdAt: timestamptz().notNull().defaultNow(),
    usedAt: timestamptz(),
  },
  (table) => [index().on(table.orgId)],
);

export const webhooks = pgTable(
  "webhooks",
  {
    id: id(),
    orgId: ownedBy(() => organisations.id),
    url: text().notNull(),
    secret: text().notNull(),
    /** When its address answered 410 Gone. It is not called again until an owner switches it on. */
    switchedOffAt: timestamptz(),
  },
  (table) => [index().on(table.orgId)],
);

/**
 * Mail, webhook calls and events. Each is stored with the change that caused it, and retried until it is delivered or
 * abandoned.
 */
export const outbox = pgTable(
  "outbox",
  {
    id: id(),
    kind: text({ enum: ["mail", "webhook", "result-changed"] }).notNull(),
    /** Where a webhook call goes. */
    webhookId: uuid().references(() => webhooks.id, { onDelete: "cascade" }),
    /** The recipient of a mail, so that the mail is deleted with them. */
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    personId: uuid().references(() => people.id, { onDelete: "cascade" }),
    payload: json().notNull(),
    tries: integer().notNull().default(0),
    /** When to try next. Null once it is delivered or abandoned. */
    dueAt: timestamptz().defaultNow(),
    error: text(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [
    index().on(table.dueAt).where(sql`${table.dueAt} is not null`),
    index().on(table.webhookId),
    index().on(table.userId),
    index().on(table.personId),
  ],
);

/** The organisations that the administrator lets use reserved items, where anyone can create an organisation. */
export const trustedOrganisations = pgTable("trusted_organisations", {
  orgId: ownedBy(() => organisations.id).primaryKey(),
});
