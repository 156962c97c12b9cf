import { describe, expect, test } from "vitest";
import { allHints } from "../../lib/engine/grading/hints";
import { awaitsStage } from "../../lib/engine/grading/score";
import { MERGED_GOAL, shownGoals, shownGrade, stageOf } from "../../lib/engine/grading/shown-goals";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { disclosureOf, shownVerdict } from "../../lib/learning/attempts/disclosure";
import { aidTaken, helpUsed, revealHiddenGoals, revealSolutions } from "../../lib/learning/attempts/help";
import { hintStanding, revealedHints, revealHint } from "../../lib/learning/attempts/hints";
import { listSteps, rewind } from "../../lib/learning/attempts/rewind";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { cloneUrl } from "../../lib/learning/git-http/own-tools";
import { readPushedView } from "../../lib/learning/terminal/pushed-view";
import { briefOf } from "../../lib/ops/cli/try-brief";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { addUser, testDatabase } from "../support/database";
import { exportAccount } from "../support/exports";
import { scenario as plain, REPAIR, sitIncident } from "../support/incident-sittings";
import { ownMachine } from "../support/own-git";
import { host } from "../support/sandbox";
import { settings, socketServer } from "../support/sockets";

const db = await testDatabase();
const ids = (goals) => goals.map(({ id }) => id);

describe("the rule", () => {
  const goal = (id, more = {}) => ({ id, role: "aim", weight: 3, text: id, checks: ["secret"], ...more });
  const definition = {
    goals: [
      goal("culprit", { hidden: true, topic: "recovery/revert" }),
      goal("unharmed", { hidden: true, role: "guard" }),
      goal("plain"),
      goal("later", { after: "review" }),
      goal("later-secret", { after: "review", hidden: true }),
    ],
  };
  const before = new Map();
  const after = new Map([["gitproof-server/private/happened/review", { type: "file" }]]);
  const graded = (...missed) => ({
    verdict: missed.length > 0 ? "failed" : "passed",
    score: 0.25,
    goals: definition.goals.map(({ id, role }) => ({ id, role, met: !missed.includes(id), message: id })),
  });

  test.each([
    ["omitted", ["plain"], ["plain", "later"]],
    ["merged", [MERGED_GOAL.id, "plain"], [MERGED_GOAL.id, "plain", "later"]],
    ["shown", ["culprit", "unharmed", "plain"], ids(definition.goals)],
  ])("with hidden goals %s, gives the same goals and results", (hidden, ...expected) => {
    for (const [nth, snapshot] of [before, after].entries()) {
      const goals = shownGoals(definition, { hidden, snapshot });
      expect(ids(goals)).toEqual(expected[nth]);
      expect(JSON.stringify(goals)).not.toMatch(/checks|weight/);
      const { goals: results, score } = shownGrade(definition, graded("plain"), { hidden, snapshot });
      expect(ids(results)).toEqual(expected[nth]);
      expect(score).toBe(results.length === definition.goals.length ? 0.25 : undefined);
    }
  });

  test("meets the merged line only if every hidden goal is met, and does not say which is not", () => {
    const merged = (...missed) => shownGrade(definition, graded(...missed), { hidden: "merged", snapshot: after });
    expect(merged("plain").goals[0].met).toBe(true);
    expect(merged("culprit").goals[0].met).toBe(false);
    expect([merged("unharmed"), merged("later-secret")]).toEqual([merged("culprit"), merged("culprit")]);
  });

  test("gives hints the same numbers, however many goals are hidden", () => {
    const guards = [goal("secret", { hidden: true, role: "guard" }), goal("kept", { role: "guard" })];
    const numbers = (...before) =>
      allHints({ hints: [], goals: [...before, ...guards] })
        .filter(({ harm }) => ids(guards).includes(harm))
        .map(({ number }) => number);
    expect(numbers()).toHaveLength(2);
    expect(numbers(...definition.goals.filter(({ hidden }) => hidden))).toEqual(numbers());
  });

  test("tells when only a stage that has not opened is missing, and counts no hidden goal in a sitting's stage", () => {
    const shown = (snapshot) => shownGrade(definition, graded("later"), { hidden: "merged", snapshot });
    expect([before, after].map(shown).map(awaitsStage)).toEqual([true, false]);
    expect([before, after].map((snapshot) => stageOf(definition, snapshot, { sitting: true }))).toEqual([0, 1]);
  });
});

/** The test pack's incident, with only its first fault, and with its guard hidden too. */
const incident = {
  ...plain,
  hash: "hidden-guard",
  recipe: { ...plain.recipe, faults: plain.recipe.faults.slice(0, 1) },
  goals: plain.goals.map((goal) => ({ ...goal, hidden: true })),
};
const SECRETS = /regression-gone|regression in|It is still wrong|fix-back|is back\.|history-kept|its history|old tip/;

