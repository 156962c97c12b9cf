import type { Bank, Item } from "./item";
import type { Pack } from "./pack";

/** What the administrator has decided. `organisations` are those that may use the items. */
export type Reservations = { items: ReadonlySet<string>; organisations: ReadonlySet<string> | "all" };

export const NO_RESERVATIONS: Reservations = { items: new Set(), organisations: "all" };

export function mayUseReserved({ organisations }: Reservations, orgId: string | undefined): boolean {
  return orgId !== undefined && (organisations === "all" || organisations.has(orgId));
}

/** Who can read an item's answer on this instance. See docs/reserving.md. */
export type Visibility = "public" | "reserved" | "private";

export function itemsOf({ scenarios, questions }: Bank): Item[] {
  return [...scenarios.values(), ...questions.values()];
}

/**
 * Adds the other half of each pair. A scenario's paired question explains how to solve it, and its debrief answers the
 * question, so neither can be reserved alone.
 */
export function withPairs({ questions }: Bank, ids: Iterable<string>): Set<string> {
  const all = new Set(ids);
  for (const id of [...all]) all.add(questions.get(id)?.scenario ?? id);
  for (const { id, scenario } of questions.values()) if (scenario && all.has(scenario)) all.add(id);
  return all;
}

/** The pack as learners have it while these items are reserved. */
export function without(pack: Pack, ids: ReadonlySet<string>): Pack {
  if (ids.size === 0) return pack;
  return {
    ...pack,
    questions: new Map([...pack.questions].filter(([id]) => !ids.has(id))),
    scenarios: new Map([...pack.scenarios].filter(([id]) => !ids.has(id))),
    visibility: new Map([...ids].map((id) => [id, "reserved"])),
  };
}

export function visibilityOf({ visibility }: Pack, id: string): Visibility {
  return visibility?.get(id) ?? "public";
}
