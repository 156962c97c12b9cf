import { and, desc, eq, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { loadPage, type Page, type Range } from "../../../db/lists";
import { apiTokens, organisations } from "../../../db/schema";
import { hashToken, randomToken } from "../../people/auth/secrets";
import type { Site } from "../../people/mail";
import { type Access, firstOrNotFound, requireOwner } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";

const PAGE_SIZE = 20;

type ApiToken = Omit<typeof apiTokens.$inferSelect, "hash" | "orgId">;

/** Returns the token. Only its hash is stored, so it cannot be shown again. */
export function createToken(db: Db, access: Access, name: string): Promise<string> {
  requireOwner(access);
  const token = `gitproof_${randomToken()}`;
  return db.transaction(async (tx) => {
    await tx.insert(apiTokens).values({ orgId: access.org.id, name, hash: hashToken(token) });
    await audit(tx, access, `Created the API token “${name}”`);
    return token;
  });
}

/** Newest first, so that a token is on the first page when it is made. */
export async function pageTokens(db: Db, access: Access, page: unknown): Promise<Page<ApiToken>> {
  requireOwner(access);
  const { id, name, createdAt, usedAt } = apiTokens;
  const own = eq(apiTokens.orgId, access.org.id);
  const load = ({ offset, limit }: Range): Promise<ApiToken[]> =>
    db
      .select({ id, name, createdAt, usedAt })
      .from(apiTokens)
      .where(own)
      .orderBy(desc(createdAt), id)
      .offset(offset)
      .limit(limit);
  return loadPage(await db.$count(apiTokens, own), page, load, PAGE_SIZE);
}

export function revokeToken(db: Db, access: Access, id: string): Promise<void> {
  requireOwner(access);
  return db.transaction(async (tx) => {
    const { name } = firstOrNotFound(
      await tx
        .delete(apiTokens)
        .where(and(eq(apiTokens.id, id), eq(apiTokens.orgId, access.org.id)))
        .returning(),
      "token",
    );
    await audit(tx, access, `Revoked the API token “${name}”`);
  });
}

/** A token can do what a manager of its organisation can. */
export async function accessByToken(db: Db, site: Site, token: string): Promise<Access | undefined> {
  const [used] = await db
    .update(apiTokens)
    .set({ usedAt: sql`now()` })
    .where(eq(apiTokens.hash, hashToken(token)))
    .returning();
  const [org] = used ? await db.select().from(organisations).where(eq(organisations.id, used.orgId)) : [];
  return used && org && { org, site, role: "manager", agent: `API token “${used.name}”` };
}
