import { and, eq, inArray, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { matchesSearch, nameOrder, type Range, type Sort, sortedBy } from "../../../../db/lists";
import { passwordResets, signIns, users } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { requireAdmin, USER_COLUMNS, type User } from "../accounts";
import { logAdmin } from "./log";

export type Account = User & Pick<typeof users.$inferSelect, "emailVerifiedAt" | "suspendedAt" | "createdAt">;

const ACCOUNT_COLUMNS = {
  ...USER_COLUMNS,
  emailVerifiedAt: users.emailVerifiedAt,
  suspendedAt: users.suspendedAt,
  createdAt: users.createdAt,
};

/** Guests and candidates are users, but have no account. */
const isAccount = inArray(users.role, ["member", "admin"]);

export const ACCOUNT_KINDS = ["admin", "suspended", "unverified"] as const;

export const ACCOUNT_SORTS = ["created", "name"] as const;

type Search = {
  user: User | undefined;
  words?: string;
  only?: (typeof ACCOUNT_KINDS)[number];
  sort?: Sort<(typeof ACCOUNT_SORTS)[number]>;
};

function matching({ user, words, only }: Search): SQL | undefined {
  requireAdmin(user);
  const kinds = {
    admin: eq(users.role, "admin"),
    suspended: isNotNull(users.suspendedAt),
    unverified: isNull(users.emailVerifiedAt),
  };
  return and(isAccount, matchesSearch(words, users.name, users.email), only && kinds[only]);
}

export async function countAccounts(db: Db, search: Search): Promise<number> {
  return db.$count(users, matching(search));
}

export async function searchAccounts(db: Db, search: Search & Range): Promise<Account[]> {
  return db
    .select(ACCOUNT_COLUMNS)
    .from(users)
    .where(matching(search))
    .orderBy(
      ...sortedBy({ created: users.createdAt, name: nameOrder(users.name) }, search.sort ?? "-created", users.id),
    )
    .offset(search.offset)
    .limit(search.limit);
}

export type AdminRequest = { user: User | undefined; userId: string };

export async function getAccount(db: Db, { user, userId }: AdminRequest): Promise<Account> {
  requireAdmin(user);
  const [account] = await db
    .select(ACCOUNT_COLUMNS)
    .from(users)
    .where(and(eq(users.id, userId), isAccount));
  if (!account) throw new AppError("not-found", "There is no such account.");
  return account;
}

/** The administrators who can sign in. The lock stops two of them removing each other at the same moment. */
async function lockAdmins(tx: Db): Promise<string[]> {
  const active = and(eq(users.role, "admin"), isNull(users.suspendedAt));
  const rows = await tx.select({ id: users.id }).from(users).where(active).orderBy(users.id).for("no key update");
  return rows.map(({ id }) => id);
}

/** Call before an account is deleted, suspended or made a member. Throws for the last administrator. */
export async function prepareAdminRemoval(tx: Db, userId: string): Promise<void> {
  const admins = await lockAdmins(tx);
  if (admins.length === 1 && admins[0] === userId)
    throw new AppError("conflict", "This site needs an administrator. First make someone else one.");
  // They may hold a reset link that they made for another account.
  if (admins.includes(userId)) await tx.delete(passwordResets).where(eq(passwordResets.mailed, false));
}

/** Runs an administrator's change to an account, if they are still an administrator when its turn comes. */
export function changingAccount(
  db: Db,
  request: AdminRequest,
  change: (tx: Db, account: Account, admin: User) => Promise<void>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const { user } = request;
    requireAdmin(user);
    if (!(await lockAdmins(tx)).includes(user.id)) requireAdmin(undefined);
    await change(tx, await getAccount(tx, request), user);
  });
}

/** Every server checks its open terminals against `sign_ins` each second, so they close too. */
export function setSuspended(db: Db, request: AdminRequest & { suspended: boolean }): Promise<void> {
  const { userId, suspended } = request;
  return changingAccount(db, request, async (tx, account, admin) => {
    if (userId === admin.id) throw new AppError("conflict", "You cannot suspend your own account.");
    if (suspended === (account.suspendedAt !== null)) return;
    if (suspended) await prepareAdminRemoval(tx, userId);
    await tx
      .update(users)
      .set({ suspendedAt: suspended ? sql`now()` : null })
      .where(eq(users.id, userId));
    await tx.delete(signIns).where(eq(signIns.userId, userId));
    await tx.delete(passwordResets).where(eq(passwordResets.userId, userId));
    await logAdmin(tx, admin, suspended ? "Suspended an account" : "Lifted a suspension", { userId });
  });
}

export function setRole(db: Db, request: AdminRequest & { role: "admin" | "member" }): Promise<void> {
  const { userId, role } = request;
  return changingAccount(db, request, async (tx, account, admin) => {
    if (role === account.role) return;
    if (role === "member") await prepareAdminRemoval(tx, userId);
    else if (account.suspendedAt) throw new AppError("conflict", "Lift the suspension first.");
    await tx.update(users).set({ role }).where(eq(users.id, userId));
    // A link that was made for a member must not lead to an administrator's account.
    await tx.delete(passwordResets).where(eq(passwordResets.userId, userId));
    // In personal mode a former administrator's open terminal would still reach the whole machine.
    if (role === "member" && userId !== admin.id) await tx.delete(signIns).where(eq(signIns.userId, userId));
    await logAdmin(tx, admin, role === "admin" ? "Added an administrator" : "Removed an administrator", { userId });
  });
}
