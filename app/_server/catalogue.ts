import { cache } from "react";
import type { Catalogue } from "@/lib/engine/content/catalogue";
import type { Pack } from "@/lib/engine/content/pack";
import { openCatalogue } from "@/lib/ops/server/open-catalogue";
import { db } from "./db";
import { settings } from "./settings";

let opened: Catalogue | undefined;

function catalogue(): Catalogue {
  opened ??= openCatalogue(db(), settings(), console.warn);
  return opened;
}

/** Read once per request, so that every part of a page shows the same version of the content. */
export const practicePack: () => Promise<Pack> = cache(() => catalogue().practice());

export function organisationPack(org: { id: string }): Promise<Pack> {
  return catalogue().forOrganisation(org.id);
}

/** Only for the administrator's pages. */
export const packWithReserved: () => Promise<Pack> = cache(() => catalogue().withReserved());

/** The reserved items whose stored versions this organisation may not see, or with none, that a learner may not. */
export function withheldItems(orgId?: string): Promise<ReadonlySet<string>> {
  return catalogue().withheldFrom(orgId);
}
