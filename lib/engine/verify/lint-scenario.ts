import { BAD_KINDS } from "../content/finding-rules";
import { aimsOf, conditionsOf, hintsOf, isSituational } from "../content/hint";
import type { Pack } from "../content/pack";
import { isSearch, isUsual, readsOnlyOrigin, type Scenario } from "../content/scenario";
import { topicKey, topicsOf } from "../content/syllabus";
import { brokenLinks } from "./links";

const MIN_SCRIPTS = 2;

function lintHints(scenario: Scenario): string[] {
  const hints = hintsOf(scenario);
  const has = (id: string, role: string): boolean =>
    scenario.goals.some((goal) => goal.id === id && (goal.role ?? role) === role);
  const faults = hints.flatMap((hint, nth) => {
    const own = aimsOf(hint).flatMap((id) => (has(id, "aim") ? [] : `names "${id}", which is not an aim`));
    if (hint.broken && !has(hint.broken, "guard")) own.push(`names "${hint.broken}", which is not a guard`);
    if (isSearch(scenario) && conditionsOf(hint).length > 0)
      own.push("cannot have when or until in a search, where they could give the answer away");
    return own.map((fault) => `hint ${nth + 1} ${fault}`);
  });
  if (hints.length > 0 && hints.every(isSituational)) faults.push("it needs a hint with no when, during or broken");
  return faults;
}

export function lintScenario(scenario: Scenario, pack: Pack): string[] {
  const { solutions, mistakes, goals, hints, debrief } = scenario;
  const faults = brokenLinks(scenario, pack).map((link) => `the link ${link} leads nowhere`);
  if (!scenario.incident && ![...pack.questions.values()].some((question) => question.scenario === scenario.id))
    faults.push("no question is paired with it");
  if (goals.length === 0 || hints.length === 0 || debrief.trim() === "")
    faults.push("it needs goals, hints and a debrief");
  faults.push(...lintHints(scenario));
  if (scenario.usual && !solutions.some((solution) => isUsual(scenario, solution)))
    faults.push(`usual names solutions/${scenario.usual}.sh, which does not exist`);
  const topics = topicsOf(pack.domains).map(topicKey);
  for (const { id, topic } of goals) {
    if (topic && !topics.includes(topic)) faults.push(`the goal ${id} names "${topic}", which is not in the syllabus`);
  }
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
