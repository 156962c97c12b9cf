import type { SQLWrapper } from "drizzle-orm";
import { and, eq, inArray } from "drizzle-orm";
import { type Db, isUniqueViolation, one } from "../../../db/client";
import { accountInvitations, adminEvents, emailLinks, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import type { SandboxHost } from "../../engine/sandbox/host";
import { admitAccount } from "./admission";
import type { SignIn, SignUp } from "./credentials";
import { freeAddress, markVerified } from "./email-links";
import { hashPassword, passwordMatches } from "./password";
import { EntryRefused, requireAdmitted, type SignUpInvitation } from "./sign-up-rule";
import { type Bucket, refundTry, spendTry } from "./throttle";

export type User = Pick<typeof users.$inferSelect, "id" | "role" | "name" | "email" | "timeZone">;

export const USER_COLUMNS = {
  id: users.id,
  role: users.role,
  name: users.name,
  email: users.email,
  timeZone: users.timeZone,
};

/** A guest who has signed in, and the account that receives their work. */
export type Transfer = { guestId: string; userId: string };

/** Without isolation, a shell has full access to the server, so only the administrator may have one. */
export function mayHaveShell(host: SandboxHost, user: User | undefined): boolean {
  return host.isolation.isolated || user?.role === "admin";
}

export async function createGuest(db: Db, options: { address: string }): Promise<User> {
  await spendTry(db, ["new-user-address", options.address]);
  return one(await db.insert(users).values({ role: "guest", name: "Guest" }).returning(USER_COLUMNS));
}

/** A candidate has no email address or password to sign in with. They use their link instead. */
export async function createCandidateUser(db: Db, name: string): Promise<User> {
  return one(await db.insert(users).values({ role: "candidate", name }).returning(USER_COLUMNS));
}

/** Deleting the row cascades to everything that the user owns. What only names their address goes too. */
export async function deleteUser(db: Db, userId: string): Promise<void> {
  const [user] = await db.delete(users).where(eq(users.id, userId)).returning({ email: users.email });
  if (!user?.email) return;
  await db.delete(emailLinks).where(eq(emailLinks.email, user.email));
  await db.delete(accountInvitations).where(eq(accountInvitations.email, user.email));
  await db.update(adminEvents).set({ email: null }).where(eq(adminEvents.email, user.email));
}

/** Deletes those of these users who are candidates, and returns how many. `ids` may be a subquery. */
export async function deleteCandidateUsers(db: Db, ids: string[] | SQLWrapper): Promise<number> {
  const candidates = and(inArray(users.id, ids), eq(users.role, "candidate"));
  return (await db.delete(users).where(candidates).returning({ id: users.id })).length;
}

type NewAccount = SignUp & {
  address: string;
  current?: User;
  invitation?: SignUpInvitation;
  /** They have shown that the email address is theirs, so an account that never did loses it. */
  verified?: boolean;
  /** The first administrator, whom no sign-up rule may keep out. */
  claiming?: boolean;
};

/** A guest's own row becomes the account, so their progress stays where it is. */
export async function createAccount(db: Db, options: NewAccount): Promise<User> {
  const { name, email, password, address, current, invitation, verified, claiming } = options;
  await spendTry(db, ["new-user-address", address]);
  const applicant = { invitation, verifiedEmail: verified ? email : undefined };
  // Checked first as well, so that a closed instance does not tell strangers which addresses have accounts.
  if (!claiming) await requireAdmitted(db, applicant);
  const account = {
    role: "member" as const,
    name: name || email.slice(0, email.indexOf("@")),
    email,
    passwordHash: await hashPassword(password),
  };
  try {
    return await db.transaction(async (tx) => {
      if (verified) await freeAddress(tx, email);
      const [upgraded] = current
        ? await tx
            .update(users)
            .set(account)
            .where(and(eq(users.id, current.id), eq(users.role, "guest")))
            .returning(USER_COLUMNS)
        : [];
      const user = upgraded ?? one(await tx.insert(users).values(account).returning(USER_COLUMNS));
      if (!claiming) await admitAccount(tx, user.id, applicant);
      if (verified) await markVerified(tx, user.id, email);
      return user;
    });
  } catch (error) {
    if (isUniqueViolation(error))
      throw new AppError("conflict", "That email address already has an account. Sign in instead.");
    throw error;
  }
}

export const SUSPENDED = "This account is suspended. Ask an administrator of this site.";

export async function authenticate(db: Db, options: SignIn & { address: string }): Promise<User> {
  const buckets: Bucket[] = [
    ["password-address", options.address],
    ["password-account", options.email],
  ];
  for (const bucket of buckets) await spendTry(db, bucket);
  const [found] = await db
    .select({ user: USER_COLUMNS, hash: users.passwordHash, suspendedAt: users.suspendedAt })
    .from(users)
    .where(eq(users.email, options.email));
  if (!(await passwordMatches(found?.hash, options.password)) || !found) {
    throw new AppError("forbidden", "That email address and password do not match.");
  }
  for (const bucket of buckets) await refundTry(db, bucket);
  if (found.suspendedAt) throw new EntryRefused("suspended", SUSPENDED);
  return found.user;
}

export function requireAdmin(user: User | undefined): asserts user is User {
  if (user?.role !== "admin") throw new AppError("forbidden", "Only an administrator can do that.");
}
