import { and, desc, eq, inArray, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../db/client";
import { answers, attempts, snapshots, variants } from "../../../db/schema";
import { lessonOfVariant } from "../../engine/content/exercise";
import type { Definition } from "../../engine/content/scenario";
import type { Verdict } from "../../engine/grading/verdict";
import { type Grade, gradeSchema } from "../../engine/grading/verdict";
import type { LoggedOutcome, NewEntry } from "../answers/log";
import { appendEntry } from "../answers/log";
import { finishLessons } from "../study/lesson-progress";
import type { Attempt } from "./attempts";
import { aidOfAttempt, aidTaken } from "./help";
import { newestSnapshotId } from "./newest-snapshot";
import type { SavedSnapshot } from "./snapshots";
import type { StoredVariant } from "./variants";

type GradedSnapshot = { attempt: Attempt; variant: StoredVariant; snapshot: Pick<SavedSnapshot, "id">; result: Grade };

const OUTCOMES: Record<Verdict, LoggedOutcome> = { passed: "right", failed: "wrong", error: "error" };

function entryOf(attempt: Attempt, snapshotId: number, result: Grade): Omit<NewEntry, "item"> {
  return {
    userId: attempt.userId,
    attemptId: attempt.id,
    kind: "verdict",
    submission: `${snapshotId}:${result.verdict}`,
    outcome: OUTCOMES[result.verdict],
    response: result,
    snapshotId,
  };
}

/**
 * Checking the same snapshot again adds nothing to the log. Nor does a lesson's exercise: it is guided, so a pass only
 * finishes the lesson.
 */
export async function logVerdict(db: Db, { attempt, variant, snapshot, result }: GradedSnapshot): Promise<void> {
  const lessonId = lessonOfVariant(variant);
  if (lessonId) {
    if (result.verdict === "passed")
      await finishLessons(db, { userId: attempt.userId, lessonIds: [lessonId], how: "exercise" });
    return;
  }
  await appendEntry(db, {
    ...entryOf(attempt, snapshot.id, result),
    aid: await aidTaken(db, attempt),
    item: { ...variant.definition, kind: "scenario", id: variant.scenarioId, hash: variant.hash },
  });
}

/** What the log says about each variant's scenario, by the variant's id. It never changes. */
const loggedItems = new LRUCache<string, NewEntry["item"]>({ max: 10_000 });

async function loadLoggedItems(db: Db, variantIds: string[]): Promise<Map<string, NewEntry["item"] | undefined>> {
  const items = new Map(variantIds.map((id) => [id, loggedItems.get(id)]));
  const missing = [...items.keys()].filter((id) => !items.get(id));
  if (missing.length === 0) return items;
  const about = sql<
    Pick<Definition, "domain" | "topic" | "difficulty" | "incident">
  >`(select json_strip_nulls(to_json(about))
    from json_to_record(${variants.definition}) as about (domain text, topic text, difficulty text, incident json))`;
  const rows = await db
    .select({ variantId: variants.id, id: variants.scenarioId, hash: variants.hash, about })
    .from(variants)
    .where(inArray(variants.id, missing));
  for (const { variantId, id, hash, about } of rows) {
    const item = { kind: "scenario" as const, id, hash, ...about };
    items.set(variantId, item);
    loggedItems.set(variantId, item);
  }
  return items;
}

/**
 * The log's entries for verdicts on these attempts' newest snapshots, in order. An attempt that was never touched
 * has none, because it says nothing about skill. No workspace is read.
 */
export async function verdictEntries(db: Db, verdicts: { attempt: Attempt; result: Grade }[]): Promise<NewEntry[]> {
  const ids = verdicts.map(({ attempt }) => attempt.id);
  const rows = await db
    .select({ id: attempts.id, snapshotId: newestSnapshotId(sql`${attempts}.id`), aid: aidOfAttempt })
    .from(attempts)
    .where(inArray(attempts.id, ids));
  const items = await loadLoggedItems(
    db,
    verdicts.map(({ attempt }) => attempt.variantId),
  );
  const byId = new Map(rows.map((row) => [row.id, row]));
  return verdicts.flatMap(({ attempt, result }) => {
    const { snapshotId, aid } = byId.get(attempt.id) ?? {};
    const item = items.get(attempt.variantId);
    return snapshotId && item ? { ...entryOf(attempt, snapshotId, result), aid, item } : [];
  });
}

/** `stale` is whether the workspace has been saved again since the snapshot that was graded. */
type LastVerdict = { grade: Grade; snapshotId: number; stale: boolean };

/** It has every goal's result. The learner gets `shownVerdict`. */
export async function lastVerdict(db: Db, attemptId: string): Promise<LastVerdict | undefined> {
  const rows = await db
    .select({ snapshotId: snapshots.id, response: answers.response })
    .from(snapshots)
    .leftJoin(answers, and(eq(answers.snapshotId, snapshots.id), eq(answers.kind, "verdict")))
    .where(eq(snapshots.attemptId, attemptId))
    .orderBy(desc(snapshots.id), desc(answers.id));
  const index = rows.findIndex(({ response }) => response !== null);
  const row = rows[index];
  return row && { grade: gradeSchema.parse(row.response), snapshotId: row.snapshotId, stale: index > 0 };
}

export async function hasPassed(db: Db, attempt: Attempt): Promise<boolean> {
  const own = and(eq(answers.userId, attempt.userId), eq(answers.itemId, attempt.scenarioId));
  const passes = await db
    .select({ id: answers.id })
    .from(answers)
    .where(and(own, eq(answers.attemptId, attempt.id), eq(answers.outcome, "right")));
  return passes.length > 0;
}
