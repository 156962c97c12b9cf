import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { causeOf, type Db } from "../../../db/client";
import { KeyedMutex } from "../../base/keyed-mutex";
import { log } from "../../base/log";
import {
  isSamePosition,
  type LogRow,
  type LogVersion,
  logVersion,
  readLogAfter,
  readWholeLog,
} from "../answers/log-reader";
import type { Results } from "../answers/results";
import type { Learner, Shifts } from "../mastery/learner";
import { cachedShifts } from "../mastery/shifts";
import { CHECKPOINT_EVERY, type Checkpoint, readCheckpoint, writeCheckpoint } from "./store";
import { addRows, canAdd, emptySummary, learnerOf, recalibrated, type Summary, type Terms } from "./summary";

/** What a learner's whole log comes to. Shared between requests, so nothing may change it. */
export type Standing = { results: Results; learner: Learner; shifts: Shifts };

/** `stored` is how many rows the checkpoint in Postgres covers, as far as this server knows. */
type Progressed = Checkpoint & { stored: number };
type Kept = Progressed & { timeZone: string | null; standing: Standing };
type Reading = { userId: string; version: LogVersion; terms: Terms };

/** A long replay pauses after this many rows, so that other requests are served meanwhile. */
const BATCH_ROWS = 500;
/** Limits memory use. It is about the number of items seen, over all the learners that a server keeps. */
const KEPT_SIZE = 150_000;

function sizeOf({ standing: { learner } }: Kept): number {
  return 10 + learner.seen.size + learner.history.length + Math.ceil(learner.trail.item.length / 10);
}

async function addInBatches(before: Summary, rows: LogRow[], terms: Terms): Promise<Summary> {
  let summary = before;
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    if (at > 0) await yieldToEventLoop();
    const batch = rows.slice(at, at + BATCH_ROWS);
    if (!canAdd(summary, batch, terms)) return addRows(before, rows, terms);
    summary = addRows(summary, batch, terms);
  }
  return summary;
}

/** Adds the rows that follow a checkpoint. Returns undefined if that would not give what a full replay gives. */
async function catchUp(db: Db, from: Progressed, { userId, version, terms }: Reading): Promise<Progressed | undefined> {
  const added = isSamePosition(from.position, version.position)
    ? { rows: [], position: from.position }
    : await readLogAfter(db, userId, from.position);
  if (!added || !canAdd(from.summary, added.rows, terms)) return undefined;
  const summary = await addInBatches(recalibrated(from.summary, terms), added.rows, terms);
  return { position: added.position, summary, stored: from.stored };
}

/** Starts from the stored checkpoint, or else from the log's first row. */
async function readFromPostgres(db: Db, reading: Reading): Promise<Progressed> {
  const { userId, version, terms } = reading;
  const checkpoint =
    version.position.rows < CHECKPOINT_EVERY
      ? undefined
      : await readCheckpoint(db, { userId, timeZone: terms.timeZone });
  const continued = checkpoint && (await catchUp(db, { ...checkpoint, stored: checkpoint.position.rows }, reading));
  if (continued) return continued;
  const { rows, position } = await readWholeLog(db, userId);
  return { position, summary: await addInBatches(emptySummary(terms), rows, terms), stored: 0 };
}

async function storeIfDue(db: Db, progressed: Progressed, { userId, terms }: Reading): Promise<Progressed> {
  if (progressed.position.rows - progressed.stored < CHECKPOINT_EVERY) return progressed;
  // A page can be shown without it, even if the database is full or the account has just been deleted.
  await writeCheckpoint(db, { userId, timeZone: terms.timeZone }, progressed).catch((error: unknown) =>
    log.warn({ reason: causeOf(error) }, "A checkpoint was not stored"),
  );
  return { ...progressed, stored: progressed.position.rows };
}

async function readingOf(db: Db, userId: string, version: LogVersion): Promise<Reading> {
  const { shifts, hash } = await cachedShifts(db, version.shifts);
  return { userId, version, terms: { shifts, hash, timeZone: version.timeZone } };
}

/** One server's memory of its recent learners, in front of their checkpoints. */
export class Standings {
  private readonly kept = new LRUCache<string, Kept>({ maxSize: KEPT_SIZE, sizeCalculation: sizeOf });
  private readonly mutex = new KeyedMutex();

  /** `version` is as read in this request. */
  async load(db: Db, userId: string, version: LogVersion): Promise<Standing> {
    const reading = await readingOf(db, userId, version);
    // Those who ask together, such as the parts of one page, share one replay.
    return (
      this.current(reading) ?? this.mutex.run(userId, async () => this.current(reading) ?? this.update(db, reading))
    );
  }

  private current({ userId, version, terms }: Reading): Standing | undefined {
    const kept = this.kept.get(userId);
    if (kept?.timeZone !== terms.timeZone || kept.summary.shiftsHash !== terms.hash) return undefined;
    return isSamePosition(kept.position, version.position) ? kept.standing : undefined;
  }

  private async update(db: Db, reading: Reading): Promise<Standing> {
    const { userId, terms } = reading;
    const kept = this.kept.get(userId);
    const continued = kept?.timeZone === terms.timeZone ? await catchUp(db, kept, reading) : undefined;
    const progressed = await storeIfDue(db, continued ?? (await readFromPostgres(db, reading)), reading);
    const { summary } = progressed;
    const standing = { results: summary.results, learner: learnerOf(summary, terms), shifts: terms.shifts };
    this.kept.set(userId, { ...progressed, timeZone: terms.timeZone, standing });
    return standing;
  }
}

const standings = new Standings();

export function loadStanding(db: Db, userId: string, version: LogVersion): Promise<Standing> {
  return standings.load(db, userId, version);
}

/** Stores a learner's checkpoint if it is missing, outdated or far behind. Keeps nothing in memory. */
export async function refreshCheckpoint(db: Db, userId: string): Promise<void> {
  const reading = await readingOf(db, userId, await logVersion(db, userId));
  await storeIfDue(db, await readFromPostgres(db, reading), reading);
}
