import { and, eq, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { attempts, snapshots } from "../../../db/schema";
import { loadStanding } from "../checkpoints/standing";
import { type LogVersion, logVersion } from "./log-reader";
import { addResults, type Results } from "./results";

/** A learner's progress on each item that they have tried. */
export type Progress = Results & {
  /** Scenarios with saved work, the most recent first. */
  started: string[];
};

const openAttempts = prepared("open-attempts", (db) => {
  const lastSave = sql`(select max(id) from ${snapshots} where attempt_id = ${attempts}.id)`;
  const open = and(isNull(attempts.endedAt), isNull(attempts.sittingId));
  return db
    .select({ id: attempts.scenarioId })
    .from(attempts)
    .where(and(eq(attempts.userId, sql.placeholder("userId")), open, sql`${lastSave} is not null`))
    .orderBy(sql`${lastSave} desc`);
});

/** Pass `known` to save a query, if this request has already read the log's version. */
export async function loadProgress(db: Db, userId: string | undefined, known?: LogVersion): Promise<Progress> {
  if (!userId) return { ...addResults([]), started: [] };
  const version = known ?? (await logVersion(db, userId));
  const [{ results }, started] = await Promise.all([
    loadStanding(db, userId, version),
    openAttempts(db).execute({ userId }),
  ]);
  return { ...results, started: started.map(({ id }) => id) };
}

/** A learner's own mark never masters a question. */
export function masteredIn(progress: Progress): Set<string> {
  const mastered = new Set<string>();
  for (const [id, right] of progress.questions) if (right && !progress.selfMarks.has(id)) mastered.add(id);
  return mastered;
}
