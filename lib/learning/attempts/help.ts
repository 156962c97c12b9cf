import { and, eq, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attemptEvents, attempts } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { HIDDEN_GOALS_HINT } from "../../engine/grading/hints";
import { hasHiddenGoals } from "../../engine/grading/shown-goals";
import { type Attempt, type OwnedAttemptRef, ownAttempt } from "./attempts";
import { faultOfVariant } from "./draws";
import { loadVariant } from "./variants";

/** The help that an attempt has had. */
export type Help = { hints: number; rewinds: number; solutions: boolean };

export async function helpUsed(db: Db, attempt: Attempt): Promise<Help> {
  const events = await db
    .select({ kind: attemptEvents.kind })
    .from(attemptEvents)
    .where(eq(attemptEvents.attemptId, attempt.id));
  const count = (kind: string): number => events.filter((event) => event.kind === kind).length;
  return { hints: count("hint"), rewinds: count("rewind"), solutions: count("solutions") > 0 };
}

export type Aid = "hint" | "solution" | null;

/**
 * The strongest help used for a verdict, as a column of a query on `attempts`. Help in other attempts in the last 24
 * hours counts too, so that starting over does not hide it. In an incident, it counts only if the fault was the same.
 */
export const aidOfAttempt: SQL<Aid> = sql`(
  select case when bool_or(kind = 'solutions') then 'solution' when bool_or(kind = 'hint') then 'hint' end
  from ${attemptEvents} event join ${attempts} helped on helped.id = event.attempt_id
  where helped.user_id = ${attempts}.user_id and helped.scenario_id = ${attempts}.scenario_id
    and (helped.id = ${attempts}.id or event.created_at > now() - interval '1 day'
      and ${faultOfVariant(sql`helped.variant_id`)} is not distinct from ${faultOfVariant(sql`${attempts}.variant_id`)}))`;

export async function aidTaken(db: Db, attempt: Attempt): Promise<Aid> {
  const [row] = await db.select({ aid: aidOfAttempt }).from(attempts).where(eq(attempts.id, attempt.id));
  return row?.aid ?? null;
}

/** All help goes through this, so none is given in a sitting or a take-home. */
export async function practiceAttempt(db: Db, owned: OwnedAttemptRef): Promise<Attempt> {
  const attempt = await ownAttempt(db, owned);
  if (attempt.sittingId)
    throw new AppError("forbidden", "There are no hints or solutions during an exam, assessment or mock interview.");
  return attempt;
}

export async function noteSolutionsSeen(db: Db, attempt: Attempt): Promise<void> {
  await db
    .insert(attemptEvents)
    .values({ attemptId: attempt.id, kind: "solutions", number: 1 })
    .onConflictDoUpdate({
      target: [attemptEvents.attemptId, attemptEvents.kind, attemptEvents.number],
      set: { createdAt: sql`now()` },
    });
}

/** It counts as a hint. */
export async function revealHiddenGoals(db: Db, owned: OwnedAttemptRef): Promise<void> {
  const attempt = await practiceAttempt(db, owned);
  if (!hasHiddenGoals((await loadVariant(db, attempt.variantId)).definition))
    throw new AppError("invalid", "This scenario has no hidden goals.");
  await db
    .insert(attemptEvents)
    .values({ attemptId: attempt.id, kind: "hint", number: HIDDEN_GOALS_HINT })
    .onConflictDoNothing();
}

/** Asking for the solutions asks for them too. */
export async function hasAskedForHiddenGoals(db: Db, attempt: Attempt): Promise<boolean> {
  const { attemptId, kind, number } = attemptEvents;
  const asked = or(eq(kind, "solutions"), and(eq(kind, "hint"), eq(number, HIDDEN_GOALS_HINT)));
  return (await db.$count(attemptEvents, and(eq(attemptId, attempt.id), asked))) > 0;
}

export async function revealSolutions(db: Db, owned: OwnedAttemptRef): Promise<void> {
  await noteSolutionsSeen(db, await practiceAttempt(db, owned));
}
