import { expect, test } from "vitest";
import { checkSchema } from "../../lib/engine/content/check";
import { QUESTION_TYPES } from "../../lib/engine/content/question";
import { proveIncident, proveQuestion, proveScenario } from "./prove";
import { questionFeatures, sample } from "./sample";

test("the sample uses every check in the schema", () => {
  const used = new Set();
  JSON.stringify(sample, (field, value) => {
    if (field === "check") used.add(value);
    return value;
  });
  const names = checkSchema.options.map(({ shape }) => shape.check.value);
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => !used.has(name))).toEqual([]);
});

test("the sample has every type of question and every kind of proof", () => {
  expect(new Set(sample.questions.map(({ type }) => type))).toEqual(new Set(QUESTION_TYPES));
  expect(sample.questions.flatMap(questionFeatures)).toEqual(
    expect.arrayContaining([
      "question graph",
      "question transcript",
      "question checks",
      "option proof",
      "option output",
      "option graph",
      "prints lines",
      "prints anyOrder",
      "prints has",
      "prints lacks",
    ]),
  );
  expect(sample.scenarios.some(({ ownTools }) => ownTools)).toBe(true);
});

test.concurrent.each(sample.scenarios)("$id verifies", (scenario) => proveScenario(scenario));

test.concurrent.each(sample.incidents)("$id verifies with the fault $fault", (each) => proveIncident(each));

test.concurrent.each(sample.questions)("$id is proved, and no other key would be", (question) =>
  proveQuestion(question),
);
