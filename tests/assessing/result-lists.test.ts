import { setTimeout as sleep } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { resultsQuerySchema } from "../../app/orgs/[org]/assessments/[id]/taker-query";
import {
  assessmentSummaries,
  assessments,
  assignments,
  attemptFindings,
  attempts,
  people,
  resultSummaries,
  reviews,
  sittings,
  staleResults,
  users,
} from "../../db/schema";
import { deleteAssessment, getAssessment } from "../../lib/assessing/assessments/assessments";
import { listAssignments, STATUSES } from "../../lib/assessing/assessments/assignments";
import { eraseOwnData } from "../../lib/assessing/assessments/hiring/deleted-candidates";
import { itemStats, summarise } from "../../lib/assessing/assessments/results/analysis";
import { exportResults } from "../../lib/assessing/assessments/results/csv";
import { changePoints } from "../../lib/assessing/assessments/results/points";
import { refreshStaleSummaries, refreshSummaries } from "../../lib/assessing/assessments/results/summaries";
import {
  countTakers,
  heldUpItems,
  pageFinished,
  pageRanking,
  pageTakers,
} from "../../lib/assessing/assessments/results/taker-list";
import { loadTotals, pageHeatMap } from "../../lib/assessing/assessments/results/totals";
import { setVoid } from "../../lib/assessing/assessments/results/voiding";
import { gradeAgain } from "../../lib/assessing/sittings/grading-queue";
import { builtInPack } from "../../lib/engine/content/pack";
import { copySittings } from "../../lib/ops/bench/seed-results";
import { csvOf, QUIZ, resultsOf } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const org = await organisation(db);

async function list(assessment, asked = {}) {
  return pageTakers(db, assessment, resultsQuerySchema.parse(asked), await countTakers(db, assessment));
}

const respecify = (assessment, changes) =>
  db
    .update(assessments)
    .set({ spec: { ...assessment.spec, ...changes } })
    .where(eq(assessments.id, assessment.id));

describe("a team of more than a page and a batch", async () => {
  const SIZE = 105;
  const assessment = await org.assessment(QUIZ);
  const sit = async (right) => (await org.sit(await org.assign(assessment, await org.join()), () => right)).sitting.id;
  await copySittings(db, assessment, { right: await sit(true), wrong: await sit(false) }, SIZE - 2);
  const [, , a, b, c] = await listAssignments(db, org.access, assessment.id);
  const itemId = QUIZ.items[0].id;
  const target = { assessmentId: assessment.id, itemId: QUIZ.items[1].id };
  const points = (given) => changePoints(db, org.access, { id: a.id, itemId, points: given, reason: "Fair" });

  async function expectSummariesToMatch() {
    const totals = await loadTotals(db, assessment);
    const results = await resultsOf(db, org, assessment);
    const stored = await db.select().from(resultSummaries).where(eq(resultSummaries.assessmentId, assessment.id));
    expect(new Map(stored.map((row) => [row.assignmentId, [row.share, row.passed, row.seconds]]))).toEqual(
      new Map(results.map(({ assignment, score, seconds }) => [assignment.id, [score.share, score.passed, seconds]])),
    );
    expect(totals.overall).toEqual(summarise(results));
    expect(totals.items.map(({ item, ...stats }) => stats)).toEqual(itemStats(results));
    expect(await loadTotals(db, assessment)).toEqual(totals);
  }

  test("has each person on one page, in order, and in the CSV", async () => {
    const shares = new Map(
      (await resultsOf(db, org, assessment)).map((each) => [each.assignment.id, each.score.share]),
    );
    const pages = await Promise.all(["1", "2", "3"].map((page) => list(assessment, { sort: "-score", page })));
    const ids = pages.flatMap(({ items }) => items.map(({ id }) => id));
    expect(new Set(ids).size).toBe(SIZE);
    expect(ids.map((id) => shares.get(id))).toEqual([...shares.values()].sort((x, y) => y - x));
    const heat = await pageHeatMap(db, assessment, await loadTotals(db, assessment), "2");
    expect(heat.items.map(({ id }) => id)).toEqual((await list(assessment, { page: "2" })).items.map(({ id }) => id));
    const rows = parse(await csvOf(db, org, assessment), { columns: true, bom: true });
    const all = await listAssignments(db, org.access, assessment.id);
    expect(rows.map((row) => [row.Code, Number(row["Score %"])])).toEqual(
      all.map(({ id, code }) => [code, shares.get(id) * 100]),
    );
  });

  test("is ranked by score and code, whoever is left out", async () => {
    const ranked = (await resultsOf(db, org, assessment))
      .sort((x, y) => y.score.share - x.score.share || (x.assignment.id < y.assignment.id ? -1 : 1))
      .map(({ assignment }) => assignment.code);
    const page = await pageRanking(db, assessment, { without: [ranked[0], "\0"], page: "1", size: 5 });
    expect(page.items.map(({ code }) => code)).toEqual(ranked.slice(1, 6));
  });

  test("is not exported to another organisation", async () => {
    const csv = exportResults(db, (await organisation(db)).access, {
      pack: builtInPack(),
      assessmentId: assessment.id,
    });
    await expect(csv.next()).rejects.toThrow(/no such assessment/);
  });

  test.each([
    ["a change of points", () => points(0.3)],
    ["points being restored", () => points(null)],
    ["a review", () => db.insert(reviews).values({ assignmentId: b.id, position: 1, made: [true, false, false] })],
    ["a voided item", () => setVoid(db, org.access, { ...target, reason: "Unclear" })],
    ["a restored item", () => setVoid(db, org.access, target)],
    ["a new pass mark", () => respecify(assessment, { passMark: 20 })],
    ["a reopened sitting", () => gradeAgain(db, [c.sitting.id], { reopen: true })],
    ["its new grade", () => db.update(sittings).set({ gradedAt: new Date() }).where(eq(sittings.id, c.sitting.id))],
    ["a member's removal", () => db.delete(people).where(eq(people.id, c.personId))],
    [
      "an upgrade from a version with none",
      () => Promise.all([db.delete(resultSummaries), db.delete(assessmentSummaries)]),
    ],
  ])("has summaries that match the results after %s", async (_, change) => {
    await loadTotals(db, assessment);
    await change();
    await expectSummariesToMatch();
  });

  test("does not lose a change that commits after a refresh that overlapped it", async () => {
    await db.transaction(async (tx) => {
      await changePoints(tx, org.access, { id: a.id, itemId, points: 0.7, reason: "Fair" });
      await respecify(assessment, { passMark: 30 });
      await loadTotals(db, assessment);
    });
    await expectSummariesToMatch();
  });

  test("is sorted by a member's new name", async () => {
    await db.update(people).set({ name: "0 first" }).where(eq(people.id, b.personId));
    expect((await list(assessment)).items[0].id).toBe(b.id);
  });

  test("leaves nothing behind when it is deleted", async () => {
    await db.delete(assessments).where(eq(assessments.id, assessment.id));
    await refreshStaleSummaries(db);
    for (const table of [staleResults, resultSummaries, assessmentSummaries])
      expect(await db.$count(table, eq(table.assessmentId, assessment.id))).toBe(0);
  });
});

