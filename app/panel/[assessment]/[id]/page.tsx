import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Report } from "@/app/_report/report";
import { db } from "@/app/_server/context";
import { idIn, orNotFound } from "@/app/_server/input";
import { Section } from "@/app/_ui/page-parts";
import { markAnswerAction } from "@/app/panel/actions";
import { type PanelReportParams, pageSeat, panelPath } from "@/app/panel/seat";
import { loadOpinions } from "@/lib/assessing/assessments/panel/opinions";
import { loadOwnScorecard } from "@/lib/assessing/assessments/panel/scorecards";
import { getReviewable } from "@/lib/assessing/assessments/panel/seats";
import { PanelOpinions } from "./opinions";
import { ScorecardForm } from "./scorecard-form";

export const metadata: Metadata = { title: "Report" };

export default async function ReviewPage(props: PanelReportParams): Promise<ReactElement> {
  const id = await idIn(props.params);
  const seat = await pageSeat(props, id);
  const { userId, assessment, hideNames, criteria } = seat;
  const assignment = await orNotFound(getReviewable(db(), seat, id));
  const [own, opinions] = await Promise.all([loadOwnScorecard(db(), seat, id), loadOpinions(db(), seat, id)]);
  const base = panelPath(assessment.id, id);
  const hint = (
    <p className="text-xs text-muted">Until you submit it, this page leaves out others' marks and opinions.</p>
  );
  const panel = opinions ? (
    <PanelOpinions opinions={opinions} viewerId={userId} />
  ) : (
    <div className="print:hidden">
      <Section title="Your scorecard" aside={hint}>
        <ScorecardForm
          key={id}
          url={`${base}/scorecard`}
          storageKey={`scorecard ${userId} ${id}`}
          initial={own}
          criteria={criteria}
        />
      </Section>
    </div>
  );
  return (
    <div className="page grid max-w-6xl grid-cols-1 gap-6 print:block print:space-y-5 print:p-0">
      <Report
        assignment={assignment}
        viewer={{
          base,
          blind: hideNames,
          userId,
          ownMarksOnly: !opinions,
          seesKeys: true,
          marking: { action: markAnswerAction, fields: { assessment: assessment.id } },
        }}
        up={panelPath(assessment.id)}
        panel={panel}
      />
    </div>
  );
}
