import { one } from "../../../db/client";
import type { Assignment } from "../../assessing/assessments/assignments";
import { recordDecision } from "../../assessing/assessments/panel/decisions";
import { acceptReviewerInvitation, inviteReviewer, listReviewers } from "../../assessing/assessments/panel/reviewers";
import { saveScorecard } from "../../assessing/assessments/panel/scorecards";
import { getSeat, type Seat } from "../../assessing/assessments/panel/seats";
import type { User } from "../../people/auth/accounts";
import type { SampleCandidate } from "./sample-candidates";
import type { Stage } from "./staging";

/** Invites the users to the panel, and has them accept. */
export async function seatReviewers({ db, access }: Stage, assessmentId: string, users: User[]): Promise<Seat[]> {
  const seats: Seat[] = [];
  for (const user of users) {
    await inviteReviewer(db, access, { assessmentId, email: user.email ?? "" });
    const token = one((await listReviewers(db, access, assessmentId)).flatMap((reviewer) => reviewer.token ?? []));
    await acceptReviewerInvitation(db, { token, user });
    seats.push(await getSeat(db, user.id, assessmentId));
  }
  return seats;
}

/** Submits the reviewers' scorecards for a graded candidate, and records the owner's decision. */
export async function judge(
  { db, access }: Stage,
  { seats, assignment: { id }, candidate }: { seats: Seat[]; assignment: Assignment; candidate: SampleCandidate },
): Promise<void> {
  for (const [at, seat] of seats.entries()) {
    const card = candidate.scorecards[at];
    if (!card) continue;
    const ratings = seat.criteria.flatMap((criterion, nth) => {
      const rating = card.ratings[nth];
      return rating ? { criterion, rating } : [];
    });
    const entry = { ratings, recommendation: card.recommendation, comment: `A sample scorecard. ${card.comment}` };
    await saveScorecard(db, seat, { id, entry, revision: 0, submit: true });
  }
  if (candidate.outcome) await recordDecision(db, access, { id, ...candidate.outcome });
}
