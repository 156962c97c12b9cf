import { randomInt } from "node:crypto";
import { sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { prepared } from "../../../db/prepared";
import { attempts } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { isIncident } from "../../engine/content/item";
import type { Scenario } from "../../engine/content/scenario";
import type { SandboxHost } from "../../engine/sandbox/host";
import { mayHaveShell, type User } from "../../people/auth/accounts";
import { refuseClosed } from "../answers/reserved";
import { type Attempt, findOpenAttempt, openAndOwned } from "./attempts";
import { firstIncidentVariant, nextIncidentVariant } from "./incident-variants";
import { ensureVariant, loadVariant, type StoredVariant } from "./variants";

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

/** What a first attempt will have. Except in an incident that is seed 0, whose names the scenario was written with. */
export function firstVariant(
  db: Db,
  { host, user, scenario }: { host: SandboxHost; user: User | undefined; scenario: Scenario },
): Promise<StoredVariant> {
  return isIncident(scenario)
    ? firstIncidentVariant(db, { host, user, incident: scenario })
    : ensureVariant(db, { host, scenario, seed: 0 });
}

async function variantAfter(db: Db, replaced: Attempt | undefined, options: BeginOptions): Promise<StoredVariant> {
  const { host, user, scenario } = options;
  const vary = options.vary === true && scenario.varies;
  if (!replaced && !vary) return firstVariant(db, options);
  const last = replaced ? (await loadVariant(db, replaced.variantId)).seed : 0;
  if (isIncident(scenario)) return nextIncidentVariant(db, { host, incident: scenario, userId: user.id, last, vary });
  return ensureVariant(db, { host, scenario, seed: vary ? (last + randomInt(1, SEEDS)) % SEEDS : last });
}

/** Gives the user's open attempt, or a new one. `replacing` ends that attempt first; its snapshots are kept. */
export async function beginAttempt(db: Db, options: BeginOptions): Promise<Attempt> {
  const { host, user, scenario, replacing, lease } = options;
  if (!mayHaveShell(host, user))
    throw new AppError("forbidden", "In personal mode only the owner can open a terminal.");
  const own = { userId: user.id, scenarioId: scenario.id };
  const [open] = await Promise.all([findOpenAttempt(db, own), refuseClosed(db, user.id, scenario.id)]);
  if (open && open.id !== replacing) return open;

  const variant = await variantAfter(db, open, options);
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
