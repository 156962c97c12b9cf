import { boolean, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { ownedBy, timestamptz } from "./columns";

/** The instance's secrets. They are stored here so that a backup of the database is a complete backup. */
export const secrets = pgTable("secrets", { name: text().primaryKey(), value: text().notNull() });

export const users = pgTable("users", {
  id: uuid().primaryKey().defaultRandom(),
  role: text({ enum: ["guest", "candidate", "member", "admin"] }).notNull(),
  name: text().notNull(),
  /** Lower case. A guest or a candidate has neither this nor a password. */
  email: text().unique(),
  /** When they showed that the address is theirs, by a mailed link or through a provider that vouches for it. */
  emailVerifiedAt: timestamptz(),
  passwordHash: text(),
  suspendedAt: timestamptz(),
  /** Of the invitation that let them in. It is unique, so one invitation lets in one person. */
  invitationHash: text().unique(),
  /** Whether an administrator has taken the set-up checklist off their home page. */
  checklistDismissed: boolean().notNull().default(false),
  /** An IANA name. Days are counted in UTC until the browser reports one. */
  timeZone: text(),
  createdAt: timestamptz().notNull().defaultNow(),
});

export const owner = () => ownedBy(() => users.id);

/** A session cookie holds only the id of one of these rows, so deleting the row revokes the cookie. */
export const signIns = pgTable(
  "sign_ins",
  { id: uuid().primaryKey().defaultRandom(), userId: owner(), expiresAt: timestamptz().notNull() },
  (table) => [index().on(table.userId)],
);

export const throttles = pgTable("throttles", {
  key: text().primaryKey(),
  count: integer().notNull(),
  resetsAt: timestamptz().notNull(),
});

/** An account at GitHub or at an OIDC provider that signs its holder in here. */
export const identities = pgTable(
  "identities",
  { issuer: text().notNull(), subject: text().notNull(), userId: owner() },
  (table) => [primaryKey({ columns: [table.issuer, table.subject] }), index().on(table.userId)],
);

export const passwordResets = pgTable(
  "password_resets",
  {
    hash: text().primaryKey(),
    userId: owner(),
    /** Using a link that was mailed also verifies the address. */
    mailed: boolean().notNull().default(false),
    expiresAt: timestamptz().notNull(),
  },
  (table) => [index().on(table.userId)],
);
