import { one } from "../../../db/client";
import { createAssessment } from "../../assessing/assessments/assessments";
import type { Assignment } from "../../assessing/assessments/assignments";
import { candidateSchema, inviteCandidate } from "../../assessing/assessments/hiring/candidates";
import { reviewAnswer } from "../../assessing/assessments/results/reviews";
import { specSchema } from "../../assessing/assessments/spec";
import { submitSitting } from "../../assessing/sittings/ending";
import type { ScenarioItem } from "../../assessing/sittings/sittings";
import { builtInPack } from "../../engine/content/pack";
import { fillText } from "../../engine/content/values";
import { listSteps, rewind } from "../../learning/attempts/rewind";
import { loadVariant } from "../../learning/attempts/variants";
import { createInspector } from "../../learning/terminal/inspector";
import { Sessions } from "../../learning/terminal/sessions";
import type { User } from "../../people/auth/accounts";
import { seeded } from "../simulation/random";
import { CANDIDATES, REWIND, type SampleCandidate, TASKS, type Work } from "./sample-candidates";
import { judge, seatReviewers } from "./sample-panel";
import { backdate, backdateWork, scheduleOf } from "./sample-times";
import { answerItem, saveDraft, untilGraded } from "./scripted-taker";
import { begin, type Stage } from "./staging";
import { commandsIn, typeInto } from "./typist";

const OPEN_QUESTION = "merge-or-rebase";

async function doTask({ db }: Stage, sessions: Sessions, { attempt }: ScenarioItem, work: Work): Promise<void> {
  const { values, solutions } = await loadVariant(db, attempt.variantId);
  const script = Array.isArray(work)
    ? fillText(work.join("\n"), values)
    : one(solutions.filter(({ name }) => name === work)).script;
  const owned = { userId: attempt.userId, attemptId: attempt.id };
  for (const [at, part] of script.split(REWIND).entries()) {
    if (at > 0) await rewind(db, { ...owned, stepId: one((await listSteps(db, owned)).slice(0, 1)).id });
    await typeInto(sessions, attempt, commandsIn(part));
  }
}

async function sit(
  stage: Stage,
  sessions: Sessions,
  assignment: Assignment,
  candidate: SampleCandidate,
): Promise<void> {
  const { db, access } = stage;
  const { name, minutes, work, misses, openAnswer, made } = candidate;
  const user = { id: assignment.userId ?? "", name, email: null, timeZone: null };
  // In personal mode only an administrator gets a shell. That is safe here: only the demo's own commands run, and its
  // owner started them.
  const begun = await begin(stage, { user: { ...user, role: "admin" }, assignment });
  const { sitting, items } = begun;
  const questions = items.filter((item) => item.kind === "question");
  const open = one(questions.filter(({ itemId }) => itemId === OPEN_QUESTION));
  await saveDraft(db, sitting, open, { picked: [], text: openAnswer });
  for (const [at, item] of questions.filter((each) => each !== open).entries())
    await answerItem(db, sitting, item, at >= misses);
  const scenarios = items.filter((item) => item.kind === "scenario");
  await Promise.all(
    TASKS.map((id) => doTask(stage, sessions, one(scenarios.filter(({ itemId }) => itemId === id)), work[id])),
  );
  const schedule = scheduleOf(begun, { daysAgo: 1, random: seeded(name), minutes });
  await backdateWork(db, begun, schedule);
  await submitSitting(db, begun.own);
  await backdate(db, begun, schedule);
  await untilGraded(db, sitting.id);
  await reviewAnswer(db, access, { id: assignment.id, position: open.position, made });
}

/** Has the sample candidates sit a take-home in real terminals, for a panel. Gives one more, who has yet to start. */
export async function addSampleTakeHome(stage: Stage, reviewers: User[]): Promise<Assignment> {
  const { db, host, access } = stage;
  const spec = specSchema.parse({
    kind: "take-home",
    title: "Sample take-home",
    minutes: 45,
    passMark: 70,
    credit: "partial",
    ownTools: true,
    docsAllowed: true,
    aiAllowed: false,
    role: "developer",
    items: [...TASKS.map((id) => ({ id, points: id === "purge-secret" ? 6 : 4 })), { id: OPEN_QUESTION, points: 3 }],
    draws: [{ what: "question", difficulty: "easy", count: 3 }],
  });
  const assessment = await createAssessment(db, access, { pack: builtInPack(), spec });
  const sitters: { assignment: Assignment; candidate: SampleCandidate }[] = [];
  const invite = (name: string): Promise<Assignment> =>
    inviteCandidate(db, access, {
      assessmentId: assessment.id,
      ...candidateSchema.parse({ name, email: `candidate-${sitters.length + 1}@example.com` }),
    });
  for (const candidate of CANDIDATES) sitters.push({ assignment: await invite(candidate.name), candidate });
  const sessions = new Sessions({
    db,
    host,
    inspector: createInspector({ db, host }),
    capacity: CANDIDATES.length * TASKS.length,
  });
  await Promise.all(sitters.map(({ assignment, candidate }) => sit(stage, sessions, assignment, candidate))).finally(
    () => sessions.close(),
  );
  const seats = await seatReviewers(stage, assessment.id, reviewers);
  for (const sitter of sitters) await judge(stage, { seats, ...sitter });
  return invite("Sample candidate");
}
