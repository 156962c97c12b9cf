import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { answers } from "../../db/schema";
import type { Assessment } from "../../lib/assessing/assessments/assessments";
import { drawFor, needsShell } from "../../lib/assessing/assessments/blueprints";
import { updateAssessment } from "../../lib/assessing/assessments/edit";
import { assignPractice, openTask, ownTasks, pageTasks } from "../../lib/assessing/assessments/practice-tasks";
import { gapsOf, itemStats } from "../../lib/assessing/assessments/results/analysis";
import { loadTotals } from "../../lib/assessing/assessments/results/totals";
import { setVoid } from "../../lib/assessing/assessments/results/voiding";
import { template } from "../../lib/assessing/assessments/templates";
import { builtInPack } from "../../lib/engine/content/pack";
import { findRun } from "../../lib/learning/study/runs";
import { listAudit } from "../../lib/people/orgs/audit";
import { csvOf, practise, QUIZ, resultsOf } from "../support/assessments";
import { testDatabase } from "../support/database";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const pack = builtInPack();

describe("building", () => {
  test.each(pack.roles.flatMap((role) => ["team", "take-home"].map((kind) => [role.id, kind, template(role, kind)])))(
    "the %s template for a %s can be drawn",
    (_, __, spec) => {
      const ids = Object.values(drawFor(pack, spec)).flat();
      expect(new Set(ids).size).toBe(spec.draws.reduce((sum, { count }) => sum + count, 0));
      expect(ids.filter((id) => spec.ownTools && pack.scenarios.get(id)?.ownTools === false)).toEqual([]);
    },
  );

  test("in personal mode, questions are drawn that members can be given", () => {
    const base = template(pack.roles[0], "team");
    const spec = { ...base, draws: base.draws.filter(({ what }) => what === "question") };
    const needs = (shell) =>
      Array.from({ length: 20 }, () => needsShell(pack, { spec, drawn: drawFor(pack, spec, { shell }) }));
    expect(needs(true)).toContain(true);
    expect(needs(false)).not.toContain(true);
    expect(needsShell(pack, { spec: base, drawn: null })).toBe(true);
  });

  test("people share a draw, or have equivalent ones", async () => {
    const org = await organisation(db);
    const drawsOf = async (sameItems) => {
      const assessment = await org.assessment({
        sameItems,
        draws: [{ what: "question", count: 12, difficulty: "medium", domain: "gitops" }],
      });
      return Promise.all(
        [1, 2].map(async () =>
          (await org.begin(await org.assign(assessment, await org.join()))).items.map(({ question }) => question),
        ),
      );
    };
    const ids = (questions) => questions.map(({ id }) => id).sort();
    const same = await drawsOf(true);
    const own = await drawsOf(false);
    expect(ids(same[0])).toEqual(ids(same[1]));
    expect(ids(own[0])).not.toEqual(ids(own[1]));
    expect(own.flat()).toMatchObject(Array(24).fill({ domain: "gitops", difficulty: "medium" }));
    await expect(org.assessment({ draws: [{ what: "scenario", count: 9, domain: "github" }] })).rejects.toThrow(
      "9 scenarios in GitHub, and only 1 fit",
    );
  });

  test("it starts only within its window and only once, and then its items are fixed", async () => {
    const org = await organisation(db);
    const hour = (by) => new Date(Date.now() + by * 3_600_000).toISOString();
    const assessment = await org.assessment({ ...QUIZ, opensAt: hour(1) });
    const taker = await org.assign(assessment, await org.join());
    const edit = (changes) =>
      updateAssessment(db, org.access, { pack, id: assessment.id, spec: { ...assessment.spec, ...changes } });
    await expect(org.begin(taker)).rejects.toThrow("not opened");
    await edit({ opensAt: null, closesAt: hour(-1) });
    await expect(org.begin(taker)).rejects.toThrow("has passed");
    await edit({ opensAt: null });
    const [first, second] = await Promise.all([org.begin(taker), org.begin(taker)]);
    await org.handIn(first);
    expect([second.sitting.id, (await org.begin(taker)).sitting.id]).toEqual([first.sitting.id, first.sitting.id]);
    await expect(edit({ minutes: 5 })).rejects.toThrow("has begun");
    expect(await db.select().from(answers).where(eq(answers.userId, taker.user.id))).toEqual([]);
  });
});

