import { eq, isNotNull, sql } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { answers, attemptFindings, certificates, earlyMarks, outbox, sittings, users } from "../../db/schema";
import { discardEarlyMarks, noteSavedScenarios } from "../../lib/assessing/sittings/early-marks";
import { submitSitting } from "../../lib/assessing/sittings/ending";
import { gradeSitting } from "../../lib/assessing/sittings/grader";
import { gradeAgain, msUntilGrading } from "../../lib/assessing/sittings/grading-queue";
import { readHeartbeatReply } from "../../lib/assessing/sittings/saving";
import { showingOf } from "../../lib/assessing/sittings/sittings";
import { startSitting } from "../../lib/assessing/sittings/start";
import { builtInPack } from "../../lib/engine/content/pack";
import { loadFindings } from "../../lib/learning/attempts/findings";
import { saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { saveDraft } from "../../lib/ops/demo/scripted-taker";
import { finishDue, gradeDue, gradeEnded, markDue } from "../../lib/ops/jobs/grading";
import { addUser, testDatabase } from "../support/database";
import { examsIn, mixed, QUESTION, quiz, SCENARIO, section } from "../support/exams";
import { exportAccount } from "../support/exports";
import { host } from "../support/sandbox";
import { answerItem, handInTo, setTimeLeft, sittingOf, solveItem } from "../support/sittings";

const db = await testDatabase();
const grader = { db, host, say: () => {} };
const { begin } = examsIn(db);
const handIn = handInTo(grader);

const TYPED = "correct-a-branch-name";
const exam = { ...quiz, sections: [section({ questions: 2, scenarios: 1, only: [QUESTION, TYPED, SCENARIO] })] };
const itemOf = ({ items }, id) => items.find(({ itemId }) => itemId === id);
const noSandbox = Object.assign(Object.create(host), { use: () => Promise.reject(new Error("No sandbox.")) });
const countMarked = () => db.$count(earlyMarks, isNotNull(earlyMarks.markedVersion));

/** Does what the background jobs would, without the wait for quiet. */
async function markAhead(parts = grader) {
  await noteSavedScenarios(db);
  await db.update(earlyMarks).set({ dueAt: sql`now()` }).where(isNotNull(earlyMarks.dueAt));
  await markDue(parts);
}

beforeEach(() => db.execute(sql`delete from users`));

test("a sitting that was marked ahead shows nothing until it ends, and then gets what grading would have given", async () => {
  const user = await addUser(db);
  const start = { host, user, bank: builtInPack(), blueprint: exam, terms: { certificate: "Knows Git" } };
  const begun = await sittingOf(db, await startSitting(db, { ...start, kind: "exam", sourceId: "test" }));
  const { attempt } = itemOf(begun, SCENARIO);
  await answerItem(db, begun.sitting, itemOf(begun, QUESTION));
  await answerItem(db, begun.sitting, itemOf(begun, TYPED));
  await solveItem(db, host, itemOf(begun, SCENARIO));

  const visible = async (within = db) => {
    const { sitting, items } = await sittingOf(within, begun.sitting.id);
    const logged = await within.select().from(answers).orderBy(answers.id);
    return {
      state: sitting.state,
      tries: sitting.gradeTries,
      items,
      saved: (await readHeartbeatReply(within, begun.own)).saved,
      findings: await within.select().from(attemptFindings),
      log: logged.map(({ id, createdAt, ...entry }) => entry),
      certificates: await within.select({ statement: certificates.statement }).from(certificates),
      outbox: await within.$count(outbox),
    };
  };
  const before = await visible();
  await markAhead();
  expect(await countMarked()).toBe(3);
  expect(await visible()).toEqual(before);

  await submitSitting(db, begun.own);
  let withoutMarks = {};
  await db
    .transaction(async (tx) => {
      await discardEarlyMarks(tx, begun.sitting.id);
      await gradeEnded({ ...grader, db: tx });
      withoutMarks = await visible(tx);
      tx.rollback();
    })
    .catch(() => {});
  await finishDue({ ...grader, host: noSandbox });
  expect(withoutMarks).toMatchObject({
    state: "graded",
    items: [{ score: 1 }, { score: 1 }, { score: 1 }],
    findings: [{ attemptId: attempt.id }],
    log: { length: 3 },
    certificates: { length: 1 },
  });
  expect(await visible()).toEqual(withoutMarks);
  const typed = itemOf(await sittingOf(db, begun.sitting.id), TYPED);
  const { id: submission } = showingOf(begun.sitting, typed);
  const { difficulty, domain, topic } = typed.question;
  expect(await db.select().from(answers).where(eq(answers.itemId, TYPED))).toMatchObject([
    { userId: user.id, submission, difficulty, domain, topic, guess: 0, ...typed.result },
  ]);
  expect(await db.$count(earlyMarks)).toBe(0);
});

test("a mark of an earlier answer or snapshot is never used", async () => {
  const begun = await begin(mixed);
  const [question, scenario] = begun.items;
  await answerItem(db, begun.sitting, question);
  const { lease, start } = await solveItem(db, host, scenario);
  await markAhead();
  expect(await db.select({ score: earlyMarks.score }).from(earlyMarks)).toEqual([{ score: 1 }, { score: 1 }]);

  await answerItem(db, begun.sitting, { ...question, revision: 1 }, false);
  const last = await saveSnapshot(db, lease, { data: start, resumable: true });
  expect((await handIn(begun)).items).toMatchObject([{ score: 0 }, { score: 0 }]);
  expect(await db.select().from(attemptFindings)).toMatchObject([{ upTo: last.id }]);
});

test("an export has no score or finding until the sitting is graded", async () => {
  const user = await addUser(db);
  const begun = await begin(mixed, user);
  await solveItem(db, host, begun.items[1]);
  await markAhead();
  // Leaves the question for the queue, so that the sitting is pending with its scenario already marked.
  await answerItem(db, begun.sitting, begun.items[0]);
  const exported = async () => {
    const { sittings, attempts } = await exportAccount(db, user);
    return [sittings[0].items.map(({ score }) => score), attempts.map((attempt) => "findings" in attempt)];
  };
  expect(await exported()).toEqual([[], []]);
  await submitSitting(db, begun.own);
  await finishDue(grader);
  expect((await sittingOf(db, begun.sitting.id)).items).toMatchObject([{ score: null }, { score: 1 }]);
  expect(await exported()).toEqual([[null, null], [false]]);
  await gradeDue(grader);
  expect(await exported()).toEqual([[1, 1], [true]]);
});

test("work is due once it has been quiet, and an untouched item near the deadline", async () => {
  const begun = await begin({ ...mixed, minutes: 60 });
  const dueIn = async () => {
    const seconds = sql`extract(epoch from ${earlyMarks.dueAt} - now())`.mapWith(Number);
    return (await db.select({ seconds }).from(earlyMarks).orderBy(earlyMarks.position)).map((row) => row.seconds);
  };
  const highest = await noteSavedScenarios(db);
  expect(Math.min(...(await dueIn()))).toBeGreaterThan(50 * 60);
  await solveItem(db, host, begun.items[1]);
  await answerItem(db, begun.sitting, begun.items[0]);
  expect(await noteSavedScenarios(db, highest)).toBeGreaterThan(highest);
  expect((await dueIn()).map((seconds) => seconds > 0 && seconds <= 15)).toEqual([true, true]);
  await markDue(grader);
  expect(await countMarked()).toBe(0);

  await markAhead();
  await noteSavedScenarios(db, highest);
  expect(await db.$count(earlyMarks, isNotNull(earlyMarks.dueAt))).toBe(0);
});

test("a failure ahead of time costs no try and no score", async () => {
  const begun = await begin({ ...quiz, sections: [section({ questions: 1, only: [TYPED] })] });
  await answerItem(db, begun.sitting, begun.items[0]);
  for (let tries = 0; tries < 3; tries++) await markAhead({ ...grader, host: noSandbox });
  expect(await db.select().from(earlyMarks)).toMatchObject([{ tries: 3, dueAt: null, result: null }]);
  expect(await handIn(begun)).toMatchObject({
    sitting: { state: "graded", gradeTries: 0, gradeError: null },
    items: [{ score: 1, leftOut: null }],
  });
});

test("a sitting that has ended goes before any marking ahead, and wakes the grader", async () => {
  expect(await msUntilGrading(db)).toBeUndefined();
  const [ended] = [await begin(quiz), await begin(quiz)];
  await setTimeLeft(db, ended.sitting.id, 100);
  expect(await msUntilGrading(db)).toSatisfy((ms) => ms > 50_000 && ms <= 100_000);
  await submitSitting(db, ended.own);
  expect(await msUntilGrading(db)).toBe(0);
  await markAhead();
  expect(await countMarked()).toBe(0);
  await gradeDue(grader);
  await markAhead();
  expect(await countMarked()).toBe(1);
});

test("a taker who is being deleted neither holds back a batch nor deadlocks with it, and leaves no mark", async () => {
  const [leaving, staying] = [await begin(quiz), await begin(quiz)];
  await markAhead();
  await db.update(sittings).set({ deadline: sql`now()` });
  const user = eq(users.id, leaving.own.userId);
  await db.transaction(async (tx) => {
    // A deletion takes this lock before it reaches the sitting.
    await tx.select().from(users).where(user).for("update");
    await finishDue(grader);
    expect((await sittingOf(db, staying.sitting.id)).sitting.state).toBe("graded");
    expect(await countMarked()).toBe(leaving.items.length);
    await tx.delete(users).where(user);
  });
  expect(await db.$count(earlyMarks)).toBe(0);
});

test("a grader that is overtaken cannot change the result that the other gave", async () => {
  const { sitting, own } = await begin(quiz);
  await submitSitting(db, own);
  // The other grader finishes the sitting, with its items excused, just after this one has read them.
  const excusedItems = () =>
    db
      .update(sittings)
      .set({ gradedAt: sql`now()` })
      .then(() => []);
  await gradeSitting({ db, host, excusedItems, onGraded: async () => {} }, sitting.id);
  expect((await sittingOf(db, sitting.id)).items).toMatchObject([{ score: null }]);
});

test("one sitting that cannot be finished does not hold back those that ended with it", async () => {
  const [faulty, sound] = [await begin(quiz), await begin(quiz)];
  await markAhead();
  await db.execute(sql.raw(`alter table answers add constraint faulty check (user_id <> '${faulty.own.userId}')`));
  await db.update(sittings).set({ deadline: sql`now()` });
  await gradeDue(grader);
  expect((await sittingOf(db, faulty.sitting.id)).sitting).toMatchObject({ state: "pending", gradeTries: 1 });
  expect((await sittingOf(db, sound.sitting.id)).sitting).toMatchObject({ state: "graded", gradeTries: 0 });
});

test("grading again uses no early mark", async () => {
  const begun = await begin(mixed);
  await solveItem(db, host, begun.items[1]);
  await markAhead();
  await db.update(earlyMarks).set({ score: 0.5 });
  expect((await handIn(begun)).items).toMatchObject([{ score: 0.5 }, { score: 0.5 }]);
  await db.execute(sql`update sitting_items set result = null, score = null`);
  await gradeAgain(db, [begun.sitting.id], { reopen: true });
  expect((await handIn(begun)).items).toMatchObject([{ score: 0 }, { score: 1 }]);
  expect((await loadFindings(db, [begun.items[1].attempt.id])).size).toBe(1);
});

test("an answer with a NUL or half a character is graded and logged, ahead or not", async () => {
  const open = [...builtInPack().questions.values()].find(({ type }) => type === "open");
  for (const ahead of [true, false]) {
    const begun = await begin({ ...quiz, sections: [section({ questions: 1, only: [open.id], types: ["open"] })] });
    const text = "a\0b\ud800";
    await saveDraft(db, begun.sitting, begun.items[0], { picked: [], text });
    if (ahead) await markAhead();
    expect((await handIn(begun)).sitting).toMatchObject({ state: "graded", gradeTries: 0 });
    expect(await db.$count(answers, eq(answers.userId, begun.own.userId))).toBe(1);
  }
});
