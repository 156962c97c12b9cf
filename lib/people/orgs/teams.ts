import { and, eq, exists, getTableColumns, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { type ListQuery, loadPage, matchesSearch, nameOrder, type Page, type Range, sortedBy } from "../../../db/lists";
import { people, teamMembers, teams } from "../../../db/schema";
import { nameSchema } from "../auth/credentials";
import { randomToken } from "../auth/secrets";
import { type Access, firstOrNotFound } from "./access";
import { audit } from "./audit";

export type Team = typeof teams.$inferSelect;

/** A roster's cell separates teams with these. */
export const TEAM_SEPARATOR = /[;|]/;

export const teamNameSchema = z.pipe(
  nameSchema.min(1, "Name the team."),
  z.string().refine((name) => !TEAM_SEPARATOR.test(name), "A team's name cannot contain ; or |."),
);

export function listTeams(db: Db, { org }: Access): Promise<Team[]> {
  return db.select().from(teams).where(eq(teams.orgId, org.id)).orderBy(teams.name);
}

export async function findTeam(db: Db, { org }: Access, id: string): Promise<Team | undefined> {
  return (
    await db
      .select()
      .from(teams)
      .where(and(eq(teams.orgId, org.id), eq(teams.id, id)))
  )[0];
}

export const TEAM_SORTS = ["name", "members"] as const;

export type CountedTeam = Team & { members: number };

/** With `among`, it counts only those people, and leaves out the teams that have none of them. */
export async function pageTeams(
  db: Db,
  { org }: Access,
  { q, sort = "name", page }: ListQuery<(typeof TEAM_SORTS)[number]>,
  { among, size }: { among?: SQL; size?: number } = {},
): Promise<Page<CountedTeam>> {
  const counted = db
    .select({ id: teamMembers.teamId })
    .from(teamMembers)
    .innerJoin(people, eq(people.id, teamMembers.personId))
    .where(and(eq(teamMembers.teamId, teams.id), among));
  const members = sql`(select count(*) from ${counted} as counted)`.mapWith(Number);
  const where = and(eq(teams.orgId, org.id), matchesSearch(q, teams.name), among && exists(counted));
  const name = nameOrder(teams.name);
  const load = ({ offset, limit }: Range): Promise<CountedTeam[]> =>
    db
      .select({ ...getTableColumns(teams), members })
      .from(teams)
      .where(where)
      .orderBy(...sortedBy({ name, members }, sort, name, teams.id))
      .offset(offset)
      .limit(limit);
  return loadPage(await db.$count(teams, where), page, load, size);
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Finds the team with this name, ignoring case, or creates it. A caller with many names passes `all` the teams. */
export async function ensureTeam(tx: Db, access: Access, name: string, all?: Team[]): Promise<Team> {
  const known = (all ?? (await listTeams(tx, access))).find((team) => sameName(team.name, name));
  if (known) return known;
  await audit(tx, access, `Created the team ${name}`);
  return firstOrNotFound(
    await tx
      .insert(teams)
      .values({ orgId: access.org.id, name })
      .onConflictDoUpdate({ target: [teams.orgId, teams.name], set: { name } })
      .returning(),
    "team",
  );
}

export function changeTeam(
  db: Db,
  access: Access,
  { teamId, change }: { teamId: string; change: "open" | "close" | "delete" },
): Promise<void> {
  const own = and(eq(teams.id, teamId), eq(teams.orgId, access.org.id));
  return db.transaction(async (tx) => {
    const changed =
      change === "delete"
        ? tx.delete(teams).where(own)
        : tx
            .update(teams)
            .set({ token: change === "open" ? randomToken() : null })
            .where(own);
    const { name } = firstOrNotFound(await changed.returning(), "team");
    const words = { open: "Turned on the joining link of", close: "Turned off the joining link of", delete: "Deleted" };
    await audit(tx, access, `${words[change]} the team ${name}`);
  });
}
