import { describe, expect, onTestFinished, test, vi } from "vitest";
import { log } from "../../lib/base/log";
import { topicKey } from "../../lib/engine/content/syllabus";
import { faultOf, practiceSeeds, practiceSeedsFor } from "../../lib/engine/incidents/seeds";
import { search } from "../../lib/engine/search/search";
import { beginAttempt, firstVariant } from "../../lib/learning/attempts/begin";
import { aidTaken, noteSolutionsSeen } from "../../lib/learning/attempts/help";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { replay } from "../../lib/learning/mastery/learner";
import { masteryByDomain } from "../../lib/learning/mastery/topic-mastery";
import { nextStep } from "../../lib/learning/study/next-step";
import { makePlan } from "../../lib/learning/study/plan";
import { reviewQueue } from "../../lib/learning/study/review";
import { markedQuestions } from "../../lib/learning/study/topic-work";
import { incidentOfTheWeek } from "../../lib/learning/study/weekly-incident";
import { addUser, testDatabase } from "../support/database";
import { copyOf, faultIn, flooded, packWith, plain, small, withFaults } from "../support/incident-copies";
import { host } from "../support/sandbox";

const db = await testDatabase();

const right = ({ id, kind, domain, topic, difficulty }, day) => ({
  kind: kind === "question" ? "answer" : "verdict",
  itemId: id,
  domain,
  topic,
  difficulty,
  outcome: "right",
  guess: 0,
  aid: null,
  attemptId: id,
  day,
});
const answered = (key) =>
  markedQuestions(plain)
    .filter((question) => topicKey(question) === key)
    .map((question, at) => right(question, at % 2));

function masteryOf(pack, entries, today) {
  const learner = replay(entries, new Map());
  return { learner, today, domains: masteryByDomain(pack, learner, today) };
}

const stateOf = (key, ...given) =>
  masteryOf(...given)
    .domains.flatMap(({ topics }) => topics)
    .find((topic) => topicKey(topic) === key).state;

describe("studying", () => {
  const passed = flooded.scenarios.get("recovery-reset-hard");

  test.each(plain.roles)("the plan for $id is the same with incidents, and never reviews one", (role) => {
    const tasks = (pack) => {
      const input = { pack, bank: pack, mastery: masteryOf(pack, [right(passed, 0)], 60), lessons: new Map() };
      const { days } = makePlan({ role, date: null, minutesADay: 45 }, input);
      return days.map((day) => day.tasks.map(({ kind, scenario, minutes }) => `${kind} ${scenario?.id} ${minutes}`));
    };
    expect(tasks(flooded)).toEqual(tasks(plain));
  });

  test("a passed incident is not due for review, as a scenario is", () => {
    const mastery = masteryOf(flooded, [right(passed, 0), right(plain.scenarios.get("committed-on-main"), 0)], 60);
    expect(reviewQueue(flooded, mastery).scenarios.map(({ id }) => id)).toEqual(["committed-on-main"]);
  });

  test("an incident that was given up is not the next step, as a scenario is", () => {
    const after = (id) =>
      nextStep(flooded, { mastery: masteryOf(flooded, [], 0), progress: { started: [id], passed: new Set() } }).kind;
    expect([passed.id, "committed-on-main"].map(after)).toEqual(["plan", "unfinished"]);
  });

  test("a passed incident stands for a topic's scenario, and cannot make it fade", () => {
    const state = (entries, today) => stateOf("recovery/reset", flooded, entries, today);
    const questions = answered("recovery/reset");
    expect([state(questions, 1), state([...questions, right(passed, 1)], 1)]).toEqual(["learning", "mastered"]);
    const incidents = ["a", "b", "c", "d", "e", "f"].map((id) => copyOf(id, "recovery/reset"));
    expect(stateOf("recovery/reset", packWith(incidents), incidents.map(right), 2000)).toBe("mastered");
  });

  test("a topic that has only incidents is mastered without one", () => {
    const key = "gitops/principles";
    expect([plain, flooded].map((pack) => stateOf(key, pack, answered(key), 1))).toEqual(["mastered", "mastered"]);
  });
});

