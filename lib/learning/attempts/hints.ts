import { and, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../db/client";
import { attemptEvents } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { isSearch } from "../../engine/content/scenario";
import { grade } from "../../engine/grading/grade";
import {
  allHints,
  type HintState,
  harmedGuards,
  hintsFor,
  isSolved,
  type NumberedHint,
  readHintState,
} from "../../engine/grading/hints";
import { type GoalResult, throwIfError } from "../../engine/grading/verdict";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Attempt, OwnedAttemptRef } from "./attempts";
import { discloseGrade } from "./disclosure";
import { practiceAttempt } from "./help";
import { listSteps, type Step } from "./rewind";
import { latestSnapshot, loadSnapshot } from "./snapshots";
import { loadVariant, type StoredVariant } from "./variants";
import { lastVerdict } from "./verdicts";

/** What is true of a broken guard now, unless it is hidden, and the step that broke it, if that is still kept. */
export type Harm = { hint: number; message?: string; step?: Step };

/**
 * How the revealed hints stand in the workspace as it is. Of the others it says only whether there are `more`, because
 * their number could tell an incident's faults apart.
 */
export type HintStanding = {
  revealed: number;
  applying: number[];
  more: boolean;
  solved: boolean;
  /** It is a search, and this state has not been checked, so the goals are unknown. */
  unchecked?: true;
  harm?: Harm;
};

/** A stored snapshot never changes, and nor does its attempt's variant. */
const graded = new LRUCache<string, GoalResult[]>({ max: 2000 });

/** In the order in which they were revealed. */
export async function revealedHints(db: Db, attempt: Attempt): Promise<NumberedHint[]> {
  const all = allHints((await loadVariant(db, attempt.variantId)).definition);
  const events = await db
    .select({ number: attemptEvents.number })
    .from(attemptEvents)
    .where(and(eq(attemptEvents.attemptId, attempt.id), eq(attemptEvents.kind, "hint")))
    .orderBy(attemptEvents.createdAt, attemptEvents.number);
  return events.flatMap(({ number }) => all.find((hint) => hint.number === number) ?? []);
}

async function currentState(db: Db, host: SandboxHost, attempt: Attempt, variant: StoredVariant): Promise<HintState> {
  const verdict = isSearch(variant.definition) ? await lastVerdict(db, attempt.id) : undefined;
  const snapshot = (await latestSnapshot(db, attempt.id))?.data ?? variant.start;
  return readHintState(host.background, variant, snapshot, verdict?.stale ? [] : verdict?.grade.goals);
}

/**
 * Records the request for the next hint that applies, which allows it to be shown. `number` counts the hints that the
 * page has asked for, so a double click reveals one.
 */
export async function revealHint(
  db: Db,
  host: SandboxHost,
  options: OwnedAttemptRef & { number: number },
): Promise<void> {
  const attempt = await practiceAttempt(db, options);
  const [variant, revealed] = await Promise.all([loadVariant(db, attempt.variantId), revealedHints(db, attempt)]);
  if (options.number <= revealed.length) return;
  if (options.number > revealed.length + 1) throw new AppError("invalid", "That is not the next hint.");
  const hints = hintsFor(variant.definition, await currentState(db, host, attempt, variant));
  const next = hints.find(({ number }) => !revealed.some((hint) => hint.number === number));
  if (!next) throw new AppError("invalid", "There are no more hints for the repository as it is now.");
  await db
    .insert(attemptEvents)
    .values({ attemptId: attempt.id, kind: "hint", number: next.number })
    .onConflictDoNothing();
}

/**
 * Finds a recent step that `wasFine` before it and not after. `steps` are newest first. The gap doubles and then halves,
 * so a long attempt costs few gradings.
 */
export async function findBreak<T>(steps: T[], wasFine: (step: T) => Promise<boolean>): Promise<T | undefined> {
  const fineBefore = (nth: number): Promise<boolean> => wasFine(steps[nth] as T);
  let broken = -1;
  let fine: number | undefined;
  while (fine === undefined) {
    const nth = Math.min(steps.length - 1, Math.max(broken + 1, broken * 2));
    if (nth === broken) return undefined;
    if (await fineBefore(nth)) fine = nth;
    else broken = nth;
  }
  while (fine - broken > 1) {
    const nth: number = Math.floor((fine + broken) / 2);
    if (await fineBefore(nth)) fine = nth;
    else broken = nth;
  }
  return steps[fine];
}

async function goalsAt(db: Db, host: SandboxHost, variant: StoredVariant, snapshotId: number): Promise<GoalResult[]> {
  const key = `${variant.id} ${snapshotId}`;
  const known = graded.get(key);
  if (known) return known;
  const result = await grade(host.background, variant, await loadSnapshot(db, snapshotId));
  throwIfError(result);
  graded.set(key, result.goals);
  return result.goals;
}

export async function hintStanding(db: Db, host: SandboxHost, owned: OwnedAttemptRef): Promise<HintStanding> {
  const attempt = await practiceAttempt(db, owned);
  const [variant, revealed] = await Promise.all([loadVariant(db, attempt.variantId), revealedHints(db, attempt)]);
  const state = await currentState(db, host, attempt, variant);
  const hints = hintsFor(variant.definition, state);
  const shown = hints.filter(({ number }) => revealed.some((hint) => hint.number === number));
  const standing = {
    revealed: revealed.length,
    applying: shown.map(({ number }) => number),
    more: hints.length > shown.length,
    solved: isSolved(state),
    ...(state.goals.length === 0 && { unchecked: true as const }),
  };
  const report = shown.find(({ harm }) => harm);
  if (!report) return standing;

  const harmed = harmedGuards(variant.definition, state);
  const step = await findBreak(await listSteps(db, owned), async ({ beforeId }) => {
    // Every guard holds at the start.
    if (beforeId === null) return true;
    return (await goalsAt(db, host, variant, beforeId)).every(({ id, met }) => met || !harmed.includes(id));
  });
  const { goals } = await discloseGrade(db, attempt, { verdict: "failed", goals: state.goals });
  const message = goals.find(({ id }) => id === report.harm)?.message;
  return { ...standing, harm: { hint: report.number, message, step } };
}
