import { and, eq, inArray, isNull, lte, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { sittingIsLive, sittings } from "../../../db/schema";
import { endAttempts } from "../../learning/attempts/attempts";
import { creditTime } from "./saving";
import { isOwnSitting, type OwnSitting } from "./sittings";

/** Takes the row lock that a save takes, so it waits for a save in progress, and no later save is accepted. */
async function endSittings(db: Db, which: SQL | undefined): Promise<void> {
  const open = and(which, isNull(sittings.endedAt));
  if ((await db.select({ id: sittings.id }).from(sittings).where(open).limit(1)).length === 0) return;
  await db.transaction(async (tx) => {
    const ids = (
      await tx.select({ id: sittings.id }).from(sittings).where(open).orderBy(sittings.id).for("no key update")
    ).map(({ id }) => id);
    await creditTime(tx, ids);
    await tx
      .update(sittings)
      .set({ endedAt: sql`least(clock_timestamp(), ${sittings.deadline})`, viewing: null })
      .where(inArray(sittings.id, ids));
    await endAttempts(tx, { sittingIds: ids });
  });
}

/** Handing in twice, or after the deadline, changes nothing. */
export function submitSitting(db: Db, options: OwnSitting): Promise<void> {
  return endSittings(db, isOwnSitting(options));
}

export function closeOverdue(db: Db): Promise<void> {
  return endSittings(db, and(isNull(sittings.gradedAt), lte(sittings.deadline, sql`clock_timestamp()`)));
}

/** Hands in an assignment's sitting as it stands, if it is under way. */
export function endSittingOfAssignment(db: Db, assignmentId: string): Promise<void> {
  return endSittings(db, eq(sittings.assignmentId, assignmentId));
}

/** Moves the deadline of an assignment's sitting. Gives false if the sitting is no longer live. */
export async function extendDeadline(db: Db, assignmentId: string, minutes: number): Promise<boolean> {
  const moved = await db
    .update(sittings)
    .set({ deadline: sql`${sittings.deadline} + ${minutes} * interval '1 minute'` })
    .where(and(eq(sittings.assignmentId, assignmentId), sittingIsLive))
    .returning({ id: sittings.id });
  return moved.length > 0;
}

/** When an assignment's sitting ended or will end, as SQL. It is null until the sitting has begun. */
export function endOfSitting(assignmentId: SQL): SQL {
  return sql`(select coalesce(ended_at, deadline) from ${sittings} where assignment_id = ${assignmentId})`;
}
