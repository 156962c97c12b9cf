import { and, count, desc, eq, inArray, isNotNull, notInArray, or, type SQL, sql } from "drizzle-orm";
import { type Db, one } from "../../../../db/client";
import { inOrderOf, loadPage, type Page } from "../../../../db/lists";
import { assessments, assignments, organisations, people, reviewers, scorecards, users } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { type Access, firstOrNotFound } from "../../../people/orgs/access";
import { sittingsIn } from "../../sittings/by-assignment";
import { type Assessment, toAssessment } from "../assessments";
import { type Assignment, mayYetStart, selectAssignments } from "../assignments";
import { loadPanelSettings, type PanelSettings } from "./settings";

type UnlikeAccess<T> = keyof T & keyof Access extends never ? T : never;

/**
 * The right to review one assessment. It may share no field with a manager's `Access`, so the compiler refuses it to
 * every function that takes an `Access` or a part of one.
 */
export type Seat = UnlikeAccess<
  PanelSettings & {
    userId: string;
    /** The address that was invited and that of the account, by which their own sitting as a candidate is known. */
    addresses: string[];
    assessment: Assessment;
    orgName: string;
  }
>;

/** Newest assessment first. */
export async function listSeats(db: Db, userId: string, where?: SQL): Promise<Seat[]> {
  const rows = await db
    .select({ row: assessments, orgName: organisations.name, invited: reviewers.email, own: users.email })
    .from(reviewers)
    .innerJoin(users, eq(users.id, reviewers.userId))
    .innerJoin(assessments, eq(assessments.id, reviewers.assessmentId))
    .innerJoin(organisations, eq(organisations.id, assessments.orgId))
    .where(and(eq(reviewers.userId, userId), where))
    .orderBy(desc(assessments.createdAt));
  return Promise.all(
    rows.map(async ({ row, orgName, invited, own }) => ({
      ...(await loadPanelSettings(db, row)),
      userId,
      addresses: [invited, own].flatMap((address) => address ?? []),
      assessment: toAssessment(row),
      orgName,
    })),
  );
}

export async function getSeat(db: Db, userId: string, assessmentId: string): Promise<Seat> {
  return firstOrNotFound(await listSeats(db, userId, eq(assessments.id, assessmentId)), "panel");
}

function isOwn({ userId, addresses }: Seat, assignment: Assignment): boolean {
  return assignment.userId === userId || addresses.includes(assignment.email ?? "");
}

export const YET_TO_SIT = "This assessment is assigned to you too. You can review it after you have handed it in.";

/**
 * The reviewer's own assignments of this assessment, and the one with this `id`.
 * A reviewer who has yet to hand in the same assessment gets `closed`, because a report would give them its answers.
 */
async function ownAnd(db: Db, seat: Seat, id?: string): Promise<Assignment[] | "closed"> {
  const wanted = or(
    id ? eq(assignments.id, id) : undefined,
    eq(people.userId, seat.userId),
    inArray(people.email, seat.addresses),
    inArray(assignments.email, seat.addresses),
  );
  const found = await selectAssignments(db, and(eq(assignments.assessmentId, seat.assessment.id), wanted));
  return found.some((each) => isOwn(seat, each) && (mayYetStart(each) || each.status === "live")) ? "closed" : found;
}

/** `waiting` counts the results for which the reviewer has submitted no scorecard. */
type ReviewList = { waiting: number; page: (number?: unknown) => Promise<Page<Assignment>> };

/**
 * The graded sittings of other people: those still to review, and then the rest, each by when they ended. It cannot be
 * searched or sorted, because a search or an order by name would give hidden names away.
 */
export async function listReviewable(db: Db, seat: Seat): Promise<ReviewList | "closed"> {
  const found = await ownAnd(db, seat);
  if (found === "closed") return found;
  const own = found.filter((each) => isOwn(seat, each)).map(({ id }) => id);
  const sat = sittingsIn(seat.assessment.id);
  const others = db
    .select({ id: assignments.id, endedAt: sat.endedAt, submittedAt: scorecards.submittedAt })
    .from(assignments)
    .innerJoin(sat, and(eq(sat.assignmentId, assignments.id), isNotNull(sat.gradedAt)))
    .leftJoin(scorecards, and(eq(scorecards.assignmentId, assignments.id), eq(scorecards.authorId, seat.userId)))
    .where(and(eq(assignments.assessmentId, seat.assessment.id), notInArray(assignments.id, own)))
    .as("others");
  const { total, done } = one(await db.select({ total: count(), done: count(others.submittedAt) }).from(others));
  return {
    waiting: total - done,
    page: (number) =>
      loadPage(total, number, async ({ offset, limit }) => {
        const sorted = await db
          .select({ id: others.id })
          .from(others)
          .orderBy(sql`${others.submittedAt} is not null`, others.endedAt, others.id)
          .offset(offset)
          .limit(limit);
        return inOrderOf(sorted, (ids) => selectAssignments(db, inArray(assignments.id, ids)));
      }),
  };
}

export async function getReviewable(db: Db, seat: Seat, id: string): Promise<Assignment> {
  const found = await ownAnd(db, seat, id);
  if (found === "closed") throw new AppError("forbidden", YET_TO_SIT);
  return firstOrNotFound(
    found.filter((each) => each.status === "graded" && !isOwn(seat, each)),
    "report",
  );
}

/** What the reviewer's pages call the person. */
export function nameFor({ hideNames }: Seat, { name, code }: Assignment): string {
  return hideNames ? `Candidate ${code}` : name;
}
