import { eq, inArray } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { pointChanges, reviews, users, voidedItems } from "../../../../db/schema";
import { groupBy } from "../../../base/group-by";
import { mean } from "../../../base/statistics";
import type { Score, ScoredItem, Tally } from "../../sittings/score";
import { loadScoredItems, scoreOf, tallyBy } from "../../sittings/score";
import { secondsUsed } from "../../sittings/sittings";
import type { Assignment } from "../assignments";
import { sittingsOf } from "../assignments";

/** A manager's change of the points. `from` is the score without it, and `by` is null for an API token or a deleted account. */
export type Adjustment = { from: number | null; reason: string; by: string | null; at: Date };

/** `score` includes the reviewers' scores and any adjustment. `voided` is the reason, for an item that counts for nobody. */
export type ResultItem = ScoredItem & { voided?: string; adjusted?: Adjustment };

/** `counted` is the items that are not voided. */
export type Result = {
  assignment: Assignment;
  items: ResultItem[];
  counted: ResultItem[];
  score: Score;
  domains: Map<string, Tally>;
  seconds: number;
};

/** The results of those assignments that are graded, with the voided items, reviews, changed points and pass mark as they are now. */
export async function loadResults(db: Db, all: Assignment[]): Promise<Result[]> {
  const graded = all.flatMap((assignment) =>
    assignment.sitting?.state === "graded" ? [{ assignment, sitting: assignment.sitting }] : [],
  );
  if (graded.length === 0) return [];
  const assignmentIds = graded.map(({ assignment }) => assignment.id);
  const assessmentIds = [...new Set(all.map(({ assessmentId }) => assessmentId))];
  const [itemsBySitting, allReviews, voided, changes] = await Promise.all([
    loadScoredItems(db, sittingsOf(all)),
    db.select().from(reviews).where(inArray(reviews.assignmentId, assignmentIds)),
    db.select().from(voidedItems).where(inArray(voidedItems.assessmentId, assessmentIds)),
    db
      .select({ change: pointChanges, by: users.name })
      .from(pointChanges)
      .leftJoin(users, eq(users.id, pointChanges.actorId))
      .where(inArray(pointChanges.assignmentId, assignmentIds)),
  ]);
  const changeByItem = new Map(changes.map((row) => [`${row.change.assignmentId} ${row.change.position}`, row]));
  const reviewsByAnswer = groupBy(allReviews, (review) => `${review.assignmentId} ${review.position}`);
  const voidReasons = new Map(voided.map(({ assessmentId, itemId, reason }) => [`${assessmentId} ${itemId}`, reason]));

  return graded.map(({ assignment, sitting }) => {
    const items = (itemsBySitting.get(sitting.id) ?? []).map((item): ResultItem => {
      const key = `${assignment.id} ${item.position}`;
      const shares = reviewsByAnswer.get(key)?.map(({ made }) => mean(made.map(Number)));
      const reviewed = {
        ...item,
        score: shares ? mean(shares) : item.score,
        voided: voidReasons.get(`${assignment.assessmentId} ${item.itemId}`),
      };
      const changed = changeByItem.get(key);
      if (!changed) return reviewed;
      const { score, reason, changedAt: at } = changed.change;
      // An item that was left out counts again once it has been given points.
      return { ...reviewed, score, leftOut: null, adjusted: { from: reviewed.score, reason, by: changed.by, at } };
    });
    const counted = items.filter((item) => item.voided === undefined);
    const terms = { ...sitting.terms, sections: [], passMark: assignment.assessment.spec.passMark ?? undefined };
    return {
      assignment,
      items,
      counted,
      score: scoreOf(terms, counted),
      domains: tallyBy(counted, (item) => item.domain),
      seconds: secondsUsed(sitting),
    };
  });
}

/** For a page that hides the taker's name, which a manager may have put in a reason. */
export function withMaskedReasons(result: Result, mask: (text: string) => string): Result {
  const items = result.items.map((item) =>
    item.adjusted ? { ...item, adjusted: { ...item.adjusted, reason: mask(item.adjusted.reason) } } : item,
  );
  return { ...result, items, counted: items.filter(({ voided }) => voided === undefined) };
}
