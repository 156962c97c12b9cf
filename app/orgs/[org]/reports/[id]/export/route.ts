import { notFound } from "next/navigation";
import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { idIn, orNotFound } from "@/app/_server/input";
import { type OrgResourceParams, pageAccess } from "@/app/orgs/access";
import { closedToManager } from "@/app/orgs/closed-items";
import { auditName, getAssignment } from "@/lib/assessing/assessments/assignments";
import { exportCandidate } from "@/lib/ops/privacy/export";
import { audit } from "@/lib/people/orgs/audit";

async function send({ signal }: Request, props: OrgResourceParams): Promise<Response> {
  const access = await pageAccess(props);
  const assignment = await orNotFound(getAssignment(db(), access, await idIn(props.params)));
  const candidateId = assignment.candidateId ?? notFound();
  const withheld = await closedToManager(access.org);
  const data = await orNotFound(exportCandidate(db(), { ...assignment, candidateId }, { judged: true, withheld }));
  // The download can still be refused, and then nothing was exported.
  const response = await streamDownload(`candidate ${assignment.code}`, "json", data, { signal });
  await audit(db(), access, `Exported the data of ${auditName(assignment)}`);
  return response;
}

export const GET = withTextErrors(send);
