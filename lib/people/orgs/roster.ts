import { eq, inArray } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { organisations, people, teamMembers } from "../../../db/schema";
import { streamCsv } from "../../base/csv";
import { AppError } from "../../base/errors";
import { count } from "../../base/wording";
import type { Access } from "./access";
import { audit } from "./audit";
import { invitationMail, newInvitation } from "./invitations";
import { queueOrganisationMail } from "./mailing";
import { listPeople, mayManageRole, type Person } from "./people";
import { peopleInBatches } from "./people-list";
import type { RawRow } from "./roster/cells";
import { type PlannedRow, planRows } from "./roster/plan";
import { type Reading, type RosterSource, readRoster } from "./roster/read";
import { ensureTeam, listTeams } from "./teams";

export type RosterImport = RosterSource & { team?: string };

export type RosterPreview = Omit<Reading, "rows"> & { rows: PlannedRow[] };

function withAddresses(db: Db, access: Access, rows: PlannedRow[]): Promise<Person[]> {
  return listPeople(
    db,
    access,
    inArray(
      people.email,
      rows.map(({ email }) => email),
    ),
  );
}

/** A first plan finds the file's addresses, so that only those people are loaded, however long the roster is. */
async function planFor(db: Db, access: Access, rows: RawRow[], team?: string): Promise<PlannedRow[]> {
  const plan = (known: Person[]): PlannedRow[] =>
    planRows(rows, {
      known: new Map(known.map((person) => [person.email, person])),
      team,
      mayInvite: (role) => mayManageRole(access, role),
    });
  return plan(
    await withAddresses(
      db,
      access,
      plan([]).filter(({ email }) => !email.includes("\0")),
    ),
  );
}

/** Works out what an import would do, without changing anything. */
export async function previewRoster(db: Db, access: Access, roster: RosterImport): Promise<RosterPreview> {
  const reading = await readRoster(roster);
  return { ...reading, rows: await planFor(db, access, reading.rows, roster.team) };
}

/** Does what the plan says, and leaves out the rows with problems. Doing it twice adds nobody twice. */
export async function importRoster(db: Db, access: Access, roster: RosterImport): Promise<void> {
  const orgId = access.org.id;
  const reading = await readRoster(roster);
  if (reading.question) throw new AppError("invalid", reading.question);
  return db.transaction(async (tx) => {
    await tx
      .select({ id: organisations.id })
      .from(organisations)
      .where(eq(organisations.id, orgId))
      .for("no key update");
    const rows = (await planFor(tx, access, reading.rows, roster.team)).filter(
      ({ action }) => action === "invite" || action === "update",
    );
    const fresh = rows
      .filter(({ action }) => action === "invite")
      .map(({ email, name, role }) => ({ orgId, email, name, role, ...newInvitation() }));
    const invited = fresh.length > 0 ? await tx.insert(people).values(fresh).returning() : [];
    const ids = new Map((await withAddresses(tx, access, rows)).map(({ email, id }) => [email, id]));
    const knownTeams = await listTeams(tx, access);
    for (const name of new Set(rows.flatMap(({ teams }) => teams))) {
      const team = await ensureTeam(tx, access, name, knownTeams);
      knownTeams.push(team);
      const members = rows
        .filter(({ teams }) => teams.includes(name))
        .map(({ email }) => ({ teamId: team.id, personId: ids.get(email) ?? "" }));
      await tx.insert(teamMembers).values(members).onConflictDoNothing();
    }
    await queueOrganisationMail(
      tx,
      access,
      invited.flatMap((person) => invitationMail(access, person)),
    );
    for (const { name, role } of invited.filter((person) => person.role !== "member"))
      await audit(tx, access, `Invited ${name} as ${role}`);
    if (rows.length > 0)
      await audit(
        tx,
        access,
        `Imported a roster: ${count(invited.length, "invitation")}, and ${rows.length - invited.length} added to teams`,
      );
  });
}

export async function* exportRoster(db: Db, access: Access): AsyncGenerator<string> {
  await audit(db, access, "Exported the roster");
  yield* streamCsv(
    ["Name", "Email", "Role", "Teams", "Status", "Invitation link", "Verified"],
    peopleInBatches(db, access),
    ({ name, email, role, teams, status, link, emailVerified }) => [
      name,
      email,
      role,
      teams.map((team) => team.name).join("; "),
      status,
      link,
      emailVerified === undefined ? "" : emailVerified ? "yes" : "no",
    ],
  );
}
