import { and, desc, eq, gt, lte, sql } from "drizzle-orm";
import { z } from "zod";
import { type Db, one } from "../../../../db/client";
import { assignments, reportLinks } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { count } from "../../../base/wording";
import { looksLikeToken, randomToken } from "../../../people/auth/secrets";
import type { Site } from "../../../people/mail";
import { type Access, firstOrNotFound } from "../../../people/orgs/access";
import { audit } from "../../../people/orgs/audit";
import { type Assignment, auditName, getAssignment, lockAssignment, selectAssignments } from "../assignments";

const MAX_LINKS = 10;
export const MAX_LINK_DAYS = 90;
const DAYS_MESSAGE = `A link lasts from 1 to ${MAX_LINK_DAYS} days.`;

export const reportLinkSchema = z.object({
  days: z.int(DAYS_MESSAGE).min(1, DAYS_MESSAGE).max(MAX_LINK_DAYS, DAYS_MESSAGE).default(7),
  hideName: z.boolean().default(false),
  showProtected: z.boolean().default(false),
});

export type ReportLink = typeof reportLinks.$inferSelect;
export type SharedReport = { link: ReportLink; assignment: Assignment };

const unexpired = gt(reportLinks.expiresAt, sql`now()`);

export function reportLinkUrl(site: Site, { token }: ReportLink): string {
  return `${site.origin}/shared/${token}`;
}

function workingLinks(db: Db, { id }: Assignment): Promise<ReportLink[]> {
  return db
    .select()
    .from(reportLinks)
    .where(and(eq(reportLinks.assignmentId, id), unexpired))
    .orderBy(desc(reportLinks.createdAt));
}

/** The links that still work, newest first. */
export async function listReportLinks(db: Db, access: Access, id: string): Promise<ReportLink[]> {
  return workingLinks(db, await getAssignment(db, access, id));
}

export function shareReport(
  db: Db,
  access: Access,
  { id, days, hideName, showProtected }: z.infer<typeof reportLinkSchema> & { id: string },
): Promise<ReportLink> {
  return db.transaction(async (tx) => {
    const assignment = await getAssignment(tx, access, id);
    if (assignment.status !== "graded") throw new AppError("conflict", "There is no report to share yet.");
    // Without this lock, two requests could both take the last place.
    await lockAssignment(tx, id);
    if ((await workingLinks(tx, assignment)).length >= MAX_LINKS)
      throw new AppError("limit", `A report can have ${MAX_LINKS} links. Revoke one first.`);
    const terms = [
      `for ${count(days, "day")}`,
      hideName ? "without the name" : "with the name",
      ...(showProtected ? ["with the work on reserved and private items"] : []),
    ];
    await audit(tx, access, `Shared the report of ${auditName(assignment)} by a link, ${terms.join(", ")}`);
    const expiresAt = sql`now() + ${days} * interval '1 day'`;
    return one(
      await tx
        .insert(reportLinks)
        .values({ assignmentId: id, token: randomToken(), hideName, showProtected, expiresAt })
        .returning(),
    );
  });
}

export function revokeReportLink(
  db: Db,
  access: Access,
  { id, linkId }: { id: string; linkId: string },
): Promise<void> {
  return db.transaction(async (tx) => {
    const assignment = await getAssignment(tx, access, id);
    firstOrNotFound(
      await tx
        .delete(reportLinks)
        .where(and(eq(reportLinks.id, linkId), eq(reportLinks.assignmentId, id)))
        .returning(),
      "link",
    );
    await audit(tx, access, `Revoked a link to the report of ${auditName(assignment)}`);
  });
}

export async function findSharedReport(db: Db, token: string): Promise<SharedReport | undefined> {
  if (!looksLikeToken(token)) return undefined;
  const [link] = await db
    .select()
    .from(reportLinks)
    .where(and(eq(reportLinks.token, token), unexpired));
  const [assignment] = link ? await selectAssignments(db, eq(assignments.id, link.assignmentId)) : [];
  return link && assignment?.status === "graded" ? { link, assignment } : undefined;
}

export async function pruneReportLinks(db: Db): Promise<void> {
  await db.delete(reportLinks).where(lte(reportLinks.expiresAt, sql`now()`));
}