test("candidates are searched, filtered and sorted by the page's address", async () => {
  const assessment = await org.assessment({
    kind: "take-home",
    items: [{ id: "rejected-push" }, { id: "reset-keep-staged" }],
    passMark: 20,
  });
  const invite = (name) => org.invite(assessment, { name });
  const [gone, old, ada, zoe] = [await invite("Gone"), await invite("Old"), await invite("Ada"), await invite("Zoë")];
  await invite("Wen");
  await eraseOwnData(db, gone.assignment);
  const attemptOf = async (taker, right) =>
    (
      await db
        .select()
        .from(attempts)
        .where(eq(attempts.sittingId, (await org.sit(taker, () => right)).sitting.id))
    )[0];
  const [ofOld, , ofZoe] = [await attemptOf(old, true), await attemptOf(ada, true), await attemptOf(zoe, false)];
  const names = async (asked) => (await list(assessment, asked)).items.map((row) => row.name ?? "deleted").join(" ");
  expect(await names({ findings: "none" })).toBe("Zoë Ada Old");

  await db.delete(attemptFindings).where(eq(attemptFindings.attemptId, ofOld.id));
  const own = eq(attemptFindings.attemptId, ofZoe.id);
  const [{ result }] = await db.select().from(attemptFindings).where(own);
  const harm = { kind: "lost-others-work", good: false, text: "Lost a commit.", time: 1, snapshotId: 1 };
  await db
    .update(attemptFindings)
    .set({ result: { ...result, findings: [harm] } })
    .where(own);
  await db.update(assignments).set({ stage: "offer" }).where(eq(assignments.id, zoe.assignment.id));
  expect(await names({ sort: "nonsense", status: ["a", "b"] })).toBe("Wen Zoë Ada Old deleted");
  expect(await names({ sort: "-score" })).toBe("Ada Old Zoë Wen deleted");
  expect(await names({ sort: "score" })).toBe("Zoë Ada Old Wen deleted");
  expect(await names({ sort: "date" })).toBe("Old Ada Zoë Wen deleted");
  expect(await names({ sort: "stage" })).toBe("Zoë Wen Ada Old deleted");
  expect(await names({ sort: "findings" })).toBe("Ada Zoë Wen Old deleted");
  expect(await names({ q: "zoe" })).toBe("Zoë");
  expect(await names({ q: gone.assignment.code })).toBe("deleted");
  expect(await names({ status: "passed", sort: "-name" })).toBe("Old Ada");
  expect(await names({ status: "waiting" })).toBe("Wen");
  expect(await names({ findings: "none" })).toBe("Ada");
  expect(await names({ findings: "harmful", stage: "offer" })).toBe("Zoë");
  expect(await names({ stage: "none" })).toBe("Wen Ada Old");
  expect(await names({ status: "deleted" })).toBe("deleted");
});

