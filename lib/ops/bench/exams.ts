import { sql } from "drizzle-orm";
import { sittings } from "../../../db/schema";
import { untilGraded } from "../demo/scripted-taker";
import type { Figures, Instance } from "./instance";
import { prepareSittings } from "./sittings";
import { timed } from "./timing";

const SITTINGS = 200;

/** The time from one deadline shared by every sitting until the last has its result. */
export async function measureExams(instance: Instance): Promise<Figures> {
  const { db } = instance;
  await prepareSittings(instance, SITTINGS);
  await db.update(sittings).set({ deadline: sql`now()` });
  return { milliseconds: { sittingsEnding: await timed(() => untilGraded(db)) } };
}
