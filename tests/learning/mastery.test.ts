import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { answers, itemShifts, throttles, users } from "../../db/schema";
import { rankCorrelation } from "../../lib/base/statistics";
import { builtInPack } from "../../lib/engine/content/pack";
import { topicKey } from "../../lib/engine/content/syllabus";
import { guessChance } from "../../lib/engine/questions/question-types";
import { logVersion } from "../../lib/learning/answers/log-reader";
import { loadProgress } from "../../lib/learning/answers/progress";
import { Calibration, calibrate } from "../../lib/learning/mastery/calibration";
import { calendar, dayOfDate } from "../../lib/learning/mastery/days";
import { replay } from "../../lib/learning/mastery/learner";
import { loadMastery } from "../../lib/learning/mastery/load";
import { masteryByDomain } from "../../lib/learning/mastery/topic-mastery";
import { DAILY, reviewQueue } from "../../lib/learning/study/review";
import { seedLearners } from "../../lib/ops/bench/seed-answers";
import { adoptGuest } from "../../lib/ops/privacy/adopt-guest";
import { seeded } from "../../lib/ops/simulation/random";
import { entryOf, guessersMastering, POPULATIONS, rankPopulation } from "../../lib/ops/simulation/simulate";
import { addUser, testDatabase } from "../support/database";

const db = await testDatabase();
const own = await testDatabase();
const pack = builtInPack();
const marked = [...pack.questions.values()].filter(({ type }) => type !== "open");
const inTopic = (key) => marked.filter((question) => topicKey(question) === key);
const RESET = "recovery/reset";
const PLAIN = "internals/packfiles";
const [first] = inTopic(RESET);

const all = (key, correct, day) => inTopic(key).map((question) => entryOf(question, correct, day));
const verdict = (correct, day, fields = {}) => ({
  ...entryOf(first, correct, day),
  kind: "verdict",
  itemId: "committed-on-main",
  guess: 0,
  attemptId: "a",
  ...fields,
});
const known = (entries, today) => {
  const learner = replay(entries, new Map());
  return { learner, today, shifts: new Map(), domains: masteryByDomain(pack, learner, today) };
};
const standing = (key, entries, today) =>
  known(entries, today)
    .domains.flatMap(({ topics }) => topics)
    .find((topic) => topicKey(topic) === key);
const skill = (entries) => replay(entries, new Map()).skill.of(first);

describe("the skill estimate", () => {
  test("a right answer counts for more when it is hard, and for less when it could be a guess", () => {
    const right = (fields) => skill([{ ...entryOf(first, true, 0), guess: 0.25, difficulty: "medium", ...fields }]);
    expect(right({ difficulty: "hard", guess: 0 })).toBeGreaterThan(right({ guess: 0 }));
    expect(right({ guess: 0 })).toBeGreaterThan(right({}));
    expect(right({ difficulty: "easy" })).toBeGreaterThan(0);
  });

  test("a first try counts most, a later day's less, and one just after the key least", () => {
    const wrong = entryOf(first, false, 0);
    const gain = (entry) => skill([wrong, entry]) - skill([wrong]);
    const fresh = gain({ ...entryOf(first, true, 0), itemId: "other" });
    const later = gain(entryOf(first, true, 1));
    const again = gain(entryOf(first, true, 0));
    expect(fresh).toBeGreaterThan(later);
    expect(later).toBeGreaterThan(3 * again);
  });

  test("hints and seen solutions take from a pass", () => {
    const [unaided, hinted, copied] = [null, "hint", "solution"].map((aid) => skill([verdict(true, 0, { aid })]));
    expect(unaided).toBeGreaterThan(hinted);
    expect(hinted).toBeGreaterThan(copied);
  });

  test("checks on the way to a pass, and after it, change nothing", () => {
    const passed = replay([verdict(true, 0)], new Map());
    expect(
      replay([verdict(false, 0), verdict(false, 0), verdict(true, 0), verdict(false, 0), verdict(true, 5)], new Map()),
    ).toEqual(passed);
  });

  test("a self-rating sets a review date and nothing else", () => {
    const rated = (correct, partly) => replay([{ ...entryOf(first, correct, 10), kind: "rating", partly }], new Map());
    expect([rated(false), rated(false, true), rated(true)].map(({ memories }) => memories.get(first.id).due)).toEqual([
      11, 12, 13,
    ]);
    expect([rated(true).skill.of(first), rated(true).topics.size]).toEqual([0, 0]);
  });

  test("the chance of a guess is that of each kind of question", () => {
    const step = (id, ...after) => ({ id, after });
    expect(guessChance({ type: "single", options: Array(4) })).toBe(1 / 4);
    expect(guessChance({ type: "multiple", options: Array(4) })).toBe(1 / 10);
    expect(guessChance({ type: "order", steps: [step("a"), step("b"), step("c", "a", "b")] })).toBe(2 / 6);
    expect(guessChance({ type: "command" })).toBe(0);
  });
});

