import { AppError } from "../../base/errors";
import { SERVER_FOLDER } from "../hosting/layout";
import type { Base, IncidentFault, Recipe } from "./incident";
import { isUsual, ORIGIN, type Scenario } from "./scenario";
import type { Mistake } from "./scenario-parts";

const LAND = /^\{\{land\}\}\n?/gm;
const REPAIR = /^\{\{repair\}\}\n?/gm;

/** The first seeds draw each fault in turn, and the seeds below `pairCount` draw every pair of a fault and a base. */
export function drawnBy(seed: number, { bases, faults }: Recipe): { base: Base; fault: IncidentFault } {
  const nth = seed % faults.length;
  const base = bases[(nth + Math.floor(seed / faults.length)) % bases.length];
  const fault = faults[nth];
  if (!base || !fault) throw new AppError("invalid", `${seed} is not a seed.`);
  return { base, fault };
}

export function pairCount({ bases, faults }: Recipe): number {
  return bases.length * faults.length;
}

/**
 * An incident as one seed has it: an ordinary scenario, with the goals, hints and scripts of the fault that it draws.
 * Any other scenario is the same for every seed until it is built.
 */
export function forSeed(scenario: Scenario, seed: number): Scenario {
  const { recipe, ...own } = scenario;
  if (!recipe) return scenario;
  const { base, fault } = drawnBy(seed, recipe);
  const { events, land, server } = recipe;
  const parts = [own, fault, ...events];
  const usual = fault.solutions.find((solution) => isUsual(fault, solution)) ?? fault.solutions[0];
  const [repair = ""] = usual?.script.split(LAND) ?? [];
  const expand = <T extends Pick<Mistake, "script">>(each: T): T => ({
    ...each,
    script: each.script.replace(REPAIR, () => repair).replace(LAND, () => land),
  });
  const secrets = parts.flatMap(({ findings }) => findings?.secrets ?? []);
  return {
    ...own,
    folder: base.project,
    repositories: {
      ...Object.fromEntries(parts.flatMap(({ repositories }) => Object.entries(repositories))),
      [ORIGIN]: `${SERVER_FOLDER}/${base.project}.git`,
    },
    marks: Object.fromEntries(parts.flatMap(({ marks }) => Object.entries(marks))),
    goals: [
      ...fault.goals.map((goal) => ({ ...goal, hidden: true })),
      ...own.goals,
      ...events.flatMap(({ goals }) => goals),
    ],
    findings: {
      allow: parts.flatMap(({ findings }) => findings?.allow ?? []),
      secrets: { texts: secrets.flatMap(({ texts = [] }) => texts), paths: secrets.flatMap(({ paths = [] }) => paths) },
    },
    hints: parts.flatMap(({ hints }) => hints),
    usual: fault.usual,
    debrief: `${fault.debrief.trim()}\n\n${own.debrief}`,
    incident: own.incident && { ...own.incident, drawn: { base: base.id, fault: fault.id, cause: fault.cause } },
    solutions: fault.solutions.map(expand),
    mistakes: parts.flatMap(({ mistakes }) => mistakes).map(expand),
    plan: { id: own.id, base, fault, events, setup: own.setup, server },
  };
}
