import type { Page } from "@/db/lists";
import type { CountedTeam } from "@/lib/people/orgs/teams";
import type { TeamOffer } from "./team-picker";

/** The People page shows this many. The rest are on a page of their own. */
export const TEAMS_SHOWN = 15;

/** Without the teams' tokens. */
export function toTeamOffer({ items, total }: Page<CountedTeam>): TeamOffer {
  return { teams: items.map(({ id, name }) => ({ id, name })), more: total - items.length };
}
