import { and, eq, inArray, not, or, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { assignments, people } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { count } from "../../base/wording";
import type { Access } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";
import { queueOrganisationMail } from "../../people/orgs/mailing";
import { listPeople } from "../../people/orgs/people";
import { extendDeadline } from "../sittings/ending";
import { getAssessment } from "./assessments";
import { type Group, inGroup } from "./assignable";
import { type Assignment, auditName, getAssignment, lockAssignment } from "./assignments";

/** Postgres takes at most 65,535 values in one statement. */
const ROWS_PER_INSERT = 5000;

/**
 * Assigns it to `personIds`, and to the `group` without `exceptIds`. Skips people who are already assigned, and ids that
 * belong to another organisation.
 */
export function assignPeople(
  db: Db,
  access: Access,
  options: { assessmentId: string; personIds: string[]; group?: Group["id"]; exceptIds?: string[] },
): Promise<void> {
  const { assessmentId, personIds, group = "nobody", exceptIds = [] } = options;
  const isOneOf = (ids: string[]): SQL =>
    inArray(
      people.id,
      ids.filter((id) => z.uuid().safeParse(id).success),
    );
  return db.transaction(async (tx) => {
    const assessment = await getAssessment(tx, access, assessmentId);
    const { spec } = assessment;
    if (spec.kind !== "team") throw new AppError("invalid", "A take-home is sent to candidates, not assigned.");
    const grouped = and(inGroup(tx, access, assessment, group), not(isOneOf(exceptIds)));
    const chosen = await listPeople(tx, access, or(isOneOf(personIds), grouped));
    if (chosen.length === 0) throw new AppError("invalid", "Choose who should take it.");
    const added = [];
    for (let first = 0; first < chosen.length; first += ROWS_PER_INSERT) {
      const rows = chosen.slice(first, first + ROWS_PER_INSERT).map(({ id }) => ({ assessmentId, personId: id }));
      added.push(...(await tx.insert(assignments).values(rows).onConflictDoNothing().returning()));
    }
    const byId = new Map(chosen.map((person) => [person.id, person]));
    const mails = added.flatMap(({ id, personId }) => {
      const person = byId.get(personId ?? "");
      const joining = person?.link ? `First join, with your personal link:\n\n${person.link}\n\nThen ` : "";
      const text = `${access.org.name} has asked you to take “${spec.title}”. It takes up to ${spec.minutes} minutes, from when you choose to start.\n\n${joining}${joining ? "open" : "Open"} it here:\n\n${access.site.origin}/assigned/${id}`;
      return person?.email
        ? [{ personId: person.id, to: person.email, subject: `${access.org.name}: ${spec.title}`, text }]
        : [];
    });
    await queueOrganisationMail(tx, access, mails);
    if (added.length > 0) await audit(tx, access, `Assigned “${spec.title}” to ${count(added.length, "member")}`);
  });
}

/** Takes the same row lock as `startAssignment`, so a change cannot overlap the start of the sitting. */
function changeAssignment(
  db: Db,
  access: Access,
  id: string,
  change: (tx: Db, assignment: Assignment) => Promise<void>,
): Promise<void> {
  return db.transaction(async (tx) => {
    // Check access before locking, so that nobody can lock another organisation's row.
    await getAssignment(tx, access, id);
    await lockAssignment(tx, id);
    await change(tx, await getAssignment(tx, access, id));
  });
}

/** Sets the total extra time. During a sitting this moves the deadline, and the time can only be increased. */
export function setExtraTime(db: Db, access: Access, { id, minutes }: { id: string; minutes: number }): Promise<void> {
  return changeAssignment(db, access, id, async (tx, assignment) => {
    const addedMinutes = minutes - assignment.extraMinutes;
    if (addedMinutes === 0) return;
    if (access.actorId && assignment.userId === access.actorId)
      throw new AppError("forbidden", "Someone else must give you extra time.");
    if (assignment.sitting) {
      if (addedMinutes < 0) throw new AppError("invalid", "Time cannot be taken away once they have begun.");
      if (!(await extendDeadline(tx, id, addedMinutes))) throw new AppError("conflict", "Their test has ended.");
    }
    await tx.update(assignments).set({ extraMinutes: minutes }).where(eq(assignments.id, id));
    await audit(tx, access, `Gave ${count(minutes, "extra minute")} in all to ${auditName(assignment)}`);
  });
}

/** Takes back an assignment that a member has not begun. */
export function unassign(db: Db, access: Access, id: string): Promise<void> {
  return changeAssignment(db, access, id, async (tx, assignment) => {
    if (assignment.sitting || assignment.candidateId)
      throw new AppError("conflict", "Only a member who has not begun can be taken off it.");
    await tx.delete(assignments).where(eq(assignments.id, id));
    await audit(tx, access, `Unassigned ${auditName(assignment)}`);
  });
}
