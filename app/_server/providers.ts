import { decodeJwt } from "jose";
import type { Account, NextAuthConfig, Profile } from "next-auth";
import GitHub from "next-auth/providers/github";
import { z } from "zod";
import type { Settings } from "@/lib/base/settings";
import { readClaims } from "@/lib/people/auth/claims";
import type { Identity } from "@/lib/people/auth/identities";

/**
 * Identities are stored by `issuer`, so that after a change of provider a user of the new one cannot get someone else's
 * old account. `sso` is false for github.com, where anyone can get an account.
 */
type Provider = { id: "github" | "oidc"; name: string; issuer: string; sso: boolean };

const emailsSchema = z.array(z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() })).catch([]);

export function providersOn({ GITHUB_CLIENT_ID, GITHUB_ENTERPRISE_URL, OIDC_ISSUER, OIDC_NAME }: Settings): Provider[] {
  return [
    ...(GITHUB_CLIENT_ID
      ? [
          {
            id: "github" as const,
            name: "GitHub",
            issuer: GITHUB_ENTERPRISE_URL ?? "https://github.com",
            sso: Boolean(GITHUB_ENTERPRISE_URL),
          },
        ]
      : []),
    ...(OIDC_ISSUER ? [{ id: "oidc" as const, name: OIDC_NAME, issuer: OIDC_ISSUER, sso: true }] : []),
  ];
}

/** GitHub's profile does not say whether its email address is verified, so the addresses are fetched separately. */
async function gitHubProfile(url: string, token: string | undefined): Promise<object> {
  const get = async (path: string): Promise<object> => {
    const response = await fetch(url + path, {
      headers: { authorization: `Bearer ${token}`, "user-agent": "Gitproof" },
    });
    if (!response.ok) throw new Error(`GitHub answered ${response.status}.`);
    return response.json();
  };
  const [user, emails] = await Promise.all([get(""), get("/emails").catch(() => [])]);
  const email = emailsSchema.parse(emails).find(({ primary, verified }) => primary && verified)?.email;
  return { ...user, email, email_verified: true };
}

export function oauthProviders(settings: Settings): NextAuthConfig["providers"] {
  const baseUrl = settings.GITHUB_ENTERPRISE_URL;
  const url = `${baseUrl ? `${baseUrl}/api/v3` : "https://api.github.com"}/user`;
  return providersOn(settings).map(({ id, name, issuer }) =>
    id === "github"
      ? GitHub({
          clientId: settings.GITHUB_CLIENT_ID,
          clientSecret: settings.GITHUB_CLIENT_SECRET,
          enterprise: { baseUrl },
          checks: ["pkce", "state"],
          userinfo: {
            url,
            request: ({ tokens }: { tokens: { access_token?: string } }) => gitHubProfile(url, tokens.access_token),
          },
        })
      : {
          id,
          name,
          issuer,
          type: "oidc",
          clientId: settings.OIDC_CLIENT_ID,
          clientSecret: settings.OIDC_CLIENT_SECRET,
          // Many providers give the name and email address only in the user-info response, not in the ID token.
          // This fetches that response, and `identityOf` reads both.
          idToken: false,
          checks: ["pkce", "state", "nonce"],
        },
  );
}

/** The identity that a provider reported, or undefined if the sign-in did not use a provider. */
export function identityOf(
  settings: Settings,
  account: Account | null | undefined,
  profile: Profile | undefined,
): Identity | undefined {
  const provider = providersOn(settings).find(({ id }) => id === account?.provider);
  if (!provider || !account) return undefined;
  // next-auth has checked the ID token, and that the user-info response is about the same person.
  const idToken = provider.id === "oidc" && account.id_token ? decodeJwt(account.id_token) : {};
  return {
    issuer: provider.issuer,
    sso: provider.sso,
    subject: account.providerAccountId,
    ...readClaims([profile ?? {}, idToken]),
  };
}
