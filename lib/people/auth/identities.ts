import { and, eq } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { identities, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { SUSPENDED, USER_COLUMNS, type User } from "./accounts";
import { admitAccount } from "./admission";
import { type Claims, UNNAMED } from "./claims";
import { markVerified } from "./email-links";
import { EntryRefused, loadSignUpRule, requireAdmitted, type SignUpInvitation } from "./sign-up-rule";

/** `sso` is whether the provider is the company's own, and not one where anyone can get an account. */
export type Identity = Claims & { issuer: string; subject: string; sso?: boolean };

/** If another account has the address, a verified one is a conflict, and an unverified one is left out. */
async function insertUser(tx: Db, { name, email, emailVerified }: Identity): Promise<User> {
  const [user] = await tx
    .insert(users)
    .values({ role: "member", name, email })
    .onConflictDoNothing({ target: users.email })
    .returning(USER_COLUMNS);
  if (user) return user;
  if (emailVerified) throw new AppError("conflict", "That email address already has an account.");
  return one(await tx.insert(users).values({ role: "member", name }).returning(USER_COLUMNS));
}

async function createUser(tx: Db, identity: Identity, invitation: SignUpInvitation | undefined): Promise<User> {
  const verifiedEmail = identity.emailVerified ? identity.email : undefined;
  const applicant = { invitation, verifiedEmail, sso: identity.sso };
  await requireAdmitted(tx, applicant);
  const user = await insertUser(tx, identity);
  await admitAccount(tx, user.id, applicant);
  return user;
}

async function noteVerified(db: Db, user: User, { email, emailVerified }: Identity): Promise<User> {
  if (email && emailVerified) await markVerified(db, user.id, email);
  return user;
}

/**
 * Gives an account the name or address that it lacks. The address must be verified, because whoever reads its mail can
 * then reset the account's password.
 */
async function fillGaps(db: Db, user: User, identity: Identity): Promise<User> {
  const name = user.name === UNNAMED ? identity.name : user.name;
  const offered = !user.email && identity.emailVerified ? identity.email : undefined;
  const email = offered && (await db.$count(users, eq(users.email, offered))) === 0 ? offered : user.email;
  if (name === user.name && email === user.email) return user;
  return one(await db.update(users).set({ name, email }).where(eq(users.id, user.id)).returning(USER_COLUMNS));
}

/**
 * Finds the user for a provider's account: the linked user, or else the one signed in now, or else a new one. It never
 * matches by email address, because whoever made the account with that address may not be its owner.
 */
export async function userForIdentity(
  db: Db,
  identity: Identity,
  current: User | undefined,
  invitation?: SignUpInvitation,
): Promise<User> {
  const { issuer, subject } = identity;
  const account = current?.role === "guest" ? undefined : current;
  const [linked] = await db
    .select({ user: USER_COLUMNS, suspendedAt: users.suspendedAt })
    .from(identities)
    .innerJoin(users, eq(users.id, identities.userId))
    .where(and(eq(identities.issuer, issuer), eq(identities.subject, subject)));
  if (linked && account && linked.user.id !== account.id)
    throw new AppError("forbidden", "That sign-in belongs to another account.");
  if (linked?.suspendedAt) throw new EntryRefused("suspended", SUSPENDED);
  if (linked) return noteVerified(db, await fillGaps(db, linked.user, identity), identity);
  // Another way to sign in would outlast the person's account at the company.
  if (account && !identity.sso && (await loadSignUpRule(db)).mode === "sso")
    throw new EntryRefused("closed", "Only single sign-on can be linked here.");
  return db.transaction(async (tx) => {
    const user = account ?? (await createUser(tx, identity, invitation));
    const added = await tx
      .insert(identities)
      .values({ issuer, subject, userId: user.id })
      .onConflictDoNothing()
      .returning();
    // Another request linked it a moment ago.
    if (added.length === 0) throw new AppError("conflict", "That sign-in already has an account.");
    return noteVerified(tx, user, identity);
  });
}

export async function linkedIssuers(db: Db, userId: string): Promise<string[]> {
  return (await db.select().from(identities).where(eq(identities.userId, userId))).map(({ issuer }) => issuer);
}
