import { LRUCache } from "lru-cache";
import { AppError } from "./errors";
import { log } from "./log";

/** What lies behind an error that the code did not raise on purpose. */
export type Fault = "database-unreachable" | "database-full" | "database-read-only" | "disk-full" | "unknown";

export const FAULT_MESSAGES: Record<Fault, string> = {
  "database-unreachable": "The database cannot be reached.",
  "database-full": "The database has run out of disk space. Tell the administrator.",
  "database-read-only": "The database is read-only at the moment. If this lasts, tell the administrator.",
  "disk-full": "The server has run out of disk space. Tell the administrator.",
  unknown: "The server could not finish that, because of an unexpected error that is now in its log.",
};

/**
 * SQLSTATEs from appendix A of the Postgres manual: a failed connection, a refused password, a missing database, too
 * many connections, and a server that is stopping or starting. Then the driver's own codes.
 */
const NO_CONNECTION = /^(0800\d|28...|3D000|53300|57P0[1-5]|CONNECTION_(CLOSED|DESTROYED|ENDED)|CONNECT_TIMEOUT)$/;
const NETWORK = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|E(HOST|NET)(UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN)$/;
const MAX_CAUSES = 5;

/** Every open terminal tries to save every two seconds, so during an outage the same error would flood the log. */
const recentlyLogged = new LRUCache<string, true>({ max: 100, ttl: 10_000 });

/** On `globalThis`, because the server's copy of this module hears from the relay, and Next's copy reports the health. */
const shared = globalThis as { gitproofDatabaseFullAt?: number };

let reportDatabaseFull = noteDatabaseFull;

export function noteDatabaseFull(): void {
  shared.gitproofDatabaseFullAt = performance.now();
}

/** For a process that does not answer the health check, and so must tell the one that does. */
export function onDatabaseFull(report: () => void): void {
  reportDatabaseFull = report;
}

/** Auth.js keeps the error that it wraps in `cause.err`. */
function innerOf({ cause }: Error): unknown {
  return cause instanceof Object && "err" in cause ? cause.err : cause;
}

function causesOf(thrown: unknown): NodeJS.ErrnoException[] {
  const causes: Error[] = [];
  for (let error = thrown; error instanceof Error && causes.length < MAX_CAUSES; error = innerOf(error))
    causes.push(error);
  return causes;
}

export function faultOf(thrown: unknown): Fault {
  const causes = causesOf(thrown);
  const [outer] = causes;
  // Other connections fail with the same codes. The driver's errors carry their query, unless a transaction could not
  // connect: then the socket's error comes bare, whereas `fetch` and the mailer wrap or rename it.
  const bare = outer instanceof AggregateError || ["connect", "getaddrinfo"].includes(outer?.syscall ?? "");
  const fromDriver = causes.some((error) => "query" in error);
  for (const { code = "", syscall } of causes) {
    if (code === "53100") return "database-full";
    if (code === "25006") return "database-read-only";
    if (code === "ENOSPC" || code === "EDQUOT") return "disk-full";
    // A Unix socket goes away with its server.
    const network = NETWORK.test(code) || (code === "ENOENT" && syscall === "connect");
    if (NO_CONNECTION.test(code) || (network && (fromDriver || (bare && causes.length === 1))))
      return "database-unreachable";
  }
  return "unknown";
}

/**
 * Turns whatever was thrown into an error that is safe to show. An `AppError` is returned as it is. Anything else is
 * logged under `logMessage`, and described by its fault.
 */
export function describeError(thrown: unknown, logMessage: string): AppError {
  if (thrown instanceof AppError) return thrown;
  const fault = faultOf(thrown);
  if (fault === "database-full") reportDatabaseFull();
  const key = `${logMessage}: ${causesOf(thrown).at(-1)?.message ?? String(thrown)}`;
  if (!recentlyLogged.has(key)) {
    recentlyLogged.set(key, true);
    log.error({ err: thrown, fault }, logMessage);
  }
  return new AppError("unavailable", FAULT_MESSAGES[fault], { cause: thrown });
}

/** Whether the database has refused this process a write for lack of space in the last `ms` milliseconds. */
export function databaseWasFullWithin(ms: number): boolean {
  return shared.gitproofDatabaseFullAt !== undefined && performance.now() - shared.gitproofDatabaseFullAt < ms;
}
