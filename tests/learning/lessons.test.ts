import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { answers } from "../../db/schema";
import { exerciseOf, lessonOfVariant } from "../../lib/engine/content/exercise";
import { builtInPack } from "../../lib/engine/content/pack";
import { topicKey, topicsOf } from "../../lib/engine/content/syllabus";
import { logVerdict } from "../../lib/learning/attempts/verdicts";
import {
  currentCourse,
  lessonAfter,
  nextInCourse,
  nextTopicLesson,
  standingsOf,
} from "../../lib/learning/study/lesson-path";
import { finishLessons, lessonsDone, reopenLesson } from "../../lib/learning/study/lesson-progress";
import { placeTopics } from "../../lib/learning/study/topic-map";
import { adoptGuest } from "../../lib/ops/privacy/adopt-guest";
import { testDatabase } from "../support/database";
import { exportAccount } from "../support/exports";
import { addUser } from "../support/rows";

const db = await testDatabase();
const pack = builtInPack();

const lesson = (id, topic, course) => [id, { id, domain: "d", topic, course }];
const small = {
  domains: [{ id: "d", topics: { a: "A", b: "B", c: "C" }, needs: { a: ["d/b"] } }],
  lessons: new Map([
    lesson("one", "a", "intro"),
    lesson("two", "a", "intro"),
    ...[..."abc"].map((id) => lesson(id, id)),
  ]),
  courses: [{ id: "intro", lessons: ["one", "two"] }],
  roles: [],
};
const reader = (done, states = {}, focus = undefined) => ({
  done: new Set(done),
  topics: topicsOf(small.domains).map((topic) => ({ ...topic, state: states[topic.topic] ?? "untried" })),
  focus,
});

test("a newcomer gets the course, and anyone else the first topic that they lack, after its prerequisites", () => {
  const next = (...own) => (currentCourse(small, reader(...own)) ?? nextTopicLesson(small, reader(...own)))?.id;
  expect(next([])).toBe("intro");
  expect(next(["one"])).toBe("intro");
  expect(next(["one", "two"])).toBe("b");
  expect(next(["one", "b"])).toBe("a");
  expect(next([], { b: "mastered", a: "weak" })).toBe("a");
  expect(next(["one", "two"], {}, ["d/c"])).toBe("c");
  expect(next(["a", "b", "c"])).toBeUndefined();

  const resume = (done) => nextInCourse(small, { lessons: ["one", "two", "c"] }, new Set(done))?.id;
  expect([resume([]), resume(["two"]), resume(["two", "c"])]).toEqual(["one", "c", "one"]);

  const after = (id, done) => lessonAfter(small, reader(done), small.lessons.get(id))?.id;
  expect([after("one", ["two"]), after("two", []), after("a", []), after("c", ["b"])]).toEqual(["two", "b", "c", "a"]);
});

test("a topic is ready once all that it needs is learnt, by its lesson or by practice", () => {
  const ready = (...own) =>
    [...standingsOf(small, reader(...own)).values()].filter((each) => each.ready).map(({ topic }) => topic);
  expect(ready(["one"], { b: "weak" })).toEqual(["b", "c"]);
  expect(ready(["b"])).toEqual(["a", "c"]);
  expect(ready([], { b: "learning" })).toEqual(["a", "c"]);
});

test("the map gives each topic a place of its own, after what it needs, and survives a cycle", () => {
  for (const domain of pack.domains) {
    const topics = topicsOf([domain]).map((each) => ({ key: topicKey(each), needs: domain.needs[each.topic] ?? [] }));
    const placed = placeTopics(topics);
    expect(new Set(placed.map(({ row, column }) => `${row} ${column}`)).size).toBe(topics.length);
    for (const [nth, { needs, column }] of placed.entries()) {
      const notBefore = placed.filter((other, at) => at >= nth || other.column >= column);
      expect(notBefore.filter(({ key }) => needs.includes(key))).toEqual([]);
    }
  }
  expect(
    placeTopics([
      { key: "a", needs: ["b"] },
      { key: "b", needs: ["a"] },
    ]),
  ).toHaveLength(2);
});

test("passing an exercise finishes its lesson, and no verdict on it enters the answer log", async () => {
  const user = await addUser(db);
  const { id, solutions } = exerciseOf(pack.lessons.get("merge-vs-rebase"));
  const graded = { attempt: { userId: user.id }, variant: { scenarioId: id, solutions } };
  await logVerdict(db, { ...graded, result: { verdict: "failed" } });
  expect(await lessonsDone(db, user.id)).toEqual(new Set());
  await logVerdict(db, { ...graded, result: { verdict: "passed" } });
  expect(await lessonsDone(db, user.id)).toEqual(new Set(["merge-vs-rebase"]));
  expect(await db.$count(answers, eq(answers.userId, user.id))).toBe(0);
  expect(lessonOfVariant({ scenarioId: id, solutions: [{ name: "solutions/usual.sh" }] })).toBeUndefined();
});

test("finished lessons are one user's, follow a guest who signs in, and are exported", async () => {
  const guest = await addUser(db, "guest");
  const user = await addUser(db);
  await finishLessons(db, { userId: guest.id, lessonIds: ["a", "b"], how: "check" });
  await finishLessons(db, { userId: user.id, lessonIds: ["a", "b"], how: "read" });
  await reopenLesson(db, { userId: user.id, lessonId: "a" });
  expect(await lessonsDone(db, user.id)).toEqual(new Set(["b"]));
  await adoptGuest(db, { guestId: guest.id, userId: user.id });
  expect((await exportAccount(db, user)).lessons).toMatchObject([
    { lessonId: "a", how: "check" },
    { lessonId: "b", how: "read" },
  ]);
});
