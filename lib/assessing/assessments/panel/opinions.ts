import type { Db } from "../../../../db/client";
import type { Assignment } from "../assignments";
import { loadReviews, type Note, type Review } from "../results/reviews";
import { nameMask } from "./name-mask";
import { loadScorecards, type Scorecard } from "./scorecards";
import { getReviewable, type Seat } from "./seats";

export type Opinions = Pick<Assignment, "stage" | "decision"> & {
  scorecards: Scorecard[];
  notes: Note[];
  marks: Review[];
};

/** All that anyone has said of a result. It is undefined until the reviewer has submitted their own scorecard. */
export async function loadOpinions(db: Db, seat: Seat, id: string): Promise<Opinions | undefined> {
  const assignment = await getReviewable(db, seat, id);
  const scorecards = (await loadScorecards(db, [assignment])).get(id) ?? [];
  if (!scorecards.some(({ authorId }) => authorId === seat.userId)) return undefined;
  const { notes, reviews } = await loadReviews(db, assignment);
  const mask = seat.hideNames ? nameMask(assignment) : (text: string) => text;
  return {
    stage: assignment.stage,
    decision: assignment.decision,
    scorecards: scorecards.map((card) => ({ ...card, comment: mask(card.comment) })),
    // A manager can write a note on their own sitting.
    notes: notes.map(({ author, text, ...note }) => ({
      ...note,
      author: author === assignment.name ? mask(author) : author,
      text: mask(text),
    })),
    marks: reviews,
  };
}
