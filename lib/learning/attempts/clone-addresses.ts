import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, users } from "../../../db/schema";

// A clone address works without signing in, so signing someone out does not end it.

async function renew(tx: Db, whose: SQL): Promise<void> {
  await tx
    .update(attempts)
    .set({ gitToken: sql`default` })
    .where(and(whose, isNull(attempts.endedAt)));
}

export function renewCloneAddresses(tx: Db, userId: string): Promise<void> {
  return renew(tx, eq(attempts.userId, userId));
}

export function renewGuestsCloneAddresses(tx: Db): Promise<void> {
  return renew(tx, inArray(attempts.userId, tx.select({ id: users.id }).from(users).where(eq(users.role, "guest"))));
}
