import { eq, sql } from "drizzle-orm";
import { afterAll, beforeEach, expect, test } from "vitest";
import { finishNotices, users } from "../../db/schema";
import { listAssignments } from "../../lib/assessing/assessments/assignments";
import { inviteCandidates } from "../../lib/assessing/assessments/hiring/candidate-list";
import { deleteCandidate } from "../../lib/assessing/assessments/hiring/candidates";
import { announceResultChanges } from "../../lib/assessing/assessments/results/changes";
import { noticeFinish, summariseFinishes } from "../../lib/assessing/assessments/results/finish-notices";
import { readSettings } from "../../lib/base/settings";
import { deliverDue } from "../../lib/ops/jobs/deliveries";
import { setFinishMail } from "../../lib/people/orgs/finish-mail";
import { QUIZ, TAKE_HOME } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { mailbox } from "../support/inboxes";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const box = await mailbox();
afterAll(box.close);
beforeEach(() => void box.mails.splice(0));

/** Two servers at once, twice: the first round queues the mail that the second sends. */
async function deliver(env = box.settings) {
  const round = () => deliverDue({ db, say: console.error, settings: readSettings(env) });
  for (const _ of [1, 2]) await Promise.all([round(), round()]);
  return box.mails.splice(0);
}

test("each manager who wants it is told once, but not of their own result, nor of a regrade", async () => {
  const org = await organisation(db);
  const [manager, quiet, taker] = [
    await org.join("manager"),
    await org.join("manager"),
    await org.join("manager", "Tam"),
  ];
  await org.join("member");
  const suspended = await org.join("manager");
  await db.update(users).set({ suspendedAt: new Date() }).where(eq(users.id, suspended.user.id));
  await organisation(db);
  await setFinishMail(db, quiet.access, false);
  const assigned = await org.assign(await org.assessment(QUIZ), taker);
  await announceResultChanges(db, "regraded", [assigned.assignment]);
  expect(await deliver()).toEqual([]);
  await org.sit(assigned);
  const mails = await deliver();
  expect(mails.flatMap(({ to }) => to).sort()).toEqual([org.owner.email, manager.user.email].sort());
  expect(mails[0].subject).toBe("Tam has finished “Check”");
  expect(mails[0].text).toContain(`/orgs/${org.id}/reports/${assigned.assignment.id}`);
  for (const cause of ["graded", "regraded"]) await announceResultChanges(db, cause, [assigned.assignment]);
  expect(await deliver()).toEqual([]);
});

test("with no mail nothing is kept for later, and a queued mail is deleted with its candidate", async () => {
  const org = await organisation(db);
  const { assignment } = await org.invite(await org.assessment(TAKE_HOME), { name: "Quillon" });
  await announceResultChanges(db, "graded", [assignment]);
  expect([await deliver({}), await deliver()]).toEqual([[], []]);
  await noticeFinish(db, { ...org.access.site, mail: true }, { assignmentId: assignment.id, cause: "graded" });
  expect(await traces(db, "quillon has finished")).not.toEqual([]);
  await deleteCandidate(db, org.access, assignment.id);
  expect(await traces(db, "quillon")).toEqual([]);
});

test("after ten in a day, the rest come in one summary", async () => {
  const org = await organisation(db);
  const { id: assessmentId } = await org.assessment(TAKE_HOME);
  const text = Array.from({ length: 26 }, (_, at) => `person${at}@example.com`).join("\n");
  await inviteCandidates(db, org.access, { assessmentId, text, days: 7 });
  const [late, ...crowd] = await listAssignments(db, org.access, assessmentId);
  const site = { ...org.access.site, mail: true };
  async function after(hours) {
    await db
      .update(finishNotices)
      .set({ createdAt: sql`${finishNotices.createdAt} - ${hours} * interval '1 hour'` })
      .where(eq(finishNotices.assessmentId, assessmentId));
    await Promise.all([summariseFinishes(db, site), summariseFinishes(db, site)]);
    return (await deliver()).map(({ subject }) => subject);
  }
  await announceResultChanges(db, "graded", crowd);
  expect(await deliver()).toHaveLength(10);
  expect(await after(5)).toEqual([]);
  expect(await after(1)).toEqual(["15 more results in “Check”"]);
  expect(await after(18)).toEqual([]);
  await announceResultChanges(db, "graded", [late]);
  expect(await deliver()).toMatchObject([{ subject: `${late.name} has finished “Check”` }]);
});
