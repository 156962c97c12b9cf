import { randomUUID } from "node:crypto";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { reservedItems } from "../../db/schema";
import { drawFor } from "../../lib/assessing/assessments/blueprints";
import { specSchema } from "../../lib/assessing/assessments/spec";
import { shortagesCaused, warningsFor } from "../../lib/assessing/reserving/effects";
import {
  loadReservations,
  pageOrganisationTrust,
  releaseItems,
  reserveItems,
  setTrust,
  watchReservations,
} from "../../lib/assessing/reserving/reservations";
import { startExam } from "../../lib/assessing/sittings/exams";
import { poolOf, slotsOf } from "../../lib/engine/content/blueprint";
import { builtInPack } from "../../lib/engine/content/pack";
import { visibilityOf, without } from "../../lib/engine/content/reserved";
import { findAnswer } from "../../lib/learning/answers/answering";
import { loadProgress } from "../../lib/learning/answers/progress";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { revealSolutions } from "../../lib/learning/attempts/help";
import { revealHint } from "../../lib/learning/attempts/hints";
import { listSteps } from "../../lib/learning/attempts/rewind";
import { cloneUrl, findRemote } from "../../lib/learning/git-http/own-tools";
import { replay } from "../../lib/learning/mastery/learner";
import { masteryByDomain } from "../../lib/learning/mastery/topic-mastery";
import { makePlan } from "../../lib/learning/study/plan";
import { openCatalogue } from "../../lib/ops/server/open-catalogue";
import { listAudit } from "../../lib/people/orgs/audit";
import { practise } from "../support/assessments";
import { addUser, testDatabase } from "../support/database";
import { examsIn, QUESTION, quiz } from "../support/exams";
import { exportAccount, exportCandidate } from "../support/exports";
import { organisation } from "../support/organisations";
import { host } from "../support/sandbox";
import { answerItem, handInTo } from "../support/sittings";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();
const pack = builtInPack();
const admin = await addUser(db, "admin");

const SCENARIO = "revert-pushed-commit";
const PAIRED = [...pack.questions.values()].find(({ scenario }) => scenario === SCENARIO).id;
const ANYONE = { ORGANISATIONS: "anyone" };

const reserve = (...ids) => reserveItems(db, { user: admin, pack, ids });
const release = (...ids) => releaseItems(db, { user: admin, pack, ids });
const catalogue = (policy = ANYONE) => openCatalogue(db, policy, () => {});
const pairIn = ({ scenarios, questions }) => [scenarios.has(SCENARIO), questions.has(PAIRED)];

afterEach(() => db.delete(reservedItems));

test("either half of a pair takes both out of a running catalogue, and brings both back", async () => {
  const running = catalogue();
  const practice = async () => pairIn(await running.practice());
  expect(await practice()).toEqual([true, true]);
  await reserve(SCENARIO);
  await expect.poll(practice).toEqual([false, false]);
  expect(await running.practice()).toBe(await running.practice());
  await release(PAIRED);
  await expect.poll(practice).toEqual([true, true]);
  await reserve(PAIRED);
  expect(pairIn(await catalogue().practice())).toEqual([false, false]);
});

test("only an administrator decides, and only about items that exist", async () => {
  const org = await organisation(db);
  const change = { user: org.owner, pack, ids: [QUESTION] };
  for (const act of [
    () => reserveItems(db, change),
    () => releaseItems(db, change),
    () => setTrust(db, { user: org.owner, orgId: org.id, trusted: true }),
    () => pageOrganisationTrust(db, org.owner),
  ])
    await expect(act()).rejects.toThrow("Only an administrator");
  await expect(reserve(QUESTION, "playground")).rejects.toThrow("no question or scenario");
  expect(await db.$count(reservedItems)).toBe(0);
});

test("without the database, the last reservations stand, and with none yet nothing is served", async () => {
  await reserve(QUESTION);
  const read = watchReservations(db, ANYONE);
  const known = await read();
  await db.execute("alter table trusted_organisations rename to away");
  onTestFinished(() => db.execute("alter table away rename to trusted_organisations"));
  await expect(watchReservations(db, ANYONE)()).rejects.toThrow();
  vi.spyOn(performance, "now").mockReturnValueOnce(Number.POSITIVE_INFINITY);
  expect([await read(), [...known.items]]).toEqual([known, [QUESTION]]);
});

