import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { outbox, reportLinks, reviewers } from "../../db/schema";
import { getAssignment } from "../../lib/assessing/assessments/assignments";
import { deleteCandidate } from "../../lib/assessing/assessments/hiring/candidates";
import { recordDecision } from "../../lib/assessing/assessments/panel/decisions";
import { withOwnMarksOnly } from "../../lib/assessing/assessments/panel/judgements";
import { maskAnswer, maskRecording, nameMask } from "../../lib/assessing/assessments/panel/name-mask";
import { loadOpinions } from "../../lib/assessing/assessments/panel/opinions";
import * as links from "../../lib/assessing/assessments/panel/report-links";
import * as panel from "../../lib/assessing/assessments/panel/reviewers";
import * as cards from "../../lib/assessing/assessments/panel/scorecards";
import { getReviewable, getSeat, listReviewable, listSeats } from "../../lib/assessing/assessments/panel/seats";
import { savePanelSettings } from "../../lib/assessing/assessments/panel/settings";
import { addNote, reviewAnswerOnPanel } from "../../lib/assessing/assessments/results/reviews";
import { invitationAt } from "../../lib/ops/admin/invitation-kinds";
import { deleteAccount } from "../../lib/ops/privacy/delete-account";
import { findAccess } from "../../lib/people/orgs/access";
import { listAudit } from "../../lib/people/orgs/audit";
import { resultsOf, TAKE_HOME } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { exportAccount, exportCandidate } from "../support/exports";
import { organisation } from "../support/organisations";
import { addReviewer, inviteToPanel } from "../support/panels";
import { addUser } from "../support/rows";

const db = await testDatabase();
const CARE = "Takes care of shared work";

/** A take-home that one candidate has finished. */
async function hiring(options = {}) {
  const org = await organisation(db, options);
  const assessment = await org.assessment(TAKE_HOME);
  const taker = await org.invite(assessment, { name: "Robin Okafor", email: "robin@example.com" });
  await org.sit(taker);
  return { org, assessment, id: taker.assignment.id };
}

const entry = (comment, recommendation = "yes", rating = 3) => ({
  ratings: [{ criterion: CARE, rating }],
  recommendation,
  comment,
});
const submit = (reviewer, id, ...fields) =>
  cards.saveScorecard(db, reviewer, { id, entry: entry(...fields), revision: 0, submit: true });
const logOf = async (org) => (await listAudit(db, org.access)).map(({ text }) => text);

describe("a reviewer", () => {
  test("is mailed a link that works once, expires, can be replaced, and lets them sign up", async () => {
    const org = await organisation(db, { mail: true });
    const assessment = await org.assessment(TAKE_HOME);
    const accept = async ({ token }, role = "member") =>
      panel.acceptReviewerInvitation(db, { token, user: await addUser(db, role) });
    const replaced = await inviteToPanel(db, org, assessment, "dana@example.com");
    const expired = await inviteToPanel(db, org, assessment, "dana@example.com");
    await db.update(reviewers).set({ invitedUntil: sql`now()` }).where(eq(reviewers.id, expired.id));
    for (const link of [replaced, expired]) await expect(accept(link)).rejects.toThrow("has expired");

    const link = await inviteToPanel(db, org, assessment, "dana@example.com");
    expect((await traces(db, `/panel/join/${link.token}`)).join()).toMatch(/^outbox .*dana@example.com/);
    expect(await invitationAt(db, `/panel/join/${link.token}`)).toMatchObject({ token: link.token, shared: false });
    await expect(accept(link, "guest")).rejects.toThrow("Create an account");
    const tries = await Promise.allSettled([accept(link), accept(link)]);
    expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    await expect(inviteToPanel(db, org, assessment, "dana@example.com")).rejects.toThrow("already");
  });

  test("reaches one assessment's graded results and nothing else, until they are removed", async () => {
    const { org, assessment, id } = await hiring();
    const other = await org.assessment(TAKE_HOME);
    const elsewhere = await org.invite(other);
    await org.sit(elsewhere);
    const waiting = await org.invite(assessment);
    const dana = await addReviewer(db, org, assessment);
    expect((await (await listReviewable(db, dana)).page()).items.map((assignment) => assignment.id)).toEqual([id]);
    for (const { assignment } of [elsewhere, waiting]) {
      await expect(submit(dana, assignment.id, "")).rejects.toThrow("no such report");
      const marks = { id: assignment.id, position: 1, made: [] };
      await expect(reviewAnswerOnPanel(db, dana, marks)).rejects.toThrow("no such report");
    }
    await expect(getSeat(db, dana.userId, other.id)).rejects.toThrow("no such panel");
    expect(await findAccess(db, { userId: dana.userId, orgId: org.id, site: org.access.site })).toBeUndefined();

    await cards.saveScorecard(db, dana, { id, entry: entry("Half a thought"), revision: 0, submit: false });
    await panel.removeReviewer(db, org.access, { assessmentId: assessment.id, reviewerId: dana.reviewerId });
    expect([await listSeats(db, dana.userId), await traces(db, "Half a thought")]).toEqual([[], []]);
  });

  test("reads nothing until they have sat it themselves, and never their own sitting", async () => {
    const { org, assessment, id } = await hiring();
    const dana = await addReviewer(db, org, assessment);
    const own = await org.invite(assessment, { email: dana.user.email });
    await expect(getReviewable(db, dana, id)).rejects.toThrow("assigned to you too");
    await org.sit(own);
    expect((await (await listReviewable(db, dana)).page()).items.map((assignment) => assignment.id)).toEqual([id]);
    await expect(submit(dana, own.assignment.id, "")).rejects.toThrow("no such report");

    const team = await org.assessment({ ...TAKE_HOME, kind: "team" });
    const member = await org.assign(team, await org.join());
    const begun = await org.begin(member);
    expect(await listReviewable(db, await addReviewer(db, org, team, member.user))).toBe("closed");
    const marks = { id, position: 1, made: [0] };
    await expect(reviewAnswerOnPanel(db, await addReviewer(db, org, assessment, member.user), marks)).rejects.toThrow(
      "that you are taking",
    );
    await org.handIn(begun);
    const others = await listReviewable(db, await getSeat(db, member.user.id, team.id));
    expect([others.waiting, (await others.page()).items]).toEqual([0, []]);
  });
});

