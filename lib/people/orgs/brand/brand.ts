import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../../db/client";
import { brands, logos, organisations } from "../../../../db/schema";
import { emailSchema } from "../../auth/credentials";
import { type Access, requireOwner } from "../access";
import { audit } from "../audit";
import { readLogo } from "./image";
import { MAX_CONTACT, MAX_PRIVACY_URL, MAX_WELCOME } from "./limits";

const NOT_A_LINK = "The privacy link must be a whole address, such as https://example.com/privacy.";
const webAddressSchema = z
  .string()
  .regex(/^https?:\/\/[^\s\p{Cc}]+$/iu)
  .pipe(z.url());

export const brandSchema = z.object({
  // A browser counts a line break as one character, but sends it as CRLF.
  welcome: z
    .string()
    .overwrite((text) => text.replaceAll("\r\n", "\n"))
    .trim()
    .max(MAX_WELCOME, `Keep the welcome text to ${MAX_WELCOME} characters.`)
    .regex(/^[\P{Cc}\n\t]*$/u, "The welcome text must be plain text.")
    .default(""),
  contact: z
    .string()
    .trim()
    .max(MAX_CONTACT, `Keep the contact to ${MAX_CONTACT} characters.`)
    .regex(/^\P{Cc}*$/u, "The contact must be one line of plain text.")
    .default(""),
  privacyUrl: z
    .string()
    .trim()
    .max(MAX_PRIVACY_URL, `Keep the privacy link to ${MAX_PRIVACY_URL} characters.`)
    .refine((text) => !text || webAddressSchema.safeParse(text).success, NOT_A_LINK)
    .default(""),
});

export type BrandTexts = z.infer<typeof brandSchema>;
export type Logo = typeof logos.$inferSelect;

/** What candidates see of an organisation. `name` is the organisation's. */
export type Brand = BrandTexts & { name: string; logoId?: string };

export async function loadBrand(db: Db, orgId: string): Promise<Brand> {
  const [row] = await db
    .select({ name: organisations.name, texts: brands, logoId: logos.id })
    .from(organisations)
    .leftJoin(brands, eq(brands.orgId, organisations.id))
    .leftJoin(logos, eq(logos.orgId, organisations.id))
    .where(eq(organisations.id, orgId));
  const { welcome = "", contact = "", privacyUrl = "" } = row?.texts ?? {};
  return { name: row?.name ?? "", welcome, contact, privacyUrl, logoId: row?.logoId ?? undefined };
}

/** The contact as an email address, if that is all that it is. */
export function contactAddress({ contact }: Pick<Brand, "contact">): string | undefined {
  return emailSchema.safeParse(contact).data;
}

/** Where the contact leads, if it is an email address or a web address. */
export function contactLink(brand: Pick<Brand, "contact">): string | undefined {
  const address = contactAddress(brand);
  return address ? `mailto:${address}` : webAddressSchema.safeParse(brand.contact).data;
}

/** `logo` is a new file, or null to remove the logo. Without it, the logo stays. */
export async function updateBrand(
  db: Db,
  access: Access,
  { logo, ...texts }: BrandTexts & { logo?: Buffer | null },
): Promise<void> {
  requireOwner(access);
  const orgId = access.org.id;
  const upload = logo && { orgId, data: logo, ...readLogo(logo) };
  await db.transaction(async (tx) => {
    // This also locks the row, so two uploads take turns.
    await tx
      .insert(brands)
      .values({ orgId, ...texts })
      .onConflictDoUpdate({ target: brands.orgId, set: texts });
    if (upload !== undefined) await tx.delete(logos).where(eq(logos.orgId, orgId));
    if (upload) await tx.insert(logos).values(upload);
    const logoNote = upload === undefined ? "" : `, and ${upload ? "uploaded a" : "removed the"} logo`;
    await audit(tx, access, `Saved the welcome text, contact and privacy link${logoNote}`);
  });
}

/** A logo needs no sign-in, because candidates have none. Its id is random, and says nothing of the organisation. */
export async function findLogo(db: Db, which: { id: string } | { orgId: string }): Promise<Logo | undefined> {
  const where = "id" in which ? eq(logos.id, which.id) : eq(logos.orgId, which.orgId);
  return (await db.select().from(logos).where(where))[0];
}
