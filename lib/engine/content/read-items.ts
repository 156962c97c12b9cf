import path from "node:path";
import { exerciseOf, lessonIdOf } from "./exercise";
import { contentHash } from "./hash";
import { type Course, type Lesson, lessonSchema } from "./lesson";
import type { PackFolder } from "./pack-folder";
import { type Question, questionSchema } from "./question";
import { definitionSchema, type Scenario, variesWithSeed } from "./scenario";
import type { Mistake, Solution } from "./scenario-parts";

// Reads one question, scenario or lesson from a pack's files. A faulty one is undefined, and the folder has its faults.

/** An editor may add ".txt" to a name. Such a file is read too, so that its invalid id is reported. */
export const YAML_FILE = /\.ya?ml(\.txt)?$/i;

export function readQuestion(folder: PackFolder, file: string): Question | undefined {
  const id = path.parse(file).name;
  const read = folder.yaml(id, file, questionSchema);
  if (!read) return undefined;
  const { value, source, lines } = read;
  return { ...value, kind: "question", id, hash: contentHash(source), source, file, lines };
}

export function readScripts(folder: PackFolder, id: string, scenarioFolder: string, kind: string): Solution[] {
  return folder.list(`${scenarioFolder}/${kind}`).flatMap((name) => {
    const script = folder.text(id, `${scenarioFolder}/${kind}/${name}`);
    return script === undefined ? [] : [{ name: `${kind}/${name}`, script }];
  });
}

export function readMistakes(folder: PackFolder, id: string, scenarioFolder: string): Mistake[] {
  return readScripts(folder, id, scenarioFolder, "mistakes").map((mistake) => ({
    ...mistake,
    misses: /^# misses: *(\S+)/m.exec(mistake.script)?.[1] ?? "",
    scores: /^# scores: *(\S+)/m.exec(mistake.script)?.[1],
    finds: /^# finds:(.*)/m.exec(mistake.script)?.[1]?.match(/[^\s,]+/g) ?? undefined,
  }));
}

export function readScenario(folder: PackFolder, scenarioFolder: string): Scenario | undefined {
  const id = path.basename(scenarioFolder);
  const file = `${scenarioFolder}/scenario.yaml`;
  const definition = folder.yaml(id, file, definitionSchema);
  const setup = folder.text(id, `${scenarioFolder}/setup.sh`);
  const solutions = readScripts(folder, id, scenarioFolder, "solutions");
  if (!definition || setup === undefined) return undefined;
  if (definition.value.incident) {
    folder.faults.push({ id, file, message: "an incident belongs in the folder incidents" });
    return undefined;
  }
  return {
    ...definition.value,
    kind: "scenario",
    id,
    file,
    hash: contentHash([definition.source, setup, solutions]),
    setup,
    varies: variesWithSeed(setup),
    solutions,
    mistakes: readMistakes(folder, id, scenarioFolder),
  };
}

export function lessonFiles(folder: PackFolder): string[] {
  return folder.list("lessons", { recursive: true }).filter((name) => YAML_FILE.test(name));
}

export function readLesson(folder: PackFolder, name: string, courses: Course[]): Lesson | undefined {
  const id = path.parse(name).name;
  const file = `lessons/${name}`;
  const read = folder.yaml(id, file, lessonSchema);
  if (!read) return undefined;
  const course = courses.find(({ lessons }) => lessons.includes(id))?.id;
  return { ...read.value, kind: "lesson", id, hash: contentHash(read.source), file, course };
}

export function readExercise(folder: PackFolder, id: string): Scenario | undefined {
  const name = lessonFiles(folder).find((each) => path.parse(each).name === lessonIdOf(id));
  const lesson = name === undefined ? undefined : readLesson(folder, name, []);
  return lesson && exerciseOf(lesson);
}
