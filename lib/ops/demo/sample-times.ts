import { and, eq } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { assessments, recordings, sittingItems, sittings, snapshots } from "../../../db/schema";
import { discardEarlyMarks } from "../../assessing/sittings/early-marks";
import { gzip } from "../../learning/attempts/compression";
import { loadRecording } from "../../learning/terminal/recorder";
import type { Random } from "../simulation/random";
import type { StartedSitting } from "./scripted-taker";

// A scripted taker finishes in seconds, so these give a sitting realistic times and move it into the past.

const USUAL_SECONDS = { question: 55, scenario: 420 };
const DAY_MS = 86_400_000;

/** When the sitting is to have started, in milliseconds since 1970, and the seconds spent on each item. */
export type Schedule = { start: number; seconds: number[] };

/** With `minutes`, the items' times add up to that. */
export function scheduleOf(
  { sitting, items }: StartedSitting,
  { daysAgo, random, minutes }: { daysAgo: number; random: Random; minutes?: number },
): Schedule {
  const pace = 0.7 + 0.7 * random();
  const drawn = items.map(({ kind }) => pace * USUAL_SECONDS[kind] * (0.6 + 0.8 * random()));
  const scale = minutes ? (minutes * 60) / drawn.reduce((sum, each) => sum + each, 0) : 1;
  return {
    start: sitting.startedAt.getTime() - daysAgo * DAY_MS,
    seconds: drawn.map((each) => Math.round(each * scale)),
  };
}

/** Fits an attempt into a span of time, with a pause for thought after each command. */
async function moveAttempt(db: Db, attemptId: string, span: { start: number; ms: number }): Promise<void> {
  const saved = await db
    .select({ id: snapshots.id, at: snapshots.createdAt })
    .from(snapshots)
    .where(eq(snapshots.attemptId, attemptId));
  const events = await loadRecording(db, attemptId);
  const saves = saved.map(({ at }) => at.getTime());
  const first = Math.min(...saves, ...events.map(([time]) => time));
  const taken = Math.max(1, Math.max(...saves, ...events.map(([time]) => time)) - first);
  const scale = Math.min(1, span.ms / 2 / taken);
  const pause = (span.ms - taken * scale) / (saves.length + 1);
  const moved = (time: number): number =>
    Math.round(span.start + (time - first) * scale + pause * (1 + saves.filter((save) => save < time).length));
  for (const { id, at } of saved)
    await db
      .update(snapshots)
      .set({ createdAt: new Date(moved(at.getTime())) })
      .where(eq(snapshots.id, id));
  const text = JSON.stringify(events.map(([time, output]) => [moved(time), output]));
  await db.delete(recordings).where(eq(recordings.attemptId, attemptId));
  await db.insert(recordings).values({ attemptId, events: await gzip(Buffer.from(text)), bytes: text.length });
}

/** Call it before handing in, because grading copies the snapshots' times into the findings. */
export async function backdateWork(
  db: Db,
  { sitting, items }: StartedSitting,
  { start, seconds }: Schedule,
): Promise<void> {
  await discardEarlyMarks(db, sitting.id);
  let elapsed = 0;
  for (const [at, item] of items.entries()) {
    const ms = (seconds[at] ?? 0) * 1000;
    if (item.kind === "scenario") await moveAttempt(db, item.attempt.id, { start: start + elapsed, ms });
    elapsed += ms;
  }
}

/** For a sitting that has been handed in. */
export async function backdate(
  db: Db,
  { sitting, items }: StartedSitting,
  { start, seconds }: Schedule,
): Promise<void> {
  for (const [at, { position }] of items.entries())
    await db
      .update(sittingItems)
      .set({ seconds: seconds[at] })
      .where(and(eq(sittingItems.sittingId, sitting.id), eq(sittingItems.position, position)));
  const after = (ms: number): Date => new Date(start + ms);
  await db
    .update(sittings)
    .set({
      startedAt: after(0),
      endedAt: after(1000 * seconds.reduce((sum, each) => sum + each, 0)),
      deadline: after(sitting.deadline.getTime() - sitting.startedAt.getTime()),
    })
    .where(eq(sittings.id, sitting.id));
  await db
    .update(assessments)
    .set({ createdAt: after(-DAY_MS) })
    .where(eq(assessments.id, sitting.sourceId));
}
