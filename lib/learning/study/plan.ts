import { groupBy } from "../../base/group-by";
import { type Bank, ordinaryScenarios } from "../../engine/content/item";
import type { Lesson } from "../../engine/content/lesson";
import { lessonOf, type Pack } from "../../engine/content/pack";
import { withPrerequisites } from "../../engine/content/prerequisites";
import type { Scenario } from "../../engine/content/scenario";
import { DIFFICULTIES, topicKey } from "../../engine/content/syllabus";
import { type Day, dayOfDate } from "../mastery/days";
import type { Mastery } from "../mastery/load";
import { logistic } from "../mastery/skill";
import type { TopicMastery } from "../mastery/topic-mastery";
import { type Aim, FIRST_COURSE, MINUTES_A_DAY, weightsOf } from "./aims";
import { type PlanDay, type Reviews, type ScheduleInput, schedule } from "./schedule";
import { type FinalTask, lessonTask, minutesIn, type StudyTask } from "./tasks";
import { ancestryOf, knownTopics, orderTopics, withMissingPrerequisites } from "./topic-order";
import { isProved, markedQuestions, type TopicWork, workOn } from "./topic-work";

export type Plan = {
  aim: Aim;
  /** Starts with today, and ends with the mock interview or the exam. */
  days: PlanDay[];
  /** Missing without a date, or once it has passed. */
  daysLeft?: number;
  /**
   * What does not fit before the date: the topics whose lesson or questions do not, the scenarios, the minutes of it
   * all, and the minutes a day that would fit it, if any would. Those take many trial schedules, so they are found only
   * when asked for.
   */
  shortfall?: { topics: TopicMastery[]; scenarios: number; minutes: number; findMinutesADay(): number | undefined };
  /** The keys of the topics that are in the plan only because others need them. */
  background: Set<string>;
  /** The aim's topics that need only reviews, and those that are mastered. */
  settling: TopicMastery[];
  mastered: TopicMastery[];
  /** How many items of the aim's topics have a result. */
  results: number;
  /** Whether any lesson has been finished. */
  begun: boolean;
};

export type PlanInput = {
  pack: Pack;
  /** The items that the learner can open now. */
  bank: Bank;
  mastery: Pick<Mastery, "learner" | "domains" | "today">;
  /** The day on which each lesson was finished. */
  lessons: Map<string, Day>;
  /** Whether they have lately sat the mock interview or the exam that the plan ends with. */
  rehearsed: boolean;
};

/** The lengths of the short and the standard mock interview. */
export const INTERVIEW_MINUTES = { short: 20, standard: 40 };

function finalTask({ exam }: Aim, minutesADay: number, done: boolean): FinalTask {
  if (exam) return { kind: "exam", minutes: exam.minutes, done };
  const { short, standard } = INTERVIEW_MINUTES;
  return { kind: "interview", minutes: minutesADay >= standard ? standard : short, done };
}

function courseTasks({ pack, lessons, mastery: { today } }: PlanInput): StudyTask[] {
  const ids = pack.courses.find(({ id }) => id === FIRST_COURSE)?.lessons ?? [];
  return ids
    .flatMap((id) => pack.lessons.get(id) ?? [])
    .filter(({ id }) => (lessons.get(id) ?? today) === today)
    .map((lesson) => lessonTask(lesson, lessons.has(lesson.id)));
}

/** The work on these topics. One that has no weight is only a prerequisite, and gets no scenario. */
function workOnAll(keys: string[], weights: Map<string, number>, input: PlanInput): TopicWork[] {
  const { pack, bank, mastery, lessons } = input;
  const topics = new Map(mastery.domains.flatMap((each) => each.topics).map((topic) => [topicKey(topic), topic]));
  const questions = groupBy(markedQuestions(bank), topicKey);
  const scenarios = groupBy(
    [...ordinaryScenarios(bank).values()].sort(
      (a, b) => DIFFICULTIES.indexOf(a.difficulty) - DIFFICULTIES.indexOf(b.difficulty),
    ),
    topicKey,
  );
  return keys.flatMap((key) => {
    const topic = topics.get(key);
    if (!topic || topic.closed) return [];
    const lesson = lessonOf(pack, topic);
    const material = {
      lesson,
      questions: questions.get(key) ?? [],
      scenarios: weights.has(key) ? (scenarios.get(key) ?? []) : [],
    };
    return workOn(topic, { mastery, material, lessonDay: lesson && lessons.get(lesson.id) });
  });
}

