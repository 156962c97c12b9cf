import { text } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { openingFrame } from "../../app/_report/timeline";
import { withhold, withoutKey } from "../../app/_report/withhold";
import { differenceOf } from "../../app/orgs/[org]/assessments/[id]/compare/differences";
import { resultResources } from "../../lib/assessing/api/result-resource";
import { getAssignment } from "../../lib/assessing/assessments/assignments";
import { graphAt, loadReplay } from "../../lib/assessing/assessments/hiring/replay";
import { nameMask } from "../../lib/assessing/assessments/panel/name-mask";
import { activityOf } from "../../lib/assessing/assessments/results/activity";
import { exportResults } from "../../lib/assessing/assessments/results/csv";
import { limitsOf } from "../../lib/assessing/assessments/results/limits";
import { loadResults } from "../../lib/assessing/assessments/results/results";
import { byStep, stepIndexOf } from "../../lib/assessing/assessments/results/step";
import { loadTasks } from "../../lib/assessing/assessments/results/tasks";
import { loadTotals } from "../../lib/assessing/assessments/results/totals";
import { cohortWork } from "../../lib/assessing/sittings/cohort";
import { loadItems } from "../../lib/assessing/sittings/sittings";
import { grade } from "../../lib/engine/grading/grade";
import { parseArchive } from "../../lib/engine/sandbox/archive";
import { listSteps, rewind } from "../../lib/learning/attempts/rewind";
import { createInspector } from "../../lib/learning/terminal/inspector";
import { Sessions } from "../../lib/learning/terminal/sessions";
import { saveDraft, saveSolution, solve } from "../../lib/ops/demo/scripted-taker";
import { typeInto } from "../../lib/ops/demo/typist";
import { testDatabase } from "../support/database";
import { exportAccount, exportCandidate } from "../support/exports";
import { INCIDENT, incidentTakeHome, pack } from "../support/incident-sittings";
import { host } from "../support/sandbox";

const db = await testDatabase();
const writeNote = ({ sitting, item }, text) => saveDraft(db, sitting, item, { picked: [], text });
const { org, assessment, begin } = await incidentTakeHome(db);
const WITHHELD = new Set([INCIDENT]);
const NOTE = "=A merge dropped it.\nZuleika";

/** `forcer` forces over a colleague's push, rewinds, and meets it again. `solver` solves the other fault, and `writer` only writes. */
const takers = {};

beforeAll(async () => {
  const forcer = await begin("bad-commit");
  const { attempt } = forcer.item;
  const sessions = new Sessions({ db, host, inspector: createInspector({ db, host }), capacity: 1 });
  await typeInto(sessions, attempt, ["git push -f"]);
  const owned = { userId: attempt.userId, attemptId: attempt.id };
  await rewind(db, { ...owned, stepId: (await listSteps(db, owned))[0].id });
  await typeInto(sessions, attempt, ["git push"]).finally(() => sessions.close());

  const solver = await begin("lost-fix", "Zuleika Okafor");
  await saveSolution(db, solver.item, await solve(host, solver.variant));
  await writeNote(solver, NOTE);
  const writer = await begin("lost-fix");
  await writeNote(writer, "git log; git bisect start; git revert it");
  Object.assign(takers, { forcer, solver, writer });
  for (const taker of Object.values(takers)) {
    await org.handIn(taker);
    taker.assignment = await getAssignment(db, org.access, taker.assignment.id);
  }
});

async function taskOf({ assignment, sitting }, mask = undefined) {
  const [result] = await loadResults(db, [assignment]);
  const [task] = await loadTasks(db, { result, items: await loadItems(db, sitting.id), mask });
  return { result, task };
}

test("a report has the note beside the cause, and marks the goals that were not on the page", async () => {
  const { solver, writer } = takers;
  const { result, task } = await taskOf(solver, nameMask(solver.assignment));
  expect(task.incident).toMatchObject({
    note: "=A merge dropped it.\n*******",
    drawn: { fault: "lost-fix", cause: expect.stringContaining(solver.variant.values.bug_subject) },
  });
  const unseen = ({ goals }) => goals.map((goal) => [goal.id, goal.unseen, goal.met]);
  expect(unseen(task)).toEqual([
    ["fix-back", "hidden", true],
    ["history-kept", undefined, true],
    ["rival-kept", undefined, true],
  ]);
  expect(unseen((await taskOf(writer)).task).at(-1)).toEqual(["rival-kept", "unreached", true]);
  expect(task.findings).toMatchObject({ findings: [], tamperable: false });
  const limits = limitsOf({ result, tasks: [task], answerOf: () => "nowhere" }).join();
  expect(limits).toContain("the fault is drawn at random");
  expect(limits).not.toContain("in their sandbox");
});

test("a reader with no keys gets the note but no cause or unseen goal, and one who may not see the work gets neither", async () => {
  const { task } = await taskOf(takers.writer);
  const { bug_subject, rival_author } = takers.writer.variant.values;
  const secrets = [bug_subject, rival_author, "lost-fix", "fix-back", "still wrong"];
  const told = ({ item, ...shown }) => secrets.filter((secret) => JSON.stringify(shown).includes(secret));
  expect([told(task), told(withoutKey(task)), told(withhold(task))]).toEqual([secrets, [], []]);
  expect(withoutKey(task).incident.note).toContain("bisect");
  expect(JSON.stringify({ ...withhold(task), item: undefined })).not.toMatch(/bisect|Customers/);
});

