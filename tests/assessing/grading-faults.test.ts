import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import { answers, attempts, outbox, sittingItems, sittings, snapshots, variants } from "../../db/schema";
import { regradeAfterFault } from "../../lib/assessing/assessments/results/regrading";
import { submitSitting } from "../../lib/assessing/sittings/ending";
import { TRIES_BEFORE_COMPARING } from "../../lib/assessing/sittings/grade-item";
import { listLeftOutItems, listUnfinishedSittings, MAX_GRADE_TRIES } from "../../lib/assessing/sittings/grading-queue";
import { scoreOf } from "../../lib/assessing/sittings/score";
import { findSitting } from "../../lib/assessing/sittings/sittings";
import { AppError } from "../../lib/base/errors";
import { builtInPack } from "../../lib/engine/content/pack";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { answerQuestion } from "../../lib/learning/answers/answering";
import { saveDraft } from "../../lib/ops/demo/scripted-taker";
import { gradeDue } from "../../lib/ops/jobs/grading";
import { listAudit } from "../../lib/people/orgs/audit";
import { csvOf } from "../support/assessments";
import { addUser, testDatabase } from "../support/database";
import { examsIn, mixed, quiz, SCENARIO, section } from "../support/exams";
import { organisation } from "../support/organisations";
import { host } from "../support/sandbox";
import { answerItem, handInTo, sittingOf, solveItem } from "../support/sittings";

const db = await testDatabase();
const pack = builtInPack();
const grader = { db, host, say: () => {} };
const { begin } = examsIn(db);
const handIn = handInTo(grader);

const brokenHost = new SandboxHost({ isolation: { isolated: true, mounts: ["--ro-bind", "/no/such/folder", "/usr"] } });
/** An ordinary repository is graded in process. With a link among its refs, it needs a sandbox. */
const NEEDS_SANDBOX = "ln -s nowhere .git/refs/unused.lock";
const onTry = (id, tries) =>
  db
    .update(sittings)
    .set({ gradeTries: tries - 1, gradeAfter: sql`now()` })
    .where(eq(sittings.id, id));

