import { and, eq, isNotNull, ne, sql } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { sittings } from "../../../../db/schema";
import { median } from "../../../base/statistics";
import { secondsUsed } from "../../sittings/sittings";
import type { Result } from "./results";

/**
 * A fact for a person to weigh. It never changes a score, and names another taker only by their code. `position` is the
 * item that it is about, or null if it is about the whole sitting.
 */
export type SimilarityNote = {
  kind: "follows-solution" | "short-time" | "matches-another";
  position: number | null;
  text: string;
};

/** The caller has checked that the viewer may see this result. */
export async function loadSimilarityNotes(db: Db, { assignment }: Result): Promise<SimilarityNote[]> {
  const { sitting } = assignment;
  if (!sitting) return [];
  const others = await db
    .select({
      seconds:
        sql`extract(epoch from coalesce(${sittings.endedAt}, ${sittings.deadline}) - ${sittings.startedAt})`.mapWith(
          Number,
        ),
    })
    .from(sittings)
    .where(and(eq(sittings.sourceId, sitting.sourceId), ne(sittings.id, sitting.id), isNotNull(sittings.gradedAt)));
  if (others.length < 9 || secondsUsed(sitting) * 4 > median(others.map(({ seconds }) => seconds))) return [];
  return [{ kind: "short-time", position: null, text: "Took under a quarter of the other takers' median time." }];
}
