import {
  acceptReviewerInvitation,
  inviteReviewer,
  listReviewers,
} from "../../lib/assessing/assessments/panel/reviewers";
import { getSeat } from "../../lib/assessing/assessments/panel/seats";
import { addUser } from "./rows";

export async function inviteToPanel(db, org, assessment, email) {
  await inviteReviewer(db, org.access, { assessmentId: assessment.id, email });
  return (await listReviewers(db, org.access, assessment.id)).find((reviewer) => reviewer.email === email);
}

/** Puts `existing`, or a new user, on the panel. Returns their seat, with the user. */
export async function addReviewer(db, org, assessment, existing = undefined) {
  const user = existing ?? (await addUser(db));
  const { token, id } = await inviteToPanel(db, org, assessment, user.email);
  await acceptReviewerInvitation(db, { token, user });
  return { ...(await getSeat(db, user.id, assessment.id)), user, reviewerId: id };
}
