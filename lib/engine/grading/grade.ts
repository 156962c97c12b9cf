import { messageOf } from "../../base/errors";
import { capitalise } from "../../base/wording";
import type { Check, CheckOf, SimpleCheck } from "../content/check";
import type { Definition } from "../content/scenario";
import type { Goal } from "../content/scenario-parts";
import type { SandboxHost } from "../sandbox/host";
import type { Snapshot } from "../sandbox/snapshot";
import { at, descends, excludes, parents } from "./checks/ancestry";
import { DOCUMENT_EVALUATORS } from "./checks/documents";
import { event } from "./checks/event";
import * as files from "./checks/files";
import { ignored } from "./checks/ignored";
import * as messages from "./checks/messages";
import { never } from "./checks/never";
import { probe } from "./checks/probe";
import * as ranges from "./checks/ranges";
import * as refs from "./checks/refs";
import { rewritten } from "./checks/rewritten";
import * as state from "./checks/state";
import * as trees from "./checks/trees";
import { Context, type GradingInputs } from "./context";
import { type Key, openKey } from "./key";
import { TooLargeError, yieldToEventLoop } from "./limits";
import { DamageError } from "./objects";
import { AbsentError, met, missed, type Outcome } from "./outcome";
import { failAll, isGuard, resultOf, scoreOfGoals } from "./score";
import { awaitsEvent } from "./shown-goals";
import type { GoalResult, Grade } from "./verdict";
import { workMayHaveCaused } from "./verdict";
import { readRepositories, workspaceOf } from "./workspace";

type Name = SimpleCheck["check"];
type Evaluator<Of extends Name> = (check: CheckOf<Of>, context: Context) => Promise<Outcome>;

const EVALUATORS: { [Of in Name]: Evaluator<Of> } = {
  at,
  descends,
  event,
  excludes,
  parents,
  ignored,
  never,
  probe,
  rewritten,
  ...files,
  ...messages,
  ...ranges,
  ...refs,
  ...state,
  ...trees,
  ...DOCUMENT_EVALUATORS,
};

/** If every alternative fails, the message comes from the one that passed the most checks. */
async function anyOf(alternatives: Check[][], context: Context): Promise<Outcome> {
  const outcomes: (Outcome & { held: number })[] = [];
  for (const checks of alternatives) {
    const outcome = await allOf(checks, context);
    if (outcome.met) return outcome;
    outcomes.push(outcome);
  }
  return outcomes.reduce((best, outcome) => (outcome.held > best.held ? outcome : best));
}

async function evaluate(check: Check, context: Context): Promise<Outcome> {
  await yieldToEventLoop();
  try {
    const outcome = await (check.check === "any"
      ? anyOf(check.of, context)
      : (EVALUATORS[check.check] as Evaluator<Name>)(check, context));
    return !outcome.met && check.otherwise ? missed(check.otherwise) : outcome;
  } catch (error) {
    if (error instanceof AbsentError || error instanceof DamageError) return missed(error.message);
    throw error;
  }
}

async function allOf(checks: Check[], context: Context): Promise<Outcome & { held: number }> {
  const sentences: string[] = [];
  for (const check of checks) {
    const outcome = await evaluate(check, context);
    if (!outcome.met) return { ...missed(capitalise(outcome.message)), held: sentences.length };
    sentences.push(capitalise(outcome.message));
  }
  return { ...met([...new Set(sentences)].join(" ")), held: sentences.length };
}

async function outcomeOf(goal: Goal, context: Context): Promise<Outcome> {
  if (awaitsEvent(goal, context.archive()))
    return isGuard(goal) ? met("This has not come up.") : missed("The incident has not reached this stage.");
  const outcome = await allOf(goal.checks, context);
  return outcome.met && goal.met ? met(goal.met) : outcome;
}

/**
 * Grades a snapshot. It never throws: anything that prevents grading gives the verdict `error`. A caller that
 * has already read the `repositories` can pass them, so they are not read again.
 */
export async function grade(
  host: SandboxHost,
  { definition, key }: { definition: Definition; key: Key },
  snapshot: Snapshot,
  options: Partial<Pick<GradingInputs, "repositories" | "onBrokenProbe">> = {},
): Promise<Grade> {
  try {
    const repositories =
      options.repositories ?? (await readRepositories(host, definition, workspaceOf(definition, snapshot)));
    const context = new Context({ ...options, host, definition, snapshot, repositories, key: openKey(key) });
    const goals: GoalResult[] = [];
    for (const goal of definition.goals) goals.push(resultOf(goal, await outcomeOf(goal, context)));
    return { verdict: goals.every((goal) => goal.met) ? "passed" : "failed", score: scoreOfGoals(goals), goals };
  } catch (error) {
    const message = messageOf(error);
    if (error instanceof TooLargeError) return { ...failAll(definition, message), error: message, tooLarge: true };
    return { verdict: "error", goals: [], error: message, ...(!workMayHaveCaused(error) && { internal: true }) };
  }
}
