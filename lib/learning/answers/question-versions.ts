import { and, eq, inArray, notExists } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../db/client";
import { answers, questionVersions } from "../../../db/schema";
import { ITEM_FORMAT, readStoredQuestion } from "../../engine/content/formats";
import { isVersion } from "../../engine/content/hash";
import type { Bank } from "../../engine/content/item";
import type { Question } from "../../engine/content/question";
import { releasedQuestion } from "../../engine/content/released-questions";

/** Stores these versions permanently. A version that is already stored is left unchanged. */
export async function storeQuestionVersions(db: Db, questions: Question[]): Promise<void> {
  if (questions.length === 0) return;
  const rows = questions.map(({ id, hash, source }) => ({ id, hash, format: ITEM_FORMAT, source }));
  // Rows are always inserted in the same order, so that two sittings that start together cannot deadlock.
  rows.sort((a, b) => a.id.localeCompare(b.id));
  await db.insert(questionVersions).values(rows).onConflictDoNothing();
}

export type VersionRef = { itemId: string; itemHash: string };

/** A stored version never changes, so each process can keep its own copies. */
const loaded = new LRUCache<string, Question>({ max: 3000 });

/** Loads the versions that `refs` name, and returns a function that looks one up. */
export async function loadQuestionVersions(
  db: Db,
  refs: VersionRef[],
): Promise<(ref: VersionRef) => Question | undefined> {
  const keyOf = ({ itemId, itemHash }: VersionRef): string => `${itemId} ${itemHash}`;
  const questions = new Map(refs.map(keyOf).map((key) => [key, loaded.get(key)]));
  const missing = refs.filter((ref) => !questions.get(keyOf(ref)));
  const ids = [...new Set(missing.map(({ itemId }) => itemId))];
  const hashes = [...new Set(missing.map(({ itemHash }) => itemHash))];
  const wanted = and(inArray(questionVersions.id, ids), inArray(questionVersions.hash, hashes));
  for (const row of missing.length > 0 ? await db.select().from(questionVersions).where(wanted) : []) {
    const key = keyOf({ itemId: row.id, itemHash: row.hash });
    const question = readStoredQuestion(row);
    questions.set(key, question);
    loaded.set(key, question);
  }
  return (ref) => questions.get(keyOf(ref)) ?? releasedQuestion(ref.itemId, ref.itemHash);
}

/**
 * Gitproof 0.1.0 stored no version with a practice answer. This stores those that a private pack still has, so that
 * the answers can be shown after a later edit. The built-in ones come with the program.
 */
export async function storeAnsweredVersions(db: Db, { questions }: Bank): Promise<void> {
  const stored = and(eq(questionVersions.id, answers.itemId), eq(questionVersions.hash, answers.itemHash));
  const missing = await db
    .selectDistinctOn([answers.itemId, answers.itemHash], { id: answers.itemId, hash: answers.itemHash })
    .from(answers)
    .where(and(eq(answers.kind, "answer"), notExists(db.select().from(questionVersions).where(stored))));
  const found = missing.flatMap(({ id, hash }) => {
    const question = questions.get(id);
    return question && isVersion(question, hash) ? [{ ...question, hash }] : [];
  });
  await storeQuestionVersions(db, found);
}
