import { eq, or } from "drizzle-orm";
import { type Db, isUniqueViolation } from "../../../db/client";
import { accountInvitations, users } from "../../../db/schema";
import { hashToken } from "./secrets";
import { type Applicant, EntryRefused, requireAdmitted } from "./sign-up-rule";

const USED = "This invitation has been used. If that was you, sign in.";

export async function hasAdmittedSomeone(db: Db, token: string): Promise<boolean> {
  return (await db.$count(users, eq(users.invitationHash, hashToken(token)))) > 0;
}

/**
 * Applies the sign-up rule to an account, and spends its invitation. Call it in the transaction that creates the
 * account, so that a refusal leaves nothing behind.
 */
export async function admitAccount(tx: Db, userId: string, applicant: Applicant): Promise<void> {
  const { mode } = await requireAdmitted(tx, applicant);
  const { invitation } = applicant;
  if (!invitation || invitation.shared) return;
  const hash = hashToken(invitation.token);
  if (invitation.personal) {
    const spent = await tx
      .delete(accountInvitations)
      .where(or(eq(accountInvitations.hash, hash), eq(accountInvitations.mailedHash, hash)))
      .returning();
    if (spent.length === 0) throw new EntryRefused("closed", USED);
  } else if (mode === "invitation") {
    // The invitation stays open until it is accepted, and must not let in a second person meanwhile.
    await tx
      .update(users)
      .set({ invitationHash: hash })
      .where(eq(users.id, userId))
      .catch((error: unknown) => {
        throw isUniqueViolation(error) ? new EntryRefused("closed", USED) : error;
      });
  }
}
