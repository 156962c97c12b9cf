import { randomInt, randomUUID } from "node:crypto";
import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { attempts } from "../../../db/schema";
import { AppError } from "../../base/errors";
import type { Scenario } from "../../engine/content/scenario";
import type { SandboxHost } from "../../engine/sandbox/host";
import { mayHaveShell, type User } from "../../people/auth/accounts";
import { refuseClosed } from "../answers/reserved";
import { isOpen } from "./sitting-rules";
import { ensureVariant, loadVariant } from "./variants";

export type Attempt = typeof attempts.$inferSelect;
export type OwnedAttemptRef = { userId: string; attemptId: string };
export type Lease = { attemptId: string; lease: string };

function openAndOwned({ userId, attemptId }: OwnedAttemptRef): SQL | undefined {
  return and(eq(attempts.id, attemptId), eq(attempts.userId, userId), isOpen);
}

const practiceAttempt = prepared("practice-attempt", (db) => {
  const own = and(
    eq(attempts.userId, sql.placeholder("userId")),
    eq(attempts.scenarioId, sql.placeholder("scenarioId")),
  );
  return db
    .select()
    .from(attempts)
    .where(and(own, isNull(attempts.endedAt), isNull(attempts.sittingId)));
});

const newAttempt = prepared("new-attempt", (db) =>
  db
    .insert(attempts)
    .values({
      userId: sql.placeholder("userId"),
      scenarioId: sql.placeholder("scenarioId"),
      variantId: sql.placeholder("variantId"),
      lease: sql.placeholder("lease"),
    })
    .onConflictDoNothing()
    .returning(),
);

/** The user's practice attempt. */
export async function findOpenAttempt(
  db: Db,
  options: { userId: string; scenarioId: string },
): Promise<Attempt | undefined> {
  return (await practiceAttempt(db).execute(options))[0];
}

export async function findOwnAttempt(db: Db, owned: OwnedAttemptRef): Promise<Attempt | undefined> {
  return (await db.select().from(attempts).where(openAndOwned(owned)))[0];
}

/** Whether it is theirs, even if it has ended. */
export async function ownsAttempt(db: Db, { userId, attemptId }: OwnedAttemptRef): Promise<boolean> {
  return (await db.$count(attempts, and(eq(attempts.id, attemptId), eq(attempts.userId, userId)))) > 0;
}

export async function ownAttempt(db: Db, owned: OwnedAttemptRef): Promise<Attempt> {
  const attempt = await findOwnAttempt(db, owned);
  if (!attempt) throw new AppError("not-found", "This attempt has ended. Reload the page to see the current one.");
  if (!attempt.sittingId) await refuseClosed(db, attempt.userId, attempt.scenarioId);
  return attempt;
}

/** `vary` asks for a different variant from that of the replaced attempt. `lease` is used only for a new attempt. */
type BeginOptions = {
  host: SandboxHost;
  user: User;
  scenario: Scenario;
  replacing?: string;
  vary?: boolean;
  lease?: string;
};

/** The number of seeds is limited, because every variant that is built is also stored. */
const SEEDS = 1000;

/** A first attempt has seed 0, the variant whose names the scenario was written with. */
async function seedAfter(db: Db, replaced: Attempt | undefined, vary: boolean): Promise<number> {
  const seed = replaced ? (await loadVariant(db, replaced.variantId)).seed : 0;
  return vary ? (seed + randomInt(1, SEEDS)) % SEEDS : seed;
}

/** Gives the user's open attempt, or a new one. `replacing` ends that attempt first; its snapshots are kept. */
export async function beginAttempt(
  db: Db,
  { host, user, scenario, replacing, vary = false, lease }: BeginOptions,
): Promise<Attempt> {
  if (!mayHaveShell(host, user))
    throw new AppError("forbidden", "In personal mode only the owner can open a terminal.");
  const own = { userId: user.id, scenarioId: scenario.id };
  const [open] = await Promise.all([findOpenAttempt(db, own), refuseClosed(db, user.id, scenario.id)]);
  if (open && open.id !== replacing) return open;

  const variant = await ensureVariant(db, { host, scenario, seed: await seedAfter(db, open, vary && scenario.varies) });
  const insert = async (tx: Db): Promise<Attempt> => {
    const [made] = await newAttempt(tx).execute({ ...own, variantId: variant.id, lease: lease ?? null });
    return made ?? one([await findOpenAttempt(tx, own)].filter((attempt) => attempt !== undefined));
  };
  if (!open) return insert(db);
  return db.transaction(async (tx) => {
    await tx
      .update(attempts)
      .set({ endedAt: new Date() })
      .where(openAndOwned({ userId: user.id, attemptId: open.id }));
    return insert(tx);
  });
}

/** Makes the caller the only one who can save this attempt. */
export async function takeLease(db: Db, owned: OwnedAttemptRef): Promise<Lease> {
  const lease = randomUUID();
  const taken = await db.update(attempts).set({ lease }).where(openAndOwned(owned)).returning({ id: attempts.id });
  if (taken.length === 0) throw new AppError("conflict", "This attempt has ended.");
  return { attemptId: owned.attemptId, lease };
}

export async function beginSittingAttempts(
  tx: Db,
  sitting: { sittingId: string; userId: string },
  scenarios: { scenarioId: string; variantId: string }[],
): Promise<void> {
  if (scenarios.length > 0)
    await tx.insert(attempts).values(scenarios.map((scenario) => ({ ...scenario, ...sitting })));
}

/** Ends the open attempts of these sittings, or of this user. Their snapshots are kept. */
export async function endAttempts(tx: Db, of: { sittingIds: string[] } | { userId: string }): Promise<void> {
  const which = "userId" in of ? eq(attempts.userId, of.userId) : inArray(attempts.sittingId, of.sittingIds);
  await tx
    .update(attempts)
    .set({ endedAt: sql`now()` })
    .where(and(which, isNull(attempts.endedAt)));
}
