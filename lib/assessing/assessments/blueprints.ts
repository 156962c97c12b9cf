import { AppError } from "../../base/errors";
import { count } from "../../base/wording";
import {
  type Blueprint,
  type Counts,
  covers,
  MACHINE_MARKED_TYPES,
  poolOf,
  type Section,
  sectionSchema,
  slotsOf,
} from "../../engine/content/blueprint";
import { type Item, kindName } from "../../engine/content/item";
import { domainTitle, type Pack } from "../../engine/content/pack";
import { QUESTION_TYPES } from "../../engine/content/question";
import { itemsOf, visibilityOf } from "../../engine/content/reserved";
import { topicKey, topicsOf } from "../../engine/content/syllabus";
import { typeOf } from "../../engine/questions/question-types";
import { usableBank } from "../../learning/attempts/usable-bank";
import { drawItems } from "../sittings/draw";
import { isTask } from "./rows";
import { type Draw, type Spec, sizeOfSpec } from "./spec";

/** The ids drawn for each section. */
type Drawn = Record<string, string[]>;

const NOUNS = { question: "question", open: "open question", scenario: "scenario", incident: "incident" };
const TITLES = { question: "Question", open: "Question", scenario: "Scenario", incident: "Incident" };

function pickSection(pack: Pack, id: string, ids: string[], points: number): Section {
  const scenario = pack.scenarios.get(ids[0] ?? "");
  const missing = ids.find((each) => !(scenario ? pack.scenarios : pack.questions).has(each));
  if (missing && visibilityOf(pack, missing) === "reserved")
    throw new AppError("invalid", `"${missing}" is reserved, and this organisation may not use reserved items.`);
  if (missing) throw new AppError("invalid", `There is no question or scenario "${missing}" for this organisation.`);
  return sectionSchema.parse({
    id,
    title: TITLES[scenario ? kindName(scenario) : "question"],
    only: ids,
    types: QUESTION_TYPES,
    topics: pack.domains.map((domain) => domain.id),
    [scenario ? "scenarios" : "questions"]: ids.length,
    points: { question: points, scenario: points },
  });
}

function drawSection(
  pack: Pack,
  spec: Spec,
  id: string,
  { what, domain, difficulty, notPublic, count: wanted, points }: Draw,
): Section {
  const role = pack.roles.find((each) => each.id === spec.role);
  if (spec.role && !role) throw new AppError("invalid", `There is no role "${spec.role}".`);
  const topics = topicsOf(pack.domains).filter(
    (topic) => (!domain || topic.domain === domain) && (!role || covers(role.topics, topic)),
  );
  const fits = (item: Item): boolean =>
    (!notPublic || visibilityOf(pack, item.id) !== "public") &&
    (item.kind === "question" || !spec.ownTools || item.ownTools);
  const section = {
    ...sectionSchema.parse({
      id,
      title: TITLES[what],
      topics: ["none"],
      points: { question: points, scenario: points },
    }),
    topics: topics.map(topicKey),
    types: what === "open" ? ["open" as const] : MACHINE_MARKED_TYPES,
    [isTask(what) ? "scenarios" : "questions"]: difficulty ? { [difficulty]: wanted } : wanted,
    // Always stated, because `only` would otherwise let incidents into a row of scenarios.
    incidents: what === "incident",
    only:
      notPublic || (isTask(what) && spec.ownTools)
        ? itemsOf(pack)
            .filter(fits)
            .map((item) => item.id)
        : undefined,
  };
  const available = slotsOf({ sections: [section] }).flatMap((slot) => poolOf(pack, slot)).length;
  if (available < wanted) {
    const asked = count(
      wanted,
      [difficulty, notPublic && "reserved or private", NOUNS[what]].filter(Boolean).join(" "),
    );
    throw new AppError(
      "invalid",
      `A row asks for ${asked}${domain ? ` in ${domainTitle(pack, { domain })}` : ""}, and only ${available} fit. Ask for fewer, or widen it.`,
    );
  }
  return section;
}

/** The rows with the most filters are drawn first, so that a broader row cannot use up the items that they need. */
export function blueprintOf(pack: Pack, spec: Spec, drawn: Drawn | null): Blueprint {
  const width = ({ domain, difficulty }: Draw): number => Number(!domain) * 2 + Number(!difficulty);
  const draws = spec.draws
    .map((draw, at) => ({ draw, id: `draw-${at}` }))
    .sort((a, b) => width(a.draw) - width(b.draw));
  const sections = [
    ...spec.items.map(({ id, points }, at) => pickSection(pack, `item-${at}`, [id], points)),
    ...draws.map(({ draw, id }) =>
      drawn?.[id] ? pickSection(pack, id, drawn[id], draw.points) : drawSection(pack, spec, id, draw),
    ),
  ];
  return { title: spec.title, minutes: spec.minutes, passMark: spec.passMark ?? undefined, sections };
}

function shellQuestions(pack: Pack): string[] {
  return [...pack.questions.values()].filter((question) => typeOf(question).needsShell).map(({ id }) => id);
}

/**
 * Throws if there are too few items for the spec. Returns the draw that everybody shares, or null if each person gets
 * their own. If there are enough other items, it leaves out those in `avoid` and, when `shell` is false, questions that
 * need a shell.
 */
export function drawFor(
  pack: Pack,
  spec: Spec,
  { avoid = [], shell = true }: { avoid?: string[]; shell?: boolean } = {},
): Drawn | null {
  const usable = { ...pack, ...usableBank(pack, { shell: true }) };
  const items = drawItems(usable, blueprintOf(usable, spec, null), {
    seen: new Map([
      ...avoid.map((id) => [id, 1] as const),
      ...(shell ? [] : shellQuestions(pack)).map((id) => [id, 2] as const),
    ]),
    random: Math.random,
  });
  const drawn: Drawn = {};
  for (const { section, item } of items) drawn[section.id] = [...(drawn[section.id] ?? []), item.id];
  return spec.sameItems ? drawn : null;
}

export function countsOf(pack: Pack, spec: Spec): Counts {
  const picked = spec.items.flatMap(({ id }) => pack.scenarios.get(id) ?? []);
  const total = (wanted: Draw["what"]): number =>
    sizeOfSpec({
      draws: spec.draws.filter(({ what }) => what === wanted),
      items: picked.filter((item) => kindName(item) === wanted),
    });
  const scenarios = total("scenario");
  const incidents = total("incident");
  return { questions: sizeOfSpec(spec) - scenarios - incidents, scenarios, incidents };
}

/** In personal mode, only the administrator can start such an assessment. */
export function needsShell(pack: Pack, { spec, drawn }: { spec: Spec; drawn: Drawn | null }): boolean {
  const fixed = new Set([...spec.items.map(({ id }) => id), ...Object.values(drawn ?? {}).flat()]);
  const { scenarios, incidents } = countsOf(pack, spec);
  return scenarios + incidents > 0 || shellQuestions(pack).some((id) => fixed.has(id));
}
