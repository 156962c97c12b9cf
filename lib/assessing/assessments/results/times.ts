import type { Db } from "../../../../db/client";
import { cohortTimes } from "../../sittings/cohort";
import type { Assignment } from "../assignments";
import { THRESHOLDS } from "./likeness";

/** With fewer takers than this, a comparison of times says more about chance than about the person. */
export const MIN_TAKERS: number = THRESHOLDS.time.takers;

/** `others` has the seconds that each other taker used, once there are enough takers. */
export type Times = { takers: number; others?: number[] };

export async function loadTimes(db: Db, { id, assessmentId }: Assignment): Promise<Times> {
  const all = await cohortTimes(db, assessmentId);
  const others = all.flatMap(({ assignmentId, seconds }) => (assignmentId === id ? [] : seconds));
  return { takers: all.length, others: all.length >= MIN_TAKERS ? others : undefined };
}
