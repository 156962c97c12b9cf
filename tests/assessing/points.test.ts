import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { assessments, outbox, variants } from "../../db/schema";
import { getAssessment } from "../../lib/assessing/assessments/assessments";
import { updateAssessment } from "../../lib/assessing/assessments/edit";
import { changePoints, pointsChangeSchema } from "../../lib/assessing/assessments/results/points";
import { setVoid } from "../../lib/assessing/assessments/results/voiding";
import { builtInPack } from "../../lib/engine/content/pack";
import { fillText } from "../../lib/engine/content/values";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { ensureVariant, loadVariant } from "../../lib/learning/attempts/variants";
import { saveSolution } from "../../lib/ops/demo/scripted-taker";
import { listAudit } from "../../lib/people/orgs/audit";
import { resultsOf } from "../support/assessments";
import { testDatabase } from "../support/database";
import { organisation } from "../support/organisations";
import { host } from "../support/sandbox";

const db = await testDatabase();
const pack = builtInPack();

describe("partial credit", () => {
  const { mistakes } = pack.scenarios.get("purge-secret");
  const nearMiss = mistakes.find(({ name }) => name.includes("forget-the-tag"));

  async function scoreOfNearMiss(org, assessment) {
    const begun = await org.begin(await org.invite(assessment));
    const { start, values, definition } = await loadVariant(db, begun.items[0].attempt.variantId);
    const script = { script: fillText(nearMiss.script, values), folder: definition.folder };
    await saveSolution(db, begun.items[0], (await runOnSnapshot(host, start, script)).snapshot);
    await org.handIn(begun);
    return (await resultsOf(db, org, assessment))[0].score.share;
  }
  const fields = { kind: "take-home", items: [{ id: "purge-secret", points: 4 }] };

  test("a near miss earns part, and the choice is fixed once someone has begun", async () => {
    const org = await organisation(db);
    const assessment = await org.assessment({ ...fields, credit: "partial" });
    const share = await scoreOfNearMiss(org, assessment);
    expect(share).toBeGreaterThan(0.3);
    expect(`${Math.round(share * 100)}%`).toBe(nearMiss.scores);
    const spec = { ...assessment.spec, credit: "all-or-nothing" };
    await expect(updateAssessment(db, org.access, { pack, id: assessment.id, spec })).rejects.toThrow("has begun");
  });

  test("an assessment stored without the choice is all or nothing", async () => {
    const org = await organisation(db);
    const {
      id,
      spec: { credit: _, ...spec },
    } = await org.assessment(fields);
    await db.update(assessments).set({ spec }).where(eq(assessments.id, id));
    expect(await scoreOfNearMiss(org, await getAssessment(db, org.access, id))).toBe(0);
  });

  test("a variant stored without roles gets them when it is next used", async () => {
    const scenario = pack.scenarios.get("committed-on-main");
    const built = await ensureVariant(db, { host, scenario, seed: 0 });
    const [{ id: _, ...row }] = await db.select().from(variants).where(eq(variants.id, built.id));
    const goals = built.definition.goals.map(({ role: _role, weight: _weight, ...goal }) => goal);
    await db.insert(variants).values({ ...row, hash: "old", definition: { ...row.definition, goals } });
    const { id } = await ensureVariant(db, { host, scenario: { ...scenario, hash: "old" }, seed: 0 });
    const rolesOf = ({ definition }) => definition.goals.map(({ role }) => role);
    expect(rolesOf(await loadVariant(db, id))).toEqual(rolesOf(built));
    expect(rolesOf(built)).toContain("guard");
  });
});

describe("a change of one person's points", async () => {
  const org = await organisation(db);
  const itemId = "reset-keep-staged";
  const items = [{ id: itemId, points: 4 }, { id: "merge-or-rebase" }];
  const assessment = await org.assessment({ passMark: 50, items });
  const manager = await org.join("manager", "A manager");
  const takers = [await org.assign(assessment, await org.join()), await org.assign(assessment, manager)];
  for (const taker of takers) await org.sit(taker, () => false);
  const [id, managersOwn] = takers.map(({ assignment }) => assignment.id);
  const change = (points, fields = {}, access = org.access) =>
    changePoints(db, access, { id, itemId, points, reason: "The wording was unclear", ...fields });
  const resultOf = async (wanted) =>
    (await resultsOf(db, org, assessment)).find(({ assignment }) => assignment.id === wanted);
  const lastAudit = async () => (await listAudit(db, org.access))[0].text;

  test("changes that result alone, is audited and announced once, and can be undone", async () => {
    const events = () => db.$count(outbox, eq(outbox.kind, "result-changed"));
    const before = await events();
    await Promise.all([change(3), change(3)]);
    const result = await resultOf(id);
    expect(result.items[0]).toMatchObject({ score: 0.75, adjusted: { from: 0, reason: "The wording was unclear" } });
    expect(result.score.earned).toBe(3);
    expect((await resultOf(managersOwn)).score.earned).toBe(0);
    expect(await lastAudit()).toContain(`for ${itemId}, from 0 to 3 of 4 (The wording was unclear)`);
    expect(await events()).toBe(before + 1);

    await change(null, { reason: "It was clear" });
    expect((await resultOf(id)).items[0]).toMatchObject({ score: 0 });
    expect(await lastAudit()).toMatch(/^Restored .* from 3 to 0 of 4 \(It was clear\)$/);
  });

  test("is refused for too many points, one's own result, another organisation and a void item", async () => {
    await expect(change(4.5)).rejects.toThrow("at most 4");
    await expect(change(4, { id: managersOwn }, manager.access)).rejects.toThrow("Someone else");
    await expect(change(1, {}, (await organisation(db)).access)).rejects.toThrow("no such");
    await setVoid(db, org.access, { assessmentId: assessment.id, itemId, reason: "Broken" });
    await expect(change(1)).rejects.toThrow("void");
  });

  test.each([{ points: -1 }, { points: Number.NaN }, { reason: " " }, { reason: "a\0b" }])("refuses %o", (fields) => {
    expect(pointsChangeSchema.safeParse({ points: 1, reason: "Why", ...fields }).success).toBe(false);
  });
});
