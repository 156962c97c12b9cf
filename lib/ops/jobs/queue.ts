import { setTimeout as sleep } from "node:timers/promises";
import type { SQL } from "drizzle-orm";
import { and, eq, isNotNull, lte, not, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Db } from "../../../db/client";
import { causeOf } from "../../../db/client";
import { describeError } from "../../base/faults";

/** A table whose rows are work to do. The folder that owns the table says which columns the queue may write. */
type Queue = {
  table: PgTable;
  id: PgColumn;
  /** No server claims a row before this time. A claim or a failed try moves it later, and giving up sets it to null. */
  dueAt: PgColumn;
  /** The number of failed tries. */
  tries: PgColumn;
  /** An extra condition that a row must meet to be claimed, or to have its claim renewed. */
  waiting?: SQL;
  /** No row is claimed while this holds, because there is more urgent work. */
  paused?: SQL;
  order: PgColumn;
};

/** `last` is true when the row will not be tried again. */
export type Failure = { id: string; error: string; tries: number; last: boolean };

export type QueueJob = {
  queue: Queue;
  /** How many rows one server works on at once. */
  concurrency: number;
  /** How long a claim lasts. It is renewed while the work runs, so it runs out only if its server dies. */
  claimSeconds: number;
  /** The delay before the next try, given the number of failed tries and what the last threw. Undefined means give up. */
  retrySeconds(tries: number, thrown: unknown): number | undefined;
  /** Must take the row out of the queue, or throw. */
  work(id: string): Promise<void>;
  /** Runs in the transaction that schedules the next try. */
  onFailure(tx: Db, failure: Failure): Promise<void> | void;
};

type Claimed = { id: string; tries: number };

/** Renewing this often leaves time for one renewal to fail. */
const RENEWALS_PER_CLAIM = 3;

/** How often a server with a free place looks for more work, while its other places are busy. */
const LOOK_AGAIN_MS = 200;

function secondsFromNow(seconds: number): SQL {
  return sql`now() + ${seconds} * interval '1 second'`;
}

async function claim(db: Db, { queue, claimSeconds }: QueueJob): Promise<Claimed | undefined> {
  const { table, id, dueAt, tries, waiting, paused, order } = queue;
  const next = db
    .select({ id })
    .from(table)
    .where(and(waiting, paused && not(paused), lte(dueAt, sql`now()`)))
    .orderBy(order)
    .limit(1)
    .for("no key update", { skipLocked: true });
  const [claimed] = await db
    .update(table)
    .set({ [dueAt.name]: secondsFromNow(claimSeconds) })
    .where(eq(id, sql`(${next})`))
    .returning({ id: sql<string>`${id}`, tries: sql<number>`${tries}` });
  return claimed;
}

async function renewClaim(db: Db, { queue, claimSeconds }: QueueJob, id: string): Promise<void> {
  // The work may already have taken the row out of the queue, or put it off for longer.
  await db
    .update(queue.table)
    .set({ [queue.dueAt.name]: sql`greatest(${queue.dueAt}, ${secondsFromNow(claimSeconds)})` })
    .where(and(eq(queue.id, id), isNotNull(queue.dueAt), queue.waiting));
}

async function workUnderClaim(db: Db, job: QueueJob, id: string): Promise<void> {
  let renewing: Promise<unknown> | undefined;
  const renew = (): void => {
    renewing ??= renewClaim(db, job, id)
      .catch((error: unknown) => describeError(error, "A claim could not be renewed"))
      .finally(() => {
        renewing = undefined;
      });
  };
  const timer = setInterval(renew, (job.claimSeconds * 1000) / RENEWALS_PER_CLAIM);
  try {
    await job.work(id);
  } finally {
    clearInterval(timer);
    // A late renewal would overwrite the time of the next try.
    await renewing;
  }
}

async function tryOnce(db: Db, job: QueueJob, { id, tries: earlierTries }: Claimed): Promise<void> {
  try {
    await workUnderClaim(db, job, id);
  } catch (error) {
    const { queue } = job;
    const tries = earlierTries + 1;
    const wait = job.retrySeconds(tries, error);
    const last = wait === undefined;
    await db.transaction(async (tx) => {
      await job.onFailure(tx, { id, error: causeOf(error), tries, last });
      await tx
        .update(queue.table)
        .set({ [queue.tries.name]: tries, [queue.dueAt.name]: last ? null : secondsFromNow(wait) })
        .where(eq(queue.id, id));
    });
  }
}

/** Works until no row is due. Any number of servers may run it at once, and each row is done at least once. */
export async function drainQueue(db: Db, job: QueueJob, signal?: AbortSignal): Promise<void> {
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  const fail = (error: unknown): undefined => void errors.push(error);
  for (;;) {
    const wasIdle = running.size === 0;
    const hasRoom = running.size < job.concurrency && errors.length === 0 && !signal?.aborted;
    const row = hasRoom ? await claim(db, job).catch(fail) : undefined;
    if (row) {
      const work: Promise<void> = tryOnce(db, job, row)
        .catch(fail)
        .finally(() => running.delete(work));
      running.add(work);
      continue;
    }
    // Work can add rows, so the last look must begin after all of it has ended.
    if (wasIdle) break;
    // One slow row must not keep those that become due meanwhile waiting.
    if (running.size > 0) await Promise.race(hasRoom ? [...running, sleep(LOOK_AGAIN_MS)] : running);
  }
  if (errors.length > 0) throw errors[0];
}
