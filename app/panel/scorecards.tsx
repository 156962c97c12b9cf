import type { ReactElement } from "react";
import { LocalTime } from "@/app/_ui/local-time";
import { type Scorecard, summariseScorecards } from "@/lib/assessing/assessments/panel/scorecards";
import { RATING_LABELS, RECOMMENDATIONS } from "@/lib/assessing/assessments/panel/terms";
import { count } from "@/lib/base/wording";
import { RecommendationBadge } from "./badges";

export function Recommendations({ cards }: { cards: Scorecard[] }): ReactElement {
  const { recommendations } = summariseScorecards(cards);
  return (
    <span className="inline-flex flex-wrap gap-1">
      {RECOMMENDATIONS.toReversed().map((value) => (
        <RecommendationBadge key={value} value={value} times={recommendations[value]} />
      ))}
    </span>
  );
}

function Summary({ cards }: { cards: Scorecard[] }): ReactElement {
  return (
    <div className="grid gap-2 px-4 py-3">
      <p className="flex flex-wrap items-center gap-2">
        <span className="font-medium">{count(cards.length, "scorecard")}</span>
        <Recommendations cards={cards} />
      </p>
      <dl className="grid gap-1">
        {summariseScorecards(cards).criteria.map(({ criterion, mean, rated }) => (
          <div key={criterion} className="flex flex-wrap justify-between gap-x-4">
            <dt className="wrap-anywhere">{criterion}</dt>
            <dd className="tabular-nums">
              {`${mean.toFixed(1)} of ${RATING_LABELS.length}`}
              <span className="text-xs text-muted">{` from ${count(rated, "rating")}`}</span>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** Submitted scorecards, under their summary if there are several. */
export function Scorecards({ cards, viewerId }: { cards: Scorecard[]; viewerId?: string }): ReactElement {
  return (
    <div className="card divide-y">
      {cards.length > 1 && <Summary cards={cards} />}
      {cards.map(({ id, authorId, author, recommendation, ratings, comment, submittedAt }) => (
        <article key={id} className="grid break-inside-avoid grid-cols-1 gap-1.5 px-4 py-3">
          <p className="flex flex-wrap items-center gap-2">
            <span className="font-medium wrap-anywhere">
              {authorId === viewerId ? "You" : (author ?? "A deleted account")}
            </span>
            <RecommendationBadge value={recommendation} />
            <span className="ml-auto text-xs text-muted">
              <LocalTime at={submittedAt} />
            </span>
          </p>
          {ratings.length > 0 && (
            <p className="text-xs leading-normal text-muted wrap-anywhere">
              {ratings.map(({ criterion, rating }) => `${criterion}: ${RATING_LABELS[rating - 1]}`).join(" · ")}
            </p>
          )}
          {comment.trim() && <p className="leading-relaxed whitespace-pre-wrap wrap-anywhere">{comment.trim()}</p>}
        </article>
      ))}
    </div>
  );
}