function reviewsOf({ bank, mastery: { learner, today } }: PlanInput): Pick<ScheduleInput, "reviewed" | "due"> {
  const reviewed = { questions: 0, scenarios: 0 };
  const due = new Map<Day, Reviews>();
  const reviewable = { questions: bank.questions, scenarios: ordinaryScenarios(bank) };
  for (const [id, memory] of learner.memories) {
    const kind = memory.scenario ? "scenarios" : "questions";
    if (!reviewable[kind].has(id)) continue;
    if (memory.reviewed === today && memory.wasDue) reviewed[kind]++;
    const day = Math.max(today, memory.due);
    const counts = due.get(day) ?? { questions: 0, scenarios: 0 };
    counts[kind]++;
    due.set(day, counts);
  }
  return { reviewed, due };
}

function leastMinutes(from: number, fits: (minutes: number) => boolean): number | undefined {
  const { step, most } = MINUTES_A_DAY;
  for (let minutes = from - (from % step) + step; minutes <= most; minutes += step) if (fits(minutes)) return minutes;
  return undefined;
}

export function isOnToday({ days }: Plan, { kind, id }: Lesson | Scenario): boolean {
  return (days[0]?.tasks ?? []).some(
    (task) =>
      task.kind === kind &&
      ((task.kind === "lesson" && task.lesson.id === id) || (task.kind === "scenario" && task.scenario.id === id)),
  );
}

/** Works out the plan from the log and the finished lessons. Nothing of it is stored. */
export function makePlan(aim: Aim, input: PlanInput): Plan {
  const { pack, mastery } = input;
  const { learner, today } = mastery;
  const weights = weightsOf(pack.domains, aim);
  const ancestry = ancestryOf(pack.domains);
  const known = knownTopics(ancestry, mastery);
  const wanted = withMissingPrerequisites(pack.domains, [...weights.keys()], known);
  const works = workOnAll(withPrerequisites(pack.domains, [...weights.keys()]), weights, input);
  const isWanted = ({ topic, done }: TopicWork): boolean => wanted.has(topicKey(topic)) || done.length > 0;
  const needOf = ({ topic }: TopicWork): number =>
    (weights.get(topicKey(topic)) ?? 0) * (1 - logistic(learner.skill.of(topic)));
  const turn = (again: boolean): StudyTask[] => {
    const due = works
      .filter(isWanted)
      .map((work) => ({ ...work, todo: work.todo.filter((task) => Boolean(task.again) === again) }))
      .filter(({ topic, todo }) => todo.length > 0 && (!again || weights.has(topicKey(topic))));
    return orderTopics(due, { ancestry, known, needOf }).flatMap(({ todo }) => todo);
  };

  const course = aim.beginner ? courseTasks(input) : [];
  const daysLeft = aim.date && dayOfDate(aim.date) >= today ? dayOfDate(aim.date) - today : undefined;
  const base = {
    today,
    done: [...course.filter(({ done }) => done), ...works.flatMap(({ done }) => done)],
    queue: [...course.filter(({ done }) => !done), ...turn(false), ...turn(true)],
    ...reviewsOf(input),
    // A rehearsal is on the day before the real thing. An exam with a certificate is the real thing.
    finalDay: daysLeft === undefined ? undefined : today + Math.max(0, daysLeft - (aim.exam?.certificate ? 0 : 1)),
  };
  // When time is short, meeting one more topic is worth more than a scenario.
  const rank = ({ again, kind }: StudyTask): number => (again ? 2 : Number(kind === "scenario"));
  const hurried = [...base.queue].sort((a, b) => rank(a) - rank(b));
  const scheduleFor = (minutes: number): ReturnType<typeof schedule> => {
    const final = finalTask(aim, minutes, input.rehearsed);
    const usual = schedule({ ...base, final }, minutes);
    return usual.leftOut.length === 0 ? usual : schedule({ ...base, final, queue: hurried }, minutes);
  };
  const { days, leftOut } = scheduleFor(aim.minutesADay);

  const own = works.filter(({ topic }) => weights.has(topicKey(topic)));
  return {
    aim,
    days,
    daysLeft,
    shortfall:
      leftOut.length === 0
        ? undefined
        : {
            topics: [...new Set(leftOut.flatMap(({ topic, kind }) => (topic && kind !== "scenario" ? topic : [])))],
            scenarios: leftOut.filter(({ kind }) => kind === "scenario").length,
            minutes: minutesIn(leftOut),
            findMinutesADay: () =>
              leastMinutes(aim.minutesADay, (minutes) => scheduleFor(minutes).leftOut.length === 0),
          },
    background: new Set(works.map(({ topic }) => topicKey(topic)).filter((key) => !weights.has(key))),
    settling: own.flatMap(({ topic, todo }) =>
      todo.length === 0 && isProved(topic) && topic.state !== "mastered" ? topic : [],
    ),
    mastered: own.flatMap(({ topic }) => (topic.state === "mastered" ? topic : [])),
    results: [...weights.keys()].reduce((sum, key) => sum + (learner.topics.get(key)?.tried.size ?? 0), 0),
    begun: input.lessons.size > 0,
  };
}
