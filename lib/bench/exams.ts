import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, isNull, sql } from "drizzle-orm";
import pLimit from "p-limit";
import { one } from "../../db/client";
import { sittingItems, sittings, users } from "../../db/schema";
import { startExam } from "../assessments/exams";
import type { Draft } from "../assessments/protocol";
import { loadItems } from "../assessments/sittings";
import { takeLease } from "../attempts/attempts";
import { saveSnapshot } from "../attempts/snapshots";
import { loadVariant } from "../attempts/variants";
import { builtInPack } from "../content/pack";
import type { Question } from "../content/question";
import { play } from "../grading/play";
import type { Snapshot } from "../sandbox/snapshot";
import type { Figures, Instance } from "./instance";
import { timed } from "./timing";

const SITTINGS = 200;
const EXAM = "git-associate";
const GIVE_UP_MS = 15 * 60_000;

/** Marking a wrong choice costs what marking the right one does. A command is a right one, which is run to its end. */
function someAnswer(question: Question): Draft {
  if (question.type === "command") return { picked: [], text: question.answers[0]?.command ?? "" };
  if (question.type === "open") return { picked: [], text: "An answer." };
  return { picked: question.type === "order" ? [...question.steps.keys()] : [0], text: "" };
}

/** Starts an exam, answers every question and solves every scenario. `solved` keeps each variant's solution. */
async function sit({ db, host }: Instance, solved: Map<string, Promise<Snapshot>>): Promise<void> {
  const [pack, exam] = [builtInPack(), builtInPack().exams.get(EXAM)];
  if (!exam) throw new Error(`There is no exam ${EXAM}.`);
  const user = one(await db.insert(users).values({ role: "member", name: "Benchmark" }).returning());
  const sittingId = await startExam(db, { host, pack, user, exam });
  for (const item of await loadItems(db, sittingId)) {
    if (item.kind === "question") {
      const row = and(eq(sittingItems.sittingId, sittingId), eq(sittingItems.position, item.position));
      await db
        .update(sittingItems)
        .set({ draft: someAnswer(item.question), revision: 1 })
        .where(row);
      continue;
    }
    const { id, start, solutions, definition } = await loadVariant(db, item.attempt.variantId);
    const script = { script: solutions[0]?.script ?? "", folder: definition.folder };
    const data = solved.get(id) ?? play(host, start, script).then(({ snapshot }) => snapshot);
    solved.set(id, data);
    const lease = await takeLease(db, { userId: user.id, attemptId: item.attempt.id });
    await saveSnapshot(db, lease, { data: await data, resumable: true });
  }
}

/** The time from one deadline shared by every sitting until the last has its result. */
export async function measureExams(instance: Instance): Promise<Figures> {
  const [{ db }, solved] = [instance, new Map<string, Promise<Snapshot>>()];
  await pLimit(3).map(Array.from({ length: SITTINGS }), () => sit(instance, solved));
  await db.update(sittings).set({ deadline: sql`now()` });
  const pending = (): Promise<unknown[]> =>
    db.select({ id: sittings.id }).from(sittings).where(isNull(sittings.gradedAt)).limit(1);
  const signal = AbortSignal.timeout(GIVE_UP_MS);
  const sittingsEnding = await timed(async () => {
    while ((await pending()).length > 0) await sleep(100, undefined, { signal });
  });
  return { milliseconds: { sittingsEnding } };
}
