"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { knownViewer } from "@/app/_server/auth";
import { db, site } from "@/app/_server/context";
import { type Failure, orFailure, parseInput, withRefresh } from "@/app/_server/input";
import { deleteAccountAsAdmin } from "@/lib/ops/privacy/delete-account";
import { setRole, setSuspended } from "@/lib/people/auth/admin/accounts";
import { inviteToInstance, withdrawInvitation } from "@/lib/people/auth/admin/invitations";
import { emailSchema } from "@/lib/people/auth/credentials";
import { resetLinkFor } from "@/lib/people/auth/resets";
import { deletionSchema } from "../../account/deletion";

const accountSchema = z.object({ userId: z.uuid() });

export async function resetLinkAction(form: FormData): Promise<{ secret: string } | Failure> {
  return orFailure(async () => ({
    secret: await resetLinkFor(db(), {
      ...parseInput(accountSchema, form),
      site: await site(),
      user: await knownViewer(),
    }),
  }));
}

export async function inviteAction(form: FormData): Promise<{ secret: string } | Failure> {
  return orFailure(async () => {
    const email = parseInput(emailSchema, form.get("email"));
    const secret = await inviteToInstance(db(), { email, site: await site(), user: await knownViewer() });
    refresh();
    return { secret };
  });
}

export async function withdrawAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () =>
    withdrawInvitation(db(), { id: parseInput(z.uuid(), form.get("id")), user: await knownViewer() }),
  );
}

export async function suspendAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () => {
    const change = parseInput(accountSchema.extend({ suspended: z.stringbool() }), form);
    await setSuspended(db(), { ...change, user: await knownViewer() });
  });
}

export async function roleAction(form: FormData): Promise<Failure | undefined> {
  return orFailure(async () => {
    const change = parseInput(accountSchema.extend({ role: z.enum(["admin", "member"]) }), form);
    const user = await knownViewer();
    await setRole(db(), { ...change, user });
    refresh();
    // Someone who has stepped down can no longer see this page.
    return change.userId === user.id ? redirect("/") : undefined;
  });
}

export async function deleteOtherAccountAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    parseInput(deletionSchema, form.get("confirmation"));
    await deleteAccountAsAdmin(db(), { ...parseInput(accountSchema, form), user: await knownViewer() });
    redirect("/admin/accounts");
  });
}
