import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { assignments, sittings, snapshots } from "../../db/schema";
import { setExtraTime } from "../../lib/assessing/assessments/assign";
import { listAssignments } from "../../lib/assessing/assessments/assignments";
import { updateAssessment } from "../../lib/assessing/assessments/edit";
import { deleteCandidate, findCandidate, revokeCandidate } from "../../lib/assessing/assessments/hiring/candidates";
import { expireCandidates } from "../../lib/assessing/assessments/hiring/retention";
import { candidateCookie } from "../../lib/assessing/assessments/hiring/sitter";
import { addNote, reviewAnswer } from "../../lib/assessing/assessments/results/reviews";
import { setVoid } from "../../lib/assessing/assessments/results/voiding";
import { loadBrowserEvents } from "../../lib/assessing/sittings/browser-events";
import { submitSitting } from "../../lib/assessing/sittings/ending";
import { heartbeat } from "../../lib/assessing/sittings/saving";
import { builtInPack } from "../../lib/engine/content/pack";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { loadRecording } from "../../lib/learning/terminal/recorder";
import { gradeDue } from "../../lib/ops/jobs/grading";
import { deleteOrganisation } from "../../lib/people/orgs/organisations";
import { resultsOf, TAKE_HOME } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { exportCandidate } from "../support/exports";
import { organisation } from "../support/organisations";
import { host } from "../support/sandbox";
import { answerItem, sittingOf } from "../support/sittings";
import { settings, socketServer } from "../support/sockets";

const db = await testDatabase();
const pack = builtInPack();

