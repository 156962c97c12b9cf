import { simpleChecks } from "../../lib/engine/content/check";
import { builtInPack } from "../../lib/engine/content/pack";
import { hasProof, optionsOf } from "../../lib/engine/content/question";
import { incidentSeeds, ordinaryScenarios, seedsOf } from "./prove";

const present = (prefix, values) => Object.keys(values).flatMap((name) => (values[name] ? `${prefix} ${name}` : []));

const checkNames = (checks) => [...checks, ...simpleChecks(checks)].map(({ check }) => `check ${check}`);

/** The parts of the engine that proving this scenario uses. */
export function scenarioFeatures(scenario) {
  const { goals, ownTools } = scenario;
  return [
    ...checkNames(goals.flatMap(({ checks }) => checks)),
    ...present("scenario", { ownTools, secondSeed: scenario.varies && seedsOf(scenario).length > 1 }),
  ];
}

/** The parts of the engine that proving this question uses. */
export function questionFeatures(question) {
  const { type, graph, transcript, checks = [], prints } = question;
  return [
    `type ${type}`,
    ...checkNames(checks),
    ...present("question", { graph, transcript, checks: checks.length }),
    ...optionsOf(question).flatMap(({ proof, output, graph }) => present("option", { proof, output, graph })),
    ...present("prints", {
      lines: prints?.lines,
      anyOrder: prints?.anyOrder,
      has: prints?.has.length,
      lacks: prints?.lacks.length,
    }),
  ];
}

/** Few items that between them have every feature of `items`: each time, the one that adds most (greedy set cover). */
function cover(items, featuresOf) {
  const missing = new Set(items.flatMap(featuresOf));
  const gain = (item) => new Set(featuresOf(item).filter((feature) => missing.has(feature))).size;
  const chosen = [];
  while (missing.size > 0) {
    const best = items.reduce((a, b) => (gain(b) > gain(a) ? b : a));
    for (const feature of featuresOf(best)) missing.delete(feature);
    chosen.push(best);
  }
  return chosen;
}

const pack = builtInPack();
const scenarios = cover(ordinaryScenarios, scenarioFeatures);
const inScenarios = new Set(scenarios.flatMap(scenarioFeatures));
const questions = cover([...pack.questions.values()].filter(hasProof), (question) =>
  questionFeatures(question).filter((feature) => !inScenarios.has(feature)),
);

// An incident is slow to prove, so there is one seed of one: that which adds most checks, and then has fewest scripts.
const newChecks = ({ drawn }) =>
  new Set(checkNames(drawn.goals.flatMap(({ checks }) => checks)).filter((name) => !inScenarios.has(name))).size;
const scriptCount = ({ drawn }) => drawn.solutions.length + drawn.mistakes.length;
const incidents = incidentSeeds
  .toSorted((a, b) => newChecks(b) - newChecks(a) || scriptCount(a) - scriptCount(b))
  .slice(0, 1);

/** What `npm test` proves. It is worked out from the pack, so an item that uses a new check joins it. */
export const sample = { scenarios, incidents, questions };