test("search finds an incident by its ticket, and not by its base or its faults", () => {
  const secret = "xylophone";
  const hidden = withFaults("a-ticket", { summary: secret, cause: secret, debrief: secret, hints: [secret] });
  const bases = [{ ...small.recipe.bases[0], title: secret, history: [{ file: "a", text: secret }] }];
  const pack = packWith([{ ...hidden, story: "The marimba is silent.", recipe: { ...hidden.recipe, bases } }]);
  const finds = (text) => search(pack, text).hits.some(({ item }) => item.id === "a-ticket");
  expect(["marimba", "incident", secret].map(finds)).toEqual([true, true, false]);
});

test("the incident of the week changes on Monday in UTC, and each gets its turn", () => {
  const incidents = ["a", "b", "c"].map((id) => copyOf(id, "recovery/reset"));
  const at = (time, some = incidents) => incidentOfTheWeek(packWith(some), new Date(time))?.id;
  // This week spans a new year.
  expect(at("2026-12-28T00:00Z")).toBe(at("2027-01-03T23:59Z", incidents.toReversed()));
  expect(["2026-12-27T23:59Z", "2026-12-28T00:00Z", "2027-01-04T00:00Z"].map((time) => at(time)).sort()).toEqual([
    "a",
    "b",
    "c",
  ]);
  expect(at("2027-01-04T00:00Z", [])).toBeUndefined();
});

describe("an incident in practice", () => {
  const begin = async (options) => {
    const attempt = await beginAttempt(db, { host, scenario: small, ...options });
    return { ...(await loadVariant(db, attempt.variantId)), attemptId: attempt.id };
  };

  test("begins with any of 36 seeds, by the person", () => {
    const firsts = new Set(Array.from({ length: 1000 }, (_, key) => practiceSeedsFor(small, String(key))[0]));
    expect([...firsts].sort((a, b) => a - b)).toEqual([...Array(36).keys()]);
  });

  test("has the ticket that the page showed, keeps it when rebuilt, and has another fault as another variant", async () => {
    const user = await addUser(db);
    const shown = await firstVariant(db, { host, user, scenario: small });
    const first = await begin({ user });
    const rebuilt = await begin({ user, replacing: first.attemptId });
    const other = await begin({ user, replacing: rebuilt.attemptId, vary: true });
    const third = await begin({ user, replacing: other.attemptId, vary: true });
    expect([shown.seed, first.seed, rebuilt.seed]).toEqual(Array(3).fill(practiceSeedsFor(small, user.id)[0]));
    expect([other, third].map((each) => faultIn(each) === faultIn(first))).toEqual([false, true]);
    expect(practiceSeeds(small)).toEqual(expect.arrayContaining([other.seed, third.seed]));
  });

  test("solutions that were seen count as help only while the fault is the same", async () => {
    const user = await addUser(db);
    const next = (last, vary) => beginAttempt(db, { host, scenario: small, user, replacing: last?.id, vary });
    const seen = await next();
    await noteSolutionsSeen(db, seen);
    const rebuilt = await next(seen, false);
    const other = await next(rebuilt, true);
    expect([await aidTaken(db, rebuilt), await aidTaken(db, other)]).toEqual(["solution", null]);
  });

  test("a visitor who becomes a guest keeps the ticket that they were reading", async () => {
    const user = await addUser(db, "guest");
    vi.useFakeTimers({ toFake: ["Date"], now: user.createdAt });
    const shown = await firstVariant(db, { host, user: undefined, scenario: small }).finally(vi.useRealTimers);
    expect((await begin({ user })).id).toBe(shown.id);
  });

  test("a seed that does not build gives way to the next, and is not built again", async () => {
    const warn = vi.spyOn(log, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const user = await addUser(db);
    const [first, second] = practiceSeedsFor({ ...small, id: "patchy" }, user.id);
    const scenario = withFaults("patchy", { setup: "exit 1" }, [faultOf(small, first)]);
    const shown = await firstVariant(db, { host, user, scenario });
    expect([shown.seed, (await begin({ user, scenario })).seed]).toEqual([second, second]);
    expect(warn).toHaveBeenCalledOnce();
  });
});