async function begun({ sitting = false } = {}) {
  const user = await addUser(db);
  const attempt = sitting
    ? (await sitIncident(db, user, incident)).items[0].attempt
    : await beginAttempt(db, { host, user, scenario: incident });
  const me = { attempt, cookie: await issueCookie(db, settings, user.id) };
  return { ...me, me, user, server: await socketServer(db), owned: { userId: user.id, attemptId: attempt.id } };
}

const viewOf = (tab) => tab.last("view")?.view;
const check = async (tab) => (await tab.ask({ type: "check" }, "verdict")).grade;

test("in practice, nothing sent tells of a hidden goal until the learner asks, which is a hint", async () => {
  const { server, me, user, attempt, owned } = await begun();
  const tab = await server.open(me);
  expect(ids((await check(tab)).goals)).toEqual([MERGED_GOAL.id]);
  const early = await shownVerdict(db, attempt);
  await tab.run("git push -q; git push -qf origin main~2:main");
  // The verdict is of a state before the event, so it has no result for the goal that came with that.
  expect(await shownVerdict(db, attempt)).toEqual({ ...early, stale: true });
  const grade = await check(tab);
  expect(grade).toMatchObject({ verdict: "failed", goals: [{ id: MERGED_GOAL.id, met: false }, { id: "rival-kept" }] });

  await revealHint(db, host, { ...owned, number: 1 });
  const standing = await hintStanding(db, host, owned);
  expect(standing.harm.step.commands).toContain("push -qf");
  const hints = (await revealedHints(db, attempt)).map(({ text }) => text);
  const { answers } = await exportAccount(db, user);
  expect(answers).toHaveLength(2);
  const sent = [grade, tab.messages, await shownVerdict(db, attempt), standing, hints, answers];
  expect(JSON.stringify(sent)).not.toMatch(SECRETS);
  expect(JSON.stringify(sent)).not.toContain('"score"');

  await revealHiddenGoals(db, owned);
  await revealHiddenGoals(db, owned);
  expect(await helpUsed(db, attempt)).toMatchObject({ hints: 2 });
  expect(ids((await shownVerdict(db, attempt)).grade.goals)).toEqual(["regression-gone", "history-kept", "rival-kept"]);
  expect((await hintStanding(db, host, owned)).harm.message).toMatch(SECRETS);
});

test("the solutions show the hidden goals, and a new attempt hides them again but remembers the help", async () => {
  const { user, attempt, owned } = await begun();
  await revealSolutions(db, owned);
  expect((await disclosureOf(db, attempt)).hidden).toBe("shown");
  const again = await beginAttempt(db, { host, user, scenario: incident, replacing: attempt.id });
  expect([(await disclosureOf(db, again)).hidden, await aidTaken(db, again)]).toEqual(["merged", "solution"]);
});

test("a push from one's own Git is told of hidden goals only when it passes, and the page gets the messages", async () => {
  const { server, attempt, owned } = await begun();
  const git = ownMachine();
  await git(`git clone -q ${cloneUrl(server.origin, attempt)} w`);
  const missed = await git("git push origin HEAD:refs/heads/backup");
  expect(missed.output).toMatch(/\[ \] The cause is found and repaired.*\[x\] What Owen.*Not yet\./s);
  expect(missed.output).not.toMatch(SECRETS);
  const { view } = await readPushedView(db, host, owned);
  expect([view.stage, view.messages.at(-1)]).toMatchObject([
    1,
    { number: 2, text: expect.stringContaining("I have pushed") },
  ]);
  const passed = await git(`git pull -q; ${REPAIR}; git push`);
  expect(passed.output).toMatch(/\[x\] The regression in.*Passed\./s);
});

test("in a sitting, an event brings its message and its goal, and a rewind takes both back", async () => {
  const { server, me, attempt, owned } = await begun({ sitting: true });
  const { definition } = await loadVariant(db, attempt.variantId);
  const goals = async () => ids(shownGoals(definition, await disclosureOf(db, attempt)));
  const expectStage = async (tab, stage) => {
    await expect.poll(() => viewOf(tab)?.stage).toBe(stage);
    expect(viewOf(tab).messages.map(({ number }) => number)).toEqual([1, 2].slice(0, stage + 1));
    expect(await goals()).toEqual(stage ? ["rival-kept"] : []);
    expect(JSON.stringify(tab.messages)).not.toMatch(SECRETS);
  };
  const first = await server.open(me);
  await expectStage(first, 0);
  await first.run("git push");
  await expectStage(first, 1);

  await rewind(db, { ...owned, stepId: (await listSteps(db, owned))[0].id });
  const second = await server.open(me);
  await expectStage(second, 0);
  await second.run("git push");
  await expectStage(second, 1);
  await expect(revealHiddenGoals(db, owned)).rejects.toMatchObject({ code: "forbidden" });
});

test("try prints the messages before its shell, and only the goals that a sitting would show", async () => {
  const brief = briefOf(await loadVariant(db, (await begun()).attempt.variantId));
  expect(brief).toMatch(/further goals.*Ines Duarte: Customers are waiting\./s);
  expect(brief).not.toMatch(SECRETS);
  expect(brief).not.toContain("is still on");
});
