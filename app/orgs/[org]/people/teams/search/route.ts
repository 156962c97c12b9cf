import type { NextRequest } from "next/server";
import { db } from "@/app/_server/context";
import { jsonReply } from "@/app/_server/json-route";
import { listQuerySchema } from "@/app/_server/list-query";
import { type OrgParams, pageAccess } from "@/app/orgs/access";
import { pageTeams } from "@/lib/people/orgs/teams";
import { TEAMS_SHOWN, toTeamOffer } from "../../team-offer";

/** For the form that puts a person in teams. */
export function GET(request: NextRequest, props: OrgParams): Promise<Response> {
  return jsonReply(async () => {
    const { q } = listQuerySchema().parse(Object.fromEntries(request.nextUrl.searchParams));
    return toTeamOffer(await pageTeams(db(), await pageAccess(props), { q }, { size: TEAMS_SHOWN }));
  });
}
