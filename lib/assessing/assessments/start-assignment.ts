import { eq } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { assessments, assignments } from "../../../db/schema";
import { AppError } from "../../base/errors";
import type { Pack } from "../../engine/content/pack";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { User } from "../../people/auth/accounts";
import { startSitting } from "../sittings/start";
import type { Assessment } from "./assessments";
import { type Assignment, lockAssignment, type Status, selectAssignments } from "./assignments";
import { blueprintOf } from "./blueprints";

export type TakerContext = { host: SandboxHost; pack: Pack; user: User };

export const CANNOT_START: Partial<Record<Status, string>> = {
  upcoming: "This has not opened yet.",
  expired: "The time for starting this has passed.",
  revoked: "This has been withdrawn.",
};

/** Returns the id of the assignment's only sitting, and starts the sitting if there is none yet. */
export async function startAssignment(
  db: Db,
  { host, pack, user }: TakerContext,
  assignment: Assignment,
): Promise<string> {
  const { id, assessment, sitting, userId } = assignment;
  if (userId !== user.id) throw new AppError("not-found", "There is no such assessment of yours.");
  if (sitting) return sitting.id;
  if (missingContent(pack, assessment))
    throw new AppError(
      "content",
      "Part of this is missing on the server, so your clock has not started. Please tell whoever invited you.",
    );
  const { spec, drawn } = assessment;
  return startSitting(db, {
    host,
    user,
    bank: pack,
    blueprint: blueprintOf(pack, spec, drawn),
    terms: { ownTools: spec.ownTools, credit: spec.credit },
    kind: "assessment",
    sourceId: assessment.id,
    assignmentId: id,
    async admit(tx) {
      // Hold these locks until the clock has started, so that no edit, extra time or revocation overlaps the start.
      await tx.select({ id: assessments.id }).from(assessments).where(eq(assessments.id, assessment.id)).for("share");
      await lockAssignment(tx, id);
      const [current] = await selectAssignments(tx, eq(assignments.id, id));
      if (current?.status === "live") return current.extraMinutes;
      if (current?.status !== "waiting")
        throw new AppError("conflict", CANNOT_START[current?.status ?? "revoked"] ?? "You have taken this already.");
      if (JSON.stringify(current.assessment) !== JSON.stringify(assessment))
        throw new AppError("conflict", "It was edited just now. Start it again.");
      return current.extraMinutes;
    },
  });
}

/** Why the assessment cannot be started with the content that the server has now, if it cannot. */
export function missingContent(pack: Pack, { spec, drawn }: Assessment): string | undefined {
  try {
    blueprintOf(pack, spec, drawn);
    return undefined;
  } catch (error) {
    if (error instanceof AppError) return error.message;
    throw error;
  }
}
