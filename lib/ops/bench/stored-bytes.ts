import { sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";

const TABLES = ["snapshots", "workspaces"];

async function existing(db: Db, names: string[]): Promise<string[]> {
  const rows = await db.execute<{ name: string }>(
    sql`select tablename as name from pg_tables where tablename in ${names}`,
  );
  return rows.map(({ name }) => name);
}

/** The size of all whole rows that hold learners' work. */
export async function savedBytes(db: Db): Promise<number> {
  const sums = (await existing(db, TABLES)).map(
    (table) => sql`(select coalesce(sum(pg_column_size(whole.*)), 0) from ${sql.identifier(table)} whole)`,
  );
  return Number(one(await db.execute<{ bytes: string }>(sql`select ${sql.join(sums, sql` + `)} as bytes`)).bytes);
}

/** The disk space of an average attempt, with indexes. */
export async function bytesPerAttempt(db: Db): Promise<number> {
  const sizes = (await existing(db, ["attempts", ...TABLES])).map(
    (table) => sql`pg_total_relation_size(${table}::text)`,
  );
  const query = sql`select (${sql.join(sizes, sql` + `)}) / count(*) as bytes from attempts`;
  return Number(one(await db.execute<{ bytes: string }>(query)).bytes);
}
