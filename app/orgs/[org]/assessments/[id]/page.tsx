import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { organisationPack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHead } from "@/app/_ui/page-parts";
import { type OrgResourceParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { countsOf } from "@/lib/assessing/assessments/blueprints";
import { countTakers } from "@/lib/assessing/assessments/results/taker-list";
import { loadTotals } from "@/lib/assessing/assessments/results/totals";
import { describeCounts } from "@/lib/engine/content/blueprint";
import { Gaps } from "./_results/gaps";
import { HeatMap } from "./_results/heat-map";
import { Items } from "./_results/items";
import { AssessmentProblems } from "./assessment-problems";
import { AssignMembers } from "./assign-members";
import { AutoRefresh } from "./auto-refresh";
import { InviteCandidate } from "./invite-candidate";
import { resultsQuerySchema } from "./taker-query";
import { Takers } from "./takers";

export const metadata: Metadata = { title: "Assessment" };

export default async function AssessmentPage(
  props: OrgResourceParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  const { id, spec } = assessment;
  const pack = await organisationPack(access.org);
  const [counts, totals] = await Promise.all([countTakers(db(), assessment), loadTotals(db(), assessment)]);
  const view = { path: orgPath(access, "assessments", id), query: resultsQuerySchema.parse(await props.searchParams) };
  const team = spec.kind === "team";
  const graded = totals.overall.people > 0;
  const shared = { access, assessmentId: id };
  const lead = (
    <>
      {[
        `${spec.minutes} minutes`,
        ...describeCounts(countsOf(pack, spec)),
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
        {counts.assigned > 0 && (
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
      {Boolean(counts.pending || counts.live || counts.waiting) && (
        <AutoRefresh everyMs={counts.pending ? 3000 : 15_000} />
      )}
      <AssessmentProblems pack={pack} assessment={assessment} pending={Boolean(counts.pending)} />
      {!team && <InviteCandidate {...shared} invited={counts.assigned} />}
      {team && graded && (
        <HeatMap
          access={access}
          assessment={assessment}
          pack={pack}
          totals={totals}
          assigned={counts.assigned}
          view={view}
        />
      )}
      {team && graded && <Gaps {...shared} pack={pack} totals={totals} view={view} />}
      {counts.assigned + counts.deleted > 0 && (
        <Takers access={access} assessment={assessment} counts={counts} hasFindings={totals.hasFindings} view={view} />
      )}
      {team && <AssignMembers access={access} assessment={assessment} />}
      {graded && (
        <Items
          org={access.org}
          pack={pack}
          totals={totals}
          view={view}
          fields={{ org: access.org.id, assessmentId: id }}
        />
      )}
    </>
  );
}
