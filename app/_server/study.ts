import { cache } from "react";
import { listSittings } from "@/lib/assessing/sittings/sittings";
import { calendar } from "@/lib/learning/mastery/days";
import { type Aim, loadAim } from "@/lib/learning/study/aims";
import { listFinishedLessons } from "@/lib/learning/study/lesson-progress";
import { isPlaced, needsPlacement } from "@/lib/learning/study/placement";
import type { Plan, PlanInput } from "@/lib/learning/study/plan";
import { cachedPlan } from "@/lib/learning/study/plan-cache";
import { latestRun } from "@/lib/learning/study/runs";
import { practicePack } from "./catalogue";
import { bank, db, mastery, viewer } from "./context";

/** A mock interview or an exam counts as the end of a plan for this long. */
const REHEARSAL_LASTS_MS = 3 * 86_400_000;

export const studyAim: () => Promise<Aim | undefined> = cache(async () =>
  loadAim(db(), { userId: (await viewer())?.id, pack: await practicePack() }),
);

/** The day on which the viewer finished each lesson. */
export const lessonDays: () => Promise<PlanInput["lessons"]> = cache(async () => {
  const user = await viewer();
  const dayOf = calendar(user?.timeZone ?? null);
  const finished = await listFinishedLessons(db(), user?.id);
  return new Map(finished.map(({ lessonId, finishedAt }) => [lessonId, dayOf(finishedAt)]));
});

export const studyPlan: () => Promise<Plan | undefined> = cache(async () => {
  const [user, aim] = await Promise.all([viewer(), studyAim()]);
  if (!user || !aim) return undefined;
  const [pack, usable, userMastery, lessons] = await Promise.all([practicePack(), bank(), mastery(), lessonDays()]);
  const input = { pack, bank: usable, mastery: userMastery, lessons };
  const plan = cachedPlan(user.id, aim, { ...input, rehearsed: false });
  // The sittings need another query, and matter only on the plan's last day.
  if (plan.days.length > 1) return plan;
  const rehearsals = await listSittings(db(), {
    userId: user.id,
    kind: aim.exam ? "exam" : "interview",
    sourceId: aim.exam?.id,
    since: new Date(Date.now() - REHEARSAL_LASTS_MS),
  });
  const rehearsed = rehearsals.some(({ state }) => state !== "live");
  return rehearsed ? cachedPlan(user.id, aim, { ...input, rehearsed }) : plan;
});

/** Whether to offer the viewer a placement test. Their last test is read only if it could change the answer. */
export const placementDue: () => Promise<boolean> = cache(async () => {
  const [user, plan] = await Promise.all([viewer(), studyPlan()]);
  if (!user || !plan || !needsPlacement(plan, false)) return false;
  return needsPlacement(plan, isPlaced(await latestRun(db(), { userId: user.id, kind: "placement" })));
});
