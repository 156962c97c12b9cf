import { and, count, eq, gte, max, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { answers, itemShifts, users } from "../../../db/schema";
import type { SelfMark } from "../../engine/questions/self-marking";

/**
 * How far a learner's log has been read. The log is append-only, so a position names one set of rows. The id of the
 * newest is not enough: rows moved from a guest, or written by a slow transaction, can arrive with lower ids, which
 * `rows` reveals. And a restored database gives out ids again, which `stamp` reveals.
 */
export type Position = { rows: number; newest: number; stamp: string };

/** All that a learner's progress is computed from, as it is now. `shifts` identifies the latest calibration. */
export type LogVersion = { position: Position; timeZone: string | null; shifts: string | null };

export const START: Position = { rows: 0, newest: 0, stamp: "" };

const { id, kind, itemId, domain, topic, difficulty, outcome, guess, aid, attemptId, submission, createdAt } = answers;

const userId = sql.placeholder("userId");
const own = eq(answers.userId, userId);
const from = sql.placeholder("from");

const versionOf = prepared("log-version", (db) => {
  const log = db
    .select({ rows: count().as("row_count"), newest: max(id).as("newest") })
    .from(answers)
    .where(own)
    .as("log");
  return db
    .select({
      rows: log.rows,
      last: { id, submission, createdAt },
      timeZone: sql<string | null>`(select time_zone from ${users} u where u.id = ${userId})`,
      // A calibration writes all rows in one transaction, so the transaction id of any row identifies it.
      shifts: sql<string | null>`(select s.xmin::text from ${itemShifts} s order by s.item_id limit 1)`,
    })
    .from(log)
    .leftJoin(answers, eq(id, log.newest));
});

const rowsFrom = prepared("log-from", (db) =>
  db
    .select({
      id,
      kind,
      itemId,
      domain,
      topic,
      difficulty,
      outcome,
      guess,
      aid,
      attemptId,
      submission,
      createdAt,
      selfMark: sql<SelfMark | null>`case when ${kind} = 'rating' then ${answers.response} end`,
      // Counted in the same statement, so that no row can commit between the count and the read.
      earlier: sql<number>`(select count(*)::int from ${answers} a where a.user_id = ${userId} and a.id <= ${from})`,
    })
    .from(answers)
    .where(and(own, gte(id, from)))
    .orderBy(id),
);

export type LogRow = Omit<Awaited<ReturnType<ReturnType<typeof rowsFrom>["execute"]>>[number], "earlier">;

function positionAt(last: Pick<LogRow, "id" | "submission" | "createdAt"> | null | undefined, rows: number): Position {
  return last ? { rows, newest: last.id, stamp: `${last.submission} ${last.createdAt.getTime()}` } : START;
}

export function isSamePosition(a: Position, b: Position): boolean {
  return a.rows === b.rows && a.newest === b.newest && a.stamp === b.stamp;
}

export async function logVersion(db: Db, userId: string): Promise<LogVersion> {
  const { rows, last, timeZone, shifts } = one(await versionOf(db).execute({ userId }));
  return { position: positionAt(last, rows), timeZone, shifts };
}

/** Rows of a log in the order of their ids, and the position after the last. */
export type LogPart = { rows: LogRow[]; position: Position };

export async function readWholeLog(db: Db, userId: string): Promise<LogPart> {
  const rows = (await rowsFrom(db).execute({ userId, from: 0 })).map(({ earlier, ...row }) => row);
  return { rows, position: positionAt(rows.at(-1), rows.length) };
}

/** The rows after a position, or undefined if the log no longer starts with just the rows that were read then. */
export async function readLogAfter(db: Db, userId: string, position: Position): Promise<LogPart | undefined> {
  if (position.rows === 0) return readWholeLog(db, userId);
  const [known, ...added] = await rowsFrom(db).execute({ userId, from: position.newest });
  if (!known || !isSamePosition(positionAt(known, known.earlier), position)) return undefined;
  return {
    rows: added.map(({ earlier, ...row }) => row),
    position: positionAt(added.at(-1) ?? known, position.rows + added.length),
  };
}
