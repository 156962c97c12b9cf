import { and, inArray, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { variants } from "../../../db/schema";
import { readStoredScenario } from "../../engine/content/formats";

/** What an incident's seed drew. `hidden` has the ids of the goals that would give the diagnosis away. */
export type IncidentDraw = { base: string; fault: string; hidden: string[] };

/** By variant id, for those that are of an incident. It reads no repository, so it suits a long list. */
export async function loadDraws(db: Db, variantIds: string[]): Promise<Map<string, IncidentDraw>> {
  const { id, definitionFormat: format, definition: source } = variants;
  const rows = await db
    .select({ id, format, source })
    .from(variants)
    .where(and(inArray(id, [...new Set(variantIds)]), sql`${source}->'incident' is not null`));
  return new Map(
    rows.flatMap((row) => {
      const { incident, goals } = readStoredScenario(row);
      if (!incident?.drawn) return [];
      const { base, fault } = incident.drawn;
      return [[row.id, { base, fault, hidden: goals.filter((goal) => goal.hidden).map((goal) => goal.id) }]];
    }),
  );
}

/** The fault that a variant drew, as a column of a query. Null unless it is of an incident. */
export function faultOfVariant(variantId: SQL): SQL<string | null> {
  return sql`(select definition #>> '{incident,drawn,fault}' from ${variants} drawn where drawn.id = ${variantId})`;
}
