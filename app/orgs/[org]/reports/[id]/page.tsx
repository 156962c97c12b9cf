import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { Report } from "@/app/_report/report";
import { db } from "@/app/_server/context";
import { idIn, orNotFound, type SearchParams } from "@/app/_server/input";
import { withQuery } from "@/app/_ui/urls";
import { PanelSection } from "@/app/orgs/[org]/assessments/[id]/panel/panel-section";
import { type OrgResourceParams, orgPath, pageAccess } from "@/app/orgs/access";
import { getAssignment } from "@/lib/assessing/assessments/assignments";
import { reviewAnswerAction } from "./actions";

export const metadata: Metadata = { title: "Report" };

export default async function ReportPage(
  props: OrgResourceParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const access = await pageAccess(props);
  const assignment = await orNotFound(getAssignment(db(), access, await idIn(props.params)));
  const blind = Boolean((await props.searchParams).blind);
  const base = orgPath(access, "reports", assignment.id);
  return (
    <Report
      assignment={assignment}
      viewer={{
        base,
        blind,
        userId: access.actorId,
        seesKeys: true,
        marking: { action: reviewAnswerAction, fields: { org: access.org.id } },
        manager: access,
      }}
      up={orgPath(access, "assessments", assignment.assessmentId)}
      panel={<PanelSection access={access} assignment={assignment} blind={blind} />}
      actions={
        <Link href={withQuery(base, { blind: blind ? undefined : "1" })} prefetch={false} className="button small">
          {blind ? "Show the name" : "Hide the name"}
        </Link>
      }
    />
  );
}