describe("a sitting", () => {
  test("ends with a verdict, and says why, when a repository is too large to grade", async () => {
    const begun = await begin(mixed);
    const tags = `seq -f "create refs/tags/t%g $(git rev-parse HEAD)" 2001 | git update-ref --stdin; git pack-refs --all`;
    await solveItem(db, host, begun.items[1], tags);
    const { sitting, items } = await handIn(begun);
    expect(sitting.gradedAt).not.toBeNull();
    expect(items[1]).toMatchObject({ score: 0, result: { verdict: "failed" } });
    expect(items[1].result.goals[0].message).toContain("more than 2,000 branches");
  });

  test("stays pending while grading ends in an error, and is then graded", async () => {
    const { sitting, items, own } = await begin(mixed);
    await solveItem(db, host, items[1], NEEDS_SANDBOX);
    await submitSitting(db, own);
    const said = [];

    await gradeDue({ db, host: brokenHost, say: (text) => said.push(text) });
    expect(await sittingOf(db, sitting.id)).toMatchObject({
      sitting: { state: "pending", gradeTries: 1 },
      items: [{ score: 0 }, { score: null }],
    });
    expect(said).toEqual([expect.stringContaining("will be tried again")]);
    await expect
      .poll(() => gradeDue(grader).then(async () => (await sittingOf(db, sitting.id)).items[1].score))
      .toBe(1);
  });

  test("leaves out an item that we could never grade, says so, and tells the administrator", async () => {
    const { sitting, items, own } = await begin(mixed);
    await answerItem(db, sitting, items[0]);
    await solveItem(db, host, items[1], NEEDS_SANDBOX);
    await submitSitting(db, own);
    const said = [];
    const parts = { db, host: brokenHost, say: (text) => said.push(text) };
    await onTry(sitting.id, MAX_GRADE_TRIES - 1);
    await gradeDue(parts);
    expect(await findSitting(db, own)).toMatchObject({ state: "pending" });
    await onTry(sitting.id, MAX_GRADE_TRIES);
    await gradeDue(parts);
    const graded = await sittingOf(db, sitting.id);
    expect(graded.sitting.state).toBe("graded");
    expect(scoreOf(sitting.terms, graded.items)).toMatchObject({
      earned: 1,
      possible: 1,
      passed: true,
      unscored: 0,
      leftOut: 1,
    });
    expect(scoreOf(sitting.terms, graded.items.slice(1)).passed).toBeUndefined();
    expect(said.at(-1)).toContain(`leaves ${SCENARIO} out`);
    expect(await listLeftOutItems(db, await addUser(db, "admin"))).toMatchObject([{ itemId: SCENARIO, sittings: 1 }]);
    const member = await addUser(db);
    expect(() => listLeftOutItems(db, member)).toThrow("Only an administrator");
  });

  test.each([
    [
      "passes a limit",
      "seq -f 'create refs/tags/t%g HEAD' 2001 | git update-ref --stdin",
      1,
      "more than 2,000 branches",
    ],
    [
      "ends in an error where the model answer does not",
      "kill -KILL $$",
      TRIES_BEFORE_COMPARING + 1,
      "the model answer could",
    ],
  ])("fails a typed command that %s, so that nobody can drop an item", async (_, text, tries, reason) => {
    const begun = await begin({
      ...quiz,
      sections: [section({ questions: 1, only: ["take-a-branch-from-the-next-desk"] })],
    });
    await saveDraft(db, begun.sitting, begun.items[0], { picked: [], text });
    await onTry(begun.sitting.id, tries);
    expect((await handIn(begun)).items).toMatchObject([
      { score: 0, leftOut: null, result: { outcome: "wrong", response: { message: expect.stringContaining(reason) } } },
    ]);
  });

  test("gets a result even if a stored snapshot cannot be read, which is not held against the person", async () => {
    const begun = await begin(mixed);
    const { attempt } = begun.items[1];
    await db.insert(snapshots).values({ attemptId: attempt.id, resumable: true, data: Buffer.from("Damaged") });
    await onTry(begun.sitting.id, MAX_GRADE_TRIES);
    expect(await handIn(begun)).toMatchObject({
      sitting: { state: "graded" },
      items: [{ score: 0 }, { score: null, leftOut: expect.any(String) }],
    });
  });

  test("fails work that hangs the grader, also on a variant with no stored solution", async () => {
    const begun = await begin(mixed);
    const { attempt } = begun.items[1];
    await solveItem(db, host, begun.items[1], NEEDS_SANDBOX);
    const [{ id, ...stored }] = await db.select().from(variants).where(eq(variants.id, attempt.variantId));
    const [old] = await db
      .insert(variants)
      .values({ ...stored, hash: "old", solutions: [] })
      .returning();
    await db.update(attempts).set({ variantId: old.id }).where(eq(attempts.id, attempt.id));
    // The untouched scenario is graded without a sandbox, so only the work hangs.
    const hanging = Object.create(host);
    hanging.use = () => Promise.reject(new AppError("unavailable", "It hung."));
    await onTry(begun.sitting.id, MAX_GRADE_TRIES);
    const { items } = await handInTo({ ...grader, host: hanging })(begun);
    expect(items[1]).toMatchObject({ score: 0, leftOut: null });
    expect(items[1].result.goals[0].message).toContain("although the untouched scenario could");
  });

  test("gets its result on the last try even if its answers cannot be logged, which can be made good", async () => {
    const admin = await addUser(db, "admin");
    const begun = await begin(quiz);
    const { id, userId } = begun.sitting;
    await answerItem(db, begun.sitting, begun.items[0]);
    await db.execute(sql.raw(`alter table answers add constraint faulty check (user_id <> '${userId}')`));
    expect((await handIn(begun)).sitting.state).toBe("pending");
    expect(await listUnfinishedSittings(db, admin)).toEqual([]);
    await onTry(id, MAX_GRADE_TRIES);
    expect(await handIn(begun)).toMatchObject({ sitting: { state: "graded" }, items: [{ score: 1 }] });
    expect(await listUnfinishedSittings(db, admin)).toMatchObject([{ id, reason: expect.stringContaining("faulty") }]);

    await db.execute(sql`alter table answers drop constraint faulty`);
    await regradeAfterFault(db, admin, { sittingId: id });
    await gradeDue(grader);
    expect(await db.$count(answers, eq(answers.userId, userId))).toBe(1);
    expect(await listUnfinishedSittings(db, admin)).toEqual([]);
  });

  test("is listed for the administrator if no result is possible", async () => {
    const { sitting, own } = await begin(quiz);
    onTestFinished(() => db.delete(sittings).where(eq(sittings.id, sitting.id)));
    await submitSitting(db, own);
    await db.update(sittingItems).set({ itemHash: "lost" }).where(eq(sittingItems.sittingId, sitting.id));
    await onTry(sitting.id, MAX_GRADE_TRIES);
    await gradeDue(grader);
    expect(await listUnfinishedSittings(db, await addUser(db, "admin"))).toMatchObject([
      { id: sitting.id, gradedAt: null, reason: expect.stringContaining("lost its stored version") },
    ]);
    const member = await addUser(db);
    expect(() => listUnfinishedSittings(db, member)).toThrow("Only an administrator");
  });
});

