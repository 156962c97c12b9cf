import path from "node:path";
import { AppError } from "../../base/errors";
import { ROOT } from "../../base/paths";
import { type CheatSection, cheatSheetSchema } from "./cheat-sheet";
import { type Exam, examSchema, type Role, rolesSchema } from "./exam";
import { exerciseOf, lessonIdOf } from "./exercise";
import { type GitError, gitErrorsSchema } from "./git-errors";
import { glossarySchema, type Term } from "./glossary";
import type { Base } from "./incident";
import type { Item } from "./item";
import { type Course, coursesSchema, type Lesson } from "./lesson";
import { withPackCache } from "./pack-cache";
import { PackFolder } from "./pack-folder";
import type { Question } from "./question";
import { listsSchema, type QuestionList } from "./question-list";
import { IncidentReader } from "./read-incident";
import { lessonFiles, readExercise, readLesson, readQuestion, readScenario, YAML_FILE } from "./read-items";
import type { Scenario } from "./scenario";
import { DIFFICULTIES, type Domain, idSchema, syllabusSchema, topicOfKey } from "./syllabus";
import type { Fault } from "./yaml-file";

/** Items are in the order of the syllabus, easiest first within a domain. A faulty item is left out. */
export type Pack = {
  domains: Domain[];
  questions: Map<string, Question>;
  /** Incidents too. */
  scenarios: Map<string, Scenario>;
  bases: Base[];
  exams: Map<string, Exam>;
  /** In the order of the syllabus. */
  lessons: Map<string, Lesson>;
  courses: Course[];
  lists: QuestionList[];
  glossary: Term[];
  cheatSheet: CheatSection[];
  gitErrors: GitError[];
  roles: Role[];
  /** A scenario with no goals, which is in no list. */
  playground?: Scenario;
  faults: Fault[];
  /** From the catalogue: the items that are not public, whether or not this pack has them. */
  visibility?: Map<string, "reserved" | "private">;
};

const BUILT_IN = path.join(ROOT, "content");

function indexById<T extends Item | Lesson>(
  items: (T | undefined)[],
  domains: Domain[],
  faults: Fault[],
): Map<string, T> {
  const ranked = new Map<string, { item: T; rank: number }>();
  for (const item of items.filter((read) => read !== undefined)) {
    const fault = (message: string): void =>
      void faults.push({
        id: item.id,
        file: item.file,
        line: item.kind === "question" ? item.lines.topic : undefined,
        message,
      });
    const domain = domains.findIndex(({ id }) => id === item.domain);
    const topic = Object.keys(domains[domain]?.topics ?? {}).indexOf(item.topic);
    const level = item.kind === "lesson" ? 0 : DIFFICULTIES.indexOf(item.difficulty);
    if (!idSchema.safeParse(item.id).success) fault("its name must be lower-case words joined by hyphens");
    else if (ranked.has(item.id)) fault(`its id is taken by ${ranked.get(item.id)?.item.file}`);
    else if (topic < 0) fault(`the syllabus has no topic "${item.topic}" in a domain "${item.domain}"`);
    else ranked.set(item.id, { item, rank: (domain * 10 + level) * 1000 + topic });
  }
  return new Map([...ranked.values()].sort((a, b) => a.rank - b.rank).map(({ item }) => [item.id, item]));
}

function readExams(folder: PackFolder): Map<string, Exam> {
  const exams = folder.list("exams").flatMap((name) => {
    const id = path.parse(name).name;
    const file = `exams/${name}`;
    const read = folder.yaml(id, file, examSchema);
    return read ? [{ ...read.value, id, file }] : [];
  });
  return new Map(exams.sort((a, b) => a.order - b.order).map((exam) => [exam.id, exam]));
}

/** If both lists have a domain, it keeps its title from `first` and gains the topics from `second`. */
export function mergeDomains(first: Domain[], second: Domain[]): Domain[] {
  return [
    ...first.map((domain) => ({
      ...domain,
      topics: { ...domain.topics, ...second.find(({ id }) => id === domain.id)?.topics },
      needs: { ...domain.needs, ...second.find(({ id }) => id === domain.id)?.needs },
    })),
    ...second.filter(({ id }) => !first.some((domain) => domain.id === id)),
  ];
}

