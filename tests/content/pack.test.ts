// What can be said of the whole pack without running its proofs. None of this is cached.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../lib/base/paths";
import { minutesOf } from "../../lib/engine/content/lesson";
import { builtInPack, lessonOf } from "../../lib/engine/content/pack";
import { hasProof } from "../../lib/engine/content/question";
import { topicsOf } from "../../lib/engine/content/syllabus";
import { buildVariant } from "../../lib/engine/grading/variant";
import { historyOf } from "../../lib/engine/incidents/history";
import { lintBase } from "../../lib/engine/verify/base";
import { lintAnyScenario } from "../../lib/engine/verify/lint-incident";
import { lintLesson, lintSyllabus } from "../../lib/engine/verify/lint-lesson";
import { lintQuestion } from "../../lib/engine/verify/lint-question";
import { describeTell, measureTells } from "../../lib/engine/verify/tells";
import { findReading, questionsIn } from "../../lib/learning/study/reading";
import { host } from "../support/sandbox";

const pack = builtInPack();
const questions = [...pack.questions.values()];
const scenarios = [...pack.scenarios.values()];
const incidents = scenarios.filter(({ recipe }) => recipe);
const count = (test) => questions.filter(test).length;
const failing = (findings) => findings.filter(({ ok }) => !ok);

test("every file loads, and passes the lint", () => {
  expect(pack.faults).toEqual([]);
  expect(
    questions.flatMap((question) => lintQuestion(question, pack).map(({ message }) => `${question.id}: ${message}`)),
  ).toEqual([]);
  expect(
    scenarios.flatMap((scenario) => lintAnyScenario(scenario, pack).map((message) => `${scenario.id}: ${message}`)),
  ).toEqual([]);
  expect(pack.bases.flatMap(lintBase)).toEqual([]);
});

test("the catalogue is whole, and the playground builds", async () => {
  expect(scenarios.length - incidents.length).toBeGreaterThanOrEqual(112);
  expect((await buildVariant(host, pack.playground, 0)).definition.goals).toEqual([]);
});

/** A stale branch is one that is neither maintained nor merged. */
function sizeOf(base) {
  const { entries, branches } = historyOf(base);
  const commits = entries.filter(({ is }) => is === "commit");
  const onMain = new Set([branches.get("main")]);
  for (const { parents } of onMain) for (const parent of parents) onMain.add(parent);
  const releases = base.facts.releases?.split(/\s+/) ?? [];
  return {
    commits: commits.length,
    files: branches.get("main").files.size,
    merges: commits.filter(({ parents }) => parents.length > 1).length,
    tags: entries.length - commits.length,
    authors: new Set(commits.map(({ author }) => author)).size,
    staleBranches: [...branches].filter(([name, tip]) => !onMain.has(tip) && !releases.includes(name)).length,
  };
}

test("there are 16 incidents, from 12 faults on 4 real projects, and no part is unused", () => {
  const least = { commits: 300, files: 100, merges: 2, tags: 2, authors: 3, staleBranches: 2 };
  expect(pack.bases.length).toBeGreaterThanOrEqual(4);
  for (const base of pack.bases) {
    for (const [name, size] of Object.entries(sizeOf(base)))
      expect(size, `${name} of ${base.id}`).toBeGreaterThanOrEqual(least[name]);
  }
  expect(incidents.length).toBeGreaterThanOrEqual(16);
  expect(
    incidents.filter(({ incident }) => incident.minutes < 15 || incident.minutes > 45).map(({ id }) => id),
  ).toEqual([]);
  const used = (kind) => new Set(incidents.flatMap(({ recipe }) => recipe[kind].map(({ id }) => id)));
  expect(used("faults").size).toBeGreaterThanOrEqual(12);
  for (const kind of ["bases", "faults", "events"])
    expect(used(kind), kind).toEqual(new Set(fs.readdirSync(path.join(ROOT, "content", kind))));
});

test("the bank covers the syllabus, with every type and difficulty", () => {
  const topics = pack.domains.flatMap(({ id, topics }) => Object.keys(topics).map((topic) => `${id}/${topic}`));
  expect(pack.domains).toHaveLength(15);
  expect(topics.filter((name) => count(({ domain, topic }) => `${domain}/${topic}` === name) < 5)).toEqual([]);
  expect(questions.length).toBeGreaterThanOrEqual(600);
  expect(count(hasProof)).toBeGreaterThanOrEqual(280);
  for (const [name, least] of Object.entries({ open: 100, order: 25, predict: 25, command: 25 })) {
    expect(
      count(({ type }) => type === name),
      name,
    ).toBeGreaterThanOrEqual(least);
  }
  for (const [level, share] of Object.entries({ easy: 0.3, medium: 0.45, hard: 0.25 })) {
    expect(count(({ difficulty }) => difficulty === level) / questions.length, level).toBeCloseTo(share, 1);
  }
});

