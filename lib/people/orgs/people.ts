import { and, eq, isNotNull, ne, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { nameOrder } from "../../../db/lists";
import { organisations, people, teamMembers, teams, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { type Access, firstOrNotFound, type OrgRole, requireOwner } from "./access";
import { audit } from "./audit";

export type PersonRow = typeof people.$inferSelect;

/** `link` is their invitation. It is set only while the invitation is open, and if this manager may see it. */
export type Person = Omit<PersonRow, "token"> & {
  teams: { id: string; name: string }[];
  status: "joined" | "invited" | "expired";
  link?: string;
  /** Whether the account that joined has verified this address. Undefined if there is no account or no address. */
  emailVerified?: boolean;
};

export function joinLink({ site }: Pick<Access, "site">, token: string): string {
  return `${site.origin}/join/${token}`;
}

/** A manager may manage only members. With an owner's invitation link, a manager could become an owner. */
export function mayManageRole(access: Access, role: OrgRole): boolean {
  return access.role === "owner" || role === "member";
}

export const personStatus: SQL<Person["status"]> = sql`case when ${people.userId} is not null then 'joined'
  when ${people.invitedUntil} > now() then 'invited' else 'expired' end`;

/** By name. Without `where` it is the whole roster, which can be long: a page calls `pagePeople`. */
export async function listPeople(db: Db, access: Access, where?: SQL): Promise<Person[]> {
  const ownTeams = sql<Person["teams"]>`(
    select coalesce(json_agg(json_build_object('id', ${teams.id}, 'name', ${teams.name}) order by ${teams.name}), '[]')
    from ${teamMembers} join ${teams} on ${teams.id} = ${teamMembers.teamId} where ${teamMembers.personId} = ${people.id})`;
  const rows = await db
    .select({
      person: people,
      account: { id: users.id, email: users.email, emailVerifiedAt: users.emailVerifiedAt },
      status: personStatus,
      teams: ownTeams,
    })
    .from(people)
    .leftJoin(users, eq(users.id, people.userId))
    .where(and(eq(people.orgId, access.org.id), where))
    .orderBy(nameOrder(people.name), people.id);
  return rows.map(({ person: { token, ...row }, account, status, teams }): Person => {
    const link = token && status === "invited" && mayManageRole(access, row.role) ? joinLink(access, token) : undefined;
    const emailVerified =
      account && row.email ? account.email === row.email && account.emailVerifiedAt !== null : undefined;
    return { ...row, status, link, emailVerified, teams };
  });
}

export async function getPerson(db: Db, access: Access, personId: string): Promise<PersonRow> {
  const person = firstOrNotFound(
    await db
      .select()
      .from(people)
      .where(and(eq(people.id, personId), eq(people.orgId, access.org.id))),
    "person",
  );
  if (!mayManageRole(access, person.role)) requireOwner(access);
  return person;
}

/**
 * Call before a person leaves or changes role. Throws for the last owner. The lock stops two owners leaving at once.
 */
export async function prepareOwnerRemoval(tx: Db, leaving: PersonRow): Promise<void> {
  if (leaving.role !== "owner") return;
  const [org] = await tx.select().from(organisations).where(eq(organisations.id, leaving.orgId)).for("no key update");
  const others = and(
    eq(people.orgId, leaving.orgId),
    ne(people.id, leaving.id),
    isNotNull(people.userId),
    eq(people.role, "owner"),
  );
  if ((await tx.select({ id: people.id }).from(people).where(others)).length === 0)
    throw new AppError(
      "conflict",
      `${org?.name} needs an owner. First make someone else one, or delete the organisation.`,
    );
  // An owner has seen the open invitations for owners and managers. Cancel them, so that they cannot rejoin by one.
  if (leaving.userId)
    await tx
      .update(people)
      .set({ token: null, invitedUntil: null })
      .where(and(eq(people.orgId, leaving.orgId), ne(people.role, "member")));
}

export function updatePerson(
  db: Db,
  access: Access,
  options: { personId: string; role: OrgRole; teamIds: string[] },
): Promise<void> {
  const { personId, role, teamIds } = options;
  return db.transaction(async (tx) => {
    const person = await getPerson(tx, access, personId);
    if (role !== person.role) {
      requireOwner(access);
      await prepareOwnerRemoval(tx, person);
      // Cancel the old link: managers may have seen it, and it would now grant the new role.
      await tx
        .update(people)
        .set({ role, ...(person.token && { token: null, invitedUntil: null }) })
        .where(eq(people.id, personId));
    }
    const chosen = (await tx.select().from(teams).where(eq(teams.orgId, access.org.id))).filter(({ id }) =>
      teamIds.includes(id),
    );
    await tx.delete(teamMembers).where(eq(teamMembers.personId, personId));
    if (chosen.length > 0) await tx.insert(teamMembers).values(chosen.map(({ id }) => ({ teamId: id, personId })));
    await audit(
      tx,
      access,
      `Set ${person.name} to ${role}, in ${chosen.map(({ name }) => name).join(", ") || "no team"}`,
    );
  });
}

/** Also deletes their invitation, their assignments and their results in this organisation. */
export function removePerson(db: Db, access: Access, personId: string): Promise<void> {
  return db.transaction(async (tx) => {
    const person = await getPerson(tx, access, personId);
    await prepareOwnerRemoval(tx, person);
    await tx.delete(people).where(eq(people.id, personId));
    await audit(tx, access, `Removed ${person.name}`);
  });
}

export function leaveOrganisation(db: Db, { userId, orgId }: { userId: string; orgId: string }): Promise<void> {
  return db.transaction(async (tx) => {
    const person = firstOrNotFound(
      await tx
        .select()
        .from(people)
        .where(and(eq(people.userId, userId), eq(people.orgId, orgId))),
      "organisation",
    );
    await prepareOwnerRemoval(tx, person);
    await tx.delete(people).where(eq(people.id, person.id));
    await audit(tx, { org: { id: orgId }, actorId: userId }, "Left the organisation");
  });
}

/** An account has lost its address to the real owner, who must be able to take their own place on each roster. */
export async function forgetRosterAddress(tx: Db, userId: string, email: string): Promise<void> {
  await tx
    .update(people)
    .set({ email: null })
    .where(and(eq(people.userId, userId), eq(people.email, email)));
}
