import { and, eq, inArray, notExists, type SQL, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../../../db/client";
import { answers } from "../../../db/schema";
import type { Question } from "../../engine/content/question";
import type { Scenario } from "../../engine/content/scenario";
import { guessChance } from "../../engine/questions/question-types";
import type { Transfer } from "../../people/auth/accounts";

export type LogEntry = typeof answers.$inferSelect;

export type LoggedOutcome = LogEntry["outcome"];

type LoggedItem = Question | Pick<Scenario, "kind" | "id" | "hash" | "domain" | "topic" | "difficulty" | "incident">;
export type NewEntry = Pick<LogEntry, "userId" | "kind" | "submission" | "outcome" | "response"> &
  Partial<Pick<LogEntry, "snapshotId" | "attemptId" | "aid" | "createdAt">> & { item: LoggedItem };

/** Whether an answer was marked as right or wrong. */
export function isDecided(outcome: LoggedOutcome): boolean {
  return outcome === "right" || outcome === "wrong";
}

/** Only these say anything about what the person knows. */
export function isEvidence(outcome: LoggedOutcome): boolean {
  return isDecided(outcome) || outcome === "unknown";
}

function rowOf({ item, ...entry }: NewEntry): typeof answers.$inferInsert {
  const { id: itemId, hash: itemHash, domain, topic } = item;
  // An incident's label compares it with other incidents. Among all items, every one of them is hard.
  const difficulty = item.kind === "scenario" && item.incident ? "hard" : item.difficulty;
  const guess = item.kind === "question" && entry.outcome !== "unknown" ? guessChance(item) : 0;
  return { ...entry, itemId, itemHash, domain, topic, difficulty, guess };
}

/** Adds to the log. A submission that is already there is left as it is, so a double submit counts once. */
export function appendEntry(db: Db, entry: NewEntry): Promise<void> {
  return appendEntries(db, [entry]);
}

/** Like `appendEntry`, in one statement for up to 4,000 entries. */
export async function appendEntries(db: Db, entries: NewEntry[]): Promise<void> {
  if (entries.length > 0) await db.insert(answers).values(entries.map(rowOf)).onConflictDoNothing();
}

/** Like `appendEntries`, for entries that are already in Postgres. `select` gives the columns below, in their order. */
export async function appendSelected(db: Db, select: SQL): Promise<void> {
  await db.execute(sql`insert into ${answers} (user_id, kind, submission, item_id, item_hash, domain, topic, difficulty,
    outcome, response, guess, created_at) ${select} on conflict do nothing`);
}

export function entriesOf(
  db: Db,
  options: { userId: string; itemId: string; submission: string },
): Promise<LogEntry[]> {
  const { userId, itemId, submission } = options;
  return db
    .select()
    .from(answers)
    .where(and(eq(answers.userId, userId), eq(answers.submission, submission), eq(answers.itemId, itemId)));
}

export async function hasAnswered(
  db: Db,
  { userId, questionId }: { userId: string; questionId: string },
): Promise<boolean> {
  const own = and(eq(answers.userId, userId), eq(answers.itemId, questionId), eq(answers.kind, "answer"));
  return (await db.$count(answers, own)) > 0;
}

type Asked = { questionId: string; submission: string };

/** Returns a function that gives the outcome of a submission by one of these users, or undefined if it has none yet. */
export async function loadOutcomes(
  db: Db,
  userIds: string[],
  asked: Asked[],
): Promise<(asked: Asked) => LoggedOutcome | undefined> {
  const submissions = asked.map(({ submission }) => submission);
  const rows = await db
    .select({ submission: answers.submission, itemId: answers.itemId, outcome: answers.outcome })
    .from(answers)
    .where(and(inArray(answers.userId, userIds), inArray(answers.submission, submissions)));
  const settled = rows.filter(({ outcome }) => isEvidence(outcome));
  const outcomes = new Map(settled.map((row) => [`${row.submission} ${row.itemId}`, row.outcome]));
  return ({ submission, questionId }) => outcomes.get(`${submission} ${questionId}`);
}

/** Returns a function that says whether a submission by one of these users was right, or undefined if undecided. */
export async function loadCorrectness(
  db: Db,
  userIds: string[],
  asked: Asked[],
): Promise<(asked: Asked) => boolean | undefined> {
  const outcomeOf = await loadOutcomes(db, userIds, asked);
  return (each) => outcomeOf(each) && outcomeOf(each) === "right";
}

/** Gives a guest's rows to an account, except for those that the account has already. */
export async function transferAnswers(tx: Db, { guestId, userId }: Transfer): Promise<void> {
  const theirs = alias(answers, "theirs");
  const repeat = and(
    eq(theirs.userId, userId),
    eq(theirs.submission, answers.submission),
    eq(theirs.kind, answers.kind),
  );
  await tx
    .update(answers)
    .set({ userId })
    .where(and(eq(answers.userId, guestId), notExists(tx.select().from(theirs).where(repeat))));
}
