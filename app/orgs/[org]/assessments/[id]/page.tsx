import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { organisationPack } from "@/app/_server/library";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead } from "@/app/_ui/page-parts";
import { countsOf } from "@/app/assigned/intro";
import { type ItemParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { listAssignments } from "@/lib/assigning/assignments";
import { loadResults } from "@/lib/assigning/results";
import { count } from "@/lib/wording";
import { Gaps } from "./_results/gaps";
import { HeatMap } from "./_results/heat-map";
import { Items } from "./_results/items";
import { AssignMembers, InviteCandidate } from "./inviting";
import { Takers } from "./takers";
import { Troubles } from "./troubles";

export const metadata: Metadata = { title: "Assessment" };

export default async function AssessmentPage(props: ItemParams): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  const [{ id, spec, previousId }, pack] = [assessment, organisationPack(access.org)];
  const [assignments, earlier] = await Promise.all([
    listAssignments(db(), access, id),
    previousId ? listAssignments(db(), access, previousId) : [],
  ]);
  const [results, previous] = await Promise.all([loadResults(db(), assignments), loadResults(db(), earlier)]);
  const [team, graded, { questions, scenarios }] = [
    spec.kind === "team",
    results.length > 0,
    countsOf(access.org, spec),
  ];
  const shared = { access, assessmentId: id, assignments };
  const lead = (
    <>
      {[
        `${spec.minutes} minutes`,
        count(questions, "question"),
        count(scenarios, "scenario"),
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
          · last start <LocalTime at={new Date(spec.closesAt)} />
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
      <Troubles pack={pack} assessment={assessment} assignments={assignments} />
      {!team && <InviteCandidate {...shared} />}
      {team && graded && <HeatMap pack={pack} results={results} previous={previous} />}
      {team && graded && <Gaps {...shared} pack={pack} results={results} />}
      {team && graded && <Items pack={pack} results={results} fields={{ org: access.org.id, assessmentId: id }} />}
      {assignments.length > 0 && (
        <Takers access={access} assessment={assessment} assignments={assignments} results={results} />
      )}
      {team && <AssignMembers {...shared} earlier={earlier} />}
      {!team && graded && <Items pack={pack} results={results} fields={{ org: access.org.id, assessmentId: id }} />}
    </>
  );
}
