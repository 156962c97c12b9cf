import { randomInt } from "node:crypto";
import { and, eq, isNull, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { answers, attempts, sittingItems, sittings } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { type Blueprint, shortSlots, sizeOf } from "../../engine/content/blueprint";
import { type Bank, isIncident } from "../../engine/content/item";
import type { SandboxHost } from "../../engine/sandbox/host";
import { embargoedItems } from "../../learning/answers/embargo";
import { storeQuestionVersions } from "../../learning/answers/question-versions";
import { beginSittingAttempts } from "../../learning/attempts/attempts";
import { variantForSitting } from "../../learning/attempts/incident-variants";
import { usableBank } from "../../learning/attempts/usable-bank";
import { ensureVariant } from "../../learning/attempts/variants";
import { mayHaveShell, type User } from "../../people/auth/accounts";
import { randomToken } from "../../people/auth/secrets";
import { spendTry } from "../../people/auth/throttle";
import { type Drawn, drawItems } from "./draw";
import { planEarlyMarks } from "./early-marks";
import { closeOverdue } from "./ending";
import { isOwnStudy, type Sitting } from "./sittings";
import { type Terms, termsSchema } from "./terms";

type StartOptions = Pick<Sitting, "kind" | "sourceId"> & {
  host: SandboxHost;
  user: User;
  bank: Bank;
  blueprint: Blueprint;
  terms?: Partial<Terms>;
  assignmentId?: string;
  /** An item's points, where they are not those of its section. */
  pointsFor?: (item: Drawn["item"]) => number | undefined;
  /**
   * Throws if the person may not start, or returns their extra minutes. Called early, and again as the clock starts.
   */
  admit?: (db: Db) => Promise<number>;
};

/**
 * Except for incidents, sittings use only seeds that `content verify --seeds 10` covers. They skip seed 0, because
 * practice starts with it.
 */
const SEEDS = 10;
/** Practice adds at most 1 to an item's seen count, so one earlier sitting outweighs any amount of practice. */
const SITTING_WEIGHT = 2;

export const TOO_FEW_ITEMS =
  "This cannot be started now, because too few of its items are open for practice. The administrator can change that.";

async function itemsSeen(db: Db, userId: string): Promise<Map<string, number>> {
  const [answered, opened, inSittings] = await Promise.all([
    db.selectDistinctOn([answers.itemId], { id: answers.itemId }).from(answers).where(eq(answers.userId, userId)),
    db.select({ id: attempts.scenarioId }).from(attempts).where(eq(attempts.userId, userId)),
    db
      .select({ id: sittingItems.itemId })
      .from(sittingItems)
      .innerJoin(sittings, eq(sittings.id, sittingItems.sittingId))
      .where(eq(sittings.userId, userId)),
  ]);
  const seen = new Map([...answered, ...opened].map(({ id }) => [id, 1]));
  for (const { id } of inSittings) seen.set(id, (seen.get(id) ?? 0) + SITTING_WEIGHT);
  return seen;
}

async function findLive(db: Db, { user, sourceId }: StartOptions): Promise<string | undefined> {
  const live = and(eq(sittings.userId, user.id), eq(sittings.sourceId, sourceId), isNull(sittings.endedAt));
  return (await db.select({ id: sittings.id }).from(sittings).where(live))[0]?.id;
}

/** Stores each item as it is now, so that a later edit changes nothing in the sitting. Gives the scenarios' variants. */
async function storeVersions(
  db: Db,
  { host, user }: StartOptions,
  drawn: Drawn[],
): Promise<{ scenarioId: string; variantId: string }[]> {
  const items = drawn.map(({ item }) => item);
  await storeQuestionVersions(
    db,
    items.filter((item) => item.kind === "question"),
  );
  return Promise.all(
    items
      .filter((item) => item.kind === "scenario")
      .map(async (scenario) => {
        const { id } = isIncident(scenario)
          ? await variantForSitting(db, { host, incident: scenario, userId: user.id })
          : await ensureVariant(db, { host, scenario, seed: scenario.varies ? randomInt(1, SEEDS) : 0 });
        return { scenarioId: scenario.id, variantId: id };
      }),
  );
}

/**
 * Returns the id of the person's live sitting for this `sourceId`, and starts one if there is none. The clock starts
 * only after every variant is built.
 */
export async function startSitting(db: Db, start: StartOptions): Promise<string> {
  const { host, user, blueprint, kind, sourceId, assignmentId } = start;
  await closeOverdue(db);
  const live = await findLive(db, start);
  if (live) return live;

  await start.admit?.(db);
  const shell = mayHaveShell(host, user);
  if (!shell && sizeOf(blueprint).scenarios > 0)
    throw new AppError("forbidden", "This has scenarios, and in personal mode only the administrator gets a terminal.");
  if (isOwnStudy(start) && shortSlots(start.bank, blueprint).length > 0) throw new AppError("conflict", TOO_FEW_ITEMS);
  await spendTry(db, ["sitting-user", user.id]);
  // Leave out embargoed items. Otherwise, handing this sitting in would reveal a verdict for another live sitting.
  const closed = isOwnStudy(start) ? await embargoedItems(db, user.id) : undefined;
  const drawn = drawItems(usableBank(start.bank, { shell, closed }), blueprint, {
    seen: await itemsSeen(db, user.id),
    random: Math.random,
  });
  const variants = await storeVersions(db, start, drawn);
  const terms = termsSchema.parse({ ...blueprint, ...start.terms });

  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`${user.id} ${sourceId}`}, 0))`);
    const raced = await findLive(tx, start);
    if (raced) return raced;
    const minutes = blueprint.minutes + ((await start.admit?.(tx)) ?? 0);
    const deadline = sql`now() + ${minutes} * interval '1 minute'`;
    const { id: sittingId } = one(
      await tx
        .insert(sittings)
        .values({ userId: user.id, kind, sourceId, assignmentId, terms, secret: randomToken(), deadline })
        .returning(),
    );
    await tx.insert(sittingItems).values(
      drawn.map(({ item, section }, index) => ({
        sittingId,
        position: index + 1,
        kind: item.kind,
        itemId: item.id,
        itemHash: item.hash,
        section: section.id,
        points: start.pointsFor?.(item) ?? section.points[item.kind],
        domain: item.domain,
        topic: item.topic,
      })),
    );
    await beginSittingAttempts(tx, { sittingId, userId: user.id }, variants);
    await planEarlyMarks(tx, sittingId);
    return sittingId;
  });
}