describe("a scorecard", () => {
  test("opens the others, the notes, the marks and the decision only once it is submitted", async () => {
    const { org, assessment, id } = await hiring();
    await savePanelSettings(db, org.access, { assessmentId: assessment.id, criteria: [CARE], hideNames: true });
    const dana = await addReviewer(db, org, assessment);
    const eli = await addReviewer(db, org, assessment);
    await reviewAnswerOnPanel(db, dana, { id, position: 1, made: [0] });
    await submit(dana, id, "Careful", "strong-yes", 4);
    await addNote(db, org.access, { id, text: "I spoke to Robin" });
    await recordDecision(db, org.access, { id, decision: "advance" });
    await cards.saveScorecard(db, eli, { id, entry: entry("Unsure"), revision: 0, submit: false });

    expect(await loadOpinions(db, eli, id)).toBeUndefined();
    expect((await loadOpinions(db, dana, id)).scorecards).toHaveLength(1);
    const [result] = await resultsOf(db, org, assessment);
    expect(result.score.unscored).toBe(0);
    expect((await withOwnMarksOnly(db, result, eli.userId)).score).toMatchObject({ unscored: 1, possible: 1 });
    expect(await withOwnMarksOnly(db, result, dana.userId)).toEqual(result);

    await cards.saveScorecard(db, eli, { id, entry: entry("Unsure", "no", 1), revision: 1, submit: true });
    const opinions = await loadOpinions(db, eli, id);
    expect(opinions).toMatchObject({ decision: "advance", notes: [{ text: "I spoke to *****" }], marks: [{}] });
    expect(cards.summariseScorecards(opinions.scorecards)).toEqual({
      submitted: 2,
      recommendations: { "strong-no": 0, no: 1, yes: 0, "strong-yes": 1 },
      criteria: [{ criterion: CARE, mean: 2.5, rated: 2 }],
    });
  });

  test("is not overwritten by an old tab, can be sent twice, and is final once submitted", async () => {
    const { org, assessment, id } = await hiring();
    const dana = await addReviewer(db, org, assessment);
    const save = (comment, revision, submit = false, recommendation = "yes") =>
      cards.saveScorecard(db, dana, { id, entry: entry(comment, recommendation), revision, submit });
    const first = await Promise.all([save("One tab", 0), save("Another", 0)]);
    expect(first.map(({ saved }) => saved).sort()).toEqual([false, true]);
    await save("Kept", 1);
    expect(await save("Kept", 1)).toMatchObject({ saved: true, stored: { revision: 3 } });
    await expect(save("Kept", 3, true, null)).rejects.toThrow("Choose a recommendation");
    await save("Kept", 3, true);
    expect(await save("Kept", 3, true)).toMatchObject({ saved: true });
    expect(await save("Changed", 4)).toMatchObject({ saved: false, stored: { entry: { comment: "Kept" } } });
    expect((await logOf(org)).filter((text) => text.startsWith("Submitted"))).toHaveLength(1);
  });

  test("is exported, outlives its author if it was submitted, and goes with the candidate", async () => {
    const { org, assessment, id } = await hiring();
    const dana = await addReviewer(db, org, assessment);
    const eli = await addReviewer(db, org, assessment);
    await submit(dana, id, "Quince");
    await cards.saveScorecard(db, eli, { id, entry: entry("Medlar"), revision: 0, submit: false });
    const own = JSON.stringify(await exportAccount(db, eli.user));
    expect([/Medlar/.test(own), /Quince|Robin/.test(own)]).toEqual([true, false]);
    const exported = async (judged) =>
      JSON.stringify(await exportCandidate(db, await getAssignment(db, org.access, id), { judged })).match(
        /Quince|Medlar/g,
      );
    expect([await exported(true), await exported(false)]).toEqual([["Quince"], null]);

    for (const { userId } of [dana, eli]) await deleteAccount(db, userId);
    expect([(await traces(db, "Quince")).length, await traces(db, "Medlar")]).toEqual([1, []]);
    const { token } = await links.shareReport(db, org.access, { id, ...links.reportLinkSchema.parse({}) });
    await deleteCandidate(db, org.access, id);
    expect(await traces(db, "Quince", token)).toEqual([]);
  });
});

