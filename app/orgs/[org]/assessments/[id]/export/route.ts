import { db } from "@/app/_server/context";
import { download } from "@/app/_server/download";
import { organisationPack } from "@/app/_server/library";
import { type ItemParams, pageAssessment } from "@/app/orgs/access";
import { listAssignments } from "@/lib/assigning/assignments";
import { loadResults } from "@/lib/assigning/results";
import { resultsCsv } from "@/lib/assigning/results-csv";
import { audit } from "@/lib/orgs/audit";

export async function GET(_: Request, props: ItemParams): Promise<Response> {
  const { access, assessment } = await pageAssessment(props);
  const assignments = await listAssignments(db(), access, assessment.id);
  await audit(db(), access, `Exported the results of “${assessment.spec.title}”`);
  return download(
    assessment.spec.title,
    "csv",
    resultsCsv(organisationPack(access.org), assignments, await loadResults(db(), assignments)),
  );
}