test("the common myths and the classic interview questions are all asked", () => {
  const myths = `how-long-after-a-reset previewing-a-collection swap-a-key-throughout-history what-a-deleted-branch-leaves
    reflog-of-a-new-clone deploy-script-cannot-read-branch commits-made-by-fast-forward naming-an-older-stash
    blame-run-in-reverse nested-submodules-out-of-date pre-receive-in-a-clone`;
  const classics = `merge-or-rebase fetch-or-pull reset-or-revert cloud-key-pushed-in-public production-bug-mid-sprint
    git-is-slow push-or-pull-delivery a-release-that-went-wrong`;
  expect(myths.split(/\s+/).filter((id) => !pack.questions.has(id) || !hasProof(pack.questions.get(id)))).toEqual([]);
  expect(classics.split(/\s+/).filter((id) => pack.questions.get(id)?.type !== "open")).toEqual([]);
});

test("every topic has a lesson of three to five minutes, and every lesson passes the lint", () => {
  const lessons = [...pack.lessons.values()];
  expect(topicsOf(pack.domains).filter((topic) => !lessonOf(pack, topic))).toEqual([]);
  expect(lessons.filter((lesson) => minutesOf(lesson) < 3 || minutesOf(lesson) > 5).map(({ id }) => id)).toEqual([]);
  expect(lessons.flatMap((lesson) => lintLesson(lesson, pack).map((message) => `${lesson.id}: ${message}`))).toEqual(
    [],
  );
  expect(lintSyllabus(pack)).toEqual([]);
  expect(lessons.filter(({ id }) => pack.questions.has(id) || pack.scenarios.has(id))).toEqual([]);
});

test("every question has a short title of its own, and every open one a short answer and its usual wording", () => {
  expect(questions.filter(({ title }) => !(title?.length <= 70)).map(({ id }) => id)).toEqual([]);
  const titles = questions.map(({ title }) => title.toLowerCase());
  expect(titles.filter((title, nth) => titles.indexOf(title) !== nth)).toEqual([]);
  const sentences = (text = "") => text.replace(/`.*?`/gs, "Code").match(/[.?!]"?(\s+(?=[A-Z"])|$)/g)?.length;
  const open = questions.filter(({ type }) => type === "open");
  expect(open.filter(({ summary, asked }) => sentences(summary) !== 2 || !asked?.[0]).map(({ id }) => id)).toEqual([]);
  expect(new Set(questionsIn(findReading(pack, "most-asked"))).size).toBe(50);
});

test("no blind rule does well", () => {
  expect(failing(measureTells(questions.filter(({ type }) => type === "single"))).map(describeTell)).toEqual([]);
});

test("every goal has a role that its author chose, and every aim a weight", () => {
  const parts = incidents.flatMap(({ recipe }) => [...recipe.faults, ...recipe.events]);
  const unweighed = [...scenarios, ...parts].flatMap(({ id, goals }) =>
    goals.filter(({ role, weight }) => role !== "guard" && weight === undefined).map((goal) => `${id}: ${goal.id}`),
  );
  expect(unweighed).toEqual([]);
});

// Most readers have English as a second language. Each of these has a plainer word, which is beside it.
const WORDS_TO_AVOID = {
  "mend(s|ed|ing)?": "fix",
  "afresh|anew": "again",
  "fortnight(s|ly)?": "two weeks",
  "rotas?": "schedule",
  "litter(s|ed|ing)?": "clutter",
  "(bears?|bearing|bore|borne) out": "confirm",
  "commit craft": "commit messages",
  "culprits?": "the commit that caused it",
  "for good(?! [a-z])": "permanently",
  "out of step": "different",
  ought: "should",
  whilst: "while",
  amongst: "among",
  "amiss|awry": "wrong",
  seldom: "rarely",
};
const PROSE_FIELDS = new Set(
  `title summary story text why prompt explanation answer points mistake question asked hints debrief marks cause
  idea say start more done label notes term means fix does`.split(/\s+/),
);

/** The prose in a value, without code: a file or a tag can have any name. */
function proseOf(value, isProse = false) {
  if (typeof value === "string") return isProse ? [value.replace(/```.*?```|`[^`]*`/gs, "").replace(/\s+/g, " ")] : [];
  if (Array.isArray(value)) return value.flatMap((part) => proseOf(part, isProse));
  return Object.entries(value ?? {}).flatMap(([key, part]) => {
    if (["source", "checks", "when", "until", "bases"].includes(key)) return [];
    return proseOf(["marks", "notes"].includes(key) ? Object.values(part) : part, PROSE_FIELDS.has(key));
  });
}

test("the prose has no word that has a plainer one", () => {
  const rules = Object.entries(WORDS_TO_AVOID).map(([words, better]) => [new RegExp(`\\b(${words})\\b`, "i"), better]);
  const faultsOf = (item) => {
    const prose = proseOf(item).join("\n");
    return rules.flatMap(([words, better]) => {
      const found = prose.match(words);
      return found ? [`${item.id ?? item.term ?? item.title}: for "${found[0]}", write "${better}"`] : [];
    });
  };
  expect(faultsOf({ id: "sample", proof: "mend", options: [{ why: "Start `rota.csv` afresh." }] })).toEqual([
    'sample: for "afresh", write "again"',
  ]);
  const { lessons, exams, roles, glossary, gitErrors, cheatSheet } = pack;
  const items = [
    questions,
    scenarios,
    [...lessons.values()],
    [...exams.values()],
    roles,
    glossary,
    gitErrors,
    cheatSheet,
  ];
  expect(items.flat().flatMap(faultsOf)).toEqual([]);
});