describe("a take-home", () => {
  test("has extra time before and during the sitting, and none after", async () => {
    const org = await organisation(db);
    const taker = await org.invite(await org.assessment(TAKE_HOME), { extraMinutes: 10 });
    const begun = await org.begin(taker);
    const give = (minutes) => setExtraTime(db, org.access, { id: taker.assignment.id, minutes });
    await Promise.all([give(25), give(25)]);
    const { startedAt, deadline } = (await sittingOf(db, begun.sitting.id)).sitting;
    expect([begun.sitting.deadline - startedAt, deadline - startedAt]).toEqual([40 * 60_000, 55 * 60_000]);
    await expect(give(0)).rejects.toThrow("cannot be taken away");
    await org.handIn(begun);
    await expect(give(30)).rejects.toThrow("has ended");
  });

  test("cannot be started from an expired link, and is handed in when its link is revoked", async () => {
    const org = await organisation(db);
    const assessment = await org.assessment(TAKE_HOME);
    const late = await org.invite(assessment);
    const revoked = await org.invite(assessment);
    await db.update(assignments).set({ expiresAt: new Date() }).where(eq(assignments.id, late.assignment.id));
    await expect(org.begin(late)).rejects.toThrow("has passed");
    const { sitting, items } = await org.begin(revoked);
    await revokeCandidate(db, org.access, revoked.assignment.id);
    expect([await findCandidate(db, revoked.assignment.token), await answerItem(db, sitting, items[1])]).toEqual([
      undefined,
      { outcome: "ended" },
    ]);
  });

  test("has a link whose days run from its opening, however often that moves", async () => {
    const org = await organisation(db);
    const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();
    const assessment = await org.assessment({ ...TAKE_HOME, opensAt: inDays(10) });
    await org.invite(assessment);
    const daysLeft = async () =>
      Math.round(((await listAssignments(db, org.access))[0].startBy - Date.now()) / 86_400_000);
    expect(await daysLeft()).toBe(17);
    const openIn = async (days) => {
      const spec = { ...assessment.spec, opensAt: days === null ? null : inDays(days) };
      await updateAssessment(db, org.access, { pack, id: assessment.id, spec });
      return daysLeft();
    };
    expect([await openIn(30), await openIn(10), await openIn(30), await openIn(20)]).toEqual([37, 17, 37, 27]);
    // The candidate was told to start within 17 days.
    expect([await openIn(5), await openIn(null), await openIn(-20), await openIn(30)]).toEqual([17, 17, 17, 37]);
  });

  test("with an item that can never be graded has a result once that is voided", async () => {
    const org = await organisation(db);
    const assessment = await org.assessment({
      kind: "take-home",
      items: [{ id: "reset-keep-staged" }, { id: "first-commit" }],
    });
    const { sitting, items, own } = await org.begin(await org.invite(assessment));
    await answerItem(db, sitting, items[0]);
    await db
      .insert(snapshots)
      .values({ attemptId: items[1].attempt.id, resumable: true, data: Buffer.from("Damaged") });
    await submitSitting(db, own);
    const regrade = () =>
      gradeDue({ db, host, say: () => {} }).then(async () =>
        (await resultsOf(db, org, assessment)).map(({ score }) => score.share),
      );
    expect(await regrade()).toEqual([]);
    await setVoid(db, org.access, { assessmentId: assessment.id, itemId: "first-commit", reason: "Stuck" });
    expect(await regrade()).toEqual([1]);
    await setVoid(db, org.access, { assessmentId: assessment.id, itemId: "first-commit" });
    expect(await resultsOf(db, org, assessment)).toEqual([]);
    await deleteOrganisation(db, org.access, "Acme");
  });

  test("has no verdict until its open answer is scored, which is the mean of its reviewers", async () => {
    const org = await organisation(db);
    const assessment = await org.assessment(TAKE_HOME);
    const taker = await org.invite(assessment);
    const { items } = await org.sit(taker);
    const score = async () => (await resultsOf(db, org, assessment))[0].score;
    expect(await score()).toMatchObject({ unscored: 1, passed: undefined, possible: 1 });
    const review = (access, made) => reviewAnswer(db, access, { id: taker.assignment.id, position: 1, made });
    await review(org.access, [0]);
    await review(org.access, [...items[0].question.points.keys()]);
    await review((await org.join("manager")).access, []);
    expect(await score()).toMatchObject({ unscored: 0, passed: true, earned: 2.5, possible: 4 });
  });

  test("records the terminal and the facts, exports them, and leaves no trace of a deleted candidate", async () => {
    const org = await organisation(db, { mail: true });
    const server = await socketServer(db);
    const taker = await org.invite(await org.assessment({ ...TAKE_HOME, items: [{ id: "committed-on-main" }] }), {
      name: "Quillon Vex",
      email: "quillon@example.com",
    });
    await beginAttempt(db, { host, user: taker.user, scenario: pack.playground });
    const begun = await org.begin(taker);
    const { attempt } = begun.items[0];
    const tab = await server.open({ attempt, cookie: `${candidateCookie(settings).name}=${taker.assignment.token}` });
    await tab.run("echo $((6 * 7))é");
    for (const _ of [1, 2])
      await heartbeat(db, { ...begun.own, viewing: 1, facts: [{ id: "a", kind: "paste", position: 1, amount: 12 }] });
    const exported = async (judged) =>
      JSON.stringify(
        await exportCandidate(db, (await findCandidate(db, taker.assignment.token)).assignment, { judged }),
      );
    await expect(exported(true)).rejects.toThrow("in progress");
    await org.handIn(begun);
    await tab.next("stopped");
    await addNote(db, org.access, { id: taker.assignment.id, text: "Quillon was quick" });
    expect((await loadRecording(db, attempt.id)).map(([, output]) => output).join("")).toContain("42é");
    expect(await loadBrowserEvents(db, begun.sitting.id)).toMatchObject([{ kind: "paste", amount: 12 }]);

    expect(await exported(true)).toMatch(/42é.*was quick/);
    expect(await exported(false)).not.toContain("was quick");
    expect([await exported(false), await exported(true)].map((text) => text.includes("playground"))).toEqual([
      false,
      false,
    ]);
    expect(await traces(db, "quillon")).not.toEqual([]);
    await deleteCandidate(db, org.access, taker.assignment.id);
    expect(await traces(db, "quillon", taker.user.id, attempt.id)).toEqual([]);
  });

  test("is deleted when its organisation's time for keeping it is over", async () => {
    const org = await organisation(db);
    const assessment = await org.assessment(TAKE_HOME);
    const takers = [];
    for (const [days, sat] of [
      [179, true],
      [181, true],
      [179, false],
      [181, false],
    ]) {
      const taker = await org.invite(assessment);
      const ago = sql`now() - ${days} * interval '1 day'`;
      takers.push(taker);
      if (sat)
        await db
          .update(sittings)
          .set({ endedAt: ago })
          .where(eq(sittings.id, (await org.sit(taker)).sitting.id));
      else await db.update(assignments).set({ expiresAt: ago }).where(eq(assignments.id, taker.assignment.id));
    }
    await expireCandidates(db);
    expect((await listAssignments(db, org.access)).map(({ id }) => id)).toEqual(
      [takers[0], takers[2]].map(({ assignment }) => assignment.id),
    );
    await deleteOrganisation(db, org.access, "Acme");
    expect(await traces(db, org.id, takers[0].user.id)).toEqual([]);
  });
});