describe("a topic's standing", () => {
  test("with little evidence there is no number", () => {
    expect(standing(PLAIN, all(PLAIN, true, 0).slice(0, 2), 0)).toMatchObject({
      state: "unsure",
      why: expect.stringContaining("too early"),
    });
    expect(
      standing(
        PLAIN,
        Array.from({ length: 30 }, (_, day) => all(PLAIN, true, day)[0]),
        30,
      ).level,
    ).toBeUndefined();
  });

  test("mastery needs a second day", () => {
    expect(standing(PLAIN, [...all(PLAIN, true, 0), ...all(PLAIN, true, 0)], 0)).toMatchObject({
      state: "learning",
      why: expect.stringContaining("another day"),
    });
    expect(standing(PLAIN, [...all(PLAIN, true, 0), all(PLAIN, true, 1)[0]], 1).state).toBe("mastered");
  });

  test("and a scenario passed without its solutions, where there is one", () => {
    const quizzed = [...all(RESET, true, 0), ...all(RESET, true, 1)];
    expect(standing(RESET, quizzed, 1).why).toContain("a scenario passed");
    expect(standing(RESET, [...quizzed, verdict(true, 1, { aid: "solution" })], 1).state).toBe("learning");
    expect(standing(RESET, [...quizzed, verdict(true, 1, { aid: "hint" })], 1).state).toBe("mastered");
  });

  test("it fades without review, and a review brings it back", () => {
    const learnt = [...all(PLAIN, true, 0), ...all(PLAIN, true, 3)];
    expect([10, 120].map((day) => standing(PLAIN, learnt, day).state)).toEqual(["mastered", "fading"]);
    expect(standing(PLAIN, [...learnt, ...all(PLAIN, true, 120)], 120).state).toBe("mastered");
  });

  test("someone who missed every question, and then learnt them, masters it by doing their reviews", () => {
    const entries = all(PLAIN, false, 0);
    expect(standing(PLAIN, entries, 0).state).toBe("weak");
    for (let day = 1; day <= 21; day++)
      entries.push(...reviewQueue(pack, known(entries, day)).questions.map((question) => entryOf(question, true, day)));
    expect(standing(PLAIN, entries, 21).state).toBe("mastered");
  });
});

