"use server";

import { refresh, revalidatePath } from "next/cache";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { beginSignIn, signIn, signOut } from "@/app/_server/auth";
import { db, readViewer, settings, site } from "@/app/_server/context";
import { redirectToExternal } from "@/app/_server/external-redirect";
import { type Failure, nextPathSchema, orFailure, parseInput } from "@/app/_server/input";
import { providersOn } from "@/app/_server/providers";
import { readGuest, signUpRequest } from "@/app/_server/sign-up";
import { AppError } from "@/lib/base/errors";
import { renewCloneAddresses } from "@/lib/learning/attempts/clone-addresses";
import { createAccount } from "@/lib/people/auth/accounts";
import { addressOf } from "@/lib/people/auth/address";
import { claimInstance } from "@/lib/people/auth/claim";
import { emailSchema, newPasswordSchema, signInSchema, signUpSchema } from "@/lib/people/auth/credentials";
import { requestReset, resetPassword } from "@/lib/people/auth/resets";
import { revokeSignIn } from "@/lib/people/auth/sign-ins";
import { requestSignUpLink, signUp } from "@/lib/people/auth/sign-up";
import { acceptInvitation, findInvitation } from "@/lib/people/orgs/invitations";

export async function signInAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    await signIn("credentials", parseInput(signInSchema, form));
    redirect(nextPathSchema.parse(form.get("next")));
  });
}

export async function signUpAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const details = parseInput(signUpSchema, form);
    const next = nextPathSchema.parse(form.get("next"));
    await signUp(db(), { ...details, ...(await signUpRequest(next)) });
    await signIn("credentials", details);
    redirect(next);
  });
}

export async function signUpLinkAction(form: FormData): Promise<Failure | undefined> {
  return orFailure(async () => {
    const { email, next } = parseInput(z.object({ email: emailSchema, next: nextPathSchema }), form);
    await requestSignUpLink(db(), { email, ...(await signUpRequest(next)) });
    return undefined;
  });
}

/** Makes the signed-in account the administrator. For a guest or a visitor, it creates the account first. */
export async function claimAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { token } = parseInput(z.object({ token: z.string() }), form);
    const current = (await readViewer()) ?? (await readGuest());
    const address = addressOf(await headers());
    if (current && current.role !== "guest") await claimInstance(db(), token, async () => current);
    else {
      const details = parseInput(signUpSchema, form);
      await claimInstance(db(), token, (tx) => createAccount(tx, { ...details, address, current, claiming: true }));
      await signIn("credentials", details);
    }
    // The header shows the role, and a redirect alone would not redraw it.
    revalidatePath("/", "layout");
    redirect("/");
  });
}

export async function signOutAction(): Promise<void> {
  // next-auth's sign-out event also revokes the sign-in, but it would hide a failure. So revoke it here first.
  const viewer = await readViewer();
  if (viewer) await revokeSignIn(db(), viewer.signInId);
  await signOut({ redirect: false, redirectTo: "/" });
  redirect("/");
}

export async function providerAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const provider = providersOn(settings()).find(({ id }) => id === form.get("provider"));
    if (!provider) throw new AppError("not-found", "That way of signing in is not set up here.");
    return redirectToExternal(await beginSignIn(provider.id, nextPathSchema.parse(form.get("next"))));
  });
}

export async function forgotAction(form: FormData): Promise<Failure | undefined> {
  return orFailure(async () => {
    await requestReset(db(), {
      site: await site(),
      email: parseInput(emailSchema, form.get("email")),
      address: addressOf(await headers()),
    });
    return undefined;
  });
}

export async function resetAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { token, password } = parseInput(z.object({ token: z.string(), password: newPasswordSchema }), form);
    const email = await resetPassword(db(), { token, password, revokeMore: renewCloneAddresses });
    await signIn("credentials", { email, password });
    redirect("/");
  });
}

/** Accepts an invitation with the signed-in account. For a guest or a visitor, it creates the account first. */
export async function joinAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const token = parseInput(z.string().regex(/^[\w-]+$/), form.get("token"));
    const current = await readViewer();
    if (current && current.role !== "guest") await acceptInvitation(db(), { token, user: current });
    else {
      if (!(await findInvitation(db(), token)))
        throw new AppError("not-found", "This invitation has been used, withdrawn, or has expired.");
      const details = parseInput(signUpSchema, form);
      const user = await signUp(db(), { ...details, ...(await signUpRequest(`/join/${token}`)) });
      await signIn("credentials", details);
      await acceptInvitation(db(), { token, user });
    }
    refresh();
    redirect("/orgs");
  });
}
