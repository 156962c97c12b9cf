import { sql } from "drizzle-orm";
import pLimit from "p-limit";
import { type Db, one } from "../../../db/client";
import { sittingItems, users } from "../../../db/schema";
import { startExam } from "../../assessing/sittings/exams";
import { builtInPack } from "../../engine/content/pack";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { loadVariant } from "../../learning/attempts/variants";
import { draftFor, type StartedSitting, saveSolution, sittingOf, solve } from "../demo/scripted-taker";
import type { Instance } from "./instance";

const EXAM = "git-associate";

type Parts = Pick<Instance, "db" | "host">;

/** Leaves the rows as saving each answer would, in one statement. */
async function answerAll(db: Db, { sitting, items }: StartedSitting): Promise<void> {
  const drafts = items.flatMap((item) =>
    item.kind === "question" ? { position: item.position, draft: draftFor(sitting, item) } : [],
  );
  await db.execute(sql`update ${sittingItems} item set draft = given.draft, revision = 1
    from json_to_recordset(${JSON.stringify(drafts)}::text::json) as given (position int, draft json)
    where item.sitting_id = ${sitting.id} and item.position = given.position`);
}

/** `solved` caches each variant's solution. */
async function sit({ db, host }: Parts, solved: Map<string, Promise<Snapshot>>): Promise<string> {
  const pack = builtInPack();
  const exam = pack.exams.get(EXAM);
  if (!exam) throw new Error(`There is no exam ${EXAM}.`);
  const user = one(await db.insert(users).values({ role: "member", name: "Benchmark" }).returning());
  const begun = await sittingOf(db, await startExam(db, { host, pack, user, exam }));
  await answerAll(db, begun);
  for (const item of begun.items.filter((each) => each.kind === "scenario")) {
    const { variantId } = item.attempt;
    const data = solved.get(variantId) ?? loadVariant(db, variantId).then((variant) => solve(host, variant));
    solved.set(variantId, data);
    await saveSolution(db, item, await data);
  }
  return begun.sitting.id;
}

/** Starts exams, answers every question and solves every scenario. Gives the ids of the sittings, which are still live. */
export function prepareSittings(parts: Parts, count: number): Promise<string[]> {
  const solved = new Map<string, Promise<Snapshot>>();
  return pLimit(3).map(Array.from({ length: count }), () => sit(parts, solved));
}
