import { connect, type Db } from "@/db/client";
import { settings } from "./settings";

let pool: Db | undefined;

/** The pool is created on first use, because the build imports this file when no server is running. */
export function db(): Db {
  pool ??= connect(settings().DATABASE_URL).db;
  return pool;
}
