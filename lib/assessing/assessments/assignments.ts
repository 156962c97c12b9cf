import { and, eq, inArray, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { inBatchesById } from "../../../db/lists";
import { prepared } from "../../../db/prepared";
import { assessments, assignments, organisations, people, users } from "../../../db/schema";
import { type Access, firstOrNotFound, type Organisation } from "../../people/orgs/access";
import { sittingStateIn } from "../sittings/by-assignment";
import { type Sitting, sittingsOfAssignments } from "../sittings/sittings";
import { type Assessment, toAssessment } from "./assessments";

export const STATUSES = ["upcoming", "waiting", "expired", "revoked", "live", "pending", "graded"] as const;
export type Status = (typeof STATUSES)[number];

/** `code` identifies the person where their name must be hidden. `userId` is null until they have joined. */
export type Assignment = typeof assignments.$inferSelect & {
  assessment: Assessment;
  org: Organisation;
  name: string;
  code: string;
  userId: string | null;
  /** Whether a member's account has verified `email`. Undefined for a candidate, and for someone yet to join. */
  emailVerified?: boolean;
  sitting?: Sitting;
  status: Status;
  /** The last moment at which it can be started. */
  startBy?: Date;
};

export const MAX_EXTRA_MINUTES = 7 * 24 * 60;

export function codeOf(assignmentId: string): string {
  return assignmentId.slice(0, 6).toUpperCase();
}

/** `codeOf`, in SQL. */
export function codeIn(assignmentId: SQLWrapper): SQL<string> {
  return sql`upper(left(${assignmentId}::text, 6))`;
}

/** `statusOf`, in SQL, for a query that joins assignments to `sittingsIn`. A test holds the two together. */
export function statusIn({ id, spec: { opensAt, closesAt } }: Assessment): SQL<Status> {
  const { expiresAt, firstExpiresAt, revokedAt } = assignments;
  const linkEnds = sql`case when ${expiresAt} is not null then greatest(${expiresAt}, ${firstExpiresAt}) end`;
  const isPast = (time: string): boolean => new Date(time) <= new Date();
  const unstarted: Status =
    closesAt && isPast(closesAt) ? "expired" : opensAt && !isPast(opensAt) ? "upcoming" : "waiting";
  return sql`coalesce(${sittingStateIn(id)},
    case when ${revokedAt} is not null then 'revoked' when ${linkEnds} <= now() then 'expired' else ${unstarted}::text end)`;
}

function statusOf({ revokedAt, sitting, startBy, assessment }: Omit<Assignment, "status">, now: Date): Status {
  if (sitting) return sitting.state;
  if (revokedAt) return "revoked";
  if (startBy && startBy <= now) return "expired";
  return assessment.spec.opensAt && new Date(assessment.spec.opensAt) > now ? "upcoming" : "waiting";
}

export const INVITATION_ORDER: SQL[] = [sql`${assignments.createdAt}`, sql`${people.name}`, sql`${assignments.id}`];

function assignmentsQuery(db: Db, where: SQL | undefined) {
  return db
    .select({
      assignment: assignments,
      assessment: assessments,
      org: organisations,
      person: people,
      candidate: users.name,
      verifiedEmail: sql<string | null>`(select member.email from ${users} as member
        where member.id = ${people.userId} and member.email_verified_at is not null)`,
    })
    .from(assignments)
    .innerJoin(assessments, eq(assessments.id, assignments.assessmentId))
    .innerJoin(organisations, eq(organisations.id, assessments.orgId))
    .leftJoin(people, eq(people.id, assignments.personId))
    .leftJoin(users, eq(users.id, assignments.candidateId))
    .where(where)
    .orderBy(...INVITATION_ORDER);
}

/** Oldest first. This checks no access, so `where` must limit the rows to those that the caller may use. */
export async function selectAssignments(db: Db, where: SQL | undefined): Promise<Assignment[]> {
  return withSittings(db, await assignmentsQuery(db, where));
}

async function withSittings(db: Db, rows: Awaited<ReturnType<typeof assignmentsQuery>>): Promise<Assignment[]> {
  if (rows.length === 0) return [];
  const sittings = await sittingsOfAssignments(
    db,
    rows.map(({ assignment }) => assignment.id),
  );
  const byAssignment = new Map(sittings.map((sitting) => [sitting.assignmentId, sitting]));
  const parsed = new Map<string, Assessment>();
  return rows.map(({ assignment, org, person, candidate, verifiedEmail, assessment: row }) => {
    const assessment = parsed.get(row.id) ?? toAssessment(row);
    parsed.set(row.id, assessment);
    const { expiresAt, firstExpiresAt } = assignment;
    const linkEnds = expiresAt && firstExpiresAt && firstExpiresAt > expiresAt ? firstExpiresAt : expiresAt;
    const limits = [linkEnds, assessment.spec.closesAt].flatMap((limit) => (limit ? [new Date(limit).getTime()] : []));
    const fields = {
      ...assignment,
      assessment,
      org,
      sitting: byAssignment.get(assignment.id),
      code: codeOf(assignment.id),
      name: person?.name ?? candidate ?? "",
      email: person?.email ?? assignment.email,
      emailVerified: person?.userId && person.email ? person.email === verifiedEmail : undefined,
      userId: person?.userId ?? assignment.candidateId,
      startBy: limits.length > 0 ? new Date(Math.min(...limits)) : undefined,
    };
    return { ...fields, status: statusOf(fields, new Date()) };
  });
}

export function listAssignments(db: Db, { org }: Access, assessmentId?: string): Promise<Assignment[]> {
  return selectAssignments(
    db,
    and(eq(assessments.orgId, org.id), assessmentId ? eq(assessments.id, assessmentId) : undefined),
  );
}

/** `listAssignments`, a batch at a time. The caller has checked that the viewer may see the assessment. */
export async function* assignmentBatches(db: Db, { id }: Assessment, size?: number): AsyncGenerator<Assignment[]> {
  const sorted = await db
    .select({ id: assignments.id })
    .from(assignments)
    .leftJoin(people, eq(people.id, assignments.personId))
    .where(eq(assignments.assessmentId, id))
    .orderBy(...INVITATION_ORDER);
  yield* inBatchesById(sorted, (ids) => selectAssignments(db, inArray(assignments.id, ids)), size);
}

export async function getAssignment(db: Db, { org }: Access, id: string): Promise<Assignment> {
  return firstOrNotFound(
    await selectAssignments(db, and(eq(assessments.orgId, org.id), eq(assignments.id, id))),
    "invitation",
  );
}

const assignedTo = prepared("own-assignments", (db) =>
  assignmentsQuery(db, eq(people.userId, sql.placeholder("userId"))),
);

/** What has been assigned to a member, in all of their organisations. */
export async function ownAssignments(db: Db, userId: string, id?: string): Promise<Assignment[]> {
  return id
    ? selectAssignments(db, and(eq(people.userId, userId), eq(assignments.id, id)))
    : withSittings(db, await assignedTo(db).execute({ userId }));
}

/** The sittings of the assignments that have been started. */
export function sittingsOf(assignments: Assignment[]): Sitting[] {
  return assignments.flatMap(({ sitting }) => sitting ?? []);
}

export function mayYetStart({ status }: Pick<Assignment, "status">): boolean {
  return status === "upcoming" || status === "waiting";
}

/** How the audit log refers to an assignment. A candidate appears by code, not by name. */
export function auditName({ candidateId, code, name, assessment }: Assignment): string {
  return `${candidateId ? `candidate ${code}` : name} in “${assessment.spec.title}”`;
}

/** Makes other transactions that take this lock wait until this one ends. */
export async function lockAssignment(tx: Db, id: string): Promise<void> {
  await tx.select({ id: assignments.id }).from(assignments).where(eq(assignments.id, id)).for("no key update");
}
