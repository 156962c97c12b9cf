import { eq } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { assessments, organisations } from "../../../db/schema";
import { count, list } from "../../base/wording";
import { nounOf, shortSlots } from "../../engine/content/blueprint";
import type { Pack } from "../../engine/content/pack";
import { type Reservations, without, withPairs } from "../../engine/content/reserved";
import { topicsTooSmall } from "../../learning/mastery/topic-mastery";
import { toAssessment } from "../assessments/assessments";
import { interviewBlueprint, LENGTHS, type Length } from "../sittings/interviews";

/** What learners cannot do with this pack for lack of items, in sentences for the administrator. */
function shortages(pack: Pack): string[] {
  const exams = [...pack.exams.values()].flatMap((exam) =>
    shortSlots(pack, exam).map((slot) => {
      const { section, difficulty, count: needed } = slot;
      const what = count(needed, [difficulty, nounOf(slot)].filter(Boolean).join(" "));
      return `The exam “${exam.title}” cannot be started: “${section.title}” needs ${what}.`;
    }),
  );
  const interviews = pack.roles.flatMap((role) => {
    const minutes = (Object.keys(LENGTHS) as Length[])
      .map((length) => interviewBlueprint(role, length, { shell: true }))
      .filter((blueprint) => shortSlots(pack, blueprint).length > 0)
      .map((blueprint) => String(blueprint.minutes));
    return minutes.length > 0
      ? [`The mock interview “${role.title}” cannot be started at ${list(minutes, "disjunction")} minutes.`]
      : [];
  });
  const topics = topicsTooSmall(pack).map(
    ({ title }) => `The topic “${title}” has too few questions, so it is removed from study plans.`,
  );
  return [...exams, ...interviews, ...topics];
}

/** What practice lacks without the `reserved` items, that it did not lack without those in `before`. */
export function shortagesCaused(pack: Pack, reserved: Iterable<string>, before: Iterable<string> = []): string[] {
  const earlier = new Set(shortages(without(pack, withPairs(pack, before))));
  return shortages(without(pack, withPairs(pack, reserved))).filter((shortage) => !earlier.has(shortage));
}

/** The names of the organisations that have picked or drawn one of these items, and may not use reserved ones. */
async function organisationsShutOut(db: Db, reservations: Reservations, ids: Set<string>): Promise<string[]> {
  const { organisations: allowed } = reservations;
  if (allowed === "all") return [];
  const rows = await db
    .select({ assessment: assessments, name: organisations.name })
    .from(assessments)
    .innerJoin(organisations, eq(organisations.id, assessments.orgId));
  const affected = rows.filter(({ assessment }) => {
    const { orgId, spec, drawn } = toAssessment(assessment);
    const used = [...spec.items.map(({ id }) => id), ...Object.values(drawn ?? {}).flat()];
    return !allowed.has(orgId) && used.some((id) => ids.has(id));
  });
  return [...new Map(affected.map(({ assessment, name }) => [assessment.orgId, `“${name}”`])).values()];
}

/** What would stop working if these items were reserved too. */
export async function warningsFor(
  db: Db,
  { pack, reservations, ids }: { pack: Pack; reservations: Reservations; ids: string[] },
): Promise<string[]> {
  const warnings = shortagesCaused(pack, [...reservations.items, ...ids], reservations.items);
  const shutOut = await organisationsShutOut(db, reservations, withPairs(pack, ids));
  if (shutOut.length === 0) return warnings;
  return [
    ...warnings,
    `${list(shutOut)} may not use reserved items. Until you allow it, their assessments that have one cannot be started, and their reports hide the work on it.`,
  ];
}
