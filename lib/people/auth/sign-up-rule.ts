import type { Db } from "../../../db/client";
import { instanceSettings } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { guestsAllowed, type Settings } from "../../base/settings";

export const SIGN_UP_MODES = instanceSettings.signUp.enumValues;
export type SignUpMode = (typeof SIGN_UP_MODES)[number];

/** Who may create an account. It never affects an account that exists. `chosen` is false until it is first saved. */
export type SignUpRule = { mode: SignUpMode; domains: string[]; chosen: boolean };

/** An open invitation of any kind. `lib/ops/admin/invitation-kinds.ts` finds them. */
export type SignUpInvitation = {
  token: string;
  /** Whether any number of people may use it. Otherwise it lets in one. */
  shared: boolean;
  /** Set for an administrator's invitation: whom it is for, and whether this is the link that was mailed to them. */
  personal?: { email: string; mailed: boolean };
};

/** What someone who wants an account has shown. `sso` is whether they came through the company's own provider. */
export type Applicant = { invitation?: SignUpInvitation; verifiedEmail?: string; sso?: boolean };

/** A refusal that the sign-in page can name, after a provider has redirected to it. */
export class EntryRefused extends AppError {
  constructor(
    readonly reason: "closed" | "suspended",
    message: string,
  ) {
    super("forbidden", message);
  }
}

/** Read each time and never cached, so that a change holds at once on every server. */
export async function loadSignUpRule(db: Db): Promise<SignUpRule> {
  const [row] = await db.select().from(instanceSettings);
  return { mode: row?.signUp ?? "open", domains: row?.domains ?? [], chosen: row !== undefined };
}

/** Closing sign-up also keeps guests out, unless the operator has set `GUESTS`. */
export function admitsGuests(settings: Settings, mode: SignUpMode | null): boolean {
  return guestsAllowed(settings) && (settings.GUESTS === true || (mode ?? "open") === "open");
}

export function admits({ mode, domains }: SignUpRule, { invitation, verifiedEmail, sso }: Applicant): boolean {
  switch (mode) {
    case "open":
      return true;
    case "invitation":
      return invitation !== undefined;
    case "domain":
      // Any member may be able to create an organisation and invite people, so only an administrator makes exceptions.
      return invitation?.personal !== undefined || domains.some((domain) => verifiedEmail?.endsWith(`@${domain}`));
    case "sso":
      return sso === true;
  }
}

export function describeRule({ mode, domains }: SignUpRule): string {
  const places = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(domains);
  return {
    open: "Anyone can create an account.",
    invitation: "You need an invitation to create an account here.",
    domain: `You need a verified address at ${places} to create an account here.`,
    sso: "Accounts here are created by single sign-on only.",
  }[mode];
}

export async function requireAdmitted(db: Db, applicant: Applicant): Promise<SignUpRule> {
  const rule = await loadSignUpRule(db);
  if (!admits(rule, applicant)) throw new EntryRefused("closed", describeRule(rule));
  return rule;
}
