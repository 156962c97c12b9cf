import { eq, like } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { secrets, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import type { User } from "./accounts";
import { logAdmin } from "./admin/log";
import { hashToken, randomToken } from "./secrets";

const PREFIX = "claim:";

function nameOf(token: string): string {
  return PREFIX + hashToken(token);
}

/**
 * Issues a token that makes its holder the first administrator, unless there is one already. Only its hash is stored.
 */
export async function issueClaim(db: Db): Promise<string | undefined> {
  const [admin] = await db.select({ id: users.id }).from(users).where(eq(users.role, "admin")).limit(1);
  if (admin) return undefined;
  const token = randomToken();
  await db.insert(secrets).values({ name: nameOf(token), value: "" });
  return token;
}

export async function isClaimOpen(db: Db, token: string): Promise<boolean> {
  return (
    (
      await db
        .select()
        .from(secrets)
        .where(eq(secrets.name, nameOf(token)))
    ).length > 0
  );
}

/** Makes `account` the administrator and invalidates every claim token. If `account` fails, the tokens stay valid. */
export function claimInstance(db: Db, token: string, account: (db: Db) => Promise<User>): Promise<void> {
  return db.transaction(async (tx) => {
    const spent = await tx
      .delete(secrets)
      .where(like(secrets.name, `${PREFIX}%`))
      .returning();
    if (!spent.some(({ name }) => name === nameOf(token)))
      throw new AppError("forbidden", "This link has been used, or is not complete.");
    const { id } = await account(tx);
    await tx.update(users).set({ role: "admin" }).where(eq(users.id, id));
    await logAdmin(tx, { id }, "Became the first administrator");
  });
}
