"use client";

import "@/app/_ui/zod-without-eval";
import { type ReactElement, useId } from "react";
import { Confirm } from "@/app/_ui/confirm";
import { Problem } from "@/app/_ui/feedback";
import { Field } from "@/app/_ui/field";
import {
  MAX_COMMENT_LENGTH,
  NO_RECOMMENDATION,
  type OwnScorecard,
  RATING_LABELS,
  RECOMMENDATION_LABELS,
  RECOMMENDATIONS,
} from "@/lib/assessing/assessments/panel/terms";
import { useScorecard } from "./use-scorecard";

type ScaleProps<T> = { label: string; choices: [T, string][]; chosen: T | null; onChoose: (value: T) => void };

function Scale<T>({ label, choices, chosen, onChoose }: ScaleProps<T>): ReactElement {
  const id = useId();
  return (
    <div role="radiogroup" aria-labelledby={id} className="grid gap-1.5">
      <span id={id} className="font-medium wrap-anywhere">
        {label}
      </span>
      <div className="flex flex-wrap gap-1.5">
        {choices.map(([value, text]) => (
          <label key={text} className="choice items-center gap-1.5 rounded-md px-2 py-1">
            <input type="radio" name={id} checked={value === chosen} onChange={() => onChoose(value)} />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

const RATINGS: [number, string][] = [
  ...RATING_LABELS.map((text, at): [number, string] => [at + 1, text]),
  [0, "Not rated"],
];

type Props = { url: string; storageKey: string; initial: OwnScorecard; criteria: string[] };

export function ScorecardForm({ criteria, ...options }: Props): ReactElement {
  const [{ entry, revision, ready, unsent, problem, conflict }, draft] = useScorecard(options);

  function rate(criterion: string, rating: number): void {
    const others = entry.ratings.filter((other) => other.criterion !== criterion && criteria.includes(other.criterion));
    draft.change({ ratings: rating ? [...others, { criterion, rating }] : others });
  }

  return (
    <fieldset disabled={!ready} className="card grid min-w-0 grid-cols-1 gap-x-8 gap-y-4 p-4 lg:grid-cols-2">
      <div className="grid content-start gap-4">
        {criteria.map((criterion) => (
          <Scale
            key={criterion}
            label={criterion}
            choices={RATINGS}
            chosen={entry.ratings.find((one) => one.criterion === criterion)?.rating ?? 0}
            onChoose={(rating) => rate(criterion, rating)}
          />
        ))}
      </div>
      <div className="grid grid-cols-1 content-start gap-4">
        <Scale
          label="Your recommendation"
          choices={RECOMMENDATIONS.map((value) => [value, RECOMMENDATION_LABELS[value]])}
          chosen={entry.recommendation}
          onChoose={(recommendation) => draft.change({ recommendation })}
        />
        <Field label="Comment">
          <textarea
            rows={4}
            maxLength={MAX_COMMENT_LENGTH}
            value={entry.comment}
            onChange={({ target }) => draft.change({ comment: target.value })}
            className="field h-auto py-2"
          />
        </Field>
      </div>
      <div className="grid grid-cols-1 gap-3 lg:col-span-2">
        {problem && <Problem>{`Not saved yet. ${problem} What you typed is still here, and we keep trying.`}</Problem>}
        {conflict ? (
          <>
            <Problem>
              {conflict.submitted
                ? "You have submitted this scorecard in another tab or on another device. What you typed here is not in it."
                : "You changed this scorecard in another tab or on another device. Which one do you want to keep?"}
            </Problem>
            {conflict.entry.comment && (
              <p className="rounded-md bg-sunken p-3 whitespace-pre-wrap wrap-anywhere">
                <span className="text-muted">The other comment: </span>
                {conflict.entry.comment}
              </p>
            )}
            <div className="flex flex-wrap gap-2">
              {!conflict.submitted && (
                <button type="button" className="button" onClick={() => draft.overwrite(conflict)}>
                  Keep this one
                </button>
              )}
              <button type="button" className="button" onClick={() => draft.adopt(conflict)}>
                {conflict.submitted ? "Show the submitted one" : "Keep the other one"}
              </button>
            </div>
          </>
        ) : (
          <div className="flex flex-wrap items-center gap-3">
            <Confirm
              action={async () => (entry.recommendation ? draft.send(true) : { error: NO_RECOMMENDATION })}
              label="Submit the scorecard"
              title="Submit your scorecard?"
              confirm="Submit"
              className="button primary"
            >
              <p className="text-muted">
                You cannot change it afterwards. Managers will see it, and you will see what the others have submitted.
              </p>
            </Confirm>
            <span role="status" className="text-muted">
              {unsent ? !problem && "Saving…" : revision > 0 && "Draft saved. Only you can see it."}
            </span>
          </div>
        )}
      </div>
    </fieldset>
  );
}
