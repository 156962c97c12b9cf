import type { CheckOf } from "../../content/check";
import { hasHappened } from "../../hosting/layout";
import type { Context } from "../context";
import { met, missed, type Outcome } from "../outcome";

/** Whether an incident's server has noted an event. */
export async function event(check: CheckOf<"event">, context: Context): Promise<Outcome> {
  return hasHappened(context.archive(), check.name) === check.is ? met(check.met) : missed(check.missed);
}
