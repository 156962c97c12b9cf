import { type SQL, sql } from "drizzle-orm";
import { variants } from "../../../db/schema";

/** The fault that a variant drew, as a column of a query. Null unless it is of an incident. */
export function faultOfVariant(variantId: SQL): SQL<string | null> {
  return sql`(select definition #>> '{incident,drawn,fault}' from ${variants} drawn where drawn.id = ${variantId})`;
}
