import { forSeed } from "../content/for-seed";
import { lackedBy } from "../content/incident";
import type { Pack } from "../content/pack";
import { definitionOf, definitionSchema, type Incident } from "../content/scenario";
import { placeholdersIn } from "../content/values";
import { lintScenario } from "./lint-scenario";

function lintFault(incident: Incident, seed: number, pack: Pack): string[] {
  const { recipe } = incident;
  const scenario = forSeed(incident, seed);
  const { plan } = scenario;
  if (!plan) return [];
  const parts = [recipe, plan.fault, ...plan.events];
  const needs = parts.flatMap((part) => part.needs);
  const unsuited = recipe.bases.flatMap((base) =>
    lackedBy(base, needs).map((need) => `the base ${base.id} has no ${need}`),
  );
  const { error } = definitionSchema.safeParse(definitionOf(scenario));
  const malformed = error?.issues.map(({ path, message }) => `${path.join(".")}: ${message}`) ?? [];

  // A solution must investigate as a person would, so it may use only the values that a person is given.
  const shown = scenario.goals.filter(({ hidden }) => !hidden).map(({ text }) => text);
  const given = new Set([
    ...placeholdersIn([scenario.story, ...shown].join("\n")),
    ...parts.flatMap(({ told }) => told),
    ...["project", ...Object.keys(plan.base.facts)],
  ]);
  const peeking = scenario.solutions.flatMap(({ name, script }) =>
    placeholdersIn(script)
      .filter((value) => !given.has(value))
      .map((value) => `${name} uses {{${value}}}, which the learner is not told`),
  );
  const roleless = scenario.goals.filter(({ role }) => !role).map(({ id }) => `the goal ${id} needs a role`);
  return [...unsuited, ...malformed, ...peeking, ...roleless, ...lintScenario(scenario, pack)].map(
    (fault) => `with the fault ${plan.fault.id}, ${fault}`,
  );
}

/** Each fault must make a whole scenario of the incident, on every one of its bases. */
export function lintIncident(incident: Incident, pack: Pack): string[] {
  return incident.recipe.faults.flatMap((_, seed) => lintFault(incident, seed, pack));
}
