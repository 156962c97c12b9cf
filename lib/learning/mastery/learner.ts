import { topicKey } from "../../engine/content/syllabus";
import type { Day } from "./days";
import { type Entry, type Observation, observe } from "./evidence";
import { type Memory, updateMemory } from "./memory";
import { labelDifficulty, logistic, Skill } from "./skill";

/** A learner's results in one topic, not counting self-ratings. */
export type TopicRecord = {
  /** The items tried, each with the day of its latest result. */
  tried: Map<string, Day>;
  /** Items with a right result that counts, and no wrong result since. */
  known: Set<string>;
  /** Days with a right result that counts. */
  days: Set<Day>;
  /** Whether a scenario was passed without seeing its solutions. */
  practised: boolean;
};

/** `level` is the overall estimate at the end of a day, and `results` the number of items that it was based on. */
export type DayPoint = { day: Day; level: number; results: number };

/** An item, as it was labelled when it was answered. */
type Labels = Pick<Entry, "domain" | "topic" | "difficulty" | "guess"> & { id: string };

/**
 * Every result that moved the skill estimate, in order and in columns, which are quick to store and to read back. It
 * lets the estimate follow a calibration without the log. `item` holds indexes into `labels`, and `latest` has the
 * newest of those for each item that has a result.
 */
type Trail = {
  labels: Labels[];
  latest: Map<string, number>;
  item: number[];
  day: Day[];
  weight: number[];
  correct: boolean[];
};

export type Learner = {
  skill: Skill;
  topics: Map<string, TopicRecord>;
  memories: Map<string, Memory>;
  history: DayPoint[];
  /** The day on which each item was last seen. Kept so that a replay can be continued. */
  seen: Map<string, Day>;
  /** The attempts that have passed. Kept for the same reason. */
  passed: Set<string | null>;
  trail: Trail;
};

/** How much harder each item is than its label says, in logits. */
export type Shifts = Map<string, number>;

export function difficultyOf(item: { id: string; difficulty: string }, shifts: Shifts): number {
  return labelDifficulty(item.difficulty) + (shifts.get(item.id) ?? 0);
}

export function emptyRecord(): TopicRecord {
  return { tried: new Map(), known: new Set(), days: new Set(), practised: false };
}

function addToRecord(record: TopicRecord, { itemId, kind, correct, fresh, aid, day }: Observation): void {
  record.tried.set(itemId, day);
  // A right answer proves nothing if its key was seen earlier that day. A scenario shows solutions only on request.
  const shown = correct && aid !== "solution" && (fresh || kind === "verdict");
  if (!correct) record.known.delete(itemId);
  if (!shown) return;
  record.known.add(itemId);
  record.days.add(day);
  record.practised ||= kind === "verdict";
}

function addToTrail(trail: Trail, observation: Observation): Labels {
  const { itemId: id, domain, topic, difficulty, guess } = observation;
  const labels = { id, domain, topic, difficulty, guess };
  const last = trail.labels[trail.latest.get(id) ?? trail.labels.length];
  if (last?.domain !== domain || last.topic !== topic || last.difficulty !== difficulty || last.guess !== guess)
    trail.latest.set(id, trail.labels.push(labels) - 1);
  trail.item.push(trail.latest.get(id) as number);
  trail.day.push(observation.day);
  trail.weight.push(observation.weight);
  trail.correct.push(observation.correct);
  return labels;
}

function copyOfTrail(trail: Trail | undefined): Trail {
  const { labels = [], latest, item = [], day = [], weight = [], correct = [] } = trail ?? {};
  return {
    labels: [...labels],
    latest: new Map(latest),
    item: [...item],
    day: [...day],
    weight: [...weight],
    correct: [...correct],
  };
}

function copyOf(learner: Learner | undefined): Learner {
  const records = [...(learner?.topics ?? [])].map(
    ([key, { tried, known, days, practised }]): [string, TopicRecord] => [
      key,
      { tried: new Map(tried), known: new Set(known), days: new Set(days), practised },
    ],
  );
  return {
    skill: new Skill(learner?.skill),
    topics: new Map(records),
    memories: new Map(learner?.memories),
    history: [...(learner?.history ?? [])],
    seen: new Map(learner?.seen),
    passed: new Set(learner?.passed),
    trail: copyOfTrail(learner?.trail),
  };
}

/** Builds a learner's state from their log. It can continue from `before`, unless an entry replaces a verdict in that. */
export function replay(entries: Entry[], shifts: Shifts, before?: Learner): Learner {
  const learner = copyOf(before);
  const { skill, topics, memories, history, seen, passed, trail } = learner;
  for (const observation of observe(entries, seen, passed)) {
    const { itemId, day } = observation;
    const memory = updateMemory(memories.get(itemId), observation);
    if (memory) memories.set(itemId, memory);
    if (observation.kind === "rating") continue;

    const labels = addToTrail(trail, observation);
    skill.learn({ ...labels, difficulty: difficultyOf(labels, shifts) }, observation);
    const record = topics.get(topicKey(observation)) ?? emptyRecord();
    topics.set(topicKey(observation), record);
    addToRecord(record, observation);
    if (history.at(-1)?.day === day) history.pop();
    history.push({ day, level: logistic(skill.of()), results: trail.latest.size });
  }
  return learner;
}

/** What replaying the same entries with other shifts would give. Only the skill and its history depend on them. */
export function withShifts(learner: Learner, shifts: Shifts): Learner {
  const { labels, item, day: days, weight, correct } = learner.trail;
  const trials = labels.map((each) => ({ ...each, difficulty: difficultyOf(each, shifts) }));
  const skill = new Skill();
  const levels: number[] = [];
  days.forEach((day, at) => {
    const trial = trials[item[at] as number] as (typeof trials)[number];
    skill.learn(trial, { day, weight: weight[at] as number, correct: correct[at] as boolean });
    if (days[at + 1] !== day) levels.push(logistic(skill.of()));
  });
  return {
    ...learner,
    skill,
    history: learner.history.map((point, at) => ({ ...point, level: levels[at] as number })),
  };
}
