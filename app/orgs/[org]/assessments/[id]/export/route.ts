import { organisationPack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { type OrgResourceParams, pageAssessment } from "@/app/orgs/access";
import { closedToManager } from "@/app/orgs/closed-items";
import { exportResults } from "@/lib/assessing/assessments/results/csv";

async function send(_: Request, props: OrgResourceParams): Promise<Response> {
  const { access, assessment } = await pageAssessment(props);
  const pack = await organisationPack(access.org);
  return streamDownload(
    assessment.spec.title,
    "csv",
    exportResults(db(), access, { pack, assessmentId: assessment.id, withheld: await closedToManager(access.org) }),
  );
}

export const GET = withTextErrors(send);
