import { and, asc, desc, eq, lt, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../../../../db/client";
import { countRows, type ListQuery, loadPage, matchesSearch, type Page } from "../../../../db/lists";
import { adminEvents, users } from "../../../../db/schema";
import { requireAdmin, type User } from "../accounts";

/** What the log calls an account once it is deleted. */
export function accountCode(userId: string): string {
  return userId.slice(0, 6).toUpperCase();
}

/** Call this in the same transaction as the change that it records. Keep names and addresses out of `text`. */
export async function logAdmin(
  tx: Db,
  admin: Pick<User, "id">,
  text: string,
  { userId, email }: { userId?: string; email?: string } = {},
): Promise<void> {
  const subjectCode = userId && accountCode(userId);
  await tx.insert(adminEvents).values({ actorId: admin.id, text, subjectId: userId, subjectCode, email });
}

type AdminEvent = { id: number; actor: string; text: string; subject: string | null; createdAt: Date };

const subjects = alias(users, "subjects");
const actor = sql<string>`coalesce(${users.email}, ${users.name}, 'A deleted account')`;
const subject = sql<string | null>`coalesce(${subjects.email}, ${subjects.name}, ${adminEvents.email},
  'Deleted account ' || ${adminEvents.subjectCode})`;

/** Newest first, unless the query says otherwise. `before` is an event's id. */
export async function pageAdminLog(
  db: Db,
  user: User | undefined,
  { q, sort, page, before }: ListQuery<"when"> & { before?: number } = {},
): Promise<Page<AdminEvent>> {
  requireAdmin(user);
  const { id, text, createdAt } = adminEvents;
  const matching = () =>
    db
      .select({ id, actor, text, subject, createdAt })
      .from(adminEvents)
      .leftJoin(users, eq(users.id, adminEvents.actorId))
      .leftJoin(subjects, eq(subjects.id, adminEvents.subjectId))
      .where(and(before ? lt(id, before) : undefined, matchesSearch(q, actor, text, subject)));
  return loadPage(await countRows(db, matching()), page, ({ offset, limit }) =>
    matching()
      .orderBy(sort === "when" ? asc(id) : desc(id))
      .offset(offset)
      .limit(limit),
  );
}
