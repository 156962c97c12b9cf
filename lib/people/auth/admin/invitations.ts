import { and, eq, gt, lt, or, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { type ListQuery, loadPage, matchesSearch, type Page, type Range, sortedBy } from "../../../../db/lists";
import { accountInvitations, users } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { queueMail, type Site } from "../../mail";
import { joinLink } from "../../orgs/people";
import { requireAdmin, type User } from "../accounts";
import { hashToken, randomToken } from "../secrets";
import type { SignUpInvitation } from "../sign-up-rule";
import { spendTry } from "../throttle";
import { logAdmin } from "./log";

export const INVITATION_DAYS = 14;

const isOpen = gt(accountInvitations.expiresAt, sql`now()`);

/** Returns a link to pass on by hand. Inviting an address again replaces its earlier links. */
export async function inviteToInstance(
  db: Db,
  { user, site, email }: { user: User | undefined; site: Site; email: string },
): Promise<string> {
  requireAdmin(user);
  if ((await db.$count(users, eq(users.email, email))) > 0)
    throw new AppError("conflict", "That email address already has an account.");
  await spendTry(db, ["mail-admin", user.id]);
  const shown = randomToken();
  const mailed = randomToken();
  const links = {
    hash: hashToken(shown),
    mailedHash: hashToken(mailed),
    expiresAt: sql`now() + ${INVITATION_DAYS} * interval '1 day'`,
  };
  const text = `You are invited to create an account on Gitproof, where teams practise Git and assess their skill.\n\n${joinLink({ site }, mailed)}\n\nThe link is only for you, and works for ${INVITATION_DAYS} days.`;
  await db.transaction(async (tx) => {
    await tx
      .insert(accountInvitations)
      .values({ email, ...links })
      .onConflictDoUpdate({ target: accountInvitations.email, set: links });
    await queueMail(tx, site, [{ to: email, subject: "You are invited to Gitproof", text }]);
    await logAdmin(tx, user, "Invited someone", { email });
  });
  return joinLink({ site }, shown);
}

export async function findAccountInvitation(db: Db, token: string): Promise<SignUpInvitation | undefined> {
  const hash = hashToken(token);
  const [row] = await db
    .select()
    .from(accountInvitations)
    .where(and(or(eq(accountInvitations.hash, hash), eq(accountInvitations.mailedHash, hash)), isOpen));
  return row && { token, shared: false, personal: { email: row.email, mailed: row.mailedHash === hash } };
}

export const INVITATION_SORTS = ["expires", "email"] as const;

export type AccountInvitation = { id: string; email: string; expiresAt: Date };

/** The open ones, newest first unless the query says otherwise. */
export async function pageAccountInvitations(
  db: Db,
  user: User | undefined,
  { q, sort = "-expires", page }: ListQuery<(typeof INVITATION_SORTS)[number]> = {},
  size?: number,
): Promise<Page<AccountInvitation>> {
  requireAdmin(user);
  const { id, email, expiresAt } = accountInvitations;
  const where = and(isOpen, matchesSearch(q, email));
  const order = sortedBy({ expires: expiresAt, email }, sort, id);
  const load = ({ offset, limit }: Range): Promise<AccountInvitation[]> =>
    db
      .select({ id, email, expiresAt })
      .from(accountInvitations)
      .where(where)
      .orderBy(...order)
      .offset(offset)
      .limit(limit);
  return loadPage(await db.$count(accountInvitations, where), page, load, size);
}

export async function withdrawInvitation(db: Db, { user, id }: { user: User | undefined; id: string }): Promise<void> {
  requireAdmin(user);
  await db.transaction(async (tx) => {
    const [row] = await tx.delete(accountInvitations).where(eq(accountInvitations.id, id)).returning();
    if (!row) throw new AppError("not-found", "That invitation has been used or withdrawn already.");
    await logAdmin(tx, user, "Withdrew an invitation", { email: row.email });
  });
}

export async function pruneAccountInvitations(db: Db): Promise<void> {
  await db.delete(accountInvitations).where(lt(accountInvitations.expiresAt, sql`now()`));
}
