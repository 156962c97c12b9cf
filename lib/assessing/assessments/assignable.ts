import { and, eq, inArray, not, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import type { ListQuery, Page } from "../../../db/lists";
import { assignments, people, teams } from "../../../db/schema";
import type { Access } from "../../people/orgs/access";
import { countPeople, inTeam, pagePeople } from "../../people/orgs/people-list";
import { pageTeams } from "../../people/orgs/teams";
import type { Assessment } from "./assessments";

// Who can be given a team assessment. A choice is a group with exceptions, so the browser never needs the whole roster.

const TEAMS_OFFERED = 20;

/** `earlier` is those who had the previous round. An id is a team's. */
export const groupSchema = z.union([z.enum(["everyone", "members", "earlier", "nobody"]), z.uuid()]);

export type Group = { id: z.infer<typeof groupSchema>; size: number };

/** `groups` are the ids of the groups that they are in. */
export type Assignable = { id: string; name: string; groups: string[] };

/** One page of those who do not have the assessment yet, and the teams that such people are in. */
export type Offer = { people: Page<Assignable>; teams: Page<Group & { name: string }> };

function hasAssignment(assessmentId: string | null): SQL {
  return sql`exists (select from ${assignments} where assessment_id = ${assessmentId} and person_id = ${people}.id)`;
}

export function inGroup(db: Db, access: Access, { previousId }: Assessment, group: Group["id"]): SQL {
  if (group === "everyone") return sql`true`;
  if (group === "nobody") return sql`false`;
  if (group === "members") return eq(people.role, "member");
  return group === "earlier" ? hasAssignment(previousId) : inTeam(db, access, eq(teams.id, group));
}

export async function loadOffer(db: Db, access: Access, assessment: Assessment, query: ListQuery): Promise<Offer> {
  const among = not(hasAssignment(assessment.id));
  const [found, foundTeams] = await Promise.all([
    pagePeople(db, access, query, among),
    pageTeams(db, access, { q: query.q }, { among, size: TEAMS_OFFERED }),
  ]);
  const shown = inArray(
    people.id,
    found.items.map(({ id }) => id),
  );
  const earlier = await db
    .select({ id: people.id })
    .from(people)
    .where(and(shown, hasAssignment(assessment.previousId)));
  const items = found.items.map(({ id, name, role, teams: own }) => ({
    id,
    name,
    groups: [
      "everyone",
      ...(role === "member" ? ["members"] : []),
      ...(earlier.some((person) => person.id === id) ? ["earlier"] : []),
      ...own.map((team) => team.id),
    ],
  }));
  return {
    people: { ...found, items },
    teams: { ...foundTeams, items: foundTeams.items.map(({ id, name, members }) => ({ id, name, size: members })) },
  };
}

export function countAssigned(db: Db, access: Access, assessmentId: string | null): Promise<number> {
  return countPeople(db, access, hasAssignment(assessmentId));
}

/** For an assessment that nobody has yet: those who had the previous round or, if there are none, every member. */
export async function suggestGroup(db: Db, access: Access, assessment: Assessment): Promise<Group> {
  const earlier = await countAssigned(db, access, assessment.previousId);
  if (earlier > 0) return { id: "earlier", size: earlier };
  return { id: "members", size: await countPeople(db, access, inGroup(db, access, assessment, "members")) };
}
