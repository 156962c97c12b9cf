import { and, eq, inArray, isNull, or, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { type ListQuery, loadPage, matchesSearch, nameOrder, type Page, type Range, sortedBy } from "../../../db/lists";
import { certificates, users } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { requireAdmin, type User } from "../../people/auth/accounts";
import { logAdmin } from "../../people/auth/admin/log";
import { scoreOf } from "../sittings/score";
import type { GradedSitting } from "../sittings/sittings";

const statementSchema = z.object({
  name: z.string(),
  email: z.string().nullable(),
  /** When it was issued. A certificate from before addresses were verified lacks it. */
  emailVerified: z.boolean().optional(),
  examId: z.string(),
  title: z.string(),
  summary: z.string(),
  sections: z.array(z.string()),
  questions: z.number(),
  scenarios: z.number(),
  /** They are not among the `scenarios`. */
  incidents: z.number().optional(),
  minutes: z.number(),
  passMark: z.number(),
  share: z.number(),
});

export type Statement = z.infer<typeof statementSchema>;
export type Certificate = Omit<typeof certificates.$inferSelect, "statement"> & Statement;

export const NOT_PROCTORED = "The exam was not proctored: nobody checked who took it, or what help they had.";
export const NOT_VERIFIED = "The holder's email address was not verified.";

type Earned = { userId: string; sittingId: string; claims: Omit<Statement, "name" | "email" | "emailVerified"> };

function earnedBy({ sitting, items }: GradedSitting): Earned[] {
  const { terms, userId } = sitting;
  const { passed, share } = scoreOf(terms, items);
  if (!terms.certificate || !terms.passMark || !passed) return [];
  // The certificate claims only what was graded.
  const graded = items.filter(({ leftOut }) => !leftOut);
  const tasks = graded.filter(({ kind }) => kind === "scenario");
  const incidents = tasks.filter(({ section }) => terms.sections.find(({ id }) => id === section)?.incidents).length;
  const claims = {
    share,
    examId: sitting.sourceId,
    title: terms.title,
    summary: terms.certificate,
    minutes: terms.minutes,
    passMark: terms.passMark,
    sections: terms.sections.map(({ title }) => title),
    questions: graded.filter(({ kind }) => kind === "question").length,
    scenarios: tasks.length - incidents,
    incidents: incidents || undefined,
  };
  return [{ userId, sittingId: sitting.id, claims }];
}

/** Issues the certificates that these graded sittings have earned. */
export async function issueCertificates(tx: Db, graded: GradedSitting[]): Promise<void> {
  const earned = graded.flatMap(earnedBy);
  if (earned.length === 0) return;
  const userIds = earned.map(({ userId }) => userId);
  const holders = await tx.select().from(users).where(inArray(users.id, userIds));
  const rows = holders.flatMap(({ id, name, email, emailVerifiedAt }) =>
    earned
      .filter(({ userId }) => userId === id)
      .map(({ claims, ...row }) => ({
        ...row,
        statement: { name, email, emailVerified: emailVerifiedAt !== null, ...claims } satisfies Statement,
      })),
  );
  await tx.insert(certificates).values(rows).onConflictDoNothing();
}

export const CERTIFICATE_SORTS = ["issued", "name"] as const;

type CertificateQuery = ListQuery<(typeof CERTIFICATE_SORTS)[number]>;

const stated = (field: "name" | "email" | "title"): SQL => sql`(${certificates.statement}->>${sql.raw(`'${field}'`)})`;

async function select(
  db: Db,
  where: SQL | undefined,
  { sort = "-issued", range }: { sort?: CertificateQuery["sort"]; range?: Range } = {},
): Promise<Certificate[]> {
  const query = db
    .select()
    .from(certificates)
    .where(where)
    .orderBy(...sortedBy({ issued: certificates.issuedAt, name: nameOrder(stated("name")) }, sort, certificates.id));
  const rows = await (range ? query.offset(range.offset).limit(range.limit) : query);
  return rows.map(({ statement, ...row }) => ({ ...row, ...statementSchema.parse(statement) }));
}

async function selectPage(
  db: Db,
  where: SQL | undefined,
  { sort, page }: CertificateQuery,
  size?: number,
): Promise<Page<Certificate>> {
  return loadPage(await db.$count(certificates, where), page, (range) => select(db, where, { sort, range }), size);
}

/** Matches the certificates that the user may manage: their own, or all of them for an administrator. */
function manageableBy(user: User | undefined): SQL {
  if (!user) return sql`false`;
  return user.role === "admin" ? sql`true` : eq(certificates.userId, user.id);
}

export async function findCertificate(
  db: Db,
  options: { id: string; user: User | undefined },
): Promise<Certificate | undefined> {
  return (
    await select(
      db,
      and(eq(certificates.id, options.id), or(eq(certificates.public, true), manageableBy(options.user))),
    )
  )[0];
}

export async function ownCertificates(db: Db, userId: string | undefined): Promise<Certificate[]> {
  return userId ? select(db, eq(certificates.userId, userId)) : [];
}

export function pageOwnCertificates(
  db: Db,
  userId: string | undefined,
  query: CertificateQuery,
  size?: number,
): Promise<Page<Certificate>> {
  return selectPage(db, userId ? eq(certificates.userId, userId) : sql`false`, query, size);
}

/** The certificate that a sitting earned. The sitting must be the caller's own. */
export async function certificateOf(db: Db, { id }: { id: string }): Promise<Certificate | undefined> {
  return (await select(db, eq(certificates.sittingId, id)))[0];
}

/** For an administrator. It searches the holder's name and address, and the exam's title. */
export async function searchCertificates(
  db: Db,
  { user, ...query }: CertificateQuery & { user: User | undefined },
): Promise<Page<Certificate>> {
  requireAdmin(user);
  return selectPage(db, matchesSearch(query.q, stated("name"), stated("email"), stated("title")), query);
}

/** Whether the certificate exists and is not revoked. Anyone may ask, so that a shared credential can be verified. */
export async function isCertificateValid(db: Db, id: string): Promise<boolean> {
  return (await select(db, and(eq(certificates.id, id), isNull(certificates.revokedAt)))).length > 0;
}

export async function setPublic(db: Db, options: { id: string; userId: string; public: boolean }): Promise<void> {
  const changed = await db
    .update(certificates)
    .set({ public: options.public })
    .where(and(eq(certificates.id, options.id), eq(certificates.userId, options.userId)))
    .returning({ id: certificates.id });
  if (changed.length === 0) throw new AppError("not-found", "You have no such certificate.");
}

/** Revoking cannot be undone. Revoking twice keeps the first date and reason. */
export async function revokeCertificate(db: Db, options: { id: string; user: User; reason: string }): Promise<void> {
  await db.transaction(async (tx) => {
    const [changed] = await tx
      .update(certificates)
      .set({
        revokedAt: sql`coalesce(${certificates.revokedAt}, now())`,
        revokedFor: sql`coalesce(${certificates.revokedFor}, ${options.reason})`,
      })
      .where(and(eq(certificates.id, options.id), manageableBy(options.user)))
      .returning({ userId: certificates.userId });
    if (!changed) throw new AppError("not-found", "There is no such certificate for you to revoke.");
    if (changed.userId !== options.user.id) await logAdmin(tx, options.user, "Revoked a certificate", changed);
  });
}
