import { z } from "zod";
import type { Db } from "../../../../db/client";
import { instanceSettings } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import type { Settings } from "../../../base/settings";
import { requireAdmin, type User } from "../accounts";
import { SIGN_UP_MODES } from "../sign-up-rule";
import { logAdmin } from "./log";

export const MAX_DOMAINS = 50;

const domainSchema = z.string().regex(/^(?=.{1,253}$)([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z][a-z\d-]*$/, {
  error: ({ input }) => `“${String(input).slice(0, 60)}” is not a domain. Write each one like example.com.`,
});

export const signUpRuleSchema = z.object({
  mode: z.enum(SIGN_UP_MODES, "Choose who can create an account."),
  domains: z
    .string()
    .max(4000, "That list of domains is too long.")
    .default("")
    .transform((text) => [
      ...new Set(
        text
          .toLowerCase()
          .split(/[\s,;]+/)
          .map((word) => word.replace(/^@/, "")),
      ),
    ])
    .transform((words) => words.filter(Boolean))
    .pipe(z.array(domainSchema).max(MAX_DOMAINS, `Give at most ${MAX_DOMAINS} domains.`)),
});

/** Anyone can get an account at github.com, so it does not count as a company's single sign-on. */
export function hasSso({ OIDC_ISSUER, GITHUB_CLIENT_ID, GITHUB_ENTERPRISE_URL }: Settings): boolean {
  return Boolean(OIDC_ISSUER || (GITHUB_CLIENT_ID && GITHUB_ENTERPRISE_URL));
}

/** By email, or by a provider that vouches for them. */
export function canVerifyAddresses({ SMTP_URL, OIDC_ISSUER, GITHUB_CLIENT_ID }: Settings): boolean {
  return Boolean(SMTP_URL || OIDC_ISSUER || GITHUB_CLIENT_ID);
}

/** Refuses a rule that nobody could meet. */
export async function saveSignUpRule(
  db: Db,
  options: z.infer<typeof signUpRuleSchema> & { user: User | undefined; settings: Settings },
): Promise<void> {
  const { user, settings, mode, domains } = options;
  requireAdmin(user);
  if (mode === "sso" && !hasSso(settings))
    throw new AppError("invalid", "Single sign-on is not set up. Set OIDC_ISSUER or GITHUB_ENTERPRISE_URL first.");
  if (mode === "domain" && !canVerifyAddresses(settings))
    throw new AppError("invalid", "This site cannot verify an address. Set SMTP_URL or a sign-in provider first.");
  if (mode === "domain" && domains.length === 0) throw new AppError("invalid", "Enter at least one domain.");
  const words = {
    open: "open",
    invitation: "by invitation",
    domain: `by email domain (${domains.join(", ")})`,
    sso: "single sign-on only",
  };
  await db.transaction(async (tx) => {
    const row = { signUp: mode, domains };
    await tx.insert(instanceSettings).values(row).onConflictDoUpdate({ target: instanceSettings.single, set: row });
    await logAdmin(tx, user, `Saved the sign-up rule: ${words[mode]}`);
  });
}