/** A pack that builds on `base` can use its topics, and needs no syllabus of its own. */
export function loadPack(root: string, base?: Pack): Pack {
  const folder = new PackFolder(root);
  const syllabus =
    (!base || folder.list(".").includes("syllabus.yaml")) && folder.yaml("syllabus", "syllabus.yaml", syllabusSchema);
  const domains = mergeDomains(base?.domains ?? [], syllabus ? syllabus.value.domains : []);
  const questions = folder
    .list("questions", { recursive: true })
    .filter((name) => YAML_FILE.test(name))
    .map((name) => readQuestion(folder, `questions/${name}`));
  const scenarios = folder.list("scenarios").map((id) => readScenario(folder, `scenarios/${id}`));
  const reader = new IncidentReader(folder, base && new PackFolder(BUILT_IN));
  const incidents = folder.list("incidents").map((id) => reader.incident(id));
  const bases = folder.list("bases").flatMap((id) => reader.base(id) ?? []);
  // Read these too, so that a mistake in one is reported before any incident uses it.
  for (const id of folder.list("faults")) reader.fault(id);
  for (const id of folder.list("events")) reader.event(id);
  const playground = folder.list("playground").length > 0 ? readScenario(folder, "playground") : undefined;
  const courses = folder.optionalYaml("courses", coursesSchema)?.courses ?? [];
  const lessons = lessonFiles(folder).map((name) => readLesson(folder, name, courses));
  const { faults } = folder;
  return {
    domains,
    questions: indexById(questions, domains, faults),
    scenarios: indexById([...scenarios, ...incidents], domains, faults),
    bases,
    exams: readExams(folder),
    lessons: indexById(lessons, domains, faults),
    courses,
    lists: folder.optionalYaml("lists", listsSchema)?.lists ?? [],
    glossary: folder.optionalYaml("glossary", glossarySchema)?.terms ?? [],
    cheatSheet: folder.optionalYaml("cheat-sheet", cheatSheetSchema)?.sections ?? [],
    gitErrors: folder.optionalYaml("git-errors", gitErrorsSchema)?.errors ?? [],
    roles: folder.optionalYaml("roles", rolesSchema)?.roles ?? [],
    playground,
    faults,
  };
}

/**
 * Next's bundle has its own copy of this module. The pack is slow to load and never changes, so the copies share it.
 */
const shared = globalThis as { gitproofBuiltInPack?: Pack };

export function builtInPack(): Pack {
  shared.gitproofBuiltInPack ??= withPackCache(() => loadPack(BUILT_IN));
  return shared.gitproofBuiltInPack;
}

/**
 * Loads one scenario from the built-in pack, or else from the first of `others` that has it. This avoids loading a
 * whole pack, which takes about a second. A built-in incident gives way to the others, as it does in `readPacks`.
 */
export function loadScenario(id: string, others: string[] = [], builtIn: string = BUILT_IN): Scenario {
  const givesWay = new PackFolder(builtIn).list("incidents").includes(id);
  for (const folder of (givesWay ? [...others, builtIn] : [builtIn, ...others]).map((root) => new PackFolder(root))) {
    const scenario = folder.list("scenarios").includes(id)
      ? readScenario(folder, `scenarios/${id}`)
      : folder.list("incidents").includes(id)
        ? new IncidentReader(folder, new PackFolder(builtIn)).incident(id)
        : readExercise(folder, id);
    if (scenario) return scenario;
    if (folder.faults.length > 0)
      throw new AppError("content", folder.faults.map(({ file, message }) => `${file}: ${message}`).join("\n"));
  }
  throw new AppError("not-found", `There is no scenario "${id}". "gitproof content list" names them all.`);
}

/** Whatever a terminal can be opened on: a scenario, the playground or a lesson's exercise. */
export function findScenario(pack: Pack, id: string): Scenario | undefined {
  if (id === pack.playground?.id) return pack.playground;
  const lesson = pack.lessons.get(lessonIdOf(id) ?? "");
  return pack.scenarios.get(id) ?? (lesson && exerciseOf(lesson));
}

/** The lesson that teaches a topic. The lessons of a course are introductions, and stand for no topic. */
export function lessonOf(pack: Pack, item: { domain: string; topic: string }): Lesson | undefined {
  return [...pack.lessons.values()].find(
    ({ domain, topic, course }) => domain === item.domain && topic === item.topic && !course,
  );
}

/** The same, for a key such as `rewriting/rebase`. */
export function lessonOfKey(pack: Pack, key: string): Lesson | undefined {
  return lessonOf(pack, topicOfKey(key));
}

export function domainTitle(pack: Pack, item: { domain: string }): string {
  return pack.domains.find(({ id }) => id === item.domain)?.title ?? item.domain;
}

export function topicTitle(pack: Pack, item: { domain: string; topic: string }): string {
  return pack.domains.find(({ id }) => id === item.domain)?.topics[item.topic] ?? item.topic;
}
