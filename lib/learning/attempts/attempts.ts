import { randomUUID } from "node:crypto";
import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { attempts } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { refuseClosed } from "../answers/reserved";
import { isOpen } from "./sitting-rules";

export type Attempt = typeof attempts.$inferSelect;
export type OwnedAttemptRef = { userId: string; attemptId: string };
export type Lease = { attemptId: string; lease: string };

export function openAndOwned({ userId, attemptId }: OwnedAttemptRef): SQL | undefined {
  return and(eq(attempts.id, attemptId), eq(attempts.userId, userId), isOpen);
}

const practiceAttempt = prepared("practice-attempt", (db) => {
  const own = and(
    eq(attempts.userId, sql.placeholder("userId")),
    eq(attempts.scenarioId, sql.placeholder("scenarioId")),
  );
  return db
    .select()
    .from(attempts)
    .where(and(own, isNull(attempts.endedAt), isNull(attempts.sittingId)));
});

/** The user's practice attempt. */
export async function findOpenAttempt(
  db: Db,
  options: { userId: string; scenarioId: string },
): Promise<Attempt | undefined> {
  return (await practiceAttempt(db).execute(options))[0];
}

export async function findOwnAttempt(db: Db, owned: OwnedAttemptRef): Promise<Attempt | undefined> {
  return (await db.select().from(attempts).where(openAndOwned(owned)))[0];
}

/** Whether it is theirs, even if it has ended. */
export async function ownsAttempt(db: Db, { userId, attemptId }: OwnedAttemptRef): Promise<boolean> {
  return (await db.$count(attempts, and(eq(attempts.id, attemptId), eq(attempts.userId, userId)))) > 0;
}

export async function ownAttempt(db: Db, owned: OwnedAttemptRef): Promise<Attempt> {
  const attempt = await findOwnAttempt(db, owned);
  if (!attempt) throw new AppError("not-found", "This attempt has ended. Reload the page to see the current one.");
  if (!attempt.sittingId) await refuseClosed(db, attempt.userId, attempt.scenarioId);
  return attempt;
}

/** Makes the caller the only one who can save this attempt. */
export async function takeLease(db: Db, owned: OwnedAttemptRef): Promise<Lease> {
  const lease = randomUUID();
  const taken = await db.update(attempts).set({ lease }).where(openAndOwned(owned)).returning({ id: attempts.id });
  if (taken.length === 0) throw new AppError("conflict", "This attempt has ended.");
  return { attemptId: owned.attemptId, lease };
}

export async function beginSittingAttempts(
  tx: Db,
  sitting: { sittingId: string; userId: string },
  scenarios: { scenarioId: string; variantId: string }[],
): Promise<void> {
  if (scenarios.length > 0)
    await tx.insert(attempts).values(scenarios.map((scenario) => ({ ...scenario, ...sitting })));
}

/** Ends the open attempts of these sittings, or of this user. Their snapshots are kept. */
export async function endAttempts(tx: Db, of: { sittingIds: string[] } | { userId: string }): Promise<void> {
  const which = "userId" in of ? eq(attempts.userId, of.userId) : inArray(attempts.sittingId, of.sittingIds);
  await tx
    .update(attempts)
    .set({ endedAt: sql`now()` })
    .where(and(which, isNull(attempts.endedAt)));
}
