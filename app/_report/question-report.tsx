import type { ReactElement, ReactNode } from "react";
import { AnswerReview } from "@/app/_question/answer-review";
import { QuestionExhibits } from "@/app/_question/exhibits";
import { OwnWords } from "@/app/_question/types/open";
import { Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormDone, FormProblem, Submit } from "@/app/_ui/action-form";
import { Lead, Markdown } from "@/app/_ui/markdown";
import type { Review } from "@/lib/assessing/assessments/results/reviews";
import type { QuestionItem } from "@/lib/assessing/sittings/sittings";
import { isOpenQuestion } from "@/lib/engine/questions/types/open";
import type { ReportViewer } from "./viewer";

type Props = { viewer: ReportViewer; item: QuestionItem };

export function QuestionReport({ viewer, item: { question, result } }: Props): ReactElement {
  return (
    <div className="mt-3 grid max-w-3xl grid-cols-1 gap-4">
      <Markdown>{question.prompt}</Markdown>
      <QuestionExhibits question={question} />
      {viewer.seesKeys && result && <AnswerReview question={question} answer={result} audience="reviewer" />}
      {!viewer.seesKeys && <p className="text-muted">The answers are not shown here.</p>}
    </div>
  );
}

export function OpenAnswer({ viewer, id, item, reviews }: Props & { id: string; reviews: Review[] }): ReactNode {
  const { question, draft, position } = item;
  if (!isOpenQuestion(question)) return null;
  const { marking, manager, userId } = viewer;
  const mine = reviews.find(({ reviewerId }) => reviewerId === userId);
  return (
    <>
      <Markdown className="max-w-3xl">{question.prompt}</Markdown>
      <QuestionExhibits question={question} />
      <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
        <div className="grid content-start gap-2">
          <h4 className="eyebrow">Their answer</h4>
          {draft.text ? <OwnWords text={draft.text} /> : <p className="text-muted">They left it blank.</p>}
        </div>
        {marking && (
          <ActionForm action={marking.action} className="grid content-start gap-2">
            <Hidden fields={{ ...marking.fields, id, position }} />
            <h4 className="eyebrow">Rubric: tick the points that it makes</h4>
            {question.points.map((point, at) => (
              <label key={point} className="flex items-baseline gap-2 leading-normal">
                <input
                  type="checkbox"
                  name="made"
                  value={at}
                  defaultChecked={mine?.made[at]}
                  className="translate-y-0.5"
                />
                <span>
                  <Lead>{point}</Lead>
                </span>
              </label>
            ))}
            {viewer.seesKeys && (
              <details className="text-muted print:hidden">
                <summary>A model answer</summary>
                <Markdown className="mt-2">{question.answer}</Markdown>
              </details>
            )}
            <FormProblem />
            <div className="flex items-center gap-3 print:hidden">
              <Submit className={mine ? "button" : "button primary"}>Save my score</Submit>
              <FormDone />
            </div>
            {manager && reviews.length > 0 && (
              <p className="text-xs text-muted">
                {reviews
                  .map(
                    ({ reviewer, made }) =>
                      `${reviewer ?? "A deleted account"}: ${made.filter(Boolean).length} of ${made.length}`,
                  )
                  .join(" · ")}
              </p>
            )}
          </ActionForm>
        )}
      </div>
    </>
  );
}
