import { desc, eq, lt } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../../../../db/client";
import { adminEvents, users } from "../../../../db/schema";
import { requireAdmin, type User } from "../accounts";

export const ADMIN_LOG_PAGE = 100;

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

type AdminEvent = { id: number; actor: string; text: string; subject?: string; createdAt: Date };

export async function listAdminLog(db: Db, user: User | undefined, before?: number): Promise<AdminEvent[]> {
  requireAdmin(user);
  const subjects = alias(users, "subjects");
  const rows = await db
    .select({
      event: adminEvents,
      actor: { name: users.name, email: users.email },
      subject: { name: subjects.name, email: subjects.email },
    })
    .from(adminEvents)
    .leftJoin(users, eq(users.id, adminEvents.actorId))
    .leftJoin(subjects, eq(subjects.id, adminEvents.subjectId))
    .where(before ? lt(adminEvents.id, before) : undefined)
    .orderBy(desc(adminEvents.id))
    .limit(ADMIN_LOG_PAGE);
  return rows.map(({ event: { id, text, createdAt, email, subjectCode }, actor, subject }) => ({
    id,
    text,
    createdAt,
    actor: actor?.email ?? actor?.name ?? "A deleted account",
    subject: subject?.email ?? subject?.name ?? email ?? (subjectCode ? `Deleted account ${subjectCode}` : undefined),
  }));
}
