import { and, eq, gt, lt, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { identities, passwordResets, signIns, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { queueMail, type Site } from "../mail";
import { requireAdmin, type User } from "./accounts";
import { logAdmin } from "./admin/log";
import { markVerified } from "./email-links";
import { hashPassword } from "./password";
import { hashToken, randomToken } from "./secrets";
import { loadSignUpRule } from "./sign-up-rule";
import { forgetTries, spendTry } from "./throttle";

async function issueLink(db: Db, site: Site, userId: string, { mailed }: { mailed: boolean }): Promise<string> {
  const hours = mailed ? 1 : 24;
  const token = randomToken();
  await db
    .insert(passwordResets)
    .values({ hash: hashToken(token), userId, mailed, expiresAt: sql`now() + ${hours} * interval '1 hour'` });
  return `${site.origin}/reset?token=${token}`;
}

/** The response does not reveal whether the address has an account. */
export async function requestReset(db: Db, options: { site: Site; email: string; address: string }): Promise<void> {
  const { site, email, address } = options;
  if (!site.mail)
    throw new AppError("unavailable", "This instance cannot send email. Ask its administrator for a link.");
  await spendTry(db, ["reset-address", address]);
  await spendTry(db, ["reset-account", email]);
  const [user] = await db.select().from(users).where(eq(users.email, email));
  if (!user || user.suspendedAt) return;
  // With a password, someone whom the company's provider has since removed could still sign in.
  if (!user.passwordHash && user.role !== "admin" && (await loadSignUpRule(db)).mode === "sso") return;
  const link = await issueLink(db, site, user.id, { mailed: true });
  const notYours = user.emailVerifiedAt
    ? ""
    : `\n\nIf you never created an account, someone else has used your address. Do not take theirs: sign up at ${site.origin}/sign-up, which lets you take the address back. If sign-up is closed, tell an administrator.`;
  const text = `To choose a new password for Gitproof, open this link within an hour:\n\n${link}\n\nIf you did not ask for it, do nothing. Your password is unchanged.${notYours}`;
  await queueMail(db, site, [{ userId: user.id, to: email, subject: "Reset your Gitproof password", text }]);
}

/** A link for an administrator to pass on by hand. It lasts a day. */
export async function resetLinkFor(db: Db, options: { site: Site; user: User; userId: string }): Promise<string> {
  requireAdmin(options.user);
  const [target] = await db.select().from(users).where(eq(users.id, options.userId));
  if (!target?.email) throw new AppError("not-found", "That account has no email address to sign in with.");
  if (target.suspendedAt) throw new AppError("conflict", "Lift the suspension first.");
  return db.transaction(async (tx) => {
    await logAdmin(tx, options.user, "Made a reset link", { userId: target.id });
    return issueLink(tx, options.site, target.id, { mailed: false });
  });
}

const unexpiredReset = (token: string) =>
  and(eq(passwordResets.hash, hashToken(token)), gt(passwordResets.expiresAt, sql`now()`));

export async function isResetOpen(db: Db, token: string): Promise<boolean> {
  return (await db.select().from(passwordResets).where(unexpiredReset(token))).length > 0;
}

type Reset = { token: string; password: string; revokeMore?: (tx: Db, userId: string) => Promise<void> };

/**
 * Also invalidates the account's reset links, signs it out everywhere and unlinks its providers. `revokeMore` ends the
 * ways in that later groups own. Returns the account's email.
 */
export function resetPassword(db: Db, { token, password, revokeMore }: Reset): Promise<string> {
  return db.transaction(async (tx) => {
    const [reset] = await tx.delete(passwordResets).where(unexpiredReset(token)).returning();
    if (!reset) throw new AppError("forbidden", "This link has been used, or has expired.");
    const [user] = await tx
      .update(users)
      .set({ passwordHash: await hashPassword(password) })
      .where(eq(users.id, reset.userId))
      .returning();
    await tx.delete(passwordResets).where(eq(passwordResets.userId, reset.userId));
    await tx.delete(signIns).where(eq(signIns.userId, reset.userId));
    await tx.delete(identities).where(eq(identities.userId, reset.userId));
    await revokeMore?.(tx, reset.userId);
    if (reset.mailed && user?.email) await markVerified(tx, user.id, user.email);
    await forgetTries(tx, ["password-account", user?.email ?? ""]);
    return user?.email ?? "";
  });
}

export async function pruneResets(db: Db): Promise<void> {
  await db.delete(passwordResets).where(lt(passwordResets.expiresAt, sql`now()`));
}
