import type { Db } from "../../../db/client";
import { type Disclosure, hasHiddenGoals, hasStagedGoals, shownGrade } from "../../engine/grading/shown-goals";
import type { Grade } from "../../engine/grading/verdict";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import type { Attempt } from "./attempts";
import { hasAskedForHiddenGoals } from "./help";
import { latestSnapshot, loadSnapshot } from "./snapshots";
import { loadVariant, type StoredVariant } from "./variants";
import { hasPassed, lastVerdict } from "./verdicts";

async function hiddenGoalsIn(db: Db, attempt: Attempt, variant: StoredVariant): Promise<Disclosure["hidden"]> {
  if (attempt.sittingId) return "omitted";
  if (!hasHiddenGoals(variant.definition)) return "merged";
  const earned = await Promise.all([hasPassed(db, attempt), hasAskedForHiddenGoals(db, attempt)]);
  return earned.includes(true) ? "shown" : "merged";
}

/** What an attempt's owner may know of its goals, at a snapshot or else now. */
export async function disclosureOf(db: Db, attempt: Attempt, snapshot?: Snapshot): Promise<Disclosure> {
  const variant = await loadVariant(db, attempt.variantId);
  // Only a goal that waits for an event makes the workspace matter.
  const at =
    snapshot ?? (hasStagedGoals(variant.definition) ? (await latestSnapshot(db, attempt.id))?.data : undefined);
  return { hidden: await hiddenGoalsIn(db, attempt, variant), snapshot: at ?? variant.start };
}

/** A grade as the attempt's owner may see it. Log a pass first, because that shows the hidden goals. */
export async function discloseGrade(db: Db, attempt: Attempt, grade: Grade, graded?: Snapshot): Promise<Grade> {
  const { definition } = await loadVariant(db, attempt.variantId);
  return shownGrade(definition, grade, await disclosureOf(db, attempt, graded));
}

/** The last verdict of a practice attempt, as its owner may see it. A sitting shows none. */
export async function shownVerdict(db: Db, attempt: Attempt): Promise<{ grade: Grade; stale: boolean } | undefined> {
  const last = attempt.sittingId ? undefined : await lastVerdict(db, attempt.id);
  if (!last) return undefined;
  const { definition } = await loadVariant(db, attempt.variantId);
  const graded = hasStagedGoals(definition) ? await loadSnapshot(db, last.snapshotId) : undefined;
  return { grade: await discloseGrade(db, attempt, last.grade, graded), stale: last.stale };
}
