import { eq } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { people } from "../../../db/schema";
import { deleteDraftScorecards } from "../../assessing/assessments/panel/scorecards";
import { AppError } from "../../base/errors";
import { deleteUser } from "../../people/auth/accounts";
import { type AdminRequest, changingAccount, prepareAdminRemoval } from "../../people/auth/admin/accounts";
import { logAdmin } from "../../people/auth/admin/log";
import { audit } from "../../people/orgs/audit";
import { prepareOwnerRemoval } from "../../people/orgs/people";

/** The instance keeps an administrator. An organisation is never left without an owner, nor deleted as a side effect. */
export function deleteAccount(db: Db, userId: string, auditText = "Left, by deleting their account"): Promise<void> {
  return db.transaction(async (tx) => {
    await prepareAdminRemoval(tx, userId);
    for (const person of await tx.select().from(people).where(eq(people.userId, userId)).orderBy(people.orgId)) {
      await prepareOwnerRemoval(tx, person);
      await audit(tx, { org: { id: person.orgId } }, auditText);
    }
    await deleteDraftScorecards(tx, userId);
    await deleteUser(tx, userId);
  });
}

export function deleteAccountAsAdmin(db: Db, request: AdminRequest): Promise<void> {
  return changingAccount(db, request, async (tx, { id: userId }, admin) => {
    if (userId === admin.id) throw new AppError("conflict", "Delete your own account under Account.");
    await logAdmin(tx, admin, "Deleted an account", { userId });
    await deleteAccount(tx, userId, "Left, because an administrator of the site deleted their account");
  });
}
