import { topicKey } from "../../engine/content/syllabus";
import type { Day } from "./days";

// Elo with a guessing floor and a step that shrinks with evidence, in logits:
//   P(right) = guess + (1 - guess) * logistic(skill - difficulty)
// Skill in a topic is the sum of three ratings (overall, domain, topic), so one answer says something about them all.
// Each rating has a variance, as in Glicko, and an answer moves it in proportion to that variance.

type Rating = { value: number; variance: number; day: Day };
type Level = keyof typeof PRIOR;

type TopicRef = { domain: string; topic: string };
type Trial = TopicRef & { difficulty: number; guess: number };

const PRIOR = { overall: 1, domain: 0.4, topic: 0.7 };
/** People learn and forget, so a share of the prior variance comes back with each answer and each day. */
const REGAINED = { answer: { overall: 0.001, domain: 0.01, topic: 0.1 }, day: 0.01 };

const LABELS: Record<string, number> = { easy: -1, medium: 0, hard: 1 };

export function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

export function labelDifficulty(label: string): number {
  return LABELS[label] ?? 0;
}

/** The slope of the log-likelihood and the Fisher information, for the three-parameter logistic model. */
export function slopeAndInformation(
  logit: number,
  guess: number,
  correct: boolean,
): { slope: number; information: number } {
  const known = logistic(logit);
  const chance = guess + (1 - guess) * known;
  return { slope: ((Number(correct) - chance) * known) / chance, information: (known * known * (1 - chance)) / chance };
}

export class Skill {
  readonly ratings = new Map<string, Rating>();

  /** Starts with a copy of the ratings of `from`. */
  constructor(from?: Pick<Skill, "ratings">) {
    for (const [key, rating] of from?.ratings ?? []) this.ratings.set(key, { ...rating });
  }

  /** The skill in a topic or in a domain. If neither is given, the overall skill. */
  of({ domain, topic }: Partial<TopicRef> = {}): number {
    const keys = ["", domain, domain && topic && topicKey({ domain, topic })];
    return keys.reduce((sum, key) => sum + (key === undefined ? 0 : (this.ratings.get(key)?.value ?? 0)), 0);
  }

  learn(trial: Trial, { correct, weight, day }: { correct: boolean; weight: number; day: Day }): void {
    const ratings = [
      this.withRegainedVariance("overall", "", day, weight),
      this.withRegainedVariance("domain", trial.domain, day, weight),
      this.withRegainedVariance("topic", topicKey(trial), day, weight),
    ];
    const skill = ratings.reduce((sum, { value }) => sum + value, 0);
    const { slope, information } = slopeAndInformation(skill - trial.difficulty, trial.guess, correct);
    const damping = 1 + weight * information * ratings.reduce((sum, { variance }) => sum + variance, 0);
    for (const rating of ratings) {
      rating.value += (rating.variance * weight * slope) / damping;
      rating.variance -= (rating.variance ** 2 * weight * information) / damping;
    }
  }

  private withRegainedVariance(level: Level, key: string, day: Day, weight: number): Rating {
    const rating = this.ratings.get(key) ?? { value: 0, variance: PRIOR[level], day };
    const regained = weight * REGAINED.answer[level] + Math.max(0, day - rating.day) * REGAINED.day;
    rating.variance = Math.min(PRIOR[level], rating.variance + regained * PRIOR[level]);
    rating.day = day;
    this.ratings.set(key, rating);
    return rating;
  }
}