async function takeHomeWithResult() {
  const assessment = await org.assessment({ ...QUIZ, kind: "take-home" });
  const taker = await org.invite(assessment);
  const { sitting } = await org.sit(taker);
  return { assessment, assignment: taker.assignment, sitting };
}

test("a refresh gives way to the deletion of its assessment", async () => {
  const { assessment, assignment } = await takeHomeWithResult();
  let refreshed = Promise.resolve("not begun");
  await db.transaction(async (tx) => {
    // Deleting an assessment begins with its candidates.
    await tx.delete(users).where(eq(users.id, assignment.candidateId));
    refreshed = refreshSummaries(db, assessment.id);
    await sleep(200);
    await deleteAssessment(tx, org.access, assessment.id);
  });
  expect(await refreshed).toBe("");
});

test("a deleted member leaves no name or score, even if totals were being added up", async () => {
  const assessment = await org.assessment(QUIZ);
  await org.sit(await org.assign(assessment, await org.join()));
  const [{ id, personId }] = await listAssignments(db, org.access, assessment.id);
  await db.update(people).set({ name: "Quillon" }).where(eq(people.id, personId));
  const storeLate = (table, values) => async (where) => {
    expect((await traces(db, "quillon")).join()).toContain("result_summaries");
    await db.delete(people).where(eq(people.id, personId));
    await refreshStaleSummaries(db);
    await db.update(table).set(values).where(where);
  };
  const update = (table) => ({ set: (values) => ({ where: storeLate(table, values) }) });
  expect((await loadTotals(Object.assign(Object.create(db), { update }), assessment)).overall.people).toBe(1);
  expect((await traces(db, "quillon", id)).filter((row) => /^\w+_(summaries|results) /.test(row))).toEqual([]);
  const stored = await db.select().from(assessmentSummaries).where(eq(assessmentSummaries.assessmentId, assessment.id));
  expect(stored).toMatchObject([{ totals: null }]);
});

test("an assessment whose summaries cannot be made does not hold back the others", async () => {
  const [faulty, sound] = [await takeHomeWithResult(), await takeHomeWithResult()].sort((x, y) =>
    x.assessment.id < y.assessment.id ? -1 : 1,
  );
  await db.update(sittings).set({ terms: {} }).where(eq(sittings.id, faulty.sitting.id));
  await expect(refreshStaleSummaries(db)).rejects.toThrow();
  expect(await db.$count(resultSummaries, eq(resultSummaries.assessmentId, sound.assessment.id))).toBe(1);
  await deleteAssessment(db, org.access, faulty.assessment.id);
});

test("Postgres counts each status as the assignments themselves give it", async () => {
  const first = await org.assessment({ ...QUIZ, kind: "take-home" });
  await org.sit(await org.invite(first));
  await org.begin(await org.invite(first));
  const late = await org.begin(await org.invite(first));
  await db.update(sittings).set({ deadline: sql`now()` }).where(eq(sittings.id, late.sitting.id));
  await db.update(sittings).set({ gradeTries: 1 }).where(eq(sittings.id, late.sitting.id));
  expect(await heldUpItems(db, first)).toEqual(
    QUIZ.items
      .map(({ id }) => id)
      .sort()
      .map((itemId) => ({ itemId, names: ["Robin Candidate"] })),
  );
  expect((await pageFinished(db, first, { q: "robin" })).items.map(({ status }) => status)).toEqual(["graded"]);
  const moments = [null, new Date(Date.now() - 3_600_000), new Date(Date.now() + 3_600_000)];
  await db
    .insert(assignments)
    .values(
      moments.flatMap((expiresAt) =>
        moments.flatMap((firstExpiresAt) =>
          [null, new Date()].map((revokedAt) => ({ assessmentId: first.id, expiresAt, firstExpiresAt, revokedAt })),
        ),
      ),
    );
  const [, past, future] = moments.map((moment) => moment?.toISOString());
  for (const window of [{}, { opensAt: future }, { opensAt: past }, { closesAt: past }, { closesAt: future }]) {
    await respecify(first, window);
    const counts = await countTakers(db, await getAssessment(db, org.access, first.id));
    const all = await listAssignments(db, org.access, first.id);
    expect(STATUSES.map((status) => counts[status] ?? 0)).toEqual(
      STATUSES.map((status) => all.filter((each) => each.status === status).length),
    );
  }
});