test("messages and findings stand under the command that brought them, and a rewind lets a message come again", async () => {
  const { assignment, item, variant } = takers.forcer;
  const ref = { assignment, position: item.position };
  const { steps, messages, frames } = await loadReplay(db, ref);
  expect(steps.map((step) => step.text)).toEqual(["git push -f", "Rewound the workspace and the server", "git push"]);
  const rival = variant.values.rival_author;
  expect([...byStep(steps, messages)].map(([at, said]) => [at, said.map(({ from }) => from)])).toEqual([
    [-1, ["Ines Duarte"]],
    [0, [rival]],
    [2, [rival]],
  ]);

  const { findings } = (await taskOf(takers.forcer)).task.findings;
  const { snapshotId, repaired } = findings.find(({ kind }) => kind === "lost-others-work");
  expect(snapshotId).toBeLessThan(steps[0].frame);
  expect([stepIndexOf(steps, snapshotId), repaired.snapshotId]).toEqual([0, steps[1].frame]);
  expect(openingFrame(steps, [snapshotId, repaired.snapshotId], snapshotId)).toBe(steps[0].frame);
  expect(openingFrame(steps, [frames[0].id, snapshotId], frames[0].id)).toBe(frames[0].id);

  // Each push moved the server's `main` a frame before its command was saved, and nothing moved after that.
  for (const { frame } of [steps[0], steps[2]])
    expect(JSON.stringify((await graphAt(db, { ...ref, host, frame })).change)).toContain("main");

  const blind = { ...ref, blind: true, assignment: { ...assignment, name: rival } };
  expect(JSON.stringify((await loadReplay(db, blind)).messages)).not.toContain(rival);
});

test("a push whose command was never saved is a step of its own, and is not put down to another command", () => {
  const row = (id, beforeId, refLogDigest, commands = null) => ({
    id,
    beforeId,
    refLogDigest,
    commands,
    createdAt: new Date(id),
    statuses: commands && [0],
  });
  const saved = [row(1, null, "a", "ls"), row(2, 1, "b"), row(3, 1, "c"), row(4, 3, "c"), row(5, 3, "c", "pwd")];
  const { steps, commands, pushes } = activityOf(saved, [], { refLogDigest: "a", messages: [] });
  expect(steps.map(({ frame, kind }) => `${frame} ${kind}`)).toEqual(["1 command", "3 bare-push", "5 command"]);
  expect([commands, pushes, activityOf(saved, []).steps.length]).toEqual([2, 0, 2]);
});

test("the comparison and the items' figures tell the faults apart, and a note is not read as commands", async () => {
  const [forcer, solver, writer] = await Promise.all(Object.values(takers).map(async (t) => (await taskOf(t)).task));
  expect(differenceOf([forcer, solver])).toContain("different faults");
  expect([differenceOf([solver, writer]), differenceOf([forcer, solver].map(withhold))]).toEqual([
    undefined,
    undefined,
  ]);
  expect((await loadTotals(db, assessment)).items[0].faults).toMatchObject([
    { fault: "bad-commit", people: 1, right: 0 },
    { fault: "lost-fix", people: 2, right: 1 },
  ]);
  expect(await cohortWork(db, [takers.writer.assignment.id], INCIDENT)).toMatchObject([{ text: "" }]);
});

test("the API and the CSV have the fault and the note, unless the incident is withheld", async () => {
  const itemFor = async (withheld) => (await resultResources(db, [takers.solver.assignment], withheld))[0].items[0];
  const item = await itemFor(undefined);
  expect(item.incident).toEqual({ base: "till", fault: "lost-fix", note: "=A merge dropped it.\n*******" });
  expect(item.goals.filter(({ hidden }) => hidden).map(({ id }) => id)).toEqual(["fix-back"]);
  expect(await itemFor(WITHHELD)).toMatchObject({ incident: null, goals: [{ id: "hidden-1", met: true }, {}, {}] });

  const csv = (withheld) => text(exportResults(db, org.access, { pack, assessmentId: assessment.id, withheld }));
  expect(await csv()).toMatch(/Deleted"?,"?wrong-total: fault"?,"?wrong-total: note/);
  expect(await csv()).toMatch(/lost-fix"?,"'=A merge dropped it.\nZuleika"/);
  expect(await csv(WITHHELD)).not.toMatch(/lost-fix|dropped/);
});

test("each fault's stored solution passes, so the grader has a control for it", async () => {
  const { variant } = takers.forcer;
  expect((await grade(host, variant, await solve(host, variant))).verdict).toBe("passed");
  expect((await taskOf(takers.solver)).task.item.score).toBe(1);
});

test("an export has nothing of a live incident, and afterwards has the note and the server but no key", async () => {
  const live = await (await incidentTakeHome(db)).begin("lost-fix");
  await saveSolution(db, live.item, live.variant.start);
  await writeNote(live, "Half done");
  expect(await exportAccount(db, live.user)).toMatchObject({ sittings: [{ items: [] }], attempts: [] });
  // As if the sitting had begun just after the request read the assignment.
  const stale = { ...live.assignment, candidateId: live.user.id };
  expect((await exportCandidate(db, stale, { judged: false })).attempts).toEqual([]);

  const { assignment, variant } = takers.solver;
  const exported = await exportCandidate(db, assignment, { judged: false });
  expect(exported.sittings[0].items[0].closingNote).toBe(NOTE);
  expect(exported.attempts[0].messages).toHaveLength(2);
  const tar = gunzipSync(Buffer.from(exported.attempts[0].workspaceTarGzBase64, "base64"));
  const names = [...parseArchive(tar).keys()];
  expect(names).toContain("gitproof-server/till.git/HEAD");
  expect(names.filter((name) => name.includes("private"))).toEqual([]);
  const { goals, incident } = variant.definition;
  for (const secret of [incident.drawn.cause, goals[0].text, goals[0].id, "lost-fix", variant.values.bug_check]) {
    expect(tar.includes(secret), secret).toBe(false);
    expect(JSON.stringify(exported)).not.toContain(JSON.stringify(secret).slice(1, -1));
  }
});
