import { readsOf, simpleChecks } from "../content/check";
import { LOCAL } from "../content/checks/fields";
import { aimsOf, type Hint, hintsOf, isSituational } from "../content/hint";
import { type Definition, isSearch } from "../content/scenario";
import type { Goal } from "../content/scenario-parts";
import type { SandboxHost } from "../sandbox/host";
import type { Snapshot } from "../sandbox/snapshot";
import { grade } from "./grade";
import type { Operation } from "./location";
import { isGuard } from "./score";
import type { Variant } from "./variant";
import { type GoalResult, throwIfError } from "./verdict";
import { workspaceOf } from "./workspace";

/** What hints may know of a workspace. `holding` names the hints' conditions that hold, such as `2.when`. */
export type HintState = { goals: GoalResult[]; holding: string[]; operation?: Operation };

/** `number` is stored when the hint is revealed. `harm` is the guard whose breaking it reports. */
export type NumberedHint = { number: number; text: string; harm?: string };

// An author's hints are numbered from 1. Those that every scenario has are numbered from these.
const FIRST_HARM = 1000;
/** The browser gets a hint's number, so hidden guards share one, and are not counted in the others'. */
const HIDDEN_HARM = 1999;
const FIRST_OPERATION = 2000;
/** Asking to see the hidden goals is recorded as a hint with this number. It has no text. */
export const HIDDEN_GOALS_HINT = 3000;

function harmHint(goal: Goal, { goals }: Definition): NumberedHint {
  const harm = goal.id;
  if (goal.hidden)
    return { number: HIDDEN_HARM, text: "Something has changed that the ticket implies you must keep.", harm };
  const nth = goals.filter(({ hidden }) => !hidden).indexOf(goal);
  return { number: FIRST_HARM + nth, text: `Something that you must keep has changed: “${goal.text}”`, harm };
}

function stoppedAt(command: string, name = command): string {
  return `A ${name} is in progress. \`git status\` shows where it stopped. If files have conflicts, edit them, remove the markers and \`git add\` them. Then run \`git ${command} --continue\`. To go back to before the ${name}, run \`git ${command} --abort\`.`;
}

/** Add only at the end, because a hint's number comes from its position. */
const OPERATION_HINTS: [Operation, string][] = [
  ["merge", stoppedAt("merge")],
  ["rebase", stoppedAt("rebase")],
  ["am", stoppedAt("am", "patch series")],
  ["cherry-pick", stoppedAt("cherry-pick")],
  ["revert", stoppedAt("revert")],
  ["sequence", "A cherry-pick or revert of several commits is in progress. `git status` says how to continue or stop."],
  [
    "bisect",
    "A bisect is in progress. Test the commit that is checked out, then run `git bisect good`, `git bisect bad` or `git bisect skip`. When Git names the first bad commit, note its id. `git bisect reset` then takes you back to your branch.",
  ],
];

/** Every hint that an attempt could be given. */
export function allHints(definition: Definition): NumberedHint[] {
  const written = hintsOf(definition).map(({ text, broken, harmless }, nth) => ({
    number: nth + 1,
    text,
    harm: harmless ? undefined : broken,
  }));
  const harms = definition.goals.filter(isGuard).map((goal) => harmHint(goal, definition));
  return [...written, ...harms, ...OPERATION_HINTS.map(([, text], nth) => ({ number: FIRST_OPERATION + nth, text }))];
}

/** Halfway through a merge or a rebase, HEAD, the index and the files say nothing about how it will end. */
function readsWorkInProgress(goal: Goal): boolean {
  return simpleChecks(goal.checks).some((check) => {
    const reads = readsOf(check);
    return (
      reads.length === 0 ||
      reads.some(({ repository, name }) => repository === LOCAL && ["HEAD", "INDEX", "DISK"].includes(name))
    );
  });
}

function applies(hint: Hint, nth: number, { goals, holding, operation }: HintState): boolean {
  const met = (id: string): boolean | undefined => goals.find((goal) => goal.id === id)?.met;
  if (hint.goal && aimsOf(hint).every(met)) return false;
  if (hint.until && holding.includes(`${nth}.until`)) return false;
  if (hint.when && !holding.includes(`${nth}.when`)) return false;
  if (hint.during && hint.during !== operation) return false;
  return !hint.broken || met(hint.broken) === false;
}

/** The guards that are broken, and not just on the way to a solution. */
export function harmedGuards(definition: Definition, state: HintState): string[] {
  const excused = hintsOf(definition).filter((hint, nth) => hint.harmless && applies(hint, nth, state));
  return definition.goals
    .filter((goal) => isGuard(goal) && state.goals.some(({ id, met }) => id === goal.id && !met))
    .filter((goal) => !(state.operation && readsWorkInProgress(goal)))
    .filter((goal) => !excused.some(({ broken }) => broken === goal.id))
    .map(({ id }) => id);
}

export function isSolved({ goals }: HintState): boolean {
  return goals.length > 0 && goals.every(({ met }) => met);
}

/**
 * The hints that apply, in the order in which they are given. While something is harmed, only the harm is spoken of,
 * because the other hints assume that it is not.
 */
export function hintsFor(definition: Definition, state: HintState): NumberedHint[] {
  if (isSolved(state)) return [];
  const all = allHints(definition);
  const written = hintsOf(definition);
  const chosen = (test: (hint: Hint) => unknown): NumberedHint[] =>
    all.filter((_, nth) => {
      const hint = written[nth];
      return hint && applies(hint, nth, state) && test(hint);
    });

  const harmed = harmedGuards(definition, state);
  if (harmed.length > 0) {
    const own = chosen(({ broken }) => broken && harmed.includes(broken));
    // One command often breaks several guards, so only the first is reported.
    const first = harmed.find((id) => own.some(({ harm }) => harm === id));
    if (first) return own.filter(({ harm }) => harm === first);
    return all.filter(({ number, harm }) => number >= FIRST_HARM && harm === harmed[0]);
  }

  const situational = chosen((hint) => isSituational(hint) && (!hint.broken || hint.harmless));
  const operation = OPERATION_HINTS.findIndex(([name]) => name === state.operation);
  const explained = operation < 0 || chosen(({ during, broken }) => during && !broken).length > 0;
  const general = explained ? [] : all.filter(({ number }) => number === FIRST_OPERATION + operation);
  return [...situational, ...general, ...chosen((hint) => !isSituational(hint))];
}

/**
 * Reads a workspace for its hints. In a search nothing is graded, or hints would tell a right guess from a wrong one.
 * They then know only `checked`: what a Check has already told the learner about this workspace.
 */
export async function readHintState(
  host: SandboxHost,
  { definition, key }: Variant,
  snapshot: Snapshot,
  checked: GoalResult[] = [],
): Promise<HintState> {
  const { locations } = workspaceOf(definition, snapshot, { all: true });
  const operation = locations.get(LOCAL)?.operation;
  if (isSearch(definition)) return { goals: checked, holding: [], operation };
  const conditions = hintsOf(definition).flatMap((hint, nth) =>
    (["when", "until"] as const).flatMap((field): Goal[] => {
      const checks = hint[field];
      return checks ? [{ id: `${nth}.${field}`, text: field, checks }] : [];
    }),
  );
  const goals = [...definition.goals, ...conditions];
  const result = await grade(host, { definition: { ...definition, goals }, key }, snapshot);
  throwIfError(result);
  const own = definition.goals.length;
  const holding = result.goals.slice(own).flatMap(({ id, met }) => (met ? id : []));
  return { goals: result.goals.slice(0, own), holding, operation };
}