describe("a team's results", () => {
  const members = [];
  let org: Awaited<ReturnType<typeof organisation>>;
  let first: Assessment;
  beforeAll(async () => {
    org = await organisation(db);
    first = await org.assessment(QUIZ);
    // By position. The last item is one that the weak get right.
    for (const [at, known] of [[1, 2, 3], [1, 2, 3], [1, 2], [1, 4], [4]].entries()) {
      members.push(await org.join("member", `=Person ${at}`));
      await org.sit(await org.assign(first, members[at]), ({ position }) => known.includes(position));
    }
  });

  test("give gaps, and each item's figures with their sample", async () => {
    const results = await resultsOf(db, org, first);
    const totals = await loadTotals(db, first);
    expect(gapsOf(pack, totals)).toMatchObject([{ domain: "remotes", share: 0.4, people: 5 }]);
    const stats = totals.items;
    expect(stats.map(({ right, people }) => `${right}/${people}`)).toEqual(["4/5", "3/5", "2/5", "2/5"]);
    // Item 4 is 0, 0, 0, 1, 1 against 3, 3, 2, 1, 0 on the rest.
    expect(stats[3].discrimination).toBeCloseTo(-2.6 / Math.sqrt(1.2 * 6.8));
    expect(itemStats(results.slice(1))[3].discrimination).toBeUndefined();
    expect((await csvOf(db, org, first)).split("\r\n")[1]).toMatch(
      /^"'=Person 0",.*,75,"yes",0,50,100,1,1,1,0,0,0,,,,,,0,0,0,0,("no")?,,,$/,
    );
  });

  test("are regraded when an item is voided or restored, on record", async () => {
    const passes = async () => (await resultsOf(db, org, first)).map(({ score }) => score.passed);
    const target = { assessmentId: first.id, itemId: QUIZ.items[3].id };
    await setVoid(db, org.access, { ...target, reason: "Ambiguous" });
    expect(await passes()).toEqual([true, true, true, false, false]);
    expect((await listAudit(db, org.access))[0].text).toMatch(/Voided .*Ambiguous.*=Person 2 50% → 66%/);
    await setVoid(db, org.access, target);
    expect(await passes()).toEqual([true, true, false, false, false]);
  });

  test("show change only among those who took both rounds", async () => {
    const second = await org.assessment(QUIZ, first);
    await org.sit(await org.assign(second, members[4]));
    await org.sit(await org.assign(second, await org.join()), () => false);
    expect((await loadTotals(db, second)).overall).toMatchObject({
      share: 0.5,
      people: 2,
      change: 0.75,
      paired: 1,
    });
  });

  test("lead to practice, of which a manager sees that run and nothing else", async () => {
    for (const _ of [1, 2])
      await assignPractice(db, org.access, { pack, assessmentId: first.id, domains: ["remotes"] });
    const { user } = members[0];
    const [task, ...more] = await ownTasks(db, user.id);
    expect([task.total, more]).toEqual([10, []]);
    await expect(openTask(db, { userId: members[1].user.id, id: task.id })).rejects.toThrow("no such practice");
    await openTask(db, { userId: user.id, id: task.id });
    const { items } = await findRun(db, { userId: user.id, id: task.id });
    expect(
      items.filter(
        ({ questionId }) =>
          pack.questions.get(questionId).domain !== "remotes" || QUIZ.items.some(({ id }) => id === questionId),
      ),
    ).toEqual([]);

    const { submission, questionId } = items.find((item) => pack.questions.get(item.questionId).type !== "order");
    const answered = async () =>
      (await pageTasks(db, org.access, first.id)).items.find(({ id }) => id === task.id).answered;
    await practise(db, user, pack.questions.get(questionId));
    expect(await answered()).toBe(0);
    await practise(db, user, pack.questions.get(questionId), submission);
    expect(await answered()).toBe(1);
  });
});
