import { randomBytes } from "node:crypto";
import { and, desc, eq, isNotNull, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { countRows, type ListQuery, loadPage, matchesSearch, type Page, sortedBy } from "../../../db/lists";
import { organisations, outbox, webhooks } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { mayUseReserved } from "../../engine/content/reserved";
import { type Access, firstOrNotFound, requireOwner } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";
import { enqueue } from "../../people/outbox";
import type { ResultChange } from "../assessments/results/changes";
import { findChangedAssignment } from "../assessments/results/changes";
import { loadReservations, type Policy } from "../reserving/reservations";
import { refusePrivate } from "./addresses";
import { resultResource, resultResources } from "./result-resource";

export type Endpoint = typeof webhooks.$inferSelect;
export type Delivery = Pick<typeof outbox.$inferSelect, "id" | "tries" | "dueAt" | "error" | "createdAt">;

export const eventSchema = z.object({
  type: z.enum(["sitting.graded", "sitting.regraded"]),
  timestamp: z.iso.datetime(),
  data: resultResource,
});
export const webhookUrlSchema = z
  .url({ protocol: /^https?$/, error: "Enter an http:// or https:// address." })
  .max(2000);

const MAX_ENDPOINTS = 5;

export function addWebhook(db: Db, access: Access, options: { url: string; allowPrivate: boolean }): Promise<void> {
  requireOwner(access);
  const url = new URL(options.url);
  if (!options.allowPrivate) refusePrivate(url);
  return db.transaction(async (tx) => {
    // Without this lock, two requests could both count four.
    await tx.select().from(organisations).where(eq(organisations.id, access.org.id)).for("no key update");
    if ((await tx.select().from(webhooks).where(eq(webhooks.orgId, access.org.id))).length >= MAX_ENDPOINTS)
      throw new AppError("limit", `An organisation can have ${MAX_ENDPOINTS} webhooks.`);
    await tx
      .insert(webhooks)
      .values({ orgId: access.org.id, url: url.href, secret: `whsec_${randomBytes(32).toString("base64")}` });
    await audit(tx, access, `Added a webhook to ${url.host}`);
  });
}

export function removeWebhook(db: Db, access: Access, id: string): Promise<void> {
  requireOwner(access);
  return db.transaction(async (tx) => {
    const { url } = firstOrNotFound(
      await tx
        .delete(webhooks)
        .where(and(eq(webhooks.id, id), eq(webhooks.orgId, access.org.id)))
        .returning(),
      "webhook",
    );
    await audit(tx, access, `Removed the webhook to ${new URL(url).host}`);
  });
}

/** For a webhook that has answered 410 Gone, which asks for no more calls. */
export function switchOffWebhook(db: Db, id: string): Promise<void> {
  return db.transaction(async (tx) => {
    const [endpoint] = await tx
      .update(webhooks)
      .set({ switchedOffAt: sql`now()` })
      .where(and(eq(webhooks.id, id), isNull(webhooks.switchedOffAt)))
      .returning();
    // Another call got the same answer first, or the webhook has been removed.
    if (!endpoint) return;
    await audit(
      tx,
      { org: { id: endpoint.orgId }, agent: "The server" },
      `Switched off the webhook to ${new URL(endpoint.url).host}, because it answered 410 Gone`,
    );
  });
}

export function switchOnWebhook(db: Db, access: Access, id: string): Promise<void> {
  requireOwner(access);
  return db.transaction(async (tx) => {
    const own = and(eq(webhooks.id, id), eq(webhooks.orgId, access.org.id));
    const { url, switchedOffAt } = firstOrNotFound(
      await tx.select().from(webhooks).where(own).for("no key update"),
      "webhook",
    );
    if (!switchedOffAt) return;
    await tx.update(webhooks).set({ switchedOffAt: null }).where(own);
    await audit(tx, access, `Switched on the webhook to ${new URL(url).host}`);
  });
}

/** Lists the organisation's webhooks, each with its latest deliveries. */
export async function listWebhooks(db: Db, access: Access): Promise<(Endpoint & { deliveries: Delivery[] })[]> {
  requireOwner(access);
  const { id, tries, dueAt, error, createdAt } = outbox;
  const latest = (endpoint: Endpoint): Promise<Delivery[]> =>
    db
      .select({ id, tries, dueAt, error, createdAt })
      .from(outbox)
      .where(eq(outbox.webhookId, endpoint.id))
      .orderBy(desc(createdAt), id)
      .limit(3);
  const endpoints = await db.select().from(webhooks).where(eq(webhooks.orgId, access.org.id)).orderBy(webhooks.url);
  return Promise.all(endpoints.map(async (endpoint) => ({ ...endpoint, deliveries: await latest(endpoint) })));
}

export const DELIVERY_STATES = ["waiting", "failed", "delivered"] as const;

type DeliveryQuery = ListQuery<"when"> & { state?: (typeof DELIVERY_STATES)[number] };

/** The calls to all of the organisation's webhooks that are still kept. A search reads the address and the error. */
export async function pageDeliveries(
  db: Db,
  access: Access,
  { q, sort = "-when", page, state }: DeliveryQuery,
): Promise<Page<Delivery & { url: string }>> {
  requireOwner(access);
  const { id, tries, dueAt, error, createdAt } = outbox;
  const states = {
    waiting: isNotNull(dueAt),
    failed: and(isNull(dueAt), isNotNull(error)),
    delivered: and(isNull(dueAt), isNull(error)),
  };
  const matching = () =>
    db
      .select({ id, tries, dueAt, error, createdAt, url: webhooks.url })
      .from(outbox)
      .innerJoin(webhooks, eq(webhooks.id, outbox.webhookId))
      .where(and(eq(webhooks.orgId, access.org.id), state && states[state], matchesSearch(q, webhooks.url, error)));
  return loadPage(await countRows(db, matching()), page, ({ offset, limit }) =>
    matching()
      .orderBy(...sortedBy({ when: createdAt }, sort, id))
      .offset(offset)
      .limit(limit),
  );
}

export async function findWebhook(db: Db, id: string): Promise<Endpoint | undefined> {
  return (await db.select().from(webhooks).where(eq(webhooks.id, id)))[0];
}

/** Queues a call to each of the organisation's webhooks that is on, with the result as it is now. */
export async function queueWebhookCalls(tx: Db, change: ResultChange, policy: Policy): Promise<void> {
  const assignment = await findChangedAssignment(tx, change);
  if (!assignment) return;
  const endpoints = await tx
    .select()
    .from(webhooks)
    .where(and(eq(webhooks.orgId, assignment.org.id), isNull(webhooks.switchedOffAt)));
  if (endpoints.length === 0) return;
  // A worker has no catalogue to ask.
  const reservations = await loadReservations(tx, policy);
  const withheld = mayUseReserved(reservations, assignment.org.id) ? undefined : reservations.items;
  const [data] = await resultResources(tx, [assignment], withheld);
  if (!data) return;
  const payload: z.infer<typeof eventSchema> = { type: `sitting.${change.cause}`, timestamp: change.at, data };
  const { candidateId: userId, personId } = assignment;
  await enqueue(
    tx,
    endpoints.map(({ id }) => ({ kind: "webhook", webhookId: id, userId, personId, payload })),
  );
}
