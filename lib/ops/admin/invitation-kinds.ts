import type { Db } from "../../../db/client";
import { findReviewerInvitation } from "../../assessing/assessments/panel/reviewers";
import { findAccountInvitation } from "../../people/auth/admin/invitations";
import { hasAdmittedSomeone } from "../../people/auth/admission";
import type { SignUpInvitation } from "../../people/auth/sign-up-rule";
import { findInvitation } from "../../people/orgs/invitations";

type Finder = (db: Db, token: string) => Promise<Omit<SignUpInvitation, "token"> | undefined>;

/**
 * The tokens that count as an invitation to create an account. To add a kind, add a line here, end its link with the
 * token, and have its page show `<SignUpForm>`, or lead to `/sign-up`, with its own path as `next`.
 */
const KINDS: Finder[] = [
  findAccountInvitation,
  (db, token) => findInvitation(db, token).then((found) => found && { shared: found.team !== undefined }),
  (db, token) => findReviewerInvitation(db, token).then((found) => found && { shared: false }),
];

/** The open invitation whose page is at `path`, if any. */
export async function invitationAt(db: Db, path: string): Promise<SignUpInvitation | undefined> {
  const token = /^[^?]*\/([\w-]{20,100})(\?|$)/.exec(path)?.[1];
  if (!token || (await hasAdmittedSomeone(db, token))) return undefined;
  for (const find of KINDS) {
    const found = await find(db, token);
    if (found) return { ...found, token };
  }
  return undefined;
}
