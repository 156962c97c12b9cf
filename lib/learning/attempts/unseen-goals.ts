import type { Db } from "../../../db/client";
import { awaitsEvent } from "../../engine/grading/shown-goals";
import type { Attempt } from "./attempts";
import { disclosureOf } from "./disclosure";
import { loadVariant } from "./variants";

/** Why a goal was not on the page when a sitting ended: it gives the diagnosis away, or its event had not happened. */
export type Unseen = "hidden" | "unreached";

/** By goal id. Only an incident has any. */
export async function unseenGoals(db: Db, attempt: Attempt): Promise<Map<string, Unseen>> {
  const { definition } = await loadVariant(db, attempt.variantId);
  const { snapshot } = await disclosureOf(db, attempt);
  return new Map(
    definition.goals.flatMap(({ id, hidden, after }): [string, Unseen][] => {
      if (awaitsEvent({ after }, snapshot)) return [[id, "unreached"]];
      return hidden ? [[id, "hidden"]] : [];
    }),
  );
}
