import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../db/client";
import { prepared } from "../../db/prepared";
import { assessments, assignments, organisations, people, sittings, users } from "../../db/schema";
import { type Sitting, selectSittings } from "../assessments/sittings";
import { AppError } from "../errors";
import { isLive } from "../mastery/embargo";
import { type Access, audit, found, mailFor, type Organisation } from "../orgs/access";
import { listPeople } from "../orgs/people";
import { count } from "../wording";
import { type Assessment, assessmentIn, toAssessment } from "./assessments";

export const STATUSES = ["upcoming", "waiting", "expired", "revoked", "live", "pending", "graded"] as const;
export type Status = (typeof STATUSES)[number];

/** `code` stands for the person where their name is not to be shown. `userId` is null until they have joined. */
export type Assignment = typeof assignments.$inferSelect & {
  assessment: Assessment;
  org: Organisation;
  name: string;
  code: string;
  userId: string | null;
  sitting?: Sitting;
  status: Status;
  /** The last moment at which it can be started. */
  startBy?: Date;
};

export const MAX_EXTRA_MINUTES = 7 * 24 * 60;

function statusOf({ revokedAt, sitting, startBy, assessment }: Omit<Assignment, "status">, now: Date): Status {
  if (sitting) return sitting.state;
  if (revokedAt) return "revoked";
  if (startBy && startBy <= now) return "expired";
  return assessment.spec.opensAt && new Date(assessment.spec.opensAt) > now ? "upcoming" : "waiting";
}

function joined(db: Db, where: SQL | undefined) {
  return db
    .select({
      assignment: assignments,
      assessment: assessments,
      org: organisations,
      person: people,
      candidate: users.name,
    })
    .from(assignments)
    .innerJoin(assessments, eq(assessments.id, assignments.assessmentId))
    .innerJoin(organisations, eq(organisations.id, assessments.orgId))
    .leftJoin(people, eq(people.id, assignments.personId))
    .leftJoin(users, eq(users.id, assignments.candidateId))
    .where(where)
    .orderBy(assignments.createdAt, people.name, assignments.id);
}

/** Oldest first. `where` must say whose they are. */
export async function selectAssignments(db: Db, where: SQL | undefined): Promise<Assignment[]> {
  return withSittings(db, await joined(db, where));
}

async function withSittings(db: Db, rows: Awaited<ReturnType<typeof joined>>): Promise<Assignment[]> {
  if (rows.length === 0) return [];
  const sat = await selectSittings(
    db,
    inArray(
      sittings.assignmentId,
      rows.map(({ assignment }) => assignment.id),
    ),
  );
  const [byAssignment, parsed] = [
    new Map(sat.map((sitting) => [sitting.assignmentId, sitting])),
    new Map<string, Assessment>(),
  ];
  return rows.map(({ assignment, org, person, candidate, assessment: row }) => {
    const assessment = parsed.get(row.id) ?? toAssessment(row);
    parsed.set(row.id, assessment);
    const limits = [assignment.expiresAt, assessment.spec.closesAt].flatMap((limit) =>
      limit ? [new Date(limit).getTime()] : [],
    );
    const known = {
      ...{
        ...assignment,
        assessment,
        org,
        sitting: byAssignment.get(assignment.id),
        code: assignment.id.slice(0, 6).toUpperCase(),
      },
      ...{
        name: person?.name ?? candidate ?? "",
        email: person?.email ?? assignment.email,
        userId: person?.userId ?? assignment.candidateId,
      },
      startBy: limits.length > 0 ? new Date(Math.min(...limits)) : undefined,
    };
    return { ...known, status: statusOf(known, new Date()) };
  });
}

export function listAssignments(db: Db, { org }: Access, assessmentId?: string): Promise<Assignment[]> {
  return selectAssignments(
    db,
    and(eq(assessments.orgId, org.id), assessmentId ? eq(assessments.id, assessmentId) : undefined),
  );
}

export async function assignmentIn(db: Db, { org }: Access, id: string): Promise<Assignment> {
  return found(await selectAssignments(db, and(eq(assessments.orgId, org.id), eq(assignments.id, id))), "invitation");
}

const assignedTo = prepared("own-assignments", (db) => joined(db, eq(people.userId, sql.placeholder("userId"))));

