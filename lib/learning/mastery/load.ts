import type { Db } from "../../../db/client";
import type { Pack } from "../../engine/content/pack";
import type { User } from "../../people/auth/accounts";
import { type LogVersion, logVersion } from "../answers/log-reader";
import { loadStanding } from "../checkpoints/standing";
import { calendar, type Day } from "./days";
import { type Learner, replay, type Shifts } from "./learner";
import { readShifts } from "./shifts";
import { type DomainMastery, masteryByDomain } from "./topic-mastery";

/** Shared between requests, so nothing may change it. */
export type Mastery = { learner: Learner; shifts: Shifts; today: Day; domains: DomainMastery[] };

/** Pass `version` to save a query, if this request has already read it. */
export async function loadMastery(
  db: Db,
  options: { pack: Pack; user: User | undefined; now?: Date; version?: LogVersion },
): Promise<Mastery> {
  const { pack, user, now = new Date(), version } = options;
  const { learner, shifts } = user
    ? await loadStanding(db, user.id, { ...(version ?? (await logVersion(db, user.id))), timeZone: user.timeZone })
    : { learner: replay([], new Map()), shifts: await readShifts(db) };
  const today = calendar(user?.timeZone ?? null)(now);
  return { learner, shifts, today, domains: masteryByDomain(pack, learner, today) };
}
