import type { Role } from "../../engine/content/exam";
import type { Draw, Spec } from "./spec";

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
  ): Draw => ({ what, count, difficulty, domain, points: { question: 1, open: 3, scenario: 4 }[what] });
  const common = {
    kind,
    role: role.id,
    passMark: null,
    opensAt: null,
    closesAt: null,
    sameItems: true,
    credit: "partial" as const,
    items: [],
  };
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
