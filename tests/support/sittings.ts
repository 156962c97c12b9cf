import { eq, sql } from "drizzle-orm";
import { sittings } from "../../db/schema";
import { submitSitting } from "../../lib/assessments/ending";
import { gradeDue } from "../../lib/assessments/grader";
import { saveAnswer } from "../../lib/assessments/saving";
import { loadItems, selectSittings, showingOf } from "../../lib/assessments/sittings";
import { takeLease } from "../../lib/attempts/attempts";
import { saveSnapshot } from "../../lib/attempts/snapshots";
import { loadVariant } from "../../lib/attempts/variants";
import { play } from "../../lib/grading/play";
import { presentOptions } from "../../lib/quiz/choices";
import { presentSteps } from "../../lib/quiz/order";

export async function sittingOf(db, id) {
  const [sitting] = await selectSittings(db, eq(sittings.id, id));
  return { sitting, items: await loadItems(db, id), own: { userId: sitting.userId, sittingId: id } };
}

/** What someone who knows the answer enters, or someone who does not. */
export function draftFor(sitting, item, right = true) {
  const [{ question }, showing] = [item, showingOf(sitting, item)];
  if (question.type === "open") return { picked: [], text: "My own words." };
  if (question.type === "command")
    return { picked: [], text: (right ? question.answers : question.mistakes)[0].command };
  if (question.type === "order") {
    const shown = presentSteps(question, showing);
    return { picked: right ? question.steps.map(({ text }) => shown.indexOf(text)) : [...shown.keys()], text: "" };
  }
  const shown = presentOptions(question, showing).map(({ text }) => text);
  const picked = question.options.filter(({ correct }) => correct === right).map(({ text }) => shown.indexOf(text));
  return { picked: right ? picked : picked.slice(0, 1), text: "" };
}

export function answerItem(db, sitting, item, right = true) {
  const own = { userId: sitting.userId, sittingId: sitting.id, position: item.position };
  return saveAnswer(db, { ...own, revision: item.revision, flagged: false, draft: draftFor(sitting, item, right) });
}

/** Runs a model solution and any `more`, and saves the result as a terminal would. */
export async function solveItem(db, host, { attempt }, more = "") {
  const { start, solutions, definition } = await loadVariant(db, attempt.variantId);
  const { snapshot } = await play(host, start, {
    script: `${solutions[0].script}\n${more}`,
    folder: definition.folder,
  });
  const lease = await takeLease(db, { userId: attempt.userId, attemptId: attempt.id });
  await saveSnapshot(db, lease, { data: snapshot, resumable: true, commands: "the solution" });
  return { lease, start };
}

export function setTimeLeft(db, id, seconds) {
  return db
    .update(sittings)
    .set({ deadline: sql`clock_timestamp() + ${seconds} * interval '1 second'` })
    .where(eq(sittings.id, id));
}

/** Hands a sitting in, has it graded, and reads it again. */
export function handInTo(grader) {
  return async ({ own }) => {
    await submitSitting(grader.db, own);
    await gradeDue(grader);
    return sittingOf(grader.db, own.sittingId);
  };
}
