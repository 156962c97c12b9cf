import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { EmptyState } from "@/app/_ui/feedback";
import { LocalTime } from "@/app/_ui/local-time";
import { Notice } from "@/app/_ui/notice";
import { Badge, PageHead, Table } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { withQuery } from "@/app/_ui/urls";
import { loadOwnScorecards } from "@/lib/assessing/assessments/panel/scorecards";
import { listReviewable, nameFor, YET_TO_SIT } from "@/lib/assessing/assessments/panel/seats";
import { RecommendationBadge } from "../badges";
import { type PanelParams, pageSeat, panelPath } from "../seat";

export const metadata: Metadata = { title: "Results to review" };

export default async function ReviewListPage(
  props: PanelParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const seat = await pageSeat(props);
  const { id: assessmentId, spec } = seat.assessment;
  const results = await listReviewable(db(), seat);
  if (results === "closed") {
    return (
      <Notice title="Closed for now">
        <p className="text-muted">{YET_TO_SIT}</p>
      </Notice>
    );
  }
  const { waiting } = results;
  const page = await results.page((await props.searchParams).page);
  const cards = await loadOwnScorecards(
    db(),
    seat,
    page.items.map(({ id }) => id),
  );
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-6">
      <PageHead
        title={spec.title}
        lead={`You review this for ${seat.orgName}. You see what others think of a result once you have submitted your own scorecard.${seat.hideNames ? " Names are hidden." : ""}`}
      >
        {page.total > 0 && (
          <Badge tone={waiting ? "accent" : "good"}>{waiting ? `${waiting} to review` : "All reviewed"}</Badge>
        )}
      </PageHead>
      {page.total === 0 ? (
        <EmptyState title="Nothing to review yet">
          <p className="text-muted">Each result appears here once it is graded.</p>
        </EmptyState>
      ) : (
        <Table label="Results">
          <thead>
            <tr>
              <th>Person</th>
              <th>Finished</th>
              <th>Your scorecard</th>
              <th>
                <span className="sr-only">Report</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {page.items.map((assignment) => {
              const { id, sitting } = assignment;
              const card = cards.get(id);
              return (
                <tr key={id}>
                  <th className="wrap-anywhere">{nameFor(seat, assignment)}</th>
                  <td className="text-muted">{sitting?.endedAt && <LocalTime at={sitting.endedAt} />}</td>
                  <td>
                    {card?.submitted ? (
                      <RecommendationBadge value={card.entry.recommendation} />
                    ) : (
                      <span className="text-muted">{card ? "Draft" : "Not started"}</span>
                    )}
                  </td>
                  <td className="text-right">
                    <Link
                      href={panelPath(assessmentId, id)}
                      prefetch={false}
                      className={`button small ${card?.submitted ? "" : "primary"}`}
                    >
                      {card?.submitted ? "Open" : "Review"}
                    </Link>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </Table>
      )}
      <Pager page={page} hrefOf={(number) => withQuery(panelPath(assessmentId), { page: String(number) })} />
    </div>
  );
}