test("only the administrator can have a left-out item graded again, which is recorded and announced", async () => {
  const org = await organisation(db);
  const admin = await addUser(db, "admin");
  const itemId = SCENARIO;
  const assessment = await org.assessment({ items: [{ id: itemId }] });
  const taker = await org.assign(assessment, await org.join());
  const begun = await org.begin(taker);
  await solveItem(db, host, begun.items[0], NEEDS_SANDBOX);
  const leftOutColumn = async () => {
    const lines = (await csvOf(db, org, assessment)).trim().split("\r\n");
    const at = lines[0].split(",").indexOf('"Items left out"');
    return lines.map((line) => line.split(",")[at]);
  };
  await onTry(begun.sitting.id, MAX_GRADE_TRIES);
  await handInTo({ ...grader, host: brokenHost })(begun);
  expect(await leftOutColumn()).toEqual(['"Items left out"', "1"]);

  for (const user of [undefined, taker.user, org.owner])
    await expect(regradeAfterFault(db, user, { itemId })).rejects.toThrow("Only an administrator");
  expect(await findSitting(db, begun.own)).toMatchObject({ state: "graded" });
  await regradeAfterFault(db, admin, { itemId });
  expect((await handIn(begun)).items).toMatchObject([{ score: 1, leftOut: null }]);
  expect((await listAudit(db, org.access))[0].text).toContain(`had ${itemId} graded again for A member`);
  expect(await leftOutColumn()).toEqual(['"Items left out"', "0"]);
  const events = await db.select().from(outbox).where(eq(outbox.kind, "result-changed")).orderBy(outbox.createdAt);
  expect(events.map(({ payload }) => payload.cause)).toEqual(["graded", "regraded"]);
  await expect(regradeAfterFault(db, admin, { sittingId: begun.sitting.id })).rejects.toThrow("nothing left");
});

test("in practice, a command that could not be graded is not logged, and the message says so", async () => {
  const user = await addUser(db);
  const question = pack.questions.get("correct-a-branch-name");
  const showing = { secret: "s", id: randomUUID() };
  const draft = { picked: [], text: "git status" };
  await expect(
    answerQuestion(db, { host: brokenHost, user, question, showing, hash: question.hash, draft }),
  ).rejects.toThrow(/^Your command could not be graded\. .* This does not count against you\.$/s);
  expect(await db.$count(answers, eq(answers.userId, user.id))).toBe(0);
});
