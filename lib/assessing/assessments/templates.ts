import { covers } from "../../engine/content/blueprint";
import type { Role } from "../../engine/content/exam";
import { incidentsOf } from "../../engine/content/item";
import type { Pack } from "../../engine/content/pack";
import type { Incident } from "../../engine/content/scenario";
import { usableBank } from "../../learning/attempts/usable-bank";
import { longestMinutes, USUAL_POINTS } from "./rows";
import type { Draw, Spec } from "./spec";

const COMMON = {
  passMark: null,
  opensAt: null,
  closesAt: null,
  sameItems: true,
  credit: "partial",
  items: [],
} satisfies Partial<Spec>;

/**
 * A team gets a few questions from each of the role's domains, all at one difficulty, so that domains and rounds can be
 * compared. A take-home is mostly scenarios.
 */
export function template(role: Role, kind: Spec["kind"]): Spec {
  const [easier] = role.levels;
  const draw = (
    what: Draw["what"],
    count: number,
    difficulty: Draw["difficulty"],
    domain: string | null = null,
  ): Draw => ({ what, count, difficulty, domain, points: USUAL_POINTS[what] });
  const common = { ...COMMON, kind, role: role.id };
  if (kind === "take-home") {
    const draws = [
      ...role.levels.map((level) => draw("scenario", level === "medium" ? 2 : 1, level)),
      draw("question", 5, easier),
      draw("open", 1, null),
    ];
    return { ...common, title: `${role.title} take-home`, minutes: 75, ownTools: true, draws };
  }
  // Skip a domain in which the role has only one topic. It has too few questions for a column in the results.
  const named = role.topics.map((name) => name.split("/")[0] ?? "");
  const domains = [...new Set(named)].filter(
    (id) => role.topics.includes(id) || named.indexOf(id) !== named.lastIndexOf(id),
  );
  const draws = [...domains.map((domain) => draw("question", 3, "medium", domain)), draw("scenario", 2, easier)];
  return { ...common, title: `${role.title} skills check`, minutes: 60, ownTools: false, draws };
}

/** `title` is what its button says. */
export type Template = { title: string; spec: Spec };

/** Each draws an incident from each of its domains, within the topics of its role. */
const INCIDENT_TAKE_HOMES = [
  { title: "Senior engineer", role: "senior", domains: ["investigation", "recovery", "rewriting"] },
  { title: "Platform engineer", role: "devops", domains: ["gitops", "security", "workflows"] },
];
const LEAST_POOL = 2;
/** An incident's minutes are its author's guess, so the limit is a fifth more, rounded up to a quarter of an hour. */
const TIME = { margin: 1.2, step: 15 };

/**
 * The take-homes that are made of incidents. Incidents can be reserved, or need a tool that this server lacks, so a row
 * whose domain leaves no choice draws from any domain. A template with no choice at all is not offered.
 */
export function incidentTemplates(pack: Pack): Template[] {
  const usable = incidentsOf(usableBank(pack, { shell: true }));
  return INCIDENT_TAKE_HOMES.flatMap(({ title, role, domains }) => {
    const topics = pack.roles.find(({ id }) => id === role)?.topics ?? [];
    const poolIn = (domain: string | null): Incident[] =>
      usable.filter((incident) => covers(topics, incident) && (!domain || incident.domain === domain));
    if (poolIn(null).length <= domains.length) return [];
    const draws = domains.map(
      (domain): Draw => ({
        what: "incident",
        count: 1,
        difficulty: null,
        domain: poolIn(domain).length >= LEAST_POOL ? domain : null,
        points: USUAL_POINTS.incident,
      }),
    );
    const longest = longestMinutes(
      draws.map(({ count, domain }) => ({
        count,
        pool: poolIn(domain).map(({ id, incident: { minutes } }) => ({ id, minutes })),
      })),
    );
    const minutes = Math.ceil((longest * TIME.margin) / TIME.step) * TIME.step;
    // Own tools would leave most rows a single incident, since some are about the state of one's own clone.
    return {
      title,
      spec: { ...COMMON, kind: "take-home", role, title: `${title} take-home`, minutes, ownTools: false, draws },
    };
  });
}
