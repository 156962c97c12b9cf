import { and, count, eq, getTableColumns, isNotNull, isNull } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { countRows, type ListQuery, loadPage, matchesSearch, type Page, sortedBy } from "../../../db/lists";
import { reports, users } from "../../../db/schema";
import type { Question } from "../../engine/content/question";
import { requireAdmin, type User } from "../../people/auth/accounts";
import { spendTry } from "../../people/auth/throttle";

export type Report = typeof reports.$inferSelect & { reporter: string };

export const MAX_REPORT = 2000;

/** `id` comes with the form, so that sending it twice files one report. */
export async function fileReport(
  db: Db,
  options: { id: string; userId: string; question: Question; text: string },
): Promise<void> {
  const { question, ...report } = options;
  await spendTry(db, ["report-user", report.userId]);
  await db
    .insert(reports)
    .values({ ...report, itemId: question.id, itemHash: question.hash })
    .onConflictDoNothing();
}

/** Open reports come oldest first, and resolved ones by when they were resolved, unless the query says otherwise. */
export async function pageReports(
  db: Db,
  { user, resolved, q, sort, page }: ListQuery<"date" | "item"> & { user: User | undefined; resolved: boolean },
): Promise<Page<Report>> {
  requireAdmin(user);
  const state = resolved ? isNotNull(reports.resolvedAt) : isNull(reports.resolvedAt);
  const date = resolved ? reports.resolvedAt : reports.createdAt;
  const order = sortedBy({ date, item: reports.itemId }, sort ?? (resolved ? "-date" : "date"), date, reports.id);
  const matching = () =>
    db
      .select({ ...getTableColumns(reports), reporter: users.name })
      .from(reports)
      .innerJoin(users, eq(users.id, reports.userId))
      .where(and(state, matchesSearch(q, reports.text, reports.itemId, users.name)));
  return loadPage(await countRows(db, matching()), page, ({ offset, limit }) =>
    matching()
      .orderBy(...order)
      .offset(offset)
      .limit(limit),
  );
}

export async function countOpenReports(db: Db, user: User | undefined): Promise<number> {
  requireAdmin(user);
  return one(await db.select({ open: count() }).from(reports).where(isNull(reports.resolvedAt))).open;
}

export async function setResolved(
  db: Db,
  options: { user: User | undefined; id: string; resolved: boolean },
): Promise<void> {
  requireAdmin(options.user);
  await db
    .update(reports)
    .set({ resolvedAt: options.resolved ? new Date() : null })
    .where(eq(reports.id, options.id));
}
