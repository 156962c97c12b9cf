import type { Question } from "./question";
import type { Incident, Scenario } from "./scenario";

/** Something that a learner does and gets a result for. Its `kind` says which. */
export type Item = Question | Scenario;

export type Bank = { questions: Map<string, Question>; scenarios: Map<string, Scenario> };

export function isIncident(item: Item): item is Incident {
  return item.kind === "scenario" && item.recipe !== undefined;
}

/** What a reader is told that an item is. To the engine, an incident is a scenario. */
export function kindName(item: Item): Item["kind"] | "incident" {
  return isIncident(item) ? "incident" : item.kind;
}

export function incidentsOf({ scenarios }: Pick<Bank, "scenarios">): Incident[] {
  return [...scenarios.values()].filter(isIncident);
}

/** The scenarios that are not incidents. An incident is long, so nothing suggests or requires one unless it is asked to. */
export function ordinaryScenarios({ scenarios }: Pick<Bank, "scenarios">): Map<string, Scenario> {
  return new Map([...scenarios].filter(([, scenario]) => !isIncident(scenario)));
}

/** What to call an item in a list. It is Markdown. */
export function itemTitle(item: Item): string {
  return item.kind === "question" ? (item.title ?? item.prompt) : item.title;
}
