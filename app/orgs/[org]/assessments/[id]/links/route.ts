import { db } from "@/app/_server/context";
import { download, withTextErrors } from "@/app/_server/download";
import { type OrgResourceParams, pageAssessment } from "@/app/orgs/access";
import { exportCandidateLinks } from "@/lib/assessing/assessments/hiring/candidate-list";

async function send(_: Request, props: OrgResourceParams): Promise<Response> {
  const { access, assessment } = await pageAssessment(props);
  return download(`${assessment.spec.title} links`, "csv", await exportCandidateLinks(db(), access, assessment.id));
}

export const GET = withTextErrors(send);
