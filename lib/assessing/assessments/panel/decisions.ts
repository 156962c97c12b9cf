import { and, eq, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assignments } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import type { Access } from "../../../people/orgs/access";
import { audit } from "../../../people/orgs/audit";
import { auditName, getAssignment } from "../assignments";
import { announceResultChanges } from "../results/changes";
import { DECISION_LABELS, type Decision, STAGE_LABELS, type Stage } from "./terms";

/** A field that is left out stays as it is, and null clears it. A call that changes nothing is not recorded. */
export function recordDecision(
  db: Db,
  access: Access,
  { id, stage, decision }: { id: string; stage?: Stage | null; decision?: Decision | null },
): Promise<void> {
  return db.transaction(async (tx) => {
    const assignment = await getAssignment(tx, access, id);
    if (!assignment.candidateId) throw new AppError("invalid", "Only a candidate has a stage and a decision.");

    async function change(field: "stage" | "decision", value: string | null, label: string | null): Promise<boolean> {
      const changed = await tx
        .update(assignments)
        .set({ [field]: value })
        .where(and(eq(assignments.id, id), sql`${assignments[field]} is distinct from ${value}`))
        .returning({ id: assignments.id });
      if (changed.length === 0) return false;
      const what = `the ${field} of ${auditName(assignment)}`;
      await audit(tx, access, label ? `Set ${what} to “${label}”` : `Cleared ${what}`);
      return true;
    }

    const staged = stage !== undefined && (await change("stage", stage, stage && STAGE_LABELS[stage]));
    const decided =
      decision !== undefined && (await change("decision", decision, decision && DECISION_LABELS[decision]));
    if (staged || decided) await announceResultChanges(tx, "regraded", [assignment]);
  });
}
