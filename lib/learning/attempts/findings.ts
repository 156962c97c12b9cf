import { inArray } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attemptFindings } from "../../../db/schema";
import { type AttemptFindings, attemptFindingsSchema } from "../../engine/findings/finding";

export type { AttemptFindings, Finding } from "../../engine/findings/finding";

/**
 * The stored findings, by attempt id. An attempt is missing if its findings were not worked out, which differs from
 * having none. The caller must have checked who may see these attempts.
 */
export async function loadFindings(db: Db, attemptIds: string[]): Promise<Map<string, AttemptFindings>> {
  const rows = await db.select().from(attemptFindings).where(inArray(attemptFindings.attemptId, attemptIds));
  return new Map(
    rows.flatMap(({ attemptId, result }) => {
      // A later version may have stored a kind that this one does not know.
      const { data } = attemptFindingsSchema.safeParse(result);
      return data ? [[attemptId, data]] : [];
    }),
  );
}
