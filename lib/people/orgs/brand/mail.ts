import type { SendMailOptions } from "nodemailer";
import { z } from "zod";
import type { Db } from "../../../../db/client";
import type { Mail } from "../../mail";
import { type Brand, contactAddress, findLogo, type Logo } from "./brand";

/** What a candidate's mail stores beside its text. The logo is read when the mail is sent, not copied into each row. */
const brandingSchema = z.object({ branding: z.object({ orgId: z.uuid(), replyTo: z.string().optional() }).optional() });

export type BrandedMail = Mail & z.infer<typeof brandingSchema>;
export type BrandParts = Pick<SendMailOptions, "html" | "attachments" | "replyTo">;

const LOGO_CID = "logo@gitproof";
const LOGO_BOX = { width: 240, height: 56 };
const WEB_ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)”])/;

/** A mail to a candidate: the greeting, the welcome text, the `paragraphs`, and then the contact and privacy link. */
export function brandMail(
  brand: Brand & { orgId: string },
  { greeting, paragraphs, ...mail }: Omit<Mail, "text"> & { greeting: string; paragraphs: string[] },
): BrandedMail {
  const { orgId, welcome, contact, privacyUrl } = brand;
  const footer = [contact && `Contact: ${contact}`, privacyUrl && `Privacy notice: ${privacyUrl}`].filter(Boolean);
  const text = [greeting, welcome, ...paragraphs, footer.join("\n")].filter(Boolean).join("\n\n");
  return { ...mail, text, branding: { orgId, replyTo: contactAddress(brand) } };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Made from the plain text, so the two parts say the same, and a link always shows where it leads. */
function toHtml(text: string, logo: Logo): string {
  const body = text
    .split(WEB_ADDRESS)
    .map(escapeHtml)
    .map((part, at) => (at % 2 === 1 ? `<a href="${part}">${part}</a>` : part.replaceAll("\n", "<br>\n")))
    .join("");
  // Outlook sizes an image only by its attributes.
  const scale = Math.min(1, LOGO_BOX.width / logo.width, LOGO_BOX.height / logo.height);
  const size = `width="${Math.ceil(logo.width * scale)}" height="${Math.ceil(logo.height * scale)}"`;
  return `<!doctype html>
<html lang="en"><body style="background:#fff;color:#111;font:15px/1.5 sans-serif;overflow-wrap:anywhere">
<p><img src="cid:${LOGO_CID}" alt="" ${size}></p>
<p style="max-width:600px">${body}</p>
</body></html>`;
}

/** What to send with a queued mail's text. The logo travels inside the mail, so opening it contacts no server. */
export async function brandParts(db: Db, payload: unknown): Promise<BrandParts> {
  const { branding, text } = brandingSchema.extend({ text: z.string() }).parse(payload);
  if (!branding) return {};
  const replyTo = branding.replyTo && { name: "", address: branding.replyTo };
  const logo = await findLogo(db, { orgId: branding.orgId });
  if (!logo) return { replyTo };
  const filename = logo.type === "image/png" ? "logo.png" : "logo.jpg";
  return {
    replyTo,
    html: toHtml(text, logo),
    attachments: [{ cid: LOGO_CID, filename, contentType: logo.type, content: logo.data }],
  };
}
