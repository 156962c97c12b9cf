import { describe, expect, test } from "vitest";
import { goalsInSummary } from "../../app/_report/goal-room";
import { sideOf } from "../../app/_report/graph-change";
import { withhold } from "../../app/_report/withhold";
import { reservedItems } from "../../db/schema";
import { getAssignment } from "../../lib/assessing/assessments/assignments";
import { loadReplay } from "../../lib/assessing/assessments/hiring/replay";
import { activityOf, totalsOf } from "../../lib/assessing/assessments/results/activity";
import { limitsOf, loadLimits } from "../../lib/assessing/assessments/results/limits";
import { loadResults } from "../../lib/assessing/assessments/results/results";
import { loadFindingCounts, loadTasks } from "../../lib/assessing/assessments/results/tasks";
import { loadTimes } from "../../lib/assessing/assessments/results/times";
import { loadItems } from "../../lib/assessing/sittings/sittings";
import { builtInPack } from "../../lib/engine/content/pack";
import { takeLease } from "../../lib/learning/attempts/attempts";
import { saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { testDatabase } from "../support/database";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const practice = builtInPack();

async function resultOf(org, { assignment }) {
  return (await loadResults(db, [await getAssignment(db, org.access, assignment.id)]))[0];
}

describe("steps", () => {
  const saved = (...rows) =>
    rows.map(([commands, statuses = null], at) => ({
      id: at + 1,
      createdAt: new Date(at),
      commands,
      statuses,
      beforeId: at || null,
    }));

  test("count failures, but not what the person stopped, and tell a rewind or a push from its typed name", () => {
    const activity = activityOf(
      saved(
        ["git push", [1]],
        ["git log", [141]],
        ["false\ntrue", [1, 0]],
        ["pasted\ntogether", [128]],
        ["(a rewind)"],
        ["(a rewind)", [127]],
        ["(a push of main)"],
        ["(a push of main)", [127]],
        [null],
      ),
      [5],
    );
    expect(activity).toMatchObject({ commands: 8, failed: 5, rewinds: 1, pushes: 1, lastFrame: 9, pruned: false });
    expect(activity.steps.slice(2, 5).map(({ text, status }) => [text, status])).toEqual([
      ["false", 1],
      ["true", 0],
      ["pasted\ntogether", 128],
    ]);
  });

  test("claim no number of failures for an old sitting, and know when some are gone", () => {
    const old = activityOf(saved(["git status"], ["git push"]).slice(1), []);
    expect(old).toMatchObject({ commands: 1, failed: null, pruned: true });
    expect(totalsOf([old, activityOf(saved(["false", [1]]), [])]).failed).toBeNull();
  });
});

test("a summary that is short of room keeps the missed goals, and then the broken guards", () => {
  const goal = (id, guard, met) => ({ id, guard, met, text: "A goal.", message: "What is true." });
  const task = {
    item: {},
    goals: [goal("met", false, true), goal("missed", false, false), goal("broken", true, false)],
  };
  const kept = (tasks) => task.goals.filter(goalsInSummary(Array(tasks).fill(task))).map(({ id }) => id);
  expect([3, 4, 6].map(kept)).toEqual([["met", "missed", "broken"], ["broken"], []]);
  expect(task.goals.filter(goalsInSummary([task, task, task, { item: {}, goals: [task.goals[0]] }]))).toHaveLength(2);
});

test("a graph is cut only below its last difference", () => {
  const graph = (ids, labelled) => ({
    omitted: 0,
    commits: ids.map((id) => ({ id, reach: "local", labels: id === labelled ? [{ kind: "tag", name: "v1" }] : [] })),
  });
  const ids = [..."abcdefghijklmnopqrst"];
  expect(sideOf(graph(["new", ...ids]), graph(ids))).toMatchObject({ folded: 15, only: new Set(["new"]) });
  const { commits, folded } = sideOf(graph(ids, "m"), graph(ids));
  expect([commits.at(-1).id, folded]).toEqual(["n", 6]);
});

test("a report has the work, masks or withholds it, and states only the limits of that sitting", async () => {
  const org = await organisation(db);
  const items = [{ id: "revert-pushed-commit", points: 3 }, { id: "reset-keep-staged" }];
  const taker = await org.invite(await org.assessment({ kind: "take-home", items, ownTools: true, aiAllowed: false }));
  const begun = await org.begin(taker);
  const { attempt, position } = begun.items.find(({ kind }) => kind === "scenario");
  const lease = await takeLease(db, { userId: attempt.userId, attemptId: attempt.id });
  const data = (await loadVariant(db, attempt.variantId)).start;
  await saveSnapshot(db, lease, { data, resumable: true, commands: "git switch robin", statuses: [128] });
  await org.handIn(begun);

  const result = await resultOf(org, taker);
  const tasks = await loadTasks(db, { result, items: await loadItems(db, begun.sitting.id) });
  expect(tasks[0].goals.map(({ guard, met }) => [guard, met])).toEqual([
    [false, false],
    [true, true],
  ]);
  expect(tasks[0].activity).toMatchObject({ commands: 1, failed: 1 });
  expect((await loadFindingCounts(db, [result])).get(taker.assignment.id)).toMatchObject({ harmful: 0, known: 1 });
  const { item, ...shown } = withhold(tasks[0]);
  expect(JSON.stringify(shown)).not.toMatch(/origin|git switch|Undo/);

  const ref = { assignment: result.assignment, position };
  expect((await loadReplay(db, { ...ref, blind: true })).steps[0].text).toBe("git switch *****");
  await expect(loadReplay(db, { ...ref, withheld: new Set([item.itemId]) })).rejects.toThrow("reserved");

  const limits = () => loadLimits(db, { result, tasks, practice });
  const asSat = [
    "It was not proctored, so who did it, and with what help, is unknown.",
    "Documentation: no rule. AI tools: not allowed. Nothing enforces this.",
    "The answers to all 2 items are or were public, and could be looked up.",
    `In task ${position} they could use their own Git, which shows only as pushes.`,
    `In task ${position} the remote was in their sandbox, where a push could be hidden.`,
    "2 items are a small sample: one is worth 75% of the score.",
  ];
  expect(await limits()).toEqual(asSat);
  await db.insert(reservedItems).values({ itemId: item.itemId });
  expect(await limits()).toEqual(asSat);
  await db.update(reservedItems).set({ reservedAt: new Date(0) });
  expect((await limits())[2]).toMatch(/1 of the 2 items are or were public.*1 of the 2 items were reserved/);
  await db.delete(reservedItems);

  const many = Array.from({ length: 20 }, (_, at) => ({ position: at + 1, points: 1, score: 1, leftOut: at === 4 }));
  const large = { ...result, items: many, counted: many, score: { possible: 19 } };
  expect(limitsOf({ result: large, tasks: [], answerOf: () => "nowhere" }).slice(2)).toEqual([
    "The score leaves out item 5, which we could not grade.",
  ]);
});

test("times are compared from the tenth taker on", async () => {
  const org = await organisation(db);
  const assessment = await org.assessment({ kind: "take-home", items: [{ id: "reset-keep-staged" }] });
  const first = await org.invite(assessment);
  await org.sit(first);
  for (let n = 2; n <= 9; n++) await org.sit(await org.invite(assessment));
  expect(await loadTimes(db, first.assignment)).toEqual({ takers: 9, others: undefined });
  await org.sit(await org.invite(assessment));
  expect((await loadTimes(db, first.assignment)).others).toHaveLength(9);
});
