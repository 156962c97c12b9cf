import { mean, rankCorrelation } from "../../base/statistics";
import { ordinaryScenarios } from "../../engine/content/item";
import type { Pack } from "../../engine/content/pack";
import type { Question } from "../../engine/content/question";
import { topicKey, topicsOf } from "../../engine/content/syllabus";
import { guessChance, typeOf } from "../../engine/questions/question-types";
import type { Day } from "../../learning/mastery/days";
import type { Entry } from "../../learning/mastery/evidence";
import { replay } from "../../learning/mastery/learner";
import { masteryByDomain } from "../../learning/mastery/topic-mastery";
import { type Habits, population } from "./people";
import { seeded } from "./random";

export const ANSWERS = 60;
const ANSWERS_PER_DAY = 15;

export const POPULATIONS: Record<string, Habits> = {
  "Follows the model": {},
  "Wrong labels, uneven items": { mislabelled: 0.8, uneven: 0.4 },
  "Careless, and rules options out": { slips: 0.1, eliminates: true },
  "Knows it or does not": { threshold: true, mislabelled: 0.5 },
  Specialists: { specialised: 1.2 },
  "Chooses own difficulty": { selfSelecting: true },
  "Improves on the way": { improving: 1.5 },
  "Repeats remembered keys": { cramming: 0.25 },
};

/** Rank correlations with true skill: of the estimate and of percent correct, overall and within a domain. */
type Ranking = { model: number; percent: number; domainModel: number; domainPercent: number };

export function entryOf(question: Question, correct: boolean, day: Day): Entry {
  const { id: itemId, domain, topic, difficulty } = question;
  return {
    kind: "answer",
    itemId,
    domain,
    topic,
    difficulty,
    outcome: correct ? "right" : "wrong",
    day,
    guess: guessChance(question),
    aid: null,
    attemptId: null,
  };
}

function machineMarkedQuestions(pack: Pack): Question[] {
  return [...pack.questions.values()].filter((question) => typeOf(question).machineMarked);
}

function percentCorrect(entries: Entry[]): number {
  return entries.length > 0 ? mean(entries.map(({ outcome }) => Number(outcome === "right"))) : 0.5;
}

/** The estimate knows only the items' labels, as on a new instance. */
export function rankPopulation(pack: Pack, options: { name: string; learners: number; seed: number }): Ranking {
  const random = seeded(`${options.seed} ${options.name}`);
  const questions = machineMarkedQuestions(pack);
  const makePerson = population(POPULATIONS[options.name] ?? {}, random);
  const rows = Array.from({ length: options.learners }, () => {
    const person = makePerson();
    const asked = [] as Question[];
    const entries = [] as Entry[];
    for (let at = 0; at < ANSWERS; at++) {
      const question = person.choose(questions, asked);
      const correct = person.answer(question, { progress: at / ANSWERS, seen: asked.includes(question) });
      entries.push(entryOf(question, correct, Math.floor(at / ANSWERS_PER_DAY)));
      asked.push(question);
    }
    const { skill } = replay(entries, new Map());
    const domain = random.pick(pack.domains);
    return {
      truth: mean(topicsOf(pack.domains).map(person.skill)),
      model: skill.of(),
      percent: percentCorrect(entries),
      domainTruth: mean(topicsOf([domain]).map(person.skill)),
      domainModel: mean(topicsOf([domain]).map((topic) => skill.of(topic))),
      domainPercent: percentCorrect(entries.filter((entry) => entry.domain === domain.id)),
    };
  });
  type Column = keyof (typeof rows)[number];
  const against = (a: Column, b: Column): number =>
    rankCorrelation(
      rows.map((row) => row[a]),
      rows.map((row) => row[b]),
    );
  return {
    model: against("truth", "model"),
    percent: against("truth", "percent"),
    domainModel: against("domainTruth", "domainModel"),
    domainPercent: against("domainTruth", "domainPercent"),
  };
}

export const GUESSING_DAYS = 14;
export const GUESSERS = {
  roaming: "20 questions a day, from anywhere",
  drilling: "every question of one topic, daily",
  retrying: "the same, retrying each until it is right",
};

/**
 * The share of pure guessers who are shown as having mastered any topic on any day. Those who drill one topic choose
 * one with no scenario, since a scenario cannot be guessed.
 */
export function guessersMastering(
  pack: Pack,
  options: { kind: keyof typeof GUESSERS; learners: number; seed: number },
): number {
  const { kind, learners, seed } = options;
  const random = seeded(`${seed} ${kind}`);
  const questions = machineMarkedQuestions(pack);
  const withScenario = new Set([...ordinaryScenarios(pack).values()].map(topicKey));
  const topicsWithoutScenario = topicsOf(pack.domains)
    .map(topicKey)
    .filter((key) => !withScenario.has(key));
  const isCalledMaster = (): boolean => {
    const key = random.pick(topicsWithoutScenario);
    const drill = questions.filter((question) => topicKey(question) === key);
    let learner = replay([], new Map());
    for (let day = 0; day < GUESSING_DAYS; day++) {
      const entries: Entry[] = [];
      for (const question of kind === "roaming" ? Array.from({ length: 20 }, () => random.pick(questions)) : drill) {
        const correct = random() < guessChance(question);
        entries.push(entryOf(question, correct, day));
        if (!correct && kind === "retrying") entries.push(entryOf(question, true, day));
      }
      learner = replay(entries, new Map(), learner);
      if (masteryByDomain(pack, learner, day).some(({ topics }) => topics.some(({ state }) => state === "mastered")))
        return true;
    }
    return false;
  };
  return mean(Array.from({ length: learners }, () => Number(isCalledMaster())));
}
