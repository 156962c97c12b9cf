import { expect, test } from "vitest";
import { definitionSchema } from "../../lib/engine/content/scenario";
import { grade } from "../../lib/engine/grading/grade";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { buildVariant } from "../../lib/engine/grading/variant";
import { host } from "../support/sandbox";

const FIELDS = {
  title: "T",
  summary: "S",
  domain: "d",
  topic: "t",
  difficulty: "easy",
  story: "S",
  hints: [],
  debrief: "",
  folder: "w",
};
const goal = (id, fields) => ({ id, text: id, checks: [{ check: "exists", ref: id }], ...fields });
const build = (goals) =>
  buildVariant(
    host,
    { ...definitionSchema.parse({ ...FIELDS, goals }), setup: "repo w; write a 1; commit One; git branch old" },
    0,
  );

async function gradeAfter(variant, script) {
  const { snapshot } = await runOnSnapshot(host, variant.start, { script, folder: "w" });
  const { verdict, score } = await grade(host, variant, snapshot);
  return [verdict, score];
}

const weighted = await build([
  goal("big", { role: "aim", weight: 3 }),
  goal("small", { role: "aim" }),
  goal("old", { role: "guard" }),
]);

test.each([
  ["true", "failed", 0],
  ["git branch small", "failed", 0.25],
  ["git branch big", "failed", 0.75],
  ["git branch big; git branch small", "passed", 1],
  ["git branch big; git branch -m old small", "failed", 0],
])("`%s` is %s, and scores %d", async (script, ...wanted) =>
  expect(await gradeAfter(weighted, script)).toEqual(wanted),
);

test("a goal with no role is a guard if it holds at the start", async () => {
  const variant = await build([goal("a"), goal("b"), goal("old")]);
  expect(variant.definition.goals.map(({ role }) => role)).toEqual(["aim", "aim", "guard"]);
  expect(await gradeAfter(variant, "git branch a")).toEqual(["failed", 0.5]);
});

test.each([{ role: "guard", weight: 2 }, { weight: 2 }, { role: "aim", weight: 0 }])("%j is refused", (fields) => {
  expect(definitionSchema.safeParse({ ...FIELDS, goals: [goal("a", fields)] }).error.issues[0].path).toContain(
    "weight",
  );
});
