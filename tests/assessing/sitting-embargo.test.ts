import { randomUUID } from "node:crypto";
import { describe, expect, onTestFinished, test } from "vitest";
import { reservedItems } from "../../db/schema";
import { startSitting } from "../../lib/assessing/sittings/start";
import { builtInPack } from "../../lib/engine/content/pack";
import { findAnswer } from "../../lib/learning/answers/answering";
import { findOpenAttempt } from "../../lib/learning/attempts/attempts";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { revealSolutions } from "../../lib/learning/attempts/help";
import { hintStanding, revealHint } from "../../lib/learning/attempts/hints";
import { ownRoute } from "../../lib/learning/attempts/route";
import { practise } from "../support/assessments";
import { addUser, testDatabase } from "../support/database";
import { examsIn, mixed, QUESTION, quiz, SCENARIO } from "../support/exams";
import { host } from "../support/sandbox";
import { setTimeLeft } from "../support/sittings";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();
const pack = builtInPack();
const { begin } = examsIn(db);

describe("during a sitting", () => {
  test("its questions can be neither practised nor looked back at, until it ends", async () => {
    const user = await addUser(db);
    const question = pack.questions.get(QUESTION);
    const submission = randomUUID();
    const lookBack = () => findAnswer(db, { userId: user.id, question, submission });
    await practise(db, user, question, submission);
    const { sitting } = await begin(quiz, user);
    for (const peek of [() => practise(db, user, question), lookBack])
      await expect(peek()).rejects.toThrow("part of a test");
    await setTimeLeft(db, sitting.id, 0);
    expect(await lookBack()).toBeDefined();
  });

  test("a question's repository opens only after an answer, and is closed by a sitting or a reservation", async () => {
    const server = await socketServer(db);
    const { user, cookie } = await learner(db);
    const who = { cookie, scenarioId: `question_${QUESTION}` };
    expect(await server.refusal(who)).toBe(404);
    await practise(db, user, pack.questions.get(QUESTION));
    const tab = await server.open(who);
    expect((await tab.next("view")).view.graph.commits).not.toEqual([]);
    const { sitting } = await begin(quiz, user);
    expect((await tab.next("stopped")).message).toContain("part of a test");
    expect((await server.dial(who).next("stopped")).message).toContain("part of a test");
    await setTimeLeft(db, sitting.id, 0);

    const attempt = await findOpenAttempt(db, { userId: user.id, scenarioId: who.scenarioId });
    await db.insert(reservedItems).values({ itemId: QUESTION });
    onTestFinished(() => db.delete(reservedItems));
    expect((await server.dial({ cookie, attempt }).next("stopped")).message).toContain("reserved");
  });

  test("no other sitting of the person's choosing draws its items", async () => {
    const user = await addUser(db);
    await begin(quiz, user);
    await expect(
      startSitting(db, { host, user, bank: pack, blueprint: quiz, kind: "interview", sourceId: "other" }),
    ).rejects.toThrow("too few");
  });

  test("its scenario gives no ticks, verdicts, hints or explanations, there or in practice, and its shell ends with it", async () => {
    const server = await socketServer(db);
    const who = await learner(db);
    const practice = await server.open(who);
    expect((await practice.next("view")).view.met).toBeDefined();
    const { sitting, items } = await begin(mixed, who.user);
    expect((await practice.next("stopped")).message).toContain("part of a test");
    await expect(beginAttempt(db, { host, user: who.user, scenario: pack.scenarios.get(SCENARIO) })).rejects.toThrow(
      "part of a test",
    );
    for (const { id } of [who.attempt, items[1].attempt]) {
      await expect(revealHint(db, host, { userId: who.user.id, attemptId: id, number: 1 })).rejects.toThrow(
        /a test|an exam/,
      );
      await expect(hintStanding(db, host, { userId: who.user.id, attemptId: id })).rejects.toThrow(/a test|an exam/);
      await expect(ownRoute(db, { userId: who.user.id, attemptId: id })).rejects.toThrow(/a test|an exam/);
      await expect(revealSolutions(db, { userId: who.user.id, attemptId: id })).rejects.toThrow(/a test|an exam/);
    }

    const tab = await server.open({ ...who, attempt: items[1].attempt });
    tab.socket.send(JSON.stringify({ type: "check" }));
    await tab.run("git branch spare; git branch spare");
    expect(tab.output).toContain("already exists");
    expect((await tab.next("view")).view.met).toBeUndefined();
    await setTimeLeft(db, sitting.id, 0);
    expect((await tab.next("stopped")).message).toContain("The test has ended");
    expect(tab.last("verdict")).toBeUndefined();
    expect(tab.last("explanation")).toBeUndefined();
    expect(await server.refusal({ ...who, attempt: items[1].attempt })).toBe(404);
  });
});
