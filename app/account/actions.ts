"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { knownViewer, signOut } from "@/app/_server/auth";
import { db, site } from "@/app/_server/context";
import { type Failure, orFailure, parseInput, withRefresh } from "@/app/_server/input";
import { AppError } from "@/lib/base/errors";
import { deleteAccount } from "@/lib/ops/privacy/delete-account";
import { addressOf } from "@/lib/people/auth/address";
import { nameSchema } from "@/lib/people/auth/credentials";
import { mailEmailLink } from "@/lib/people/auth/email-links";
import { timeZoneSchema, updateProfile } from "@/lib/people/auth/profile";
import { deletionSchema } from "./deletion";

const profileSchema = z.object({ name: nameSchema.min(1, "Enter a name.").optional(), timeZone: timeZoneSchema });

export async function profileAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () =>
    updateProfile(db(), { ...parseInput(profileSchema, form), userId: (await knownViewer()).id }),
  );
}

export async function sendVerificationAction(): Promise<Failure | undefined> {
  return withRefresh(async () => {
    const { email } = await knownViewer();
    if (!email) throw new AppError("not-found", "This account has no email address.");
    await mailEmailLink(db(), { email, site: await site(), address: addressOf(await headers()) });
  });
}

export async function deleteAccountAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    parseInput(deletionSchema, form.get("confirmation"));
    await deleteAccount(db(), (await knownViewer()).id);
    await signOut({ redirect: false, redirectTo: "/" });
    redirect("/");
  });
}
