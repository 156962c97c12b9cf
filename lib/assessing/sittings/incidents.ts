import { and, eq, inArray, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { attempts, sittingItems } from "../../../db/schema";
import { type IncidentDraw, loadDraws } from "../../learning/attempts/draws";
import type { Sitting } from "./sittings";

/** What one person drew in an incident, and their closing note. It has no cause, because no list gives a key. */
export type TakenIncident = IncidentDraw & { note: string };

/** By sitting id, and then by the incident's id. It reads no repository, so it suits a long list. */
export async function loadIncidents(db: Db, among: Sitting[]): Promise<Map<string, Map<string, TakenIncident>>> {
  const sittingIds = among.map(({ id }) => id);
  const { sittingId, itemId, draft } = sittingItems;
  const rows = await db
    .select({ sittingId, itemId, variantId: attempts.variantId, note: sql<string>`coalesce(${draft}->>'text', '')` })
    .from(sittingItems)
    .innerJoin(attempts, and(eq(attempts.sittingId, sittingId), eq(attempts.scenarioId, itemId)))
    .where(inArray(sittingId, sittingIds));
  const draws = await loadDraws(
    db,
    rows.map((row) => row.variantId),
  );
  const taken = new Map(sittingIds.map((id) => [id, new Map<string, TakenIncident>()]));
  for (const row of rows) {
    const draw = draws.get(row.variantId);
    if (draw) taken.get(row.sittingId)?.set(row.itemId, { ...draw, note: row.note.trim() });
  }
  return taken;
}