test("where anyone can create an organisation, only one that the administrator allows can draw a reserved item", async () => {
  const ours = await organisation(db, { name: "Ours" });
  const theirs = await organisation(db, { name: "Theirs" });
  for (const org of [ours, theirs]) await org.assessment({ items: [{ id: PAIRED }] });
  await setTrust(db, { user: admin, orgId: ours.id, trusted: true });
  expect((await listAudit(db, ours.access))[0].text).toContain("reserved items");
  expect((await pageOrganisationTrust(db, admin)).items[0]).toMatchObject({ id: ours.id, trusted: true });
  const reservations = await loadReservations(db, ANYONE);
  expect(await warningsFor(db, { pack, reservations, ids: [SCENARIO] })).toEqual([
    expect.stringMatching(/^“Theirs” may not use reserved items/),
  ]);

  await reserve(SCENARIO);
  const open = catalogue();
  const [allowed, refused] = await Promise.all([ours, theirs].map(({ id }) => open.forOrganisation(id)));
  expect([pairIn(allowed), pairIn(refused)].flat()).toEqual([true, true, false, false]);
  expect([SCENARIO, QUESTION].map((id) => visibilityOf(allowed, id))).toEqual(["reserved", "public"]);
  const withheld = await Promise.all([ours.id, theirs.id, undefined].map((id) => open.withheldFrom(id)));
  expect(withheld.map(({ size }) => size)).toEqual([0, 2, 2]);
  expect(pairIn(await catalogue({ ORGANISATIONS: "admins" }).forOrganisation(theirs.id))).toEqual([true, true]);

  const spec = (fields) => specSchema.parse({ kind: "take-home", title: "T", minutes: 5, ...fields });
  const drawn = spec({ draws: [{ what: "scenario", count: 1, notPublic: true }] });
  expect(drawFor(allowed, drawn)).toEqual({ "draw-0": [SCENARIO] });
  expect(() => drawFor(refused, drawn)).toThrow("only 0 fit");
  expect(() => drawFor(refused, spec({ items: [{ id: SCENARIO }] }))).toThrow("may not use reserved items");
});

test("an open attempt loses its shell, its help and its Git address, and comes back with its work", async () => {
  const server = await socketServer(db);
  const who = await learner(db, { scenario: SCENARIO });
  const owned = { userId: who.user.id, attemptId: who.attempt.id };
  const tab = await server.open(who);
  await tab.run("git branch my-own-work");
  await reserve(SCENARIO);
  expect((await tab.next("stopped")).message).toContain("reserved");
  expect((await server.dial(who).next("stopped")).message).toContain("reserved");
  // The catalogue keeps what it last read for a moment. Until then it is the attempt that refuses, as above.
  await expect.poll(async () => (await server.catalogue.practice()).scenarios.has(SCENARIO)).toBe(false);
  expect(await server.refusal({ cookie: who.cookie, scenarioId: SCENARIO })).toBe(404);
  for (const act of [
    () => beginAttempt(db, { host, user: who.user, scenario: pack.scenarios.get(SCENARIO) }),
    () => revealHint(db, host, { ...owned, number: 1 }),
    () => revealSolutions(db, owned),
    () => listSteps(db, owned),
    () => findRemote(db, host, who.attempt.gitToken),
  ])
    await expect(act()).rejects.toThrow("reserved");
  expect(await exportAccount(db, who.user)).toMatchObject({ attempts: [], note: expect.stringContaining("reserved") });

  await release(SCENARIO);
  expect(await (await server.open(who)).run("git branch")).toContain("my-own-work");
});

