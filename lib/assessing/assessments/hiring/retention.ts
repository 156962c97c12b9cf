import { and, isNotNull, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { assignments, organisations } from "../../../../db/schema";
import { endOfSitting } from "../../sittings/ending";
import { selectAssignments } from "../assignments";
import { eraseCandidate } from "./candidates";
import { expireDeletedCandidates } from "./deleted-candidates";

/**
 * Deletes candidates once their organisation's retention period has passed. It counts from the end of the sitting, or,
 * if they never started, from when the link expired or was revoked.
 */
export async function expireCandidates(db: Db): Promise<void> {
  const ended = endOfSitting(sql`${assignments.id}`);
  const expired = sql`greatest(${assignments.expiresAt}, ${assignments.firstExpiresAt})`;
  const pastRetention = sql`coalesce(${ended}, least(${assignments.revokedAt}, ${expired})) < now() - ${organisations.retentionDays} * interval '1 day'`;
  for (const assignment of await selectAssignments(db, and(isNotNull(assignments.candidateId), pastRetention)))
    await eraseCandidate(db, { agent: "The retention period" }, assignment);
  await expireDeletedCandidates(db);
}
