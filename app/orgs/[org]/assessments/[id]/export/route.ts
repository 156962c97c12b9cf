import { organisationPack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import { download, withTextErrors } from "@/app/_server/download";
import { type OrgResourceParams, pageAssessment } from "@/app/orgs/access";
import { listAssignments } from "@/lib/assessing/assessments/assignments";
import { listDeletedCandidates } from "@/lib/assessing/assessments/hiring/deleted-candidates";
import { resultsCsv } from "@/lib/assessing/assessments/results/csv";
import { withEvidence } from "@/lib/assessing/assessments/results/evidence";
import { loadResults } from "@/lib/assessing/assessments/results/results";
import { audit } from "@/lib/people/orgs/audit";

async function send(_: Request, props: OrgResourceParams): Promise<Response> {
  const { access, assessment } = await pageAssessment(props);
  const assignments = await listAssignments(db(), access, assessment.id);
  const deleted = await listDeletedCandidates(db(), access, assessment.id);
  const results = await withEvidence(db(), await loadResults(db(), assignments));
  await audit(db(), access, `Exported the results of “${assessment.spec.title}”`);
  return download(
    assessment.spec.title,
    "csv",
    resultsCsv(await organisationPack(access.org), assignments, results, deleted),
  );
}

export const GET = withTextErrors(send);
