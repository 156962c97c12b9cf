import type { Db } from "../../../db/client";
import { AppError } from "../../base/errors";
import type { Site } from "../mail";
import { createAccount, type User } from "./accounts";
import type { SignUp } from "./credentials";
import { findHolder, type LinkRequest, mailEmailLink, requireLinkedEmail } from "./email-links";
import { requireAdmitted, type SignUpInvitation } from "./sign-up-rule";

/** `address` is the client's IP address, `current` their guest, and `next` the page to open afterwards. */
export type SignUpRequest = {
  site: Site;
  address: string;
  current?: User;
  invitation?: SignUpInvitation;
  next?: string;
};

/** Returns false if no link is sent, because there is no mail or the address has been sent too many. */
async function tryToMailLink(db: Db, request: LinkRequest): Promise<boolean> {
  try {
    await mailEmailLink(db, request);
    return true;
  } catch (error) {
    if (error instanceof AppError) return false;
    throw error;
  }
}

/** Creates an account at once, and mails a link to verify its address. */
export async function signUp(db: Db, request: SignUpRequest & SignUp): Promise<User> {
  const { site, address, next, email, invitation } = request;
  const invited = invitation?.personal;
  if (invited && invited.email !== email) throw new AppError("invalid", `This invitation is for ${invited.email}.`);
  // An account that has the address may be their own, so it is taken back only by a deliberate step.
  const verified = invited?.mailed && !(await findHolder(db, email));
  try {
    const user = await createAccount(db, { ...request, verified });
    if (!verified) await tryToMailLink(db, { site, email, address });
    return user;
  } catch (error) {
    const taken = error instanceof AppError && error.code === "conflict";
    if (!taken || (await findHolder(db, email))?.state !== "unverified") throw error;
    const advice = (await tryToMailLink(db, { site, email, address, next }))
      ? "take the address back with the link that we are sending to it"
      : "ask an administrator";
    throw new AppError("conflict", `${error.message} If you did not create that account, ${advice}.`);
  }
}

/** The first step where the rule needs a verified address. No account exists until its link is used. */
export async function requestSignUpLink(db: Db, request: SignUpRequest & { email: string }): Promise<void> {
  await requireAdmitted(db, { invitation: request.invitation, verifiedEmail: request.email });
  await mailEmailLink(db, request);
}

/** Creates the account of someone who holds an email link. Returns its address. */
export async function signUpByLink(
  db: Db,
  request: SignUpRequest & Omit<SignUp, "email"> & { token: string },
): Promise<string> {
  const email = await requireLinkedEmail(db, request.token);
  await createAccount(db, { ...request, email, verified: true });
  return email;
}