test("an old answer is closed and not exported, a live exam still gets its result, and all of it comes back", async () => {
  const user = await addUser(db);
  const question = pack.questions.get(QUESTION);
  const submission = randomUUID();
  const lookBack = () => findAnswer(db, { userId: user.id, question, submission });
  await practise(db, user, question, submission);
  const begun = await examsIn(db).begin(quiz, user);
  await reserve(QUESTION);
  await answerItem(db, begun.sitting, begun.items[0], true);
  expect((await handInTo({ db, host, say: console.error })(begun)).items[0].score).toBe(1);
  for (const act of [lookBack, () => practise(db, user, question)]) await expect(act()).rejects.toThrow("reserved");
  expect(JSON.stringify(await exportAccount(db, user))).not.toContain(QUESTION);
  expect((await loadProgress(db, user.id)).questions.get(QUESTION)).toBe(true);

  await release(QUESTION);
  expect(await lookBack()).toBeDefined();
  expect((await exportAccount(db, user)).answers).toHaveLength(2);
});

test("a candidate's own export leaves out a reserved item, and their Git address does not name a scenario", async () => {
  const org = await organisation(db);
  const taker = await org.invite(await org.assessment({ kind: "take-home", items: [{ id: QUESTION }] }));
  await org.sit(taker);
  await reserve(QUESTION);
  const exported = async (options) => JSON.stringify(await exportCandidate(db, taker.assignment, options));
  expect(await exported({ judged: false })).not.toContain(QUESTION);
  expect(await exported({ judged: true, withheld: new Set() })).toContain("--soft");
  const attempt = { id: randomUUID(), gitToken: randomUUID(), scenarioId: SCENARIO, sittingId: randomUUID() };
  expect(cloneUrl("http://here", attempt)).not.toContain(SCENARIO);
});

test("the administrator is warned before an exam falls short, and it then refuses in plain words", async () => {
  const exam = pack.exams.get("git-associate");
  const [slot] = slotsOf(exam);
  const ids = poolOf(pack, slot).map(({ id }) => id);
  const closed = expect.stringContaining(`The exam “${exam.title}” cannot be started`);
  expect(shortagesCaused(pack, ids.slice(slot.count))).not.toContainEqual(closed);
  expect(shortagesCaused(pack, ids.slice(slot.count - 1))).toContainEqual(closed);
  expect(shortagesCaused(pack, ids, ids)).toEqual([]);
  await reserve(...ids);
  const start = startExam(db, { host, pack: await catalogue().practice(), user: await addUser(db), exam });
  await expect(start).rejects.toThrow("too few of its items are open for practice");
});

test("a mastered topic does not fade because its items cannot be reviewed", () => {
  const { domain, topic } = pack.questions.get(QUESTION);
  const inTopic = (item) => item.domain === domain && item.topic === topic;
  const items = [...pack.questions.values(), ...pack.scenarios.values()].filter(inTopic);
  const entries = items.map((item, at) => {
    const kind = item.kind === "question" ? "answer" : "verdict";
    return { ...item, kind, itemId: item.id, outcome: "right", guess: 0, aid: null, attemptId: item.id, day: at };
  });
  const stateIn = (offered, today) =>
    masteryByDomain(offered, replay(entries, new Map()), today)
      .flatMap(({ topics }) => topics)
      .find(inTopic).state;
  const reserved = without(pack, new Set(items.map(({ id }) => id)));
  expect([stateIn(pack, 2000), stateIn(reserved, 2000)]).toEqual(["fading", "mastered"]);
});

test("a plan does not send anyone to a topic that reserving has emptied", () => {
  const ids = [...pack.questions.values()].filter(({ topic }) => topic === "reset").map(({ id }) => id);
  const aim = {
    role: { ...pack.roles[0], topics: ["recovery/reset", "recovery/revert"] },
    date: null,
    minutesADay: 45,
  };
  const planned = (offered) => {
    const learner = replay([], new Map());
    const mastery = { learner, today: 0, domains: masteryByDomain(offered, learner, 0) };
    const { days } = makePlan(aim, { pack: offered, bank: offered, mastery, lessons: new Map() });
    const topics = days.flatMap(({ tasks }) => tasks.map(({ topic }) => topic?.topic));
    return ["reset", "revert"].filter((topic) => topics.includes(topic));
  };
  expect([planned(pack), planned(without(pack, new Set(ids)))]).toEqual([["reset", "revert"], ["revert"]]);
  expect(shortagesCaused(pack, ids)).toContainEqual(expect.stringContaining("“Reset” has too few questions"));
});
