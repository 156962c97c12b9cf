// What search may read of each item. Only what anyone can see before answering belongs here: a hit on an option, an
// explanation, a model answer, a hint or a solution would give the key away.
import type { GitError } from "../content/git-errors";
import type { Item } from "../content/item";
import type { Lesson } from "../content/lesson";
import { domainTitle, lessonOf, type Pack, topicTitle } from "../content/pack";
import type { Question } from "../content/question";
import type { Scenario } from "../content/scenario";
import { topicKey } from "../content/syllabus";
import { typeOf } from "../questions/question-types";
import { withoutNames } from "./query";
import type { WEIGHTS } from "./weights";

export type Searchable = Item | Lesson;

/** A short text that is scored by itself, so that one close match is not diluted by the rest of the item. */
export type Wording = { kind: keyof typeof WEIGHTS.wording; text: string };

/** `body` is the rest of what may be searched. */
export type Document = { item: Searchable; wordings: Wording[]; body: string[] };

function wordings(kind: Wording["kind"], texts: (string | undefined)[] = []): Wording[] {
  return texts.flatMap((text) => (text ? { kind, text } : []));
}

function textsOf({ title, message, wordings = [], matches }: GitError): string[] {
  return [title, ...[message, ...wordings].map(withoutNames), ...matches];
}

function lessonDocument(pack: Pack, lesson: Lesson): Document {
  const { title, summary, asked, idea, walk, diagram, commands = [], mistake, more = "" } = lesson;
  const taught = lessonOf(pack, lesson) === lesson ? topicKey(lesson) : undefined;
  const terms = pack.glossary.filter(({ topic }) => topic === taught);
  const errors = pack.gitErrors.filter(({ topic }) => topic === taught);
  return {
    item: lesson,
    wordings: [
      ...wordings("title", [title]),
      ...wordings("topic", [taught && topicTitle(pack, lesson)]),
      ...wordings("summary", [summary]),
      ...wordings("asked", asked),
      ...commands.flatMap(({ command, does }) => wordings("command", [`${command} ${does}`])),
      ...terms.flatMap(({ term, also }) => wordings("term", [term, ...also])),
      ...errors.flatMap((error) => wordings("error", textsOf(error))),
    ],
    body: [
      idea,
      mistake,
      more,
      ...(walk?.steps ?? []).flatMap(({ say, run = "" }) => [say, run]),
      ...Object.values(diagram?.boxes ?? {}).map(({ label }) => label),
      ...(diagram?.stages ?? []).map(({ say }) => say),
      ...terms.map(({ means }) => means),
    ],
  };
}

function questionDocument(question: Question): Document {
  const { transcript = "", command = "" } = typeOf(question).exhibits(question);
  const asked = question.type === "open" ? question.asked : undefined;
  return {
    item: question,
    // Without a title, the prompt stands in for one. Otherwise a pack with no titles would always rank last.
    wordings: question.title
      ? [...wordings("title", [question.title]), ...wordings("asked", asked)]
      : [...wordings("summary", [question.prompt]), ...wordings("asked", asked)],
    body: [question.title ? question.prompt : "", transcript, command],
  };
}

function scenarioDocument(scenario: Scenario): Document {
  return {
    item: scenario,
    wordings: [...wordings("title", [scenario.title]), ...wordings("summary", [scenario.summary])],
    body: [scenario.story, ...(scenario.incident ? ["Incident"] : [])],
  };
}

export function documentsOf(pack: Pack): Document[] {
  return [
    ...[...pack.lessons.values()].map((lesson) => lessonDocument(pack, lesson)),
    ...[...pack.questions.values()].map(questionDocument),
    ...[...pack.scenarios.values()].map(scenarioDocument),
  ].map((each) => ({ ...each, body: [...each.body, topicTitle(pack, each.item), domainTitle(pack, each.item)] }));
}
