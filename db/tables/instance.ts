import { sql } from "drizzle-orm";
import { boolean, check, index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { id, serial, timestamptz } from "./columns";

/** What the administrators have chosen. It has no row until they first save, and then one. */
export const instanceSettings = pgTable(
  "instance_settings",
  {
    single: boolean().primaryKey().default(true),
    signUp: text({ enum: ["open", "invitation", "domain", "sso"] }).notNull(),
    domains: text().array().notNull(),
  },
  (table) => [check("instance_settings_single", sql`${table.single}`)],
);

/** When something that the set-up checklist asks about last succeeded. `subject` says with which settings. */
export const setupChecks = pgTable("setup_checks", {
  name: text({ enum: ["mail", "backup", "model", "jobs"] }).primaryKey(),
  subject: text().notNull().default(""),
  passedAt: timestamptz().notNull().defaultNow(),
});

/** Whoever holds one of these links has shown that the address is theirs. It may have no account yet. */
export const emailLinks = pgTable(
  "email_links",
  { hash: text().primaryKey(), email: text().notNull(), expiresAt: timestamptz().notNull() },
  (table) => [index().on(table.email)],
);

/** An administrator's invitation to create an account. */
export const accountInvitations = pgTable("account_invitations", {
  id: id(),
  email: text().notNull().unique(),
  /** Of the link that the administrator is shown. */
  hash: text().notNull().unique(),
  /** Of the link in the email. Nobody else has seen that one, so it also verifies the address. */
  mailedHash: text().notNull().unique(),
  expiresAt: timestamptz().notNull(),
});

/** What administrators did. `text` names nobody, so that deleting an account leaves only its code behind. */
export const adminEvents = pgTable(
  "admin_events",
  {
    id: serial(),
    actorId: uuid().references(() => users.id, { onDelete: "set null" }),
    text: text().notNull(),
    /** The account that it was done to. */
    subjectId: uuid().references(() => users.id, { onDelete: "set null" }),
    subjectCode: text(),
    /** The address that it was done to, where there was no account. */
    email: text(),
    createdAt: timestamptz().notNull().defaultNow(),
  },
  (table) => [index().on(table.actorId), index().on(table.subjectId)],
);
