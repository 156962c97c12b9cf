import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, isNull, lt, sql } from "drizzle-orm";
import pLimit from "p-limit";
import { type Db, one } from "../../../db/client";
import { earlyMarks, sittingItems, users } from "../../../db/schema";
import { noteSavedScenarios } from "../../assessing/sittings/early-marks";
import { startExam } from "../../assessing/sittings/exams";
import type { ScenarioItem } from "../../assessing/sittings/sittings";
import { builtInPack } from "../../engine/content/pack";
import { typeOf } from "../../engine/questions/question-types";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { loadVariant } from "../../learning/attempts/variants";
import { draftFor, type StartedSitting, saveDraft, saveSolution, sittingOf, solve } from "../demo/scripted-taker";
import type { Instance } from "./instance";

const EXAM = "git-associate";
const GIVE_UP_MS = 30 * 60_000;

type Parts = Pick<Instance, "db" | "host">;

/** Leaves the rows as saving each answer would, in two statements. */
async function answerAll(db: Db, { sitting, items }: StartedSitting): Promise<void> {
  const drafts = items.flatMap((item) =>
    item.kind === "question" ? { position: item.position, draft: draftFor(sitting, item) } : [],
  );
  await db.execute(sql`update ${sittingItems} item set draft = given.draft, revision = 1
    from json_to_recordset(${JSON.stringify(drafts)}::text::json) as given (position int, draft json)
    where item.sitting_id = ${sitting.id} and item.position = given.position`);
  await db
    .update(earlyMarks)
    .set({ savedVersion: 1, dueAt: sql`now()` })
    .where(and(eq(earlyMarks.sittingId, sitting.id), isNull(earlyMarks.attemptId)));
}

/** Each variant's solution, so that it is run once. */
const solutions = new WeakMap<Db, Map<string, Promise<Snapshot>>>();

async function solveItem({ db, host }: Parts, item: ScenarioItem): Promise<void> {
  const { variantId } = item.attempt;
  const solved = solutions.get(db) ?? new Map<string, Promise<Snapshot>>();
  const data = solved.get(variantId) ?? loadVariant(db, variantId).then((variant) => solve(host, variant));
  solutions.set(db, solved.set(variantId, data));
  await saveSolution(db, item, await data);
}

const scenariosOf = ({ items }: StartedSitting): ScenarioItem[] => items.filter((item) => item.kind === "scenario");

async function sit(parts: Parts, leaveLast: boolean): Promise<string> {
  const { db, host } = parts;
  const pack = builtInPack();
  const exam = pack.exams.get(EXAM);
  if (!exam) throw new Error(`There is no exam ${EXAM}.`);
  const user = one(await db.insert(users).values({ role: "member", name: "Benchmark" }).returning());
  const begun = await sittingOf(db, await startExam(db, { host, pack, user, exam }));
  await answerAll(db, begun);
  for (const item of scenariosOf(begun).slice(0, leaveLast ? -1 : undefined)) await solveItem(parts, item);
  return begun.sitting.id;
}

/**
 * Starts exams, answers every question and solves every scenario, or with `leaveLast` all but one. Gives the ids of
 * the sittings, which are still live. The server marks them in the background: see `untilMarked`.
 */
export function prepareSittings(parts: Parts, count: number, { leaveLast = false } = {}): Promise<string[]> {
  return pLimit(3).map(Array.from({ length: count }), () => sit(parts, leaveLast));
}

/** Waits until the server has marked all that has been saved. */
export async function untilMarked(db: Db): Promise<void> {
  await noteSavedScenarios(db);
  // An untouched item is not due until near the deadline.
  const dueSoon = lt(earlyMarks.dueAt, sql`now() + interval '1 minute'`);
  for (const end = Date.now() + GIVE_UP_MS; (await db.$count(earlyMarks, dueSoon)) > 0; await sleep(250))
    if (Date.now() > end) throw new Error("The server did not mark the sittings in time.");
}

/**
 * In each sitting, changes a typed command, if it drew one, and solves the last scenario, as if in the last second: neither is marked
 * ahead.
 */
export async function changeAtLastSecond(parts: Parts, ids: string[]): Promise<void> {
  const { db } = parts;
  await pLimit(3).map(ids, async (id) => {
    const begun = await sittingOf(db, id);
    const item = begun.items.find((each) => each.kind === "question" && typeOf(each.question).needsShell);
    if (item?.kind === "question") {
      await saveDraft(db, begun.sitting, item, { ...item.draft, text: `${item.draft.text} ` });
    }
    // Saving in every sitting takes longer than a second, so these rows are kept from becoming due meanwhile.
    await db
      .update(earlyMarks)
      .set({ savedVersion: Number.MAX_SAFE_INTEGER, dueAt: null })
      .where(eq(earlyMarks.sittingId, id));
    for (const scenario of scenariosOf(begun).slice(-1)) await solveItem(parts, scenario);
  });
}
