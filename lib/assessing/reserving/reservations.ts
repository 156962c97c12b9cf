import { desc, eq, inArray, isNotNull, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { countRows, type ListQuery, loadPage, matchesSearch, nameOrder, type Page } from "../../../db/lists";
import { organisations, people, reservedItems, trustedOrganisations, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { log } from "../../base/log";
import type { Settings } from "../../base/settings";
import { list } from "../../base/wording";
import type { Pack } from "../../engine/content/pack";
import { type Reservations, withPairs } from "../../engine/content/reserved";
import { reservedItemIds } from "../../learning/answers/reserved";
import { requireAdmin, type User } from "../../people/auth/accounts";
import { logAdmin } from "../../people/auth/admin/log";
import { firstOrNotFound } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";

export type Policy = Pick<Settings, "ORGANISATIONS">;

/** `owners` are email addresses, because anyone can give an organisation any name. */
export type OrganisationTrust = { id: string; name: string; owners: string; trusted: boolean };

const RECHECK_MS = 1000;

/**
 * A manager can preview any answer. So where anyone can become one by creating an organisation, only those that the
 * administrator has named may use reserved items.
 */
export async function loadReservations(db: Db, { ORGANISATIONS }: Policy): Promise<Reservations> {
  const [items, trusted] = await Promise.all([
    reservedItemIds(db),
    ORGANISATIONS === "admins" ? undefined : db.select().from(trustedOrganisations),
  ]);
  return { items, organisations: trusted ? new Set(trusted.map(({ orgId }) => orgId)) : "all" };
}

function signature({ items, organisations: orgs }: Reservations): string {
  return JSON.stringify([[...items].sort(), orgs === "all" ? orgs : [...orgs].sort()]);
}

/**
 * The catalogue's view of the reservations, which is read again when it is a second old. While the database is away
 * the last one stands. With none yet it throws, because to guess would show reserved answers.
 */
export function watchReservations(db: Db, policy: Policy): () => Promise<Reservations> {
  let known: Reservations | undefined;
  let reading: Promise<Reservations> | undefined;
  let freshUntil = 0;

  async function read(): Promise<Reservations> {
    try {
      const now = await loadReservations(db, policy);
      if (!known || signature(known) !== signature(now)) known = now;
    } catch (error) {
      if (!known) throw error;
    } finally {
      reading = undefined;
    }
    freshUntil = performance.now() + RECHECK_MS;
    return known;
  }

  return async () => {
    if (known && performance.now() < freshUntil) return known;
    reading ??= read();
    return reading;
  };
}

/** `pack` is the catalogue's, with the reserved items. */
type Change = { user: User | undefined; pack: Pack; ids: string[] };

/** Reserves the items, each with the other half of its pair. */
export async function reserveItems(db: Db, { user, pack, ids }: Change): Promise<void> {
  requireAdmin(user);
  const unknown = ids.find((id) => !pack.questions.has(id) && !pack.scenarios.has(id));
  if (unknown) throw new AppError("not-found", `There is no question or scenario "${unknown}" in practice.`);
  // Sorted, so that two administrators cannot deadlock.
  const all = [...withPairs(pack, ids)].sort();
  if (all.length === 0) return;
  await db.transaction(async (tx) => {
    const added = await tx
      .insert(reservedItems)
      .values(all.map((itemId) => ({ itemId })))
      .onConflictDoNothing()
      .returning();
    if (added.length > 0) await logAdmin(tx, user, `Reserved ${list(added.map(({ itemId }) => itemId))}`);
  });
  log.info({ userId: user?.id, items: all }, "Items were reserved");
}

export async function releaseItems(db: Db, { user, pack, ids }: Change): Promise<void> {
  requireAdmin(user);
  const all = [...withPairs(pack, ids)];
  await db.transaction(async (tx) => {
    const released = await tx.delete(reservedItems).where(inArray(reservedItems.itemId, all)).returning();
    if (released.length > 0) await logAdmin(tx, user, `Released ${list(released.map(({ itemId }) => itemId))}`);
  });
  log.info({ userId: user?.id, items: all }, "Items were released");
}

/** Those that may use reserved items come first. */
export async function pageOrganisationTrust(
  db: Db,
  user: User | undefined,
  { q, page }: ListQuery = {},
): Promise<Page<OrganisationTrust>> {
  requireAdmin(user);
  const trusted = sql<boolean>`${isNotNull(trustedOrganisations.orgId)}`;
  const caveat = sql`case when ${users.emailVerifiedAt} is null then ' (not verified)' else '' end`;
  const owners = sql<string>`coalesce(string_agg(coalesce(${users.email}, ${users.name}) || ${caveat}, ', '), '')`;
  const matching = () =>
    db
      .select({ id: organisations.id, name: organisations.name, owners, trusted })
      .from(organisations)
      .leftJoin(trustedOrganisations, eq(trustedOrganisations.orgId, organisations.id))
      .leftJoin(people, sql`${people.orgId} = ${organisations.id} and ${people.role} = 'owner'`)
      .leftJoin(users, eq(users.id, people.userId))
      .groupBy(organisations.id, trustedOrganisations.orgId)
      .having(matchesSearch(q, organisations.name, owners));
  return loadPage(await countRows(db, matching()), page, ({ offset, limit }) =>
    matching().orderBy(desc(trusted), nameOrder(organisations.name), organisations.id).offset(offset).limit(limit),
  );
}

export async function setTrust(db: Db, options: { user: User; orgId: string; trusted: boolean }): Promise<void> {
  const { user, orgId, trusted } = options;
  requireAdmin(user);
  await db.transaction(async (tx) => {
    const org = firstOrNotFound(
      await tx.select().from(organisations).where(eq(organisations.id, orgId)),
      "organisation",
    );
    const changed = trusted
      ? await tx.insert(trustedOrganisations).values({ orgId }).onConflictDoNothing().returning()
      : await tx.delete(trustedOrganisations).where(eq(trustedOrganisations.orgId, orgId)).returning();
    const what = trusted ? "Allowed the organisation to use" : "Stopped the organisation using";
    if (changed.length === 0) return;
    await audit(tx, { org, actorId: user.id }, `${what} this instance's reserved items`);
    await logAdmin(tx, user, `${what} reserved items: ${org.name}`);
  });
}
