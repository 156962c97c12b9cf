import { and, eq, isNotNull, isNull, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { ZodError } from "zod";
import { type Db, one } from "../../../db/client";
import { attempts, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { KeyedMutex } from "../../base/keyed-mutex";
import { log } from "../../base/log";
import type { Incident } from "../../engine/content/scenario";
import { inTryingOrder, practiceSeeds, practiceSeedsFor, sittingSeeds } from "../../engine/incidents/seeds";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { User } from "../../people/auth/accounts";
import { ensureSecret } from "../../people/auth/secrets";
import { faultOfVariant } from "./draws";
import { ensureVariant, type StoredVariant } from "./variants";

// Which variant of an incident a person gets. No author has tried most of these seeds, so any of them may fail.

type Options = { host: SandboxHost; incident: Incident };
type Use = "practice" | "sitting";

const MAX_TRIES = 6;
const HOUR_MS = 3_600_000;

/** Seeds that failed through their content. They are kept for a while, so that not everyone waits for the same failure. */
const failed = new LRUCache<string, true>({ max: 10_000, ttl: 6 * HOUR_MS });
const trying = new KeyedMutex();

function keyOf({ id, hash }: Incident, seed: number): string {
  return `${id} ${hash} ${seed}`;
}

async function trySeed(
  db: Db,
  { host, incident }: Options,
  seed: number,
  use: Use,
): Promise<StoredVariant | undefined> {
  if (failed.has(keyOf(incident, seed))) return undefined;
  try {
    return await ensureVariant(db, { host, scenario: incident, seed, prove: use === "sitting" });
  } catch (err) {
    if (!(err instanceof AppError || err instanceof ZodError)) throw err;
    const temporary = err instanceof AppError && err.code === "unavailable";
    // A practice page and its terminal each choose by themselves, so a seed may be skipped only if both will skip it.
    if (temporary && use === "practice") throw err;
    if (!temporary) failed.set(keyOf(incident, seed), true);
    log.warn({ err }, `Left out seed ${seed} of the incident ${incident.id}`);
    return undefined;
  }
}

/** The reasons go only to the log, because they can give the answer away. */
async function firstThatWorks(db: Db, options: Options, seeds: number[], use: Use): Promise<StoredVariant> {
  const { incident } = options;
  for (const seed of seeds.filter((each) => !failed.has(keyOf(incident, each))).slice(0, MAX_TRIES)) {
    const variant = await trying.run(keyOf(incident, seed), () => trySeed(db, options, seed, use));
    if (variant) return variant;
  }
  const what =
    use === "sitting"
      ? "A task could not be prepared, so your clock has not started"
      : "This incident could not be built";
  throw new AppError("content", `${what}. Try again. If it still fails, the administrator can find why in the log.`);
}

/** Oldest first. */
async function faultsHad(db: Db, userId: string, { id }: Incident, use: Use): Promise<string[]> {
  const inUse = use === "sitting" ? isNotNull(attempts.sittingId) : isNull(attempts.sittingId);
  const rows = await db
    .select({ fault: faultOfVariant(sql`${attempts}.variant_id`) })
    .from(attempts)
    .where(and(eq(attempts.userId, userId), eq(attempts.scenarioId, id), inUse))
    .orderBy(attempts.startedAt);
  return rows.flatMap(({ fault }) => fault ?? []);
}

/**
 * A proved variant, with a seed that only this installation knows. It avoids the faults of earlier sittings, but not
 * those of practice: someone could otherwise choose their fault by practising all the others.
 */
export async function variantForSitting(db: Db, options: Options & { userId: string }): Promise<StoredVariant> {
  const { incident, userId } = options;
  const [secret, had] = await Promise.all([
    ensureSecret(db, "incident-seeds"),
    faultsHad(db, userId, incident, "sitting"),
  ]);
  // A class that starts together shares the builds that are under way, or it would wait minutes for one each.
  const isPreferred = (seed: number): boolean => trying.isBusy(keyOf(incident, seed));
  const seeds = inTryingOrder(incident, sittingSeeds(incident, secret), { had, isPreferred });
  return firstThatWorks(db, options, seeds, "sitting");
}

/** A visitor reads the ticket before they become a guest, so both go by the hour in which they came. */
async function learnerKey(db: Db, user: User | undefined): Promise<string> {
  if (user && user.role !== "guest") return user.id;
  const came = user
    ? one(await db.select({ at: users.createdAt }).from(users).where(eq(users.id, user.id))).at
    : new Date();
  return String(Math.floor(came.getTime() / HOUR_MS));
}

/** The variant of a first attempt in practice. It differs between people, and is the same each time that one asks. */
export async function firstIncidentVariant(
  db: Db,
  options: Options & { user: User | undefined },
): Promise<StoredVariant> {
  const seeds = practiceSeedsFor(options.incident, await learnerKey(db, options.user));
  return firstThatWorks(db, options, seeds, "practice");
}

/** The variant that follows an attempt with the seed `last`: that one again, or with `vary`, one with another fault. */
export async function nextIncidentVariant(
  db: Db,
  options: Options & { userId: string; last: number; vary: boolean },
): Promise<StoredVariant> {
  const { incident, userId, last, vary } = options;
  const others = inTryingOrder(
    incident,
    practiceSeeds(incident).filter((seed) => seed !== last),
    { had: await faultsHad(db, userId, incident, "practice") },
  );
  return firstThatWorks(db, options, vary ? others : [last, ...others], "practice");
}
