import { inArray, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { sittingItems } from "../../../db/schema";
import { groupBy } from "../../base/group-by";
import type { GoalResult } from "../../engine/grading/verdict";
import type { Sitting } from "./sittings";
import type { Terms } from "./terms";

export type Scored = { section: string; points: number; score: number | null; leftOut?: string | null };
export type Tally = { earned: number; possible: number; share: number };

/**
 * `unscored` counts open answers that wait for a reviewer. Until there are none, nobody has passed or failed. `leftOut`
 * counts items that we could not grade, which are in neither `earned` nor `possible`.
 */
export type Score = Tally & {
  passed?: boolean;
  unscored: number;
  leftOut: number;
  sections: (Tally & Terms["sections"][number])[];
};

export function tally(items: Scored[]): Tally {
  const counted = items.filter(({ score }) => score !== null);
  const earned = counted.reduce((sum, { points, score }) => sum + points * (score ?? 0), 0);
  const possible = counted.reduce((sum, { points }) => sum + points, 0);
  return { earned, possible, share: possible > 0 ? earned / possible : 0 };
}

export function scoreOf({ passMark, sections }: Terms, items: Scored[]): Score {
  const total = tally(items);
  const leftOut = items.filter((item) => item.leftOut).length;
  const unscored = items.filter((item) => item.points > 0 && item.score === null && !item.leftOut).length;
  const decided = passMark !== undefined && unscored === 0 && (total.possible > 0 || leftOut === 0);
  // The 1e-9 stops floating-point rounding from failing a score that is exactly the pass mark.
  const passed = decided ? total.share * 100 + 1e-9 >= passMark : undefined;
  return {
    ...total,
    passed,
    unscored,
    leftOut,
    sections: sections
      .map((section) => ({ ...section, ...tally(items.filter((item) => item.section === section.id)) }))
      .filter(({ possible }) => possible > 0),
  };
}

/** A tally for each group of items that has a score, such as each domain. */
export function tallyBy<T extends Scored>(items: T[], keyOf: (item: T) => string): Map<string, Tally> {
  const groups = groupBy(
    items.filter(({ score }) => score !== null),
    keyOf,
  );
  return new Map([...groups].map(([key, group]) => [key, tally(group)]));
}

/** What a list of results needs of an item. `goals` is null for a question. */
export type ScoredItem = Pick<
  typeof sittingItems.$inferSelect,
  | "position"
  | "kind"
  | "itemId"
  | "itemHash"
  | "section"
  | "domain"
  | "topic"
  | "points"
  | "score"
  | "leftOut"
  | "seconds"
> & { goals: GoalResult[] | null };

/** The items of each graded sitting, in order, by the sitting's id. Unlike `loadItems`, it reads no content. */
export async function loadScoredItems(db: Db, among: Sitting[]): Promise<Map<string, ScoredItem[]>> {
  const graded = among.filter(({ state }) => state === "graded").map(({ id }) => id);
  const { sittingId, position, kind, itemId, itemHash, section, domain, topic, points, score, leftOut, seconds } =
    sittingItems;
  const goals = sql<ScoredItem["goals"]>`case when ${kind} = 'scenario' then ${sittingItems.result}->'goals' end`;
  const rows = await db
    .select({
      sittingId,
      position,
      kind,
      itemId,
      itemHash,
      section,
      domain,
      topic,
      points,
      score,
      leftOut,
      seconds,
      goals,
    })
    .from(sittingItems)
    .where(inArray(sittingId, graded))
    .orderBy(position);
  return groupBy(rows, (row) => row.sittingId);
}
