import { and, asc, desc, eq, lt, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import {
  countRows,
  inBatches,
  type ListQuery,
  loadPage,
  matchesSearch,
  PAGE_SIZE,
  type Page,
  type Range,
} from "../../../db/lists";
import { auditEvents, users } from "../../../db/schema";
import { streamCsv } from "../../base/csv";
import type { Access } from "./access";

/** Call this in the same transaction as the change that it records. */
export async function audit(
  tx: Db,
  by: Pick<Access, "actorId" | "agent"> & { org: { id: string } },
  text: string,
): Promise<void> {
  await tx.insert(auditEvents).values({ orgId: by.org.id, actorId: by.actorId, agent: by.agent, text });
}

type AuditEvent = { id: number; actor: string; text: string; createdAt: Date };

/** `before` is an event's id. */
export type AuditQuery = ListQuery<"when"> & { before?: number };

const actor = sql<string>`coalesce(${users.name}, ${auditEvents.agent}, 'A deleted account')`;

function matching(db: Db, { org }: Access, { q, before }: AuditQuery) {
  const { id, orgId, text, createdAt } = auditEvents;
  return db
    .select({ id, actor, text, createdAt })
    .from(auditEvents)
    .leftJoin(users, eq(users.id, auditEvents.actorId))
    .where(and(eq(orgId, org.id), before ? lt(id, before) : undefined, matchesSearch(q, actor, text)));
}

/** Newest first, unless the query says otherwise. */
export function listAudit(
  db: Db,
  access: Access,
  query: AuditQuery = {},
  { offset, limit }: Range = { offset: 0, limit: PAGE_SIZE },
): Promise<AuditEvent[]> {
  const order = query.sort === "when" ? asc(auditEvents.id) : desc(auditEvents.id);
  return matching(db, access, query).orderBy(order).offset(offset).limit(limit);
}

export async function pageAudit(db: Db, access: Access, query: AuditQuery): Promise<Page<AuditEvent>> {
  const total = await countRows(db, matching(db, access, query));
  return loadPage(total, query.page, (range) => listAudit(db, access, query, range));
}

/** The whole log as CSV, newest first, so it begins with the record of this export. */
export async function* exportAudit(db: Db, access: Access): AsyncGenerator<string> {
  await audit(db, access, "Exported the audit log");
  yield* streamCsv(
    ["When", "Who", "What"],
    inBatches<AuditEvent>((last, limit) => listAudit(db, access, { before: last?.id }, { offset: 0, limit })),
    ({ createdAt, actor, text }) => [createdAt.toISOString(), actor, text],
  );
}
