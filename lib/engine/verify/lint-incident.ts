import { forSeed } from "../content/for-seed";
import { lackedBy, type Plan, type Written } from "../content/incident";
import { isIncident } from "../content/item";
import type { Pack } from "../content/pack";
import { definitionOf, definitionSchema, type Incident, type Scenario } from "../content/scenario";
import { placeholdersIn } from "../content/values";
import { lintScenario } from "./lint-scenario";

/** The file and line of a goal or a hint, given its path in the scenario that the parts add up to. */
function placeOf([field, index]: PropertyKey[], incident: Incident, { fault, events }: Plan): string {
  const own = { ...incident, lines: incident.recipe.lines };
  const list = field === "goals" ? "goals" : "hints";
  const parts: (Written & Record<typeof list, unknown[]>)[] = list === "goals" ? [fault, own] : [own, fault];
  const places = [...parts, ...events].flatMap((part) =>
    part[list].map((_, nth) => `${part.file}:${part.lines[`${list}.${nth}`]}`),
  );
  return (field === list && places[Number(index)]) || `${incident.file}: ${String(field)}`;
}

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
  const malformed = error?.issues.map(({ path, message }) => `${placeOf(path, incident, plan)}: ${message}`) ?? [];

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
  // Without the plan, because a link in a base's files is no link to a lesson.
  const general = lintScenario({ ...scenario, plan: undefined }, pack);
  return [...unsuited, ...malformed, ...peeking, ...roleless, ...general].map(
    (fault) => `with the fault ${plan.fault.id}, ${fault}`,
  );
}

/** Each fault must make a whole scenario of the incident, on every one of its bases. */
function lintIncident(incident: Incident, pack: Pack): string[] {
  return incident.recipe.faults.flatMap((_, seed) => lintFault(incident, seed, pack));
}

export function lintAnyScenario(scenario: Scenario, pack: Pack): string[] {
  return isIncident(scenario) ? lintIncident(scenario, pack) : lintScenario(scenario, pack);
}
