import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormDone, FormProblem, Submit } from "@/app/_ui/action-form";
import { Section } from "@/app/_ui/page-parts";
import { Pager } from "@/app/_ui/pager";
import { Scroller } from "@/app/_ui/scroller";
import { pageTasks } from "@/lib/assessing/assessments/practice-tasks";
import { GAP_BELOW, gapsOf } from "@/lib/assessing/assessments/results/analysis";
import type { Totals } from "@/lib/assessing/assessments/results/totals";
import { domainTitle, type Pack, topicTitle } from "@/lib/engine/content/pack";
import { percent } from "@/lib/learning/mastery/topic-mastery";
import type { Access } from "@/lib/people/orgs/access";
import { assignPracticeAction } from "../../actions";
import { anchorOf, turning, type View } from "../taker-query";

const TICKED = 3;

export async function Gaps({
  access,
  assessmentId,
  pack,
  totals,
  view,
}: {
  access: Access;
  assessmentId: string;
  pack: Pack;
  totals: Totals;
  view: View;
}): Promise<ReactElement> {
  const gaps = gapsOf(pack, totals);
  const tasks = await pageTasks(db(), access, assessmentId, view.query.practice);
  return (
    <div className={`grid grid-cols-1 items-start gap-6 ${tasks.total > 0 ? "lg:grid-cols-2" : ""}`}>
      <Section title="The team's gaps">
        {gaps.length === 0 ? (
          <p className="card p-4 text-muted">{`No domain is under ${percent(GAP_BELOW)}.`}</p>
        ) : (
          <ActionForm action={assignPracticeAction} className="card divide-y">
            <Hidden fields={{ org: access.org.id, assessmentId }} />
            {gaps.map(({ domain, share, topics }, at) => (
              <label key={domain} className="flex cursor-pointer items-baseline gap-3 px-4 py-2">
                <input
                  type="checkbox"
                  name="domain"
                  value={domain}
                  defaultChecked={at < TICKED}
                  className="translate-y-0.5"
                />
                <span className="flex-1">
                  <span className="mr-2 font-medium">{domainTitle(pack, { domain })}</span>
                  <span className="text-xs text-muted">
                    {topics.map((key) => topicTitle(pack, { domain, topic: key.slice(domain.length + 1) })).join(", ")}
                  </span>
                </span>
                <span className="tabular-nums">{percent(share)}</span>
              </label>
            ))}
            <div className="flex flex-wrap items-center gap-3 p-3">
              <Submit>Assign practice on these gaps</Submit>
              <FormDone>Assigned to those who are weak there.</FormDone>
              <FormProblem />
            </div>
          </ActionForm>
        )}
      </Section>
      {tasks.total > 0 && (
        <Section id={anchorOf("practice")} title="Assigned practice">
          <Scroller key={tasks.number} className="card max-h-80">
            <ul className="divide-y">
              {tasks.items.map(({ id, name, title, answered, total, right }) => (
                <li key={id} className="flex items-baseline gap-3 px-4 py-2">
                  <span className="max-w-40 shrink-0 truncate font-medium">{name}</span>
                  <span className="flex-1 truncate text-xs text-muted">{title}</span>
                  <span className="text-xs whitespace-nowrap tabular-nums">
                    {answered > 0 ? `${answered} of ${total} done, ${right} right` : "Not started"}
                  </span>
                </li>
              ))}
            </ul>
          </Scroller>
          <Pager page={tasks} hrefOf={turning(view, "practice")} label="Pages of assigned practice" />
        </Section>
      )}
    </div>
  );
}
