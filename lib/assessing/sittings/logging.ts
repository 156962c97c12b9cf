import { inArray, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { sittingItems, sittings } from "../../../db/schema";
import { guessChance } from "../../engine/questions/question-types";
import { appendEntries, appendSelected } from "../../learning/answers/log";
import { loadQuestionVersions } from "../../learning/answers/question-versions";
import { verdictEntries } from "../../learning/attempts/verdicts";
import { type GradedItem, type GradedSitting, isOwnStudy, loadScenarioItems, showingIdOfItem } from "./sittings";

/** The responses are copied inside Postgres, because a shared deadline has thousands. */
async function logQuestions(tx: Db, items: GradedItem[]): Promise<void> {
  if (items.length === 0) return;
  const refs = [...new Map(items.map((item) => [`${item.itemId} ${item.itemHash}`, item])).values()];
  const versionOf = await loadQuestionVersions(tx, refs);
  const versions = refs.map((ref) => {
    const question = versionOf(ref);
    if (!question) throw new Error("A question of a sitting has lost its stored version.");
    return { id: ref.itemId, hash: ref.itemHash, difficulty: question.difficulty, guess: guessChance(question) };
  });
  await appendSelected(
    tx,
    sql`select user_id, 'answer', ${showingIdOfItem}, item_id, item_hash, domain, topic, difficulty,
      result->>'outcome', result->'response', guess, coalesce(ended_at, now())
    from ${sittingItems}
    join ${sittings} on ${sittings}.id = sitting_id
    join json_to_recordset(${JSON.stringify(versions)}::text::json)
      as version (id text, hash text, difficulty text, guess real) on version.id = item_id and version.hash = item_hash
    where ${inArray(sittingItems.sittingId, [...new Set(items.map(({ sittingId }) => sittingId))])}
      and ${sittingItems}.kind = 'question' and result is not null
    order by sitting_id, position`,
  );
}

async function logScenarios(tx: Db, items: GradedItem[]): Promise<void> {
  if (items.length === 0) return;
  const wanted = new Set(items.map(({ sittingId, position }) => `${sittingId} ${position}`));
  const scenarios = await loadScenarioItems(tx, [...new Set(items.map(({ sittingId }) => sittingId))]);
  const verdicts = scenarios.flatMap(({ sittingId, position, attempt, result }) =>
    result && wanted.has(`${sittingId} ${position}`) ? { attempt, result } : [],
  );
  await appendEntries(tx, await verdictEntries(tx, verdicts));
}

/**
 * Adds these items to their takers' logs, except any that was left out. An organisation's items are not logged, because
 * a logged answer would reveal the item's key in practice.
 */
export async function logItems(tx: Db, graded: GradedSitting[]): Promise<void> {
  const items = graded.flatMap(({ sitting, items }) => (isOwnStudy(sitting) ? items : []));
  const ofKind = (kind: GradedItem["kind"]): GradedItem[] => items.filter((item) => item.kind === kind);
  await logQuestions(tx, ofKind("question"));
  await logScenarios(tx, ofKind("scenario"));
}
