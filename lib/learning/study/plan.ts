import { eq, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { studyAims } from "../../../db/schema";
import type { Role } from "../../engine/content/exam";
import { topicKey } from "../../engine/content/syllabus";
import { type Day, dayOfDate } from "../mastery/days";
import type { Mastery } from "../mastery/load";
import { MASTERY_THRESHOLDS, MIN_ITEMS_FOR_ESTIMATE, type TopicMastery } from "../mastery/topic-mastery";

export type Aim = { role: Role; interviewOn: string | null };
type PlanTopic = TopicMastery & { done: boolean };
export type PlanDay = { day: Day; topics: PlanTopic[]; mockInterview: boolean };

/**
 * `leftOut` holds the topics that do not fit before the interview, and `settling` those that need only reviews or a
 * scenario.
 */
export type Plan = {
  days: PlanDay[];
  leftOut: TopicMastery[];
  settling: TopicMastery[];
  mastered: TopicMastery[];
  daysLeft?: number;
};

const PER_DAY = { least: 2, most: 5 };

const aimOf = prepared("aim", (db) =>
  db
    .select()
    .from(studyAims)
    .where(eq(studyAims.userId, sql.placeholder("userId"))),
);

export async function loadAim(
  db: Db,
  options: { userId: string | undefined; roles: Role[] },
): Promise<Aim | undefined> {
  const [row] = options.userId ? await aimOf(db).execute({ userId: options.userId }) : [];
  const role = options.roles.find(({ id }) => id === row?.roleId);
  return row && role && { role, interviewOn: row.interviewOn };
}

export async function saveAim(db: Db, aim: typeof studyAims.$inferInsert): Promise<void> {
  await db.insert(studyAims).values(aim).onConflictDoUpdate({ target: studyAims.userId, set: aim });
}

/** Spreads the role's topics that need work over the days. The weakest come first; ties keep the role's order. */
export function makePlan({ role, interviewOn }: Aim, { domains, learner, today }: Mastery): Plan {
  const all = domains.flatMap(({ topics }) => topics);
  const byKey = new Map(all.map((topic) => [topicKey(topic), topic]));
  const covered = (name: string): TopicMastery | TopicMastery[] =>
    byKey.get(name) ?? all.filter(({ domain }) => domain === name);
  const topics = [...new Set(role.topics.flatMap((name) => covered(name)))];
  const triedToday = (topic: TopicMastery): string[] =>
    [...(learner.topics.get(topicKey(topic))?.tried ?? [])].flatMap(([id, day]) => (day === today ? id : []));
  const wasReview = (id: string): boolean => {
    const memory = learner.memories.get(id);
    return memory?.reviewed === today && memory.wasDue;
  };
  const done = topics.filter((topic) => triedToday(topic).length >= MIN_ITEMS_FOR_ESTIMATE.topic);
  // Reviews come on top of the day's topics. Otherwise yesterday's topics would fill every day.
  const studied = done.filter(
    (topic) => triedToday(topic).filter((id) => !wasReview(id)).length >= MIN_ITEMS_FOR_ESTIMATE.topic,
  );
  const open = topics.filter((topic) => topic.state !== "mastered" && !topic.closed && !done.includes(topic));
  const needed = open.filter(({ state, level = 0 }) => state === "fading" || level < MASTERY_THRESHOLDS.level);

  const daysLeft = interviewOn && dayOfDate(interviewOn) >= today ? dayOfDate(interviewOn) - today : undefined;
  const studyDays = daysLeft === undefined ? Number.POSITIVE_INFINITY : Math.max(1, daysLeft);
  const perDay = Math.min(
    PER_DAY.most,
    Math.max(PER_DAY.least, Math.ceil((needed.length + studied.length) / studyDays)),
  );
  const leftToday = Math.max(0, perDay - studied.length);
  const room = leftToday + (studyDays - 1) * perDay;
  const weakestFirst = needed
    .map((topic) => ({ topic, skill: learner.skill.of(topic) }))
    .sort((a, b) => a.skill - b.skill)
    .map(({ topic }) => topic);
  const queue = weakestFirst.slice(0, room).map((topic) => ({ ...topic, done: false }));

  const first = [...done.map((topic) => ({ ...topic, done: true })), ...queue.splice(0, leftToday)];
  const days: PlanDay[] = [{ day: today, topics: first, mockInterview: false }];
  while (queue.length > 0)
    days.push({ day: today + days.length, topics: queue.splice(0, perDay), mockInterview: false });
  // The mock interview is on the day before the real one. If there is no date, it is on the last day with topics.
  const mockInterviewDay = today + (daysLeft === undefined ? days.length : studyDays) - 1;
  const last = days.find(({ day }) => day === mockInterviewDay);
  if (last) last.mockInterview = true;
  else days.push({ day: mockInterviewDay, topics: [], mockInterview: true });
  return {
    days,
    daysLeft,
    leftOut: weakestFirst.slice(room),
    settling: open.filter((topic) => !needed.includes(topic)),
    mastered: topics.filter(({ state }) => state === "mastered"),
  };
}
