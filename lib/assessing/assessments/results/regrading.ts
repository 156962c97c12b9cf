import { inArray } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assignments } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { log } from "../../../base/log";
import { requireAdmin, type User } from "../../../people/auth/accounts";
import { logAdmin } from "../../../people/auth/admin/log";
import { audit } from "../../../people/orgs/audit";
import { type GradingFault, gradeAgain, lockSittingsWith } from "../../sittings/grading-queue";
import { auditName, selectAssignments } from "../assignments";

/**
 * Has the sittings that a fault touched graded again, once the administrator has fixed its cause. They have used up
 * their tries, so if the fault is still there, they get the same result back at once.
 */
export async function regradeAfterFault(db: Db, user: User | undefined, fault: GradingFault): Promise<void> {
  requireAdmin(user);
  const ids = await db.transaction(async (tx) => {
    const found = await lockSittingsWith(tx, fault);
    if (found.length === 0) throw new AppError("not-found", "There is nothing left to grade again.");
    const sittingIds = found.map(({ id }) => id);
    await gradeAgain(tx, sittingIds, { reopen: true });
    const assignmentIds = found.flatMap(({ assignmentId }) => assignmentId ?? []);
    const what = "itemId" in fault ? fault.itemId : "the sitting";
    for (const assignment of await selectAssignments(tx, inArray(assignments.id, assignmentIds)))
      await audit(
        tx,
        { org: assignment.org, actorId: user?.id },
        `As the server's administrator, had ${what} graded again for ${auditName(assignment)}`,
      );
    await logAdmin(tx, user, `Had ${what} graded again after a fault`);
    return sittingIds;
  });
  // An exam belongs to no organisation, so it is in no organisation's audit log.
  log.event({ user: user?.id, sittings: ids }, "sittings reopened for grading");
}
