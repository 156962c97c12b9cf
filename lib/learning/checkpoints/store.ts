import { promisify } from "node:util";
import v8 from "node:v8";
import zlib from "node:zlib";
import { and, eq, sql } from "drizzle-orm";
import { FSRSVersion } from "ts-fsrs";
import type { Db } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { checkpoints } from "../../../db/schema";
import { log } from "../../base/log";
import type { Position } from "../answers/log-reader";
import { Skill } from "../mastery/skill";
import type { Summary } from "./summary";

/** A hash of the code that decides what a summary holds. `tests/learning/checkpoints.test.ts` gives the value. */
export const FORMULAS = "ac00c0ed956eeba7";

/** A new checkpoint is stored after this many rows. Fewer take less time to replay than a checkpoint takes to store. */
export const CHECKPOINT_EVERY = 50;

/** Review dates also depend on the version of FSRS, and days on that of the time zone rules. */
export const PROGRAM_BASIS = `${FORMULAS} ${FSRSVersion} ${process.versions.tz} `;

export type Checkpoint = { position: Position; summary: Summary };
type Owner = { userId: string; timeZone: string | null };

const deflate = promisify(zlib.deflate);

const basisOf = ({ timeZone }: Owner): string => PROGRAM_BASIS + (timeZone ?? "");

const checkpointOf = prepared("checkpoint", (db) =>
  db
    .select()
    .from(checkpoints)
    .where(and(eq(checkpoints.userId, sql.placeholder("userId")), eq(checkpoints.basis, sql.placeholder("basis")))),
);

/** A learner's checkpoint, if it was made with these formulas and this time zone. It may still not match their log. */
export async function readCheckpoint(db: Db, owner: Owner): Promise<Checkpoint | undefined> {
  const [row] = await checkpointOf(db).execute({ userId: owner.userId, basis: basisOf(owner) });
  if (!row) return undefined;
  const { rows, newest, stamp } = row;
  try {
    // V8's format keeps maps in order, dates and every bit of a number, but not classes. Zlib's has a checksum.
    const summary: Summary = v8.deserialize(zlib.inflateSync(row.summary));
    summary.settled.skill = new Skill(summary.settled.skill);
    return { position: { rows, newest, stamp }, summary };
  } catch (error) {
    log.warn({ err: error }, "A checkpoint could not be read, and will be made again");
    return undefined;
  }
}

/** The last writer wins. That is safe even if its checkpoint is the older, because each is checked when it is read. */
export async function writeCheckpoint(db: Db, owner: Owner, { position, summary }: Checkpoint): Promise<void> {
  const values = { ...position, basis: basisOf(owner), summary: await deflate(v8.serialize(summary), { level: 1 }) };
  await db
    .insert(checkpoints)
    .values({ userId: owner.userId, ...values })
    .onConflictDoUpdate({ target: checkpoints.userId, set: values });
}
