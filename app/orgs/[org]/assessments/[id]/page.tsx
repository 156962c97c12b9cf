import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { organisationPack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead } from "@/app/_ui/page-parts";
import { type OrgResourceParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { listAssignments, type Status } from "@/lib/assessing/assessments/assignments";
import { countsOf } from "@/lib/assessing/assessments/blueprints";
import { listDeletedCandidates } from "@/lib/assessing/assessments/hiring/deleted-candidates";
import { loadResults } from "@/lib/assessing/assessments/results/results";
import { count } from "@/lib/base/wording";
import { byName } from "@/lib/people/orgs/people";
import { Gaps } from "./_results/gaps";
import { HeatMap } from "./_results/heat-map";
import { Items } from "./_results/items";
import { AssessmentProblems } from "./assessment-problems";
import { AssignMembers } from "./assign-members";
import { AutoRefresh } from "./auto-refresh";
import { InviteCandidate } from "./invite-candidate";
import { Takers } from "./takers";

export const metadata: Metadata = { title: "Assessment" };

export default async function AssessmentPage(
  props: OrgResourceParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  const { id, spec, previousId } = assessment;
  const pack = await organisationPack(access.org);
  const [assignments, earlier, deleted] = await Promise.all([
    listAssignments(db(), access, id).then((all) => (spec.kind === "team" ? all.sort(byName) : all.reverse())),
    previousId ? listAssignments(db(), access, previousId) : [],
    listDeletedCandidates(db(), access, id),
  ]);
  const [results, previous] = await Promise.all([loadResults(db(), assignments), loadResults(db(), earlier)]);
  const team = spec.kind === "team";
  const graded = results.length > 0;
  const { questions, scenarios } = countsOf(pack, spec);
  const shared = { access, assessmentId: id };
  const some = (status: Status): boolean => assignments.some((assignment) => assignment.status === status);
  const lead = (
    <>
      {[
        `${spec.minutes} minutes`,
        questions > 0 && count(questions, "question"),
        scenarios > 0 && count(scenarios, "scenario"),
        spec.passMark && `pass mark ${spec.passMark}%`,
      ]
        .filter(Boolean)
        .join(" · ")}
      {spec.opensAt && (
        <>
          {" "}
          · opens <LocalTime at={new Date(spec.opensAt)} />
        </>
      )}
      {spec.closesAt && (
        <>
          {" "}
          · start by <LocalTime at={new Date(spec.closesAt)} />
        </>
      )}
    </>
  );
  return (
    <>
      <PageHead title={spec.title} lead={lead}>
        <Link href={orgPath(access, "assessments", id, "preview")} prefetch={false} className="button">
          Preview
        </Link>
        <Link href={orgPath(access, "assessments", id, "edit")} prefetch={false} className="button">
          Edit
        </Link>
        <Link href={orgPath(access, "assessments", id, "panel")} prefetch={false} className="button">
          Panel
        </Link>
        {assignments.length > 0 && (
          <a href={orgPath(access, "assessments", id, "export")} className="button">
            Export CSV
          </a>
        )}
        {team && graded && (
          <Link href={orgPath(access, `assessments/new?after=${id}`)} prefetch={false} className="button">
            Run another round
          </Link>
        )}
      </PageHead>
      {(some("pending") || some("live") || some("waiting")) && (
        <AutoRefresh everyMs={some("pending") ? 3000 : 15_000} />
      )}
      <AssessmentProblems pack={pack} assessment={assessment} assignments={assignments} />
      {!team && <InviteCandidate {...shared} invited={assignments.length} />}
      {team && graded && <HeatMap pack={pack} results={results} previous={previous} assigned={assignments.length} />}
      {team && graded && <Gaps {...shared} pack={pack} results={results} />}
      {assignments.length + deleted.length > 0 && (
        <Takers
          access={access}
          assessment={assessment}
          assignments={assignments}
          deleted={deleted}
          results={results}
          asked={await props.searchParams}
        />
      )}
      {team && <AssignMembers access={access} assessment={assessment} />}
      {graded && <Items pack={pack} results={results} fields={{ org: access.org.id, assessmentId: id }} />}
    </>
  );
}
