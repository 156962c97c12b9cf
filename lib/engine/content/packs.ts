import path from "node:path";
import { z } from "zod";
import { ordinaryScenarios } from "./item";
import { builtInPack, loadPack, mergeDomains, type Pack } from "./pack";
import { PackFolder } from "./pack-folder";
import { wasReleased } from "./released-questions";
import { itemsOf } from "./reserved";
import { textSchema } from "./syllabus";
import type { Fault } from "./yaml-file";

export const PACK_FORMAT = 1;

const manifestSchema = z
  .strictObject({
    format: z.literal(PACK_FORMAT, `must be ${PACK_FORMAT}; a later format needs a later Gitproof`),
    title: textSchema,
    /** The only organisation that can use it. */
    organisation: z.uuid("must be an organisation's id, from its settings page").toLowerCase().optional(),
    /** Whether its items, and so their answers, are open to every learner. */
    practice: z.boolean().default(false),
  })
  .refine(
    ({ organisation, practice }) => !(organisation && practice),
    "a pack for one organisation cannot be open to everyone's practice",
  );

export type ExtraPack = Pack & z.infer<typeof manifestSchema>;
export type Packs = { builtIn: Pack; extras: ExtraPack[]; faults: Fault[] };

export function packFolders({ PACKS }: { PACKS?: string }): string[] {
  return PACKS?.split(path.delimiter).filter(Boolean) ?? [];
}

/** The exams of 0.1.0. It had no incidents, and had every other scenario. */
const RELEASED_EXAMS = ["git-associate", "git-professional", "gitops-engineer", "cgoa-practice", "gh-900-practice"];

/** Lessons have ids of their own, so that a new built-in lesson cannot displace an item of somebody's pack. */
const lessonName = (id: string): string => `lessons/${id}`;

/** Only the manifest says who may see a pack, so nothing is loaded without a valid one. */
function readExtra(root: string, builtIn: Pack, taken: Set<string>, faults: Fault[]): ExtraPack | undefined {
  const folder = new PackFolder(root);
  const manifest = folder.yaml("pack", "pack.yaml", manifestSchema)?.value;
  const pack = manifest && loadPack(root, builtIn);
  faults.push(
    ...[...folder.faults, ...(pack?.faults ?? [])].map((fault) => ({ ...fault, file: path.join(root, fault.file) })),
  );
  if (!pack) return undefined;
  for (const kind of ["questions", "scenarios", "exams", "lessons"] as const) {
    for (const [id, item] of pack[kind]) {
      item.file = path.join(root, item.file);
      const name = kind === "lessons" ? lessonName(id) : id;
      const clash = taken.has(name) || (builtIn.questions.has(name) && wasReleased(name));
      if (clash) faults.push({ id, file: item.file, message: "its id is taken in another pack" });
      if (clash) pack[kind].delete(id);
      else taken.add(name);
    }
  }
  const bases = pack.bases.map((base) => ({ ...base, file: path.join(root, base.file) }));
  return { ...pack, bases, ...manifest };
}

/**
 * The built-in pack without the questions, incidents and exams whose ids an extra pack has taken. Those were added after
 * 0.1.0, so the pack may have had the id first, and its assessments and results depend on it.
 */
function givingWay(pack: Pack, extras: Pack[]): Pack {
  if (extras.length === 0) return pack;
  const itemIds = new Set(extras.flatMap(itemsOf).map(({ id }) => id));
  const examIds = new Set(extras.flatMap(({ exams }) => [...exams.keys()]));
  const without = <T>(all: Map<string, T>, ids: Set<string>): Map<string, T> =>
    new Map([...all].filter(([id]) => !ids.has(id)));
  const lists = pack.lists.map((list) => ({
    ...list,
    sections: list.sections.map((section) => ({
      ...section,
      questions: section.questions.filter((id) => !itemIds.has(id)),
    })),
  }));
  return {
    ...pack,
    questions: without(pack.questions, itemIds),
    scenarios: without(pack.scenarios, itemIds),
    exams: without(pack.exams, examIds),
    lists,
  };
}

/** The built-in pack, the extra packs, and the faults of them all. */
export function readPacks(settings: { PACKS?: string }, builtIn: Pack = builtInPack()): Packs {
  const taken = new Set([...ordinaryScenarios(builtIn).keys(), ...RELEASED_EXAMS, builtIn.playground?.id ?? ""]);
  for (const id of builtIn.lessons.keys()) taken.add(lessonName(id));
  const faults = [...builtIn.faults];
  const extras = packFolders(settings).flatMap((root) => readExtra(root, builtIn, taken, faults) ?? []);
  return { builtIn: givingWay(builtIn, extras), extras, faults };
}

/** Both lists, without those of the second whose ids the first has. */
function withNew<T extends { id: string }>(first: T[], second: T[]): T[] {
  return [...first, ...second.filter(({ id }) => !first.some((each) => each.id === id))];
}

export function combine(base: Pack, extras: Pack[]): Pack {
  return extras.reduce(
    (all, extra) => ({
      domains: mergeDomains(all.domains, extra.domains),
      questions: new Map([...all.questions, ...extra.questions]),
      scenarios: new Map([...all.scenarios, ...extra.scenarios]),
      bases: [...all.bases, ...extra.bases],
      exams: new Map([...all.exams, ...extra.exams]),
      lessons: new Map([...all.lessons, ...extra.lessons]),
      courses: withNew(all.courses, extra.courses),
      lists: withNew(all.lists, extra.lists),
      glossary: [...all.glossary, ...extra.glossary],
      cheatSheet: [...all.cheatSheet, ...extra.cheatSheet],
      gitErrors: [...all.gitErrors, ...extra.gitErrors],
      roles: withNew(all.roles, extra.roles),
      playground: all.playground,
      faults: all.faults,
    }),
    base,
  );
}