test("a stage and a decision are audited and announced when they change, and only then", async () => {
  const { org, id } = await hiring();
  const events = () => db.$count(outbox, sql`${outbox.payload}->>'assignmentId' = ${id}`);
  const before = await events();
  await recordDecision(db, org.access, { id, stage: "interview", decision: "advance" });
  await recordDecision(db, org.access, { id, stage: "interview" });
  await recordDecision(db, org.access, { id, decision: null });
  const { code, stage, decision } = await getAssignment(db, org.access, id);
  expect([stage, decision, (await events()) - before]).toEqual(["interview", null, 2]);
  expect((await logOf(org)).slice(0, 3)).toEqual([
    `Cleared the decision of candidate ${code} in “Check”`,
    `Set the decision of candidate ${code} in “Check” to “Advance”`,
    `Set the stage of candidate ${code} in “Check” to “Interview”`,
  ]);
});

test("a shared link ends when it expires or is revoked", async () => {
  const { org, id } = await hiring();
  const share = () => links.shareReport(db, org.access, { id, ...links.reportLinkSchema.parse({ days: 2 }) });
  const [kept, expired, revoked] = [await share(), await share(), await share()];
  expect(kept.expiresAt - kept.createdAt).toBe(2 * 86_400_000);
  await db.update(reportLinks).set({ expiresAt: sql`now()` }).where(eq(reportLinks.id, expired.id));
  await links.revokeReportLink(db, org.access, { id, linkId: revoked.id });
  const found = await Promise.all([kept, expired, revoked].map(({ token }) => links.findSharedReport(db, token)));
  expect(found.map((shared) => shared?.assignment.id)).toEqual([id, undefined, undefined]);
  await links.pruneReportLinks(db);
  expect(await traces(db, expired.token)).toEqual([]);
  expect(await links.listReportLinks(db, org.access, id)).toEqual([kept]);
});

describe("a hidden name", () => {
  const person = { name: "José de Okafor", email: "jdo+git@example.com" };

  test.each([
    ["Author: José de Okafor <JDO+git@example.com>", "Author: ************** <*******************>"],
    ["git switch -c jose/fix_okafor2", "git switch -c ****/fix_******2"],
    ["/home/josedeokafor", "/home/************"],
    ["Joseph de Vries ran git", "Joseph de Vries ran git"],
  ])("is masked in %s", (text, masked) => expect(nameMask(person)(text)).toBe(masked));

  test("is masked in a script with no spaces, and an empty one masks nothing", () => {
    expect(nameMask({ name: "山田 太郎", email: null })("山田です")).toBe("**です");
    expect(nameMask({ name: "", email: null })("git log")).toBe("git log");
  });

  test("is masked in a typed command and in what it printed", () => {
    const response = { type: "command", command: "git tag okafor", output: "okafor", message: "No tag `okafor`" };
    expect(maskAnswer({ outcome: "wrong", response }, nameMask(person)).response).toEqual({
      type: "command",
      command: "git tag ******",
      output: "******",
      message: "No tag `******`",
    });
  });

  test("is masked in a recording, though typed slowly, corrected or coloured", () => {
    const size = { cols: 80, rows: 24 };
    const typed = ["$ ", "O", "k", size, "a", "g", "\b\x1b[K", "f", "o", "r", "\r\n\x1b[32mjose\x1b[m"];
    const masked = ["$ ", "*", "*", size, "*", "g", "\b\x1b[K", "*", "*", "*", "\r\n\x1b[32m****\x1b[m"];
    const events = (outputs) => outputs.map((output, time) => [time, output]);
    expect(maskRecording(person, events(typed))).toEqual(events(masked));
  });
});
