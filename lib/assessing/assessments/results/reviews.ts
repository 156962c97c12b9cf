import { desc, eq } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { notes, reviews, users } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { isOpenQuestion } from "../../../engine/questions/types/open";
import { refuseEmbargoed } from "../../../learning/answers/embargo";
import type { Access } from "../../../people/orgs/access";
import { audit } from "../../../people/orgs/audit";
import { loadItems } from "../../sittings/sittings";
import { type Assignment, auditName, getAssignment } from "../assignments";
import { getReviewable, type Seat } from "../panel/seats";
import { announceResultChanges } from "./changes";

export type Note = { id: string; author: string | null; text: string; createdAt: Date };
export type Review = { position: number; reviewerId: string | null; reviewer: string | null; made: boolean[] };

/** `made` lists the rubric's points that the answer made. The answer's score is the mean of its reviewers' shares. */
type Marks = { id: string; position: number; made: number[] };

async function storeMarks(
  tx: Db,
  by: Pick<Access, "actorId" | "agent">,
  assignment: Assignment,
  { id, position, made: ticked }: Marks,
): Promise<void> {
  const [item] = assignment.sitting?.state === "graded" ? await loadItems(tx, assignment.sitting.id, [position]) : [];
  if (item?.kind !== "question" || !isOpenQuestion(item.question))
    throw new AppError("not-found", "There is no such open answer.");
  if (assignment.userId === by.actorId) throw new AppError("forbidden", "Someone else must score your own answer.");
  const made = item.question.points.map((_, at) => ticked.includes(at));
  await tx
    .insert(reviews)
    .values({ assignmentId: id, position, reviewerId: by.actorId, made })
    .onConflictDoUpdate({ target: [reviews.assignmentId, reviews.position, reviews.reviewerId], set: { made } });
  await audit(
    tx,
    { ...by, org: assignment.org },
    `Scored item ${position} of ${auditName(assignment)}: ${made.filter(Boolean).length} of ${made.length}`,
  );
  await announceResultChanges(tx, "regraded", [assignment]);
}

export function reviewAnswer(db: Db, access: Access, marks: Marks): Promise<void> {
  return db.transaction(async (tx) => storeMarks(tx, access, await getAssignment(tx, access, marks.id), marks));
}

export function reviewAnswerOnPanel(db: Db, seat: Seat, marks: Marks): Promise<void> {
  return db.transaction(async (tx) => {
    const assignment = await getReviewable(tx, seat, marks.id);
    const items = assignment.sitting ? await loadItems(tx, assignment.sitting.id, [marks.position]) : [];
    for (const { itemId } of items) await refuseEmbargoed(tx, seat.userId, itemId);
    await storeMarks(tx, { actorId: seat.userId }, assignment, marks);
  });
}

export async function addNote(db: Db, access: Access, { id, text }: { id: string; text: string }): Promise<void> {
  await getAssignment(db, access, id);
  await db.insert(notes).values({ assignmentId: id, authorId: access.actorId, text });
}

export async function loadReviews(db: Db, { id }: Assignment): Promise<{ notes: Note[]; reviews: Review[] }> {
  return {
    notes: await db
      .select({ id: notes.id, author: users.name, text: notes.text, createdAt: notes.createdAt })
      .from(notes)
      .leftJoin(users, eq(users.id, notes.authorId))
      .where(eq(notes.assignmentId, id))
      .orderBy(desc(notes.createdAt)),
    reviews: await db
      .select({ position: reviews.position, reviewerId: reviews.reviewerId, reviewer: users.name, made: reviews.made })
      .from(reviews)
      .leftJoin(users, eq(users.id, reviews.reviewerId))
      .where(eq(reviews.assignmentId, id)),
  };
}
