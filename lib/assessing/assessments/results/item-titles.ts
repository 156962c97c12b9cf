import type { Db } from "../../../../db/client";
import { itemTitle } from "../../../engine/content/item";
import { loadQuestionVersions } from "../../../learning/answers/question-versions";
import { loadScenarioTitles } from "../../../learning/attempts/variants";
import type { ResultItem } from "./results";

/** Each item's title or prompt, by item id, taken from the version used in the sitting. */
export async function itemTitles(
  db: Db,
  items: Pick<ResultItem, "kind" | "itemId" | "itemHash">[],
): Promise<Map<string, string>> {
  const questions = items.filter(({ kind }) => kind === "question");
  const scenarios = items.filter(({ kind }) => kind === "scenario");
  const [versionOf, titles] = await Promise.all([
    loadQuestionVersions(db, questions),
    loadScenarioTitles(db, scenarios),
  ]);
  for (const item of questions) {
    const question = versionOf(item);
    titles.set(item.itemId, question ? itemTitle(question) : item.itemId);
  }
  return titles;
}
