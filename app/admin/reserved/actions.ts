"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { knownViewer } from "@/app/_server/auth";
import { packWithReserved } from "@/app/_server/catalogue";
import { db, settings } from "@/app/_server/context";
import { type Failure, orFailure, parseInput, withRefresh } from "@/app/_server/input";
import { warningsFor } from "@/lib/assessing/reserving/effects";
import { loadReservations, releaseItems, reserveItems, setTrust } from "@/lib/assessing/reserving/reservations";
import { requireAdmin } from "@/lib/people/auth/accounts";

const MAX_ITEMS = 1000;

const intentSchema = z.enum(["reserve", "reserve-anyway", "release"]);
const idsSchema = z
  .array(z.string().regex(/^[a-z0-9-]{1,100}$/, "That is not an item."))
  .min(1, "Choose at least one item.")
  .max(MAX_ITEMS, `Choose ${MAX_ITEMS} items at most.`);

/** If reserving would stop something from working, it changes nothing and gives warnings, until told to go ahead. */
export async function reservationAction(form: FormData): Promise<{ warnings: string[] } | Failure> {
  return orFailure(async () => {
    const user = await knownViewer();
    requireAdmin(user);
    const intent = parseInput(intentSchema, form.get("intent"));
    const change = { user, pack: await packWithReserved(), ids: parseInput(idsSchema, form.getAll("item")) };
    if (intent === "reserve") {
      const warnings = await warningsFor(db(), { ...change, reservations: await loadReservations(db(), settings()) });
      if (warnings.length > 0) return { warnings };
    }
    await (intent === "release" ? releaseItems : reserveItems)(db(), change);
    refresh();
    return { warnings: [] };
  });
}

export async function trustAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () => {
    const user = await knownViewer();
    await setTrust(db(), { user, ...parseInput(z.object({ orgId: z.uuid(), trusted: z.stringbool() }), form) });
  });
}
