import { z } from "zod";
import { marksOf, readsOf, type SimpleCheck, simpleChecks } from "./check";
import { LOCAL } from "./checks/fields";
import { findingRulesSchema } from "./finding-rules";
import { conditionsOf, hintSchema, hintsOf } from "./hint";
import type { Plan, Recipe } from "./incident";
import { folderSchema, goalSchema, type Mistake, requiresSchema, type Solution } from "./scenario-parts";
import { idSchema, syllabusFields, textSchema } from "./syllabus";

const fields = z.strictObject({
  title: textSchema,
  summary: textSchema,
  ...syllabusFields,
  /** Where the shell starts, and the repository that checks call `local` unless `repositories` names another. */
  folder: folderSchema,
  repositories: z.record(idSchema, folderSchema).default({}),
  requires: requiresSchema,
  search: z.boolean().default(false),
  /** It can be solved in a clone of `origin`, and graded on what is pushed. */
  ownTools: z.boolean().default(false),
  story: textSchema,
  /** What each mark is called in the sentences that a learner reads. */
  marks: z.record(idSchema, textSchema).default({}),
  goals: z.array(goalSchema),
  /** Without it, whatever the model solutions do is taken as asked for. */
  findings: findingRulesSchema.optional(),
  hints: z.array(hintSchema),
  /** The solution that most people would use: its file's name, without `.sh`. The debrief leads with it. */
  usual: textSchema.optional(),
  debrief: z.string(),
  /** Set by Gitproof for an incident. What a seed has `drawn` is the answer, and is in its variant alone. */
  incident: z
    .strictObject({
      minutes: z.int(),
      drawn: z.strictObject({ base: idSchema, fault: idSchema, cause: textSchema }).optional(),
    })
    .optional(),
});

function faultsOf(check: SimpleCheck, { marks, repositories }: z.infer<typeof fields>): string[] {
  return [
    ...marksOf(check)
      .filter((name) => !Object.hasOwn(marks, name))
      .map((name) => `the mark "${name}" is not described under marks`),
    ...readsOf(check)
      .filter(({ repository }) => repository !== LOCAL && !Object.hasOwn(repositories, repository))
      .map(({ repository }) => `"${repository}" is not listed under repositories`),
    ...(check.check === "never" && !check.path && !check.text ? ["needs a path or a text"] : []),
    ...(check.check === "series" && check.base?.startsWith("@") && !check.markBase ? ["needs a markBase"] : []),
  ];
}

export const definitionSchema = fields.superRefine((definition, context) => {
  for (const [g, goal] of definition.goals.entries()) {
    const fault = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: "custom", message, path: ["goals", g, ...path] });
    if (definition.goals.findIndex(({ id }) => id === goal.id) !== g) fault("is used by another goal", "id");
    for (const [c, check] of goal.checks.entries()) {
      for (const message of simpleChecks([check]).flatMap((each) => faultsOf(each, definition)))
        fault(message, "checks", c);
    }
  }
  for (const [h, hint] of hintsOf(definition).entries()) {
    for (const message of simpleChecks(conditionsOf(hint)).flatMap((each) => faultsOf(each, definition)))
      context.addIssue({ code: "custom", message, path: ["hints", h] });
  }
});

export type Definition = z.infer<typeof definitionSchema>;

export type Scenario = Definition & {
  kind: "scenario";
  id: string;
  hash: string;
  file: string;
  setup: string;
  varies: boolean;
  solutions: Solution[];
  mistakes: Mistake[];
  /** An incident has a recipe. `forSeed` draws a plan from it, and adds the goals and scripts of that plan. */
  recipe?: Recipe;
  plan?: Plan;
};

export type Incident = Scenario & { recipe: Recipe; incident: { minutes: number } };

/** The part of a scenario that its `scenario.yaml` gives. */
export function definitionOf(scenario: Scenario): Definition {
  const { kind, id, hash, file, setup, varies, solutions, mistakes, recipe, plan, ...definition } = scenario;
  return definition;
}

export function checksOf(definition: Definition): SimpleCheck[] {
  return simpleChecks(definition.goals.flatMap((goal) => goal.checks));
}

export function isUsual({ usual }: Pick<Definition, "usual">, { name }: Solution): boolean {
  return name === `solutions/${usual}.sh`;
}

/** The usual solution first, and then the others in the order of their names. */
export function usualFirst(definition: Definition, solutions: Solution[]): Solution[] {
  return solutions.toSorted((a, b) => Number(isUsual(definition, b)) - Number(isUsual(definition, a)));
}

/** Every repository that checks can name, with its folder. */
export function repositoriesOf(definition: Definition): Record<string, string> {
  return { [LOCAL]: definition.folder, ...definition.repositories };
}

/** Whether the task is to find something. If so, ticking goals or drawing lost commits would give the answer away. */
export function isSearch(definition: Definition): boolean {
  return (
    definition.search ||
    definition.goals.some(({ hidden }) => hidden) ||
    checksOf(definition).some((check) => check.check === "answer" || (check.check === "at" && check.secret))
  );
}

export const ORIGIN = "origin";

export function readsOnlyOrigin(definition: Definition): boolean {
  const reads = checksOf(definition)
    .filter(({ check }) => check !== "event")
    .map(readsOf);
  return reads.every((own) => own.length > 0 && own.every(({ repository }) => repository === ORIGIN));
}

export function variesWithSeed(setup: string): boolean {
  return /(^|;)\s*vary(_number)? |\bSEED\b/m.test(setup);
}
