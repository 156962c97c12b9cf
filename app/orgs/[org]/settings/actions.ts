"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { db, settings } from "@/app/_server/context";
import { type Failure, typedNumber } from "@/app/_server/input";
import { createToken, revokeToken } from "@/lib/assessing/api/tokens";
import { addWebhook, removeWebhook, switchOnWebhook, webhookUrlSchema } from "@/lib/assessing/api/webhooks";
import { nameSchema } from "@/lib/people/auth/credentials";
import { brandSchema, updateBrand } from "@/lib/people/orgs/brand/brand";
import { setFinishMail } from "@/lib/people/orgs/finish-mail";
import { deleteOrganisation, updateOrganisation } from "@/lib/people/orgs/organisations";
import { type ActionResult, asManager, asManagerWithResult } from "../../as-manager";

const DAYS = "Keep candidates' data for 1 to 3,650 days.";
const named = z.object({ name: nameSchema.min(1, "Enter a name.") });
const settingsSchema = named.extend({ retentionDays: typedNumber.pipe(z.int(DAYS).min(1, DAYS).max(3650, DAYS)) });

export async function updateOrganisationAction(form: FormData): ActionResult {
  return asManager(form, settingsSchema, (access, changes) => updateOrganisation(db(), access, changes));
}

export async function updateBrandAction(form: FormData): ActionResult {
  const schema = brandSchema.extend({ logo: z.instanceof(File).optional(), removeLogo: z.string().optional() });
  return asManager(form, schema, async (access, { logo, removeLogo, ...texts }) => {
    // With no file chosen, a browser still sends one, which is empty.
    const upload = logo && logo.size > 0 ? Buffer.from(await logo.arrayBuffer()) : undefined;
    await updateBrand(db(), access, { ...texts, logo: upload ?? (removeLogo ? null : undefined) });
  });
}

export async function setFinishMailAction(form: FormData): ActionResult {
  return asManager(form, z.object({ finishMail: z.string().optional() }), (access, { finishMail }) =>
    setFinishMail(db(), access, Boolean(finishMail)),
  );
}

export async function deleteOrganisationAction(form: FormData): ActionResult {
  return asManager(form, named, async (access, { name }) => {
    await deleteOrganisation(db(), access, name);
    redirect("/orgs");
  });
}

export async function createTokenAction(form: FormData): Promise<{ secret: string } | Failure> {
  return asManagerWithResult(form, named, async (access, { name }) => ({
    secret: await createToken(db(), access, name),
  }));
}

export async function revokeTokenAction(form: FormData): ActionResult {
  return asManager(form, z.object({ tokenId: z.uuid() }), (access, { tokenId }) => revokeToken(db(), access, tokenId));
}

export async function addWebhookAction(form: FormData): ActionResult {
  return asManager(form, z.object({ url: webhookUrlSchema }), (access, { url }) =>
    addWebhook(db(), access, { url, allowPrivate: settings().PRIVATE_WEBHOOKS }),
  );
}

export async function removeWebhookAction(form: FormData): ActionResult {
  return asManager(form, z.object({ webhookId: z.uuid() }), (access, { webhookId }) =>
    removeWebhook(db(), access, webhookId),
  );
}

export async function switchOnWebhookAction(form: FormData): ActionResult {
  return asManager(form, z.object({ webhookId: z.uuid() }), (access, { webhookId }) =>
    switchOnWebhook(db(), access, webhookId),
  );
}
