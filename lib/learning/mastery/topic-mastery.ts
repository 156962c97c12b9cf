import { groupBy } from "../../base/group-by";
import { count } from "../../base/wording";
import { ordinaryScenarios } from "../../engine/content/item";
import type { Pack } from "../../engine/content/pack";
import { visibilityOf } from "../../engine/content/reserved";
import { type Domain, type Topic, topicKey, topicsOf } from "../../engine/content/syllabus";
import type { Day } from "./days";
import { emptyRecord, type Learner } from "./learner";
import { recall } from "./memory";
import { logistic } from "./skill";

export type State = "untried" | "unsure" | "weak" | "learning" | "mastered" | "fading";

/** `level` is the estimated chance of knowing a medium question. It is missing if there is too little evidence. */
export type TopicMastery = Topic & {
  state: State;
  level?: number;
  why: string;
  /** Reserving has left too few questions to study it, so nothing should send a learner there. */
  closed?: boolean;
};
export type DomainMastery = { domain: Domain; level?: number; topics: TopicMastery[] };

export const MASTERY_THRESHOLDS = { items: 3, days: 2, level: 0.75, recall: 0.8 };
/** How many different items a learner must try before an estimate is shown for a topic, for a domain and overall. */
export const MIN_ITEMS_FOR_ESTIMATE = { topic: 3, domain: 5, overall: 10 };
const WEAK_BELOW = 0.5;
const LIST = new Intl.ListFormat("en-GB");

export function percent(share: number): string {
  // Rounded down, so that a figure never seems to reach a threshold that it misses. 1e-9 corrects floating-point error.
  return `${Math.floor(share * 100 + 1e-9)}%`;
}

function assessTopic(
  learner: Learner,
  topic: Topic,
  options: { today: Day; hasScenario: boolean; isReviewed: (id: string) => boolean },
): Omit<TopicMastery, keyof Topic> {
  const { tried, known, days, practised } = learner.topics.get(topicKey(topic)) ?? emptyRecord();
  if (tried.size === 0) return { state: "untried", why: "You have no marked answer here yet." };
  if (tried.size < MIN_ITEMS_FOR_ESTIMATE.topic)
    return {
      state: "unsure",
      why: `It is too early to say. You have tried ${count(tried.size, "item")} here, and an estimate needs ${MIN_ITEMS_FOR_ESTIMATE.topic}.`,
    };

  const level = logistic(learner.skill.of(topic));
  const tally = `You have ${known.size} of ${count(tried.size, "item")} right`;
  if (level < WEAK_BELOW) return { state: "weak", level, why: `${tally}, so this topic needs more practice.` };
  const lacking = [
    known.size < MASTERY_THRESHOLDS.items && `${MASTERY_THRESHOLDS.items - known.size} more right at the first try`,
    level < MASTERY_THRESHOLDS.level && `an estimated skill of ${percent(MASTERY_THRESHOLDS.level)}`,
    days.size < MASTERY_THRESHOLDS.days && "a right answer on another day",
    options.hasScenario && !practised && "a scenario passed without seeing its solutions",
  ].filter((need) => need !== false);
  if (lacking.length > 0)
    return {
      state: "learning",
      level,
      why: `${tally}, and mastery still needs ${LIST.format(lacking)}.`,
    };

  // A reserved item or an incident is never offered for review, so it must not make the topic fade.
  const memories = [...known].filter(options.isReviewed).flatMap((id) => learner.memories.get(id) ?? []);
  const remembered = memories.reduce((sum, memory) => sum + recall(memory, options.today), 0) / memories.length;
  if (memories.length > 0 && remembered < MASTERY_THRESHOLDS.recall)
    return { state: "fading", level, why: "You had mastered this, but its reviews are long overdue, so it is fading." };
  return {
    state: "mastered",
    level,
    why: `${tally}, over ${days.size} days${practised ? ", and have passed a scenario" : ""}.`,
  };
}

const cache = new WeakMap<Learner, { pack: Pack; today: Day; domains: DomainMastery[] }>();

/** A `Learner` never changes after its replay, so the result is cached until the pack or the day changes. */
export function masteryByDomain(pack: Pack, learner: Learner, today: Day): DomainMastery[] {
  const known = cache.get(learner);
  if (known?.pack === pack && known.today === today) return known.domains;
  const domains = assessDomains(pack, learner, today);
  cache.set(learner, { pack, today, domains });
  return domains;
}

/** The topics with too few questions for an estimate. */
export function topicsTooSmall({ domains, questions }: Pack): Topic[] {
  const byTopic = groupBy([...questions.values()], topicKey);
  return topicsOf(domains).filter(
    (topic) => (byTopic.get(topicKey(topic))?.length ?? 0) < MIN_ITEMS_FOR_ESTIMATE.topic,
  );
}

function assessDomains(pack: Pack, learner: Learner, today: Day): DomainMastery[] {
  const withScenario = new Set([...ordinaryScenarios(pack).values()].map(topicKey));
  const isReviewed = (id: string): boolean =>
    visibilityOf(pack, id) !== "reserved" && !pack.scenarios.get(id)?.incident;
  const closed = new Set(pack.visibility ? topicsTooSmall(pack).map(topicKey) : []);
  return pack.domains.map((domain) => {
    const topics = topicsOf([domain]);
    const tried = topics.reduce((sum, topic) => sum + (learner.topics.get(topicKey(topic))?.tried.size ?? 0), 0);
    const level = topics.reduce((sum, topic) => sum + logistic(learner.skill.of(topic)), 0) / topics.length;
    return {
      domain,
      level: tried >= MIN_ITEMS_FOR_ESTIMATE.domain ? level : undefined,
      topics: topics.map((topic) => ({
        ...topic,
        ...(closed.has(topicKey(topic)) && { closed: true }),
        ...assessTopic(learner, topic, { today, hasScenario: withScenario.has(topicKey(topic)), isReviewed }),
      })),
    };
  });
}

/** Topics that are fading, or whose estimate is below that needed for mastery. The lowest comes first. */
export function weakest(domains: DomainMastery[]): TopicMastery[] {
  return domains
    .flatMap(({ topics }) => topics)
    .filter(({ state, level = 1, closed }) => !closed && (state === "fading" || level < MASTERY_THRESHOLDS.level))
    .sort((a, b) => (a.level ?? 0) - (b.level ?? 0));
}
