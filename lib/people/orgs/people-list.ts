import { and, eq, inArray, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import {
  inBatchesById,
  inOrderOf,
  type ListQuery,
  loadPage,
  matchesSearch,
  nameOrder,
  type Page,
  sortedBy,
} from "../../../db/lists";
import { people, teamMembers, teams } from "../../../db/schema";
import type { Access, OrgRole } from "./access";
import { listPeople, type Person, personStatus } from "./people";

export const PEOPLE_SORTS = ["name", "role", "status"] as const;

/** `team` is a team's id. */
export type PeopleQuery = ListQuery<(typeof PEOPLE_SORTS)[number]> & {
  role?: OrgRole;
  status?: Person["status"];
  team?: string;
};

const ORDERS = {
  name: nameOrder(people.name),
  role: sql`array_position(array['owner', 'manager', 'member'], ${people.role})`,
  status: personStatus,
};

/** Whether a person is in one of the organisation's teams that `which` matches. */
export function inTeam(db: Db, { org }: Access, which: SQL | undefined): SQL {
  const members = db
    .select({ id: teamMembers.personId })
    .from(teamMembers)
    .innerJoin(teams, eq(teams.id, teamMembers.teamId))
    .where(and(eq(teams.orgId, org.id), which));
  return inArray(people.id, members);
}

export function countPeople(db: Db, { org }: Access, where?: SQL): Promise<number> {
  return db.$count(people, and(eq(people.orgId, org.id), where));
}

function sortedIds(db: Db, { org }: Access, where?: SQL, sort: PeopleQuery["sort"] = "name") {
  return db
    .select({ id: people.id })
    .from(people)
    .where(and(eq(people.orgId, org.id), where))
    .orderBy(...sortedBy(ORDERS, sort, ORDERS.name, people.id));
}

function withIds(db: Db, access: Access, ids: string[]): Promise<Person[]> {
  return listPeople(db, access, inArray(people.id, ids));
}

/** A search finds people by name and address, or by the name of a team. `among` narrows the roster first. */
export async function pagePeople(db: Db, access: Access, query: PeopleQuery, among?: SQL): Promise<Page<Person>> {
  const { q, role, status, team } = query;
  const named = matchesSearch(q, people.name, people.email);
  const where = and(
    among,
    named && or(named, inTeam(db, access, matchesSearch(q, teams.name))),
    role && eq(people.role, role),
    status && eq(personStatus, status),
    team ? inTeam(db, access, eq(teams.id, team)) : undefined,
  );
  return loadPage(await countPeople(db, access, where), query.page, async ({ offset, limit }) =>
    inOrderOf(await sortedIds(db, access, where, query.sort).offset(offset).limit(limit), (ids) =>
      withIds(db, access, ids),
    ),
  );
}

/** The whole roster, by name. */
export async function* peopleInBatches(db: Db, access: Access): AsyncGenerator<Person[]> {
  yield* inBatchesById(await sortedIds(db, access), (ids) => withIds(db, access, ids));
}
