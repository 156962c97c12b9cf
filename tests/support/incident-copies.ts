import { ordinaryScenarios } from "../../lib/engine/content/item";
import { builtInPack, loadPack } from "../../lib/engine/content/pack";
import { DIFFICULTIES, topicOfKey, topicsOf } from "../../lib/engine/content/syllabus";
import { INCIDENT_PACK } from "./folders";

/** It has two faults, and builds in a moment. */
export const small = loadPack(INCIDENT_PACK, builtInPack()).scenarios.get("wrong-total");

/** The small incident under another id, in the topic with this key. */
export function copyOf(id, key, { minutes = 15, ...fields } = {}) {
  return { ...small, ...topicOfKey(key), id, incident: { minutes }, ...fields };
}

/** The built-in pack, with these incidents in place of its own. They come first, so that no order can hide them. */
export function packWith(incidents) {
  const own = incidents.map((incident) => [incident.id, incident]);
  return { ...builtInPack(), scenarios: new Map([...own, ...ordinaryScenarios(builtInPack())]) };
}

export const plain = packWith([]);

/** It has an incident of each difficulty in each topic, so whatever can take one by accident does. */
export const flooded = packWith(
  topicsOf(plain.domains).flatMap(({ domain, topic }) =>
    DIFFICULTIES.map((difficulty) => copyOf(`${domain}-${topic}-${difficulty}`, `${domain}/${topic}`, { difficulty })),
  ),
);

/** The small incident, with `change` made to the faults that these ids name. */
export function withFaults(id, change, faultIds = small.recipe.faults.map((fault) => fault.id)) {
  const faults = small.recipe.faults.map((fault) => (faultIds.includes(fault.id) ? { ...fault, ...change } : fault));
  return { ...small, id, recipe: { ...small.recipe, faults } };
}

export const faultIn = ({ definition }) => definition.incident.drawn.fault;