describe("the log", () => {
  const log = (user, question, correct, createdAt = new Date()) => {
    const { day, ...entry } = entryOf(question, correct, 0);
    return db
      .insert(answers)
      .values({ ...entry, userId: user.id, submission: randomUUID(), itemHash: "", response: {}, createdAt });
  };

  test("days are the learner's own, across a change of the clocks too", async () => {
    const dayOf = calendar("America/New_York");
    const moments = ["2027-03-14T04:59:59Z", "2027-03-14T05:00:00Z", "2027-03-15T03:59:59Z", "2027-03-15T04:00:00Z"];
    expect(moments.map((moment) => dayOf(new Date(moment)))).toEqual(
      ["2027-03-13", "2027-03-14", "2027-03-14", "2027-03-15"].map(dayOfDate),
    );

    const user = await addUser(db);
    await log(user, first, false, new Date("2027-01-10T18:00:00Z"));
    const due = async (timeZone) =>
      reviewQueue(
        pack,
        await loadMastery(db, { pack, user: { ...user, timeZone }, now: new Date("2027-01-10T18:20:00Z") }),
      ).questions.length;
    expect([await due("Asia/Kathmandu"), await due("Asia/Kolkata"), await due(null)]).toEqual([1, 0, 0]);
  });

  test("what a server has kept of a learner is never behind what another server wrote", async () => {
    const user = await addUser(db);
    const guest = await addUser(db, "guest");
    const random = seeded("kept");
    const now = new Date("2027-02-01T23:00:00Z");
    const questions = inTopic(RESET);
    let writes = 0;
    const write = (owner, fields = {}, tx = db) => {
      const { day, ...entry } = entryOf(random.pick(questions), random() < 0.6, 0);
      const createdAt = new Date(Date.UTC(2027, 0, 1, 5 * writes++));
      const row = { ...entry, userId: owner.id, submission: randomUUID(), itemHash: "", response: {}, createdAt };
      return tx.insert(answers).values({ ...row, ...fields });
    };
    async function expectFresh(timeZone = null) {
      const rows = await db.select().from(answers).where(eq(answers.userId, user.id)).orderBy(answers.id);
      const shifts = new Map((await db.select().from(itemShifts)).map(({ itemId, shift }) => [itemId, shift]));
      const entries = rows.map((row) => ({ ...row, day: calendar(timeZone)(row.createdAt) }));
      const mastery = await loadMastery(db, { pack, user: { ...user, timeZone }, now });
      expect(mastery.learner).toEqual(replay(entries, shifts));
      expect(mastery.domains).toEqual(masteryByDomain(pack, replay(entries, shifts), calendar(timeZone)(now)));
      const decided = rows.filter(({ outcome }) => ["right", "wrong"].includes(outcome));
      const [verdicts, others] = [true, false].map((is) => decided.filter(({ kind }) => (kind === "verdict") === is));
      const progress = await loadProgress(db, user.id);
      expect(progress.questions).toEqual(new Map(others.map(({ itemId, outcome }) => [itemId, outcome === "right"])));
      expect(progress.passed).toEqual(
        new Set(verdicts.filter(({ outcome }) => outcome === "right").map(({ itemId }) => itemId)),
      );
      expect(progress.recent.map(({ id }) => id)).toEqual(
        decided
          .map(({ id }) => id)
          .reverse()
          .slice(0, 5),
      );
      return mastery.learner;
    }

    await write(guest);
    await expectFresh();
    for (let round = 0; round < 15; round++) {
      await write(user, random.pick([{}, {}, { kind: "rating" }, { outcome: "blank" }]));
      await write(user);
      await expectFresh();
    }
    const kept = await expectFresh();
    const copy = structuredClone(await expectFresh());
    expect(await expectFresh()).toBe(kept);
    await write(user);
    await expectFresh();
    expect(structuredClone(kept)).toEqual(copy);

    // A pass takes the place of that day's failed check.
    const check = { kind: "verdict", itemId: "committed-on-main", attemptId: randomUUID(), createdAt: now };
    for (const outcome of ["wrong", "right"]) await write(user, { ...check, outcome }).then(() => expectFresh());
    // Rows with lower ids than those already read: a guest's, and a slow transaction's.
    await adoptGuest(db, { guestId: guest.id, userId: user.id });
    await expectFresh();
    await db.transaction(async (tx) => {
      await write(user, {}, tx);
      await write(user);
      await expectFresh();
    });
    await write(user);
    await expectFresh();
    await expectFresh("Pacific/Auckland");
    for (const shift of [0.5, -0.5]) {
      await db.delete(itemShifts);
      await db.insert(itemShifts).values(questions.map(({ id }) => ({ itemId: id, shift })));
      await expectFresh();
    }
    await db.delete(itemShifts);
    await expectFresh();
    await db.delete(users).where(eq(users.id, user.id));
  });

  test("an item that everyone misses becomes harder, within a bound, and that is rebuilt from the log", async () => {
    const question = inTopic(PLAIN).find(({ difficulty }) => difficulty === "easy");
    for (let people = 0; people < 5; people++) await log(await addUser(db), question, false);
    await log(await addUser(db, "guest"), inTopic(PLAIN).at(-1), false);
    const rebuilt = () => calibrate(db).then(() => db.select().from(itemShifts));
    const shifts = await rebuilt();
    expect(shifts.find(({ itemId }) => itemId === question.id).shift).toBeGreaterThan(0.3);
    expect(shifts.map(({ itemId }) => itemId)).not.toContain(inTopic(PLAIN).at(-1).id);
    await db.delete(itemShifts);
    expect(await rebuilt()).toEqual(shifts);

    const calibration = new Calibration();
    for (let people = 0; people < 500; people++) calibration.add([entryOf(question, false, 0)]);
    expect(calibration.shifts.get(question.id)).toBe(1);
  });

  test("calibration reads whole logs in pieces, and waits both for time to pass and for the log to grow", async () => {
    const ids = await seedLearners(own, { learners: 3, each: 400, days: 30 });
    const stored = async () =>
      new Map((await own.select().from(itemShifts)).map(({ itemId, shift }) => [itemId, shift]));
    await calibrate(own, AbortSignal.abort());
    expect((await stored()).size).toBe(0);

    await calibrate(own);
    const expected = new Calibration();
    const dayOf = calendar("Europe/London");
    for (const id of ids.sort()) {
      const rows = await own.select().from(answers).where(eq(answers.userId, id)).orderBy(answers.id);
      expected.add(rows.map((row) => ({ ...row, day: dayOf(row.createdAt) })));
    }
    expect(await stored()).toEqual(new Map([...expected.shifts].map(([id, shift]) => [id, expect.closeTo(shift, 5)])));

    const runsAfter = async (hours) => {
      await own.update(throttles).set({ resetsAt: sql`${throttles.resetsAt} - ${hours} * interval '1 hour'` });
      const before = await logVersion(own, ids[0]);
      await calibrate(own);
      return (await logVersion(own, ids[0])).shifts !== before.shifts;
    };
    const grow = () => seedLearners(own, { learners: 1, each: 1, days: 1 });
    await grow();
    expect([await runsAfter(5), await runsAfter(1), await runsAfter(24)]).toEqual([false, true, false]);
    await grow();
    expect([await runsAfter(0), await runsAfter(7 * 24)]).toEqual([true, true]);
  });
});

