import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { type OrgResourceParams, pageAssessment } from "@/app/orgs/access";
import { exportCandidateLinks } from "@/lib/assessing/assessments/hiring/candidate-list";

async function send(_: Request, props: OrgResourceParams): Promise<Response> {
  const { access, assessment } = await pageAssessment(props);
  return streamDownload(`${assessment.spec.title} links`, "csv", exportCandidateLinks(db(), access, assessment.id));
}

export const GET = withTextErrors(send);
