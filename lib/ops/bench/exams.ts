import { setTimeout as sleep } from "node:timers/promises";
import { inArray, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { sittings } from "../../../db/schema";
import { median } from "../../base/statistics";
import type { Figures, Instance } from "./instance";
import { changeAtLastSecond, prepareSittings, untilMarked } from "./sittings";
import { timed } from "./timing";

const SIZES = { together: 200, alone: 7 };
/** The deadline is set this far ahead, so that the server knows of it beforehand, as it would of a real one. */
const NOTICE_MS = 1500;
const GIVE_UP_MS = 15 * 60_000;

/** Gives sittings one deadline. Returns the time from it until all their results can be read, by Postgres's clock. */
async function timeDeadline(db: Db, ids: string[]): Promise<number> {
  await db
    .update(sittings)
    .set({ deadline: sql`now() + ${NOTICE_MS} * interval '1 millisecond'` })
    .where(inArray(sittings.id, ids));
  const progress = db
    .select({
      done: sql<boolean>`every(${sittings.gradedAt} is not null)`,
      ms: sql`extract(epoch from clock_timestamp() - max(${sittings.deadline})) * 1000`.mapWith(Number),
    })
    .from(sittings)
    .where(inArray(sittings.id, ids))
    .prepare("deadline-progress");
  for (;;) {
    const { done, ms } = one(await progress.execute());
    if (done) return ms;
    if (ms > GIVE_UP_MS) throw new Error("The server did not grade the sittings in time.");
    // It looks often enough to be late by 1 ms or 2%, and no more often, because looking takes the server's processors.
    await sleep(ms < 0 ? -ms : Math.max(1, ms / 50));
  }
}

/** The time from a deadline until the last result, for many sittings that share it and for one alone. */
export async function measureExams(instance: Instance, sizes: typeof SIZES = SIZES): Promise<Figures> {
  const { db } = instance;
  const ids = await prepareSittings(instance, sizes.alone + sizes.together);
  const markingAhead = await timed(() => untilMarked(db));
  const alone: number[] = [];
  for (const id of ids.slice(0, sizes.alone)) alone.push(await timeDeadline(db, [id]));
  const deadline = { measured: await timeDeadline(db, ids.slice(sizes.alone)), against: median(alone) };

  const late = await prepareSittings(instance, sizes.together, { leaveLast: true });
  await untilMarked(db);
  await changeAtLastSecond(instance, late);
  const deadlineLastSecond = await timeDeadline(db, late);
  return {
    ratios: { deadline },
    milliseconds: { sittingsEnding: deadline.measured, markingAhead, deadlineLastSecond },
  };
}
