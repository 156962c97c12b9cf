import { BAD_KINDS } from "../content/finding-rules";
import type { Pack } from "../content/pack";
import { readsOnlyOrigin, type Scenario } from "../content/scenario";
import { brokenLinks } from "./links";

const MIN_SCRIPTS = 2;

export function lintScenario(scenario: Scenario, pack: Pack): string[] {
  const { solutions, mistakes, goals, hints, debrief } = scenario;
  const faults = brokenLinks(scenario, pack).map((link) => `the link ${link} leads nowhere`);
  if (![...pack.questions.values()].some((question) => question.scenario === scenario.id))
    faults.push("no question is paired with it");
  if (goals.length === 0 || hints.length === 0 || debrief.trim() === "")
    faults.push("it needs goals, hints and a debrief");
  if (scenario.ownTools && !readsOnlyOrigin(scenario)) faults.push("with ownTools, every check must read origin alone");
  for (const { name, script } of solutions) {
    if (!/^# \S/.test(script)) faults.push(`${name} must begin with a comment that names its approach`);
  }
  if (solutions.length < MIN_SCRIPTS) faults.push(`it needs at least ${MIN_SCRIPTS} solutions`);
  if (mistakes.length < MIN_SCRIPTS) faults.push(`it needs at least ${MIN_SCRIPTS} mistakes`);
  for (const { name, misses, finds = [] } of mistakes) {
    if (!goals.some((goal) => goal.id === misses)) faults.push(`${name} must name a goal in a line "# misses: GOAL"`);
    for (const kind of finds.filter((each) => !BAD_KINDS.some((known) => known === each)))
      faults.push(`${name} finds "${kind}", which is not one of ${BAD_KINDS.join(", ")}`);
  }
  for (const { id } of goals) {
    if (!mistakes.some(({ misses }) => misses === id))
      faults.push(`no mistake shows that the goal ${id} can be missed`);
  }
  return faults;
}
