import { headers } from "next/headers";
import { cache } from "react";
import { invitationAt } from "@/lib/ops/admin/invitation-kinds";
import { addressOf } from "@/lib/people/auth/address";
import { findGuest, type Viewer } from "@/lib/people/auth/sign-ins";
import type { SignUpRequest } from "@/lib/people/auth/sign-up";
import { admitsGuests, loadSignUpRule, type SignUpRule } from "@/lib/people/auth/sign-up-rule";
import { cookieHeader, db, settings, site } from "./context";

export const signUpRule: () => Promise<SignUpRule> = cache(() => loadSignUpRule(db()));

export async function guestsAdmitted(): Promise<boolean> {
  return admitsGuests(settings(), (await signUpRule()).mode);
}

/** This browser's guest, even if guests are no longer let in. */
export async function readGuest(): Promise<Viewer | undefined> {
  return findGuest(db(), settings(), await cookieHeader());
}

/** Someone who is on their way to an invitation's page holds that invitation, so `next` carries it. */
export async function signUpRequest(next: string): Promise<SignUpRequest> {
  return {
    next,
    site: await site(),
    address: addressOf(await headers()),
    current: await readGuest(),
    invitation: await invitationAt(db(), next),
  };
}
