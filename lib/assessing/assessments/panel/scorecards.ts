import { and, eq, inArray, isNotNull, isNull, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assignments, scorecards, users } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { groupBy } from "../../../base/group-by";
import { mean } from "../../../base/statistics";
import { audit } from "../../../people/orgs/audit";
import { type Assignment, auditName, lockAssignment, selectAssignments } from "../assignments";
import { getReviewable, type Seat } from "./seats";
import {
  NO_RECOMMENDATION,
  type OwnScorecard,
  RECOMMENDATIONS,
  type Recommendation,
  type SaveOutcome,
  type ScorecardEntry,
  type ScorecardSave,
  sameEntry,
} from "./terms";

/** A submitted scorecard. `author` is null once their account is deleted. */
export type Scorecard = ScorecardEntry & {
  id: string;
  assignmentId: string;
  authorId: string | null;
  author: string | null;
  submittedAt: Date;
};

/** Each criterion has the mean of the ratings that it was given, and their number. */
export type ScorecardSummary = {
  submitted: number;
  recommendations: Record<Recommendation, number>;
  criteria: { criterion: string; mean: number; rated: number }[];
};

const BLANK: OwnScorecard = {
  entry: { ratings: [], recommendation: null, comment: "" },
  revision: 0,
  submitted: false,
};

function toOwn({
  ratings,
  recommendation,
  comment,
  revision,
  submittedAt,
}: typeof scorecards.$inferSelect): OwnScorecard {
  return { entry: { ratings, recommendation, comment }, revision, submitted: submittedAt !== null };
}

/** The reviewer's own scorecards for these assignments, drafts included, by the assignment's id. */
export async function loadOwnScorecards(db: Db, seat: Seat, ids: string[]): Promise<Map<string, OwnScorecard>> {
  const rows = await db
    .select({ card: scorecards })
    .from(scorecards)
    .innerJoin(assignments, eq(assignments.id, scorecards.assignmentId))
    .where(
      and(
        eq(scorecards.authorId, seat.userId),
        eq(assignments.assessmentId, seat.assessment.id),
        inArray(assignments.id, ids),
      ),
    );
  return new Map(rows.map(({ card }) => [card.assignmentId, toOwn(card)]));
}

export async function loadOwnScorecard(db: Db, seat: Seat, id: string): Promise<OwnScorecard> {
  return (await loadOwnScorecards(db, seat, [id])).get(id) ?? BLANK;
}

/** Saves a draft, or submits it. A submitted scorecard is final, because its author can then read the others. */
export function saveScorecard(db: Db, seat: Seat, options: ScorecardSave & { id: string }): Promise<SaveOutcome> {
  const { id, entry, revision, submit } = options;
  return db.transaction(async (tx) => {
    const assignment = await getReviewable(tx, seat, id);
    // The first save has no row of its own to lock.
    await lockAssignment(tx, id);
    const stored = await loadOwnScorecard(tx, seat, id);
    // The same entry again is a retry of a save whose reply was lost.
    const repeated = sameEntry(stored.entry, entry);
    if (stored.submitted) return { saved: repeated, stored };
    if (stored.revision !== revision && !repeated) return { saved: false, stored };
    if (submit && !entry.recommendation) throw new AppError("invalid", NO_RECOMMENDATION);

    // A criterion that the manager has since dropped may still be in a form that was open at the time.
    const ratings = seat.criteria.flatMap((name) => entry.ratings.find(({ criterion }) => criterion === name) ?? []);
    const fields = { ...entry, ratings, revision: stored.revision + 1, submittedAt: submit ? sql`now()` : null };
    await tx
      .insert(scorecards)
      .values({ assignmentId: id, authorId: seat.userId, ...fields })
      .onConflictDoUpdate({ target: [scorecards.assignmentId, scorecards.authorId], set: fields });
    if (submit)
      await audit(
        tx,
        { org: assignment.org, actorId: seat.userId },
        `Submitted a scorecard for ${auditName(assignment)}`,
      );
    return { saved: true, stored: await loadOwnScorecard(tx, seat, id) };
  });
}

/** The submitted scorecards of each assignment, oldest first. The caller has checked that the viewer may read them. */
export async function loadScorecards(db: Db, of: Pick<Assignment, "id">[]): Promise<Map<string, Scorecard[]>> {
  const ids = of.map(({ id }) => id);
  const rows = await db
    .select({ card: scorecards, author: users.name })
    .from(scorecards)
    .leftJoin(users, eq(users.id, scorecards.authorId))
    .where(and(inArray(scorecards.assignmentId, ids), isNotNull(scorecards.submittedAt)))
    .orderBy(scorecards.submittedAt);
  const submitted = rows.flatMap(({ card: { revision, submittedAt, ...card }, author }) =>
    submittedAt ? [{ ...card, submittedAt, author }] : [],
  );
  return groupBy(submitted, (card) => card.assignmentId);
}

/** How many scorecards each person has submitted in an assessment, by their user id. */
export async function countScorecards(db: Db, assessmentId: string): Promise<Map<string | null, number>> {
  const rows = await db
    .select({ authorId: scorecards.authorId, cards: sql`count(*)`.mapWith(Number) })
    .from(scorecards)
    .innerJoin(assignments, eq(assignments.id, scorecards.assignmentId))
    .where(and(eq(assignments.assessmentId, assessmentId), isNotNull(scorecards.submittedAt)))
    .groupBy(scorecards.authorId);
  return new Map(rows.map(({ authorId, cards }) => [authorId, cards]));
}

export function summariseScorecards(cards: ScorecardEntry[]): ScorecardSummary {
  const votes = RECOMMENDATIONS.map((name) => [name, cards.filter((card) => card.recommendation === name).length]);
  const byCriterion = groupBy(
    cards.flatMap(({ ratings }) => ratings),
    ({ criterion }) => criterion,
  );
  return {
    submitted: cards.length,
    recommendations: Object.fromEntries(votes),
    criteria: [...byCriterion].map(([criterion, ratings]) => ({
      criterion,
      mean: mean(ratings.map(({ rating }) => rating)),
      rated: ratings.length,
    })),
  };
}

/** What a user has written, for the export of their account. The person judged appears by code. */
export async function scorecardsWrittenBy(db: Db, userId: string): Promise<object[]> {
  const cards = await db.select().from(scorecards).where(eq(scorecards.authorId, userId));
  const ids = cards.map(({ assignmentId }) => assignmentId);
  const judged = new Map((await selectAssignments(db, inArray(assignments.id, ids))).map((one) => [one.id, one]));
  return cards.map(({ assignmentId, ratings, recommendation, comment, submittedAt }) => ({
    assessment: judged.get(assignmentId)?.assessment.spec.title,
    code: judged.get(assignmentId)?.code,
    ratings,
    recommendation,
    comment,
    submittedAt,
  }));
}

/** For an account that is being deleted. Its submitted scorecards stay with the organisation, without a name. */
export async function deleteDraftScorecards(tx: Db, userId: string): Promise<void> {
  await tx.delete(scorecards).where(and(eq(scorecards.authorId, userId), isNull(scorecards.submittedAt)));
}
