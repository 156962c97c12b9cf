import { DrizzleQueryError } from "drizzle-orm";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { readConnectionUrl } from "./connection-url";

/** A connection pool, or a transaction on one. */
export type Db = Pick<
  PostgresJsDatabase,
  "select" | "selectDistinctOn" | "insert" | "update" | "delete" | "execute" | "$count" | "transaction" | "_"
>;

type Connection = { db: PostgresJsDatabase; close: () => Promise<void> };

/**
 * A transaction pooler may give each transaction another connection, which lacks the statements prepared on the last.
 * Supabase's pooler, before version 2.10, never answers pipelined queries.
 */
export const POOLER_OPTIONS = { prepare: false, max_pipeline: 1 };

/** A pooler with no free connection keeps a query waiting, and may do so for ever. */
const POOLED_QUERY_SECONDS = 120;

/** A server has three pools. Together they stay within the 20 connections that operators are told to allow for. */
export const POOL_SIZES = { pages: 8, server: 8, relay: 4 };

/** `name` is what `pg_stat_activity` shows, unless the URL has an `application_name`. */
export function connect(url: string, options: { max?: number; name?: string } = {}): Connection {
  const target = readConnectionUrl(url);
  const client = postgres(target.url, {
    ...target.options,
    ...(target.pooled && { ...POOLER_OPTIONS, query_timeout: POOLED_QUERY_SECONDS }),
    ...(options.name && { connection: { application_name: options.name } }),
    max: options.max ?? 10,
    // Queries fail at once until the next try to reconnect. The default wait, up to 20 seconds, would prolong an
    // outage.
    backoff: (tries) => Math.min(tries / 10, 0.5),
  });
  return { db: drizzle(client, { casing: "snake_case" }), close: () => client.end({ timeout: 5 }) };
}

/** The first row of a statement that always returns one. */
export function one<T>(rows: T[]): T {
  const [row] = rows;
  if (row === undefined) throw new Error("The statement gave no row.");
  return row;
}

export function isUniqueViolation(error: unknown): boolean {
  return (error as { cause?: { code?: string } }).cause?.code === "23505";
}

/** Whether a `nowait` lock was refused. */
export function isLockRefused(error: unknown): boolean {
  return (error as { cause?: { code?: string } }).cause?.code === "55P03";
}

/** Why something failed. Drizzle wraps a database error in one that quotes the query and its values, which may be private. */
export function causeOf(error: unknown): string {
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  return cause instanceof Error ? cause.message : String(cause);
}
