import type { NextRequest } from "next/server";
import { db } from "@/app/_server/context";
import { jsonReply } from "@/app/_server/json-route";
import { listQuerySchema } from "@/app/_server/list-query";
import { type OrgResourceParams, pageAssessment } from "@/app/orgs/access";
import { loadOffer } from "@/lib/assessing/assessments/assignable";

/** For the form that assigns it: another page of people, or a search. */
export function GET(request: NextRequest, props: OrgResourceParams): Promise<Response> {
  return jsonReply(async () => {
    const { access, assessment } = await pageAssessment(props);
    return loadOffer(
      db(),
      access,
      assessment,
      listQuerySchema().parse(Object.fromEntries(request.nextUrl.searchParams)),
    );
  });
}
