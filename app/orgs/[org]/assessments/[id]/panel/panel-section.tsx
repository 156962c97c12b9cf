import Link from "next/link";
import type { ReactElement } from "react";
import { db } from "@/app/_server/context";
import { Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormDone, FormProblem, Submit } from "@/app/_ui/action-form";
import { Field } from "@/app/_ui/field";
import { Section } from "@/app/_ui/page-parts";
import { orgPath } from "@/app/orgs/access";
import { Scorecards } from "@/app/panel/scorecards";
import { panelPath } from "@/app/panel/seat";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import { nameMask } from "@/lib/assessing/assessments/panel/name-mask";
import { listReviewers, type Reviewer } from "@/lib/assessing/assessments/panel/reviewers";
import { loadScorecards, type Scorecard } from "@/lib/assessing/assessments/panel/scorecards";
import { DECISION_LABELS, STAGE_LABELS } from "@/lib/assessing/assessments/panel/terms";
import { list } from "@/lib/base/wording";
import type { Access } from "@/lib/people/orgs/access";
import { recordDecisionAction } from "./actions";
import { ReportLinks } from "./report-links";

type Props = { access: Access; assignment: Assignment };

function awaited({ userId: takerId }: Assignment, reviewers: Reviewer[], cards: Scorecard[]): Reviewer[] {
  return reviewers.filter(
    ({ userId }) => userId && userId !== takerId && !cards.some(({ authorId }) => authorId === userId),
  );
}

/** Whether the manager is on the panel, and has yet to submit their scorecard for this result. */
export function owesScorecard(
  access: Access,
  assignment: Assignment,
  reviewers: Reviewer[],
  cards: Scorecard[],
): boolean {
  return awaited(assignment, reviewers, cards).some(({ userId }) => userId === access.actorId);
}

type ChoiceProps = { label: string; name: string; chosen: string | null; labels: Record<string, string> };

function Choice({ label, name, chosen, labels }: ChoiceProps): ReactElement {
  return (
    <Field label={label} className="flex-1 basis-32">
      {/* The key makes it show a colleague's change when the page is refreshed. */}
      <select key={chosen} name={name} defaultValue={chosen ?? ""} className="field">
        <option value="">None yet</option>
        {Object.entries(labels).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

function DecisionForm({ access, assignment: { id, stage, decision } }: Props): ReactElement {
  return (
    <Section title="Stage and decision">
      <ActionForm action={recordDecisionAction} className="card flex flex-wrap items-end gap-3 p-4">
        <Hidden fields={{ org: access.org.id, id, shownStage: stage ?? "", shownDecision: decision ?? "" }} />
        <Choice label="Stage" name="stage" chosen={stage} labels={STAGE_LABELS} />
        <Choice label="Decision" name="decision" chosen={decision} labels={DECISION_LABELS} />
        <Submit className="button print:hidden">Record</Submit>
        <p className="basis-full text-xs text-muted print:hidden">
          It goes in the audit log. The candidate is not told. <FormDone>Recorded.</FormDone>
        </p>
        <FormProblem />
      </ActionForm>
    </Section>
  );
}

/** The panel's part of a manager's report: the scorecards, the decision and the shared links. */
export async function PanelSection({ blind, ...props }: Props & { blind?: boolean }): Promise<ReactElement> {
  const { access, assignment } = props;
  const { id, assessmentId } = assignment;
  const [reviewers, submitted] = await Promise.all([
    listReviewers(db(), access, assessmentId),
    loadScorecards(db(), [assignment]),
  ]);
  const mask = blind ? nameMask(assignment) : String;
  const cards = (submitted.get(id) ?? []).map((card) => ({ ...card, comment: mask(card.comment) }));
  const waiting = awaited(assignment, reviewers, cards).flatMap(({ account }) => account?.name ?? []);
  const owed = owesScorecard(access, assignment, reviewers, cards);
  const shown = <Scorecards cards={cards} viewerId={access.actorId} />;
  const manage = (
    <Link
      href={orgPath(access, "assessments", assessmentId, "panel")}
      prefetch={false}
      className="link text-xs print:hidden"
    >
      {reviewers.length > 0 ? "The panel" : "Invite reviewers"}
    </Link>
  );
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <Section title="Scorecards" aside={manage}>
        {cards.length === 0 ? (
          <p className="card p-4 text-muted">Nobody has submitted one yet.</p>
        ) : owed ? (
          <details>
            <summary className="mb-3 text-muted">Show the others' scorecards before I submit mine</summary>
            {shown}
          </details>
        ) : (
          shown
        )}
        {waiting.length > 0 && <p className="text-xs text-muted wrap-anywhere">{`Waiting for ${list(waiting)}.`}</p>}
        {owed && (
          <Link href={panelPath(assessmentId, id)} prefetch={false} className="button self-start print:hidden">
            Fill in your scorecard
          </Link>
        )}
      </Section>
      <div className="grid grid-cols-1 gap-6">
        {assignment.candidateId && <DecisionForm {...props} />}
        <ReportLinks {...props} />
      </div>
    </div>
  );
}
