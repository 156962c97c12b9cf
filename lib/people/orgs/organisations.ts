import { eq, type SQL } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { assessments, assignments, organisations, people } from "../../../db/schema";
import { AppError } from "../../base/errors";
import type { Settings } from "../../base/settings";
import type { User } from "../auth/accounts";
import { deleteCandidateUsers } from "../auth/accounts";
import { spendTry } from "../auth/throttle";
import { type Access, type Organisation, type OrgRole, requireOwner } from "./access";
import { audit } from "./audit";

export function mayCreateOrganisation(
  user: User | undefined,
  { ORGANISATIONS }: Pick<Settings, "ORGANISATIONS">,
): boolean {
  return user?.role === "admin" || (user?.role === "member" && ORGANISATIONS === "anyone");
}

export async function createOrganisation(
  db: Db,
  options: { user: User; name: string; settings: Pick<Settings, "ORGANISATIONS"> },
): Promise<string> {
  const { user, name, settings } = options;
  if (!mayCreateOrganisation(user, settings))
    throw new AppError("forbidden", "This account cannot create an organisation.");
  await spendTry(db, ["organisation-user", user.id]);
  return db.transaction(async (tx) => {
    const org = one(await tx.insert(organisations).values({ name }).returning());
    await tx
      .insert(people)
      .values({ orgId: org.id, userId: user.id, role: "owner", name: user.name, email: user.email });
    await audit(tx, { org, actorId: user.id }, "Created the organisation");
    return org.id;
  });
}

export function ownOrganisations(
  db: Db,
  userId: string,
): Promise<{ org: Organisation; role: OrgRole; finishMail: boolean }[]> {
  return db
    .select({ org: organisations, role: people.role, finishMail: people.finishMail })
    .from(people)
    .innerJoin(organisations, eq(organisations.id, people.orgId))
    .where(eq(people.userId, userId))
    .orderBy(organisations.name);
}

export async function updateOrganisation(
  db: Db,
  access: Access,
  changes: { name: string; retentionDays: number },
): Promise<void> {
  requireOwner(access);
  await db.transaction(async (tx) => {
    await tx
      .update(organisations)
      .set({ name: changes.name, retentionDays: changes.retentionDays })
      .where(eq(organisations.id, access.org.id));
    await audit(
      tx,
      access,
      `Set the name to “${changes.name}”, and candidates' data to be kept for ${changes.retentionDays} days`,
    );
  });
}

/** Each candidate has a row in `users`, which deleting their assessment would otherwise leave behind. */
export async function deleteCandidatesOf(tx: Db, whichAssessments: SQL): Promise<void> {
  const candidates = tx
    .select({ id: assignments.candidateId })
    .from(assignments)
    .innerJoin(assessments, eq(assessments.id, assignments.assessmentId))
    .where(whichAssessments);
  await deleteCandidateUsers(tx, candidates);
}

/** Its candidates are deleted too. Its members keep their accounts and their own practice. */
export async function deleteOrganisation(db: Db, access: Access, typedName: string): Promise<void> {
  requireOwner(access);
  if (typedName.trim() !== access.org.name)
    throw new AppError("invalid", "That is not the organisation's name. Nothing was deleted.");
  await db.transaction(async (tx) => {
    await deleteCandidatesOf(tx, eq(assessments.orgId, access.org.id));
    await tx.delete(organisations).where(eq(organisations.id, access.org.id));
  });
}