describe("studying", () => {
  test("a day's review has a limit, which answering does not refill", () => {
    const entries = marked.slice(0, 50).map((question) => entryOf(question, false, 0));
    const queue = reviewQueue(pack, known(entries, 9));
    expect([queue.questions.length, queue.waiting]).toEqual([DAILY.questions, 50 - DAILY.questions]);
    entries.push(...queue.questions.map((question) => entryOf(question, true, 9)));
    expect(reviewQueue(pack, known(entries, 9)).questions).toEqual([]);
    expect(reviewQueue(pack, known(entries, 10)).questions).toHaveLength(50 - DAILY.questions);
  });

  test("practice of what is not due takes nothing from the day's review", () => {
    const early = (day) => marked.slice(1, 41).map((question) => entryOf(question, true, day));
    expect(reviewQueue(pack, known([entryOf(marked[0], false, 0), ...early(0), ...early(1)], 1)).questions).toEqual([
      marked[0],
    ]);
  });

  test("a scenario comes back for review only once it has been passed", () => {
    const due = (entries) => reviewQueue(pack, known(entries, 5)).scenarios.map(({ id }) => id);
    expect([due([verdict(false, 0)]), due([verdict(true, 0)])]).toEqual([[], ["committed-on-main"]]);
  });
});

describe("the simulation", () => {
  test("rank correlation gives ties their mean rank", () => {
    expect(rankCorrelation([1, 2, 3], [1, 10, 100])).toBeCloseTo(1);
    expect(rankCorrelation([1, 2, 3, 4], [1, 1, 2, 3])).toBeCloseTo(Math.sqrt(0.9));
  });

  test.each(Object.keys(POPULATIONS))("%s: the estimate ranks learners to 0.85", (name) => {
    expect(rankPopulation(pack, { name, learners: 400, seed: 0 }).model).toBeGreaterThanOrEqual(0.85);
  });

  test.each(["drilling", "retrying"])("under one in a hundred %s guessers are called masters", (kind) => {
    expect(guessersMastering(pack, { kind, learners: 200, seed: 0 })).toBeLessThan(0.01);
  });
});
