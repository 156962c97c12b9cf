import { createHash, randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { secrets } from "../../../db/schema";

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** Whether `randomToken` could have made this. */
export function looksLikeToken(text: string): boolean {
  return /^[\w-]{43}$/.test(text);
}

/** A token that never has to be shown again is stored only as this hash. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** A secret that is made once and then shared by every server on this database. */
export async function ensureSecret(
  db: Db,
  name: string,
  make: () => string | Promise<string> = randomToken,
): Promise<string> {
  const [known] = await db.select().from(secrets).where(eq(secrets.name, name));
  if (known) return known.value;
  const rows = await db
    .insert(secrets)
    .values({ name, value: await make() })
    .onConflictDoUpdate({ target: secrets.name, set: { name } })
    .returning();
  return one(rows).value;
}
