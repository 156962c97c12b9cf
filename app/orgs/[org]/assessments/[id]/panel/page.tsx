import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import type { SearchParams } from "@/app/_server/input";
import { listQuerySchema } from "@/app/_server/list-query";
import { ChoiceCard } from "@/app/_ui/choice-card";
import { Field } from "@/app/_ui/field";
import { FilterForm } from "@/app/_ui/filter-form";
import { PageHead, Section, Table } from "@/app/_ui/page-parts";
import { Matches, Pager } from "@/app/_ui/pager";
import { SettingsForm } from "@/app/_ui/settings-form";
import { withQuery } from "@/app/_ui/urls";
import { type OrgResourceParams, orgPath, pageAssessment } from "@/app/orgs/access";
import { DecisionBadges } from "@/app/panel/badges";
import { Recommendations } from "@/app/panel/scorecards";
import { listReviewers } from "@/lib/assessing/assessments/panel/reviewers";
import { countScorecards, loadScorecards } from "@/lib/assessing/assessments/panel/scorecards";
import { loadPanelSettings } from "@/lib/assessing/assessments/panel/settings";
import { MAX_CRITERIA } from "@/lib/assessing/assessments/panel/terms";
import { pageFinished } from "@/lib/assessing/assessments/results/taker-list";
import { savePanelAction } from "./actions";
import { owesScorecard } from "./panel-section";
import { Reviewers } from "./reviewers";

export const metadata: Metadata = { title: "Panel" };

export default async function PanelPage(
  props: OrgResourceParams & { searchParams: SearchParams },
): Promise<ReactElement> {
  const { access, assessment } = await pageAssessment(props);
  const { id: assessmentId, spec } = assessment;
  const query = listQuerySchema().parse(await props.searchParams);
  const page = await pageFinished(db(), assessment, query);
  const [reviewers, settings, cards, submitted] = await Promise.all([
    listReviewers(db(), access, assessmentId),
    loadPanelSettings(db(), assessment),
    loadScorecards(db(), page.items),
    countScorecards(db(), assessmentId),
  ]);
  const hiring = spec.kind === "take-home";
  const lead = (
    <>
      Reviewers read the results of{" "}
      <Link href={orgPath(access, "assessments", assessmentId)} prefetch={false} className="link">
        {spec.title}
      </Link>
      , with its right answers, and nothing else in the organisation. They see other scorecards, managers' notes and the
      decision only after they have submitted their own scorecard.
    </>
  );
  return (
    <>
      <PageHead title="Panel" lead={lead} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <Reviewers access={access} assessmentId={assessmentId} reviewers={reviewers} submitted={submitted} />
        <Section title="The scorecard">
          <SettingsForm action={savePanelAction} fields={{ org: access.org.id, assessmentId }}>
            <Field
              label="Criteria"
              hint={`One per line, ${MAX_CRITERIA} at most. Each is rated from Poor to Strong. Submitted scorecards keep the criteria that they had.`}
            >
              <textarea
                name="criteria"
                required
                rows={4}
                defaultValue={settings.criteria.join("\n")}
                className="field h-auto py-2"
              />
            </Field>
            <ChoiceCard
              type="checkbox"
              name="hideNames"
              defaultChecked={settings.hideNames}
              title="Hide names from reviewers"
              text="They see a code. The name and address are also masked in the work, but a nickname is not."
            />
          </SettingsForm>
        </Section>
      </div>
      {(page.total > 0 || query.q) && (
        <Section id="people" title="What the panel says">
          {(page.total > page.items.length || query.q) && <FilterForm search="Search the list" values={query} />}
          <Matches total={page.total} filtered={query.q} noun="result" />
          {page.total > 0 && (
            <Table label="Scorecards by person">
              <thead>
                <tr>
                  <th>Person</th>
                  <th>Scorecards</th>
                  <th>Recommendations</th>
                  {hiring && <th>Stage and decision</th>}
                </tr>
              </thead>
              <tbody>
                {page.items.map((assignment) => {
                  const { id, name, code, stage, decision } = assignment;
                  const own = cards.get(id) ?? [];
                  return (
                    <tr key={id}>
                      <th className="wrap-anywhere">
                        <Link href={orgPath(access, "reports", id)} prefetch={false} className="link">
                          {name}
                        </Link>
                        <span className="ml-2 font-mono text-xs font-normal text-muted">{code}</span>
                      </th>
                      <td className="tabular-nums">{own.length}</td>
                      <td>
                        {own.length > 0 && owesScorecard(access, assignment, reviewers, own) ? (
                          <span className="text-muted">Shown once you have submitted yours</span>
                        ) : (
                          <Recommendations cards={own} />
                        )}
                      </td>
                      {hiring && (
                        <td>
                          <DecisionBadges stage={stage} decision={decision} />
                        </td>
                      )}
                    </tr>
                  );
                })}
              </tbody>
            </Table>
          )}
          <Pager
            page={page}
            hrefOf={(number) =>
              `${withQuery(orgPath(access, "assessments", assessmentId, "panel"), { q: query.q, page: String(number) })}#people`
            }
          />
        </Section>
      )}
    </>
  );
}
