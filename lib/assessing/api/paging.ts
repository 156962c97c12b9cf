import { and, gt, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { inOrderOf } from "../../../db/lists";
import type { assessments, assignments } from "../../../db/schema";

export const paging = z.object({
  limit: z.coerce.number().int().min(1).max(100).default(50),
  after: z
    .string()
    .regex(/^\d{15}_[0-9a-f-]{36}$/, "That is not a cursor.")
    .optional()
    .describe("`next` from the page before"),
});

export function paged<T>(
  item: z.ZodType<T>,
): z.ZodObject<{ data: z.ZodArray<z.ZodType<T>>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ data: z.array(item), next: z.string().nullable().describe("Null on the last page") });
}

type Listing<Row> = {
  table: typeof assessments | typeof assignments;
  where: SQL;
  /** A row for which it is null is not listed. */
  time: SQLWrapper;
  load: (ids: string[]) => Promise<Row[]>;
};

/** Oldest first. A cursor holds a time in milliseconds and an id, so it still works after its row is deleted. */
export async function pageAfter<Row extends { id: string }>(
  db: Db,
  { limit, after = "" }: z.infer<typeof paging>,
  { table, where, time, load }: Listing<Row>,
): Promise<{ data: Row[]; next: string | null }> {
  const milliseconds = sql`floor(extract(epoch from ${time}) * 1000)::bigint`;
  const cursor = sql<string>`((lpad(${milliseconds}::text, 15, '0') || '_' || ${table.id}) collate "C")`;
  const found = await db
    .select({ id: table.id, cursor })
    .from(table)
    .where(and(where, gt(cursor, after)))
    .orderBy(cursor)
    .limit(limit + 1);
  const last = found.length > limit ? found[limit - 1] : undefined;
  return { data: await inOrderOf(found.slice(0, limit), load), next: last?.cursor ?? null };
}
