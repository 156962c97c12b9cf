import type { Db } from "../../../../db/client";
import { mean } from "../../../base/statistics";
import { loadScoredItems, scoreOf, tallyBy } from "../../sittings/score";
import type { Result, ResultItem } from "../results/results";
import { loadReviews } from "../results/reviews";

/** The result as if only this reviewer had marked it and no points had been changed, since a score gives both away. */
export async function withOwnMarksOnly(db: Db, result: Result, userId: string): Promise<Result> {
  const { assignment } = result;
  const { sitting, assessment } = assignment;
  if (!sitting) return result;
  const [graded, { reviews }] = await Promise.all([loadScoredItems(db, [sitting]), loadReviews(db, assignment)]);
  const items = (graded.get(sitting.id) ?? []).map((item, at): ResultItem => {
    const own = reviews.find(({ position, reviewerId }) => position === item.position && reviewerId === userId);
    return { ...item, score: own ? mean(own.made.map(Number)) : item.score, voided: result.items[at]?.voided };
  });
  const counted = items.filter((item) => item.voided === undefined);
  const terms = { ...sitting.terms, sections: [], passMark: assessment.spec.passMark ?? undefined };
  return {
    ...result,
    items,
    counted,
    score: scoreOf(terms, counted),
    domains: tallyBy(counted, (item) => item.domain),
  };
}

/** For a shared link. The reason for a change of points is a manager's note, so only the change itself is kept. */
export function withoutReasons(result: Result): Result {
  const items = result.items.map((item) =>
    item.adjusted ? { ...item, adjusted: { ...item.adjusted, reason: "", by: null } } : item,
  );
  return { ...result, items, counted: items.filter((item) => item.voided === undefined) };
}
