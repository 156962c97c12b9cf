import { connect, type Db, POOL_SIZES } from "@/db/client";
import { settings } from "./settings";

let pool: Db | undefined;

/** The pool is created on first use, because the build imports this file when no server is running. */
export function db(): Db {
  pool ??= connect(settings().DATABASE_URL, { max: POOL_SIZES.pages }).db;
  return pool;
}