/** What has been assigned to a member, in all of their organisations. */
export async function ownAssignments(db: Db, userId: string, id?: string): Promise<Assignment[]> {
  return id
    ? selectAssignments(db, and(eq(people.userId, userId), eq(assignments.id, id)))
    : withSittings(db, await assignedTo(db).execute({ userId }));
}

/** How the audit log names them. */
export function onRecord({ candidateId, code, name, assessment }: Assignment): string {
  return `${candidateId ? `candidate ${code}` : name} in “${assessment.spec.title}”`;
}

/** Those who have it already, and ids that are not this organisation's, are passed over. */
export function assignPeople(
  db: Db,
  access: Access,
  options: { assessmentId: string; personIds: string[] },
): Promise<void> {
  const { assessmentId, personIds } = options;
  return db.transaction(async (tx) => {
    const { spec } = await assessmentIn(tx, access, assessmentId);
    if (spec.kind !== "team") throw new AppError("invalid", "A take-home is sent to candidates, not assigned.");
    const chosen = (await listPeople(tx, access)).filter(({ id }) => personIds.includes(id));
    if (chosen.length === 0) throw new AppError("invalid", "Choose who is to take it.");
    const added = await tx
      .insert(assignments)
      .values(chosen.map(({ id }) => ({ assessmentId, personId: id })))
      .onConflictDoNothing()
      .returning();
    const mails = added.flatMap(({ id, personId }) => {
      const person = chosen.find((each) => each.id === personId);
      const joining = person?.link ? `First join, with the link that is yours alone:\n\n${person.link}\n\nThen ` : "";
      const text = `${access.org.name} has asked you to take “${spec.title}”. It takes up to ${spec.minutes} minutes, from when you choose to start.\n\n${joining}${joining ? "open" : "Open"} it here:\n\n${access.site.origin}/assigned/${id}`;
      return person?.email
        ? [{ personId: person.id, to: person.email, subject: `${access.org.name}: ${spec.title}`, text }]
        : [];
    });
    await mailFor(tx, access, mails);
    if (added.length > 0) await audit(tx, access, `Assigned “${spec.title}” to ${count(added.length, "member")}`);
  });
}

/** Sets the extra time in all. It moves the deadline of a sitting that is under way, and so can then only grow. */
export function setExtraTime(db: Db, access: Access, { id, minutes }: { id: string; minutes: number }): Promise<void> {
  return db.transaction(async (tx) => {
    await assignmentIn(tx, access, id);
    await tx.select({ id: assignments.id }).from(assignments).where(eq(assignments.id, id)).for("no key update");
    const assignment = await assignmentIn(tx, access, id);
    const more = minutes - assignment.extraMinutes;
    if (more === 0) return;
    if (access.actorId && assignment.userId === access.actorId)
      throw new AppError("forbidden", "Someone else must give you extra time.");
    if (assignment.sitting) {
      if (more < 0) throw new AppError("invalid", "Time cannot be taken away once they have begun.");
      const deadline = sql`${sittings.deadline} + ${more} * interval '1 minute'`;
      const moved = await tx
        .update(sittings)
        .set({ deadline })
        .where(and(eq(sittings.assignmentId, id), isLive))
        .returning({ id: sittings.id });
      if (moved.length === 0) throw new AppError("conflict", "Their sitting has ended.");
    }
    await tx.update(assignments).set({ extraMinutes: minutes }).where(eq(assignments.id, id));
    await audit(tx, access, `Gave ${count(minutes, "extra minute")} in all to ${onRecord(assignment)}`);
  });
}

/** Takes back an assignment that a member has not begun. */
export function unassign(db: Db, access: Access, id: string): Promise<void> {
  return db.transaction(async (tx) => {
    await assignmentIn(tx, access, id);
    await tx.select({ id: assignments.id }).from(assignments).where(eq(assignments.id, id)).for("update");
    const assignment = await assignmentIn(tx, access, id);
    if (assignment.sitting || assignment.candidateId)
      throw new AppError("conflict", "Only a member who has not begun can be taken off it.");
    await tx.delete(assignments).where(eq(assignments.id, id));
    await audit(tx, access, `Unassigned ${onRecord(assignment)}`);
  });
}
