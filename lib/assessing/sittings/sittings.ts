import { and, desc, eq, getTableColumns, gt, inArray, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import type { Range } from "../../../db/lists";
import { attempts, sittingIsLive, sittingItems, sittings } from "../../../db/schema";
import { groupBy } from "../../base/group-by";
import type { Question } from "../../engine/content/question";
import { type Grade, gradeSchema } from "../../engine/grading/verdict";
import type { Draft } from "../../engine/questions/draft";
import { EMPTY_DRAFT } from "../../engine/questions/draft";
import type { MarkedAnswer } from "../../engine/questions/marked";
import { markedSchema } from "../../engine/questions/marked";
import type { Showing } from "../../engine/questions/shuffle";
import { loadQuestionVersions } from "../../learning/answers/question-versions";
import type { Attempt } from "../../learning/attempts/attempts";
import { draftSchema } from "./protocol";
import { type Terms, termsSchema } from "./terms";

export type Sitting = Omit<typeof sittings.$inferSelect, "terms"> & {
  terms: Terms;
  /** By the database's clock, which is the only one that counts. */
  remainingMs: number;
  state: "live" | "pending" | "graded";
};

type Row = Omit<typeof sittingItems.$inferSelect, "kind" | "draft" | "result"> & { draft: Draft };
export type QuestionItem = Row & { kind: "question"; question: Question; result?: MarkedAnswer };
export type ScenarioItem = Row & { kind: "scenario"; attempt: Attempt; result?: Grade };
export type SittingItem = QuestionItem | ScenarioItem;

/** What the steps that follow a result need of an item. It has no draft, result or content. */
export type GradedItem = Pick<
  typeof sittingItems.$inferSelect,
  "sittingId" | "position" | "kind" | "itemId" | "itemHash" | "section" | "points" | "score" | "leftOut"
>;
export type GradedSitting = { sitting: Sitting; items: GradedItem[] };

export type OwnSitting = { userId: string; sittingId: string };

export function isOwnSitting({ userId, sittingId }: OwnSitting): SQL | undefined {
  return and(eq(sittings.id, sittingId), eq(sittings.userId, userId));
}

const remainingMs = sql<number>`case when ${sittingIsLive}
  then ceil(extract(epoch from ${sittings}.deadline - clock_timestamp()) * 1000) else 0 end`.mapWith(Number);

/** Newest first. */
async function selectSittings(db: Db, where: SQL | undefined, range?: Range): Promise<Sitting[]> {
  const query = db
    .select({ ...getTableColumns(sittings), remainingMs })
    .from(sittings)
    .where(where)
    .orderBy(desc(sittings.startedAt), sittings.id);
  const rows = await (range ? query.offset(range.offset).limit(range.limit) : query);
  return rows.map((row) => ({
    ...row,
    terms: termsSchema.parse(row.terms),
    state: row.gradedAt ? "graded" : row.remainingMs > 0 ? "live" : "pending",
  }));
}

export async function findSitting(db: Db, options: OwnSitting): Promise<Sitting | undefined> {
  return (await selectSittings(db, isOwnSitting(options)))[0];
}

/** For background work only. Code that acts for a user must call `findSitting`, which checks ownership. */
export async function findSittingById(db: Db, id: string): Promise<Sitting | undefined> {
  return (await selectSittings(db, eq(sittings.id, id)))[0];
}

export function sittingsOfAssignments(db: Db, assignmentIds: string[]): Promise<Sitting[]> {
  return selectSittings(db, inArray(sittings.assignmentId, assignmentIds));
}

/** Whether anybody has begun a sitting of this exam, role or assessment. */
export async function hasSittings(db: Db, sourceId: string): Promise<boolean> {
  return (
    (await db.select({ id: sittings.id }).from(sittings).where(eq(sittings.sourceId, sourceId)).limit(1)).length > 0
  );
}

export async function deleteSittings(db: Db, sourceId: string): Promise<void> {
  await db.delete(sittings).where(eq(sittings.sourceId, sourceId));
}

export function secondsUsed({ startedAt, endedAt, deadline }: Sitting): number {
  return ((endedAt ?? deadline).getTime() - startedAt.getTime()) / 1000;
}

/** Which of a person's sittings. `since` is the earliest start. */
export type SittingFilter = { userId: string | undefined; kind?: Sitting["kind"]; sourceId?: string; since?: Date };

function matching({ userId, kind, sourceId, since }: SittingFilter): SQL | undefined {
  return and(
    userId ? eq(sittings.userId, userId) : sql`false`,
    kind && eq(sittings.kind, kind),
    sourceId ? eq(sittings.sourceId, sourceId) : undefined,
    since && gt(sittings.startedAt, since),
  );
}

export async function listSittings(db: Db, filter: SittingFilter, range?: Range): Promise<Sitting[]> {
  return filter.userId ? selectSittings(db, matching(filter), range) : [];
}

export async function countSittings(db: Db, filter: SittingFilter): Promise<number> {
  return filter.userId ? db.$count(sittings, matching(filter)) : 0;
}

/** A sitting's items, in order and in the versions that it drew. `positions` limits which are loaded. */
export function loadItems(db: Db, sittingId: string, positions?: number[]): Promise<SittingItem[]> {
  return selectItems(
    db,
    and(eq(sittingItems.sittingId, sittingId), positions && inArray(sittingItems.position, positions)),
  );
}

/** For background work only, like `findSittingById`. */
export async function loadGradedSittings(db: Db, ids: string[]): Promise<GradedSitting[]> {
  const found = await selectSittings(db, inArray(sittings.id, ids));
  // The driver's own rows are used, because mapping them is slow when a deadline loads thousands.
  const rows = await db.execute<GradedItem>(sql`
    select sitting_id as "sittingId", position, kind, item_id as "itemId", item_hash as "itemHash", section, points,
      score, left_out as "leftOut"
    from ${sittingItems} where ${inArray(sittingItems.sittingId, ids)} order by position`);
  const items = groupBy(rows, (item) => item.sittingId);
  return found.map((sitting) => ({ sitting, items: items.get(sitting.id) ?? [] }));
}

export async function loadScenarioItems(db: Db, sittingIds: string[]): Promise<ScenarioItem[]> {
  const items = await selectItems(
    db,
    and(inArray(sittingItems.sittingId, sittingIds), eq(sittingItems.kind, "scenario")),
  );
  return items.filter((item) => item.kind === "scenario");
}

async function selectItems(db: Db, where: SQL | undefined): Promise<SittingItem[]> {
  const rows = await db
    .select({ item: sittingItems, attempt: attempts })
    .from(sittingItems)
    .leftJoin(
      attempts,
      and(eq(attempts.sittingId, sittingItems.sittingId), eq(attempts.scenarioId, sittingItems.itemId)),
    )
    .where(where)
    .orderBy(sittingItems.position);
  const versionOf = await loadQuestionVersions(
    db,
    rows.flatMap(({ item }) => (item.kind === "question" ? item : [])),
  );
  return rows.map(({ item, attempt }): SittingItem => {
    const { kind } = item;
    const draft = item.draft ? draftSchema.parse(item.draft) : EMPTY_DRAFT;
    if (kind === "question") {
      const question = versionOf(item);
      if (!question) throw new Error("A question of a sitting has lost its stored version.");
      const result = item.result ? markedSchema.parse(item.result) : undefined;
      return Object.assign(item, { kind, draft, question, result });
    }
    if (!attempt) throw new Error("A scenario of a sitting has lost its attempt.");
    const result = item.result ? gradeSchema.parse(item.result) : undefined;
    return Object.assign(item, { kind, draft, attempt, result });
  });
}

/** Determines the order of a question's options in a sitting. Its id is also the answer's submission id in the log. */
export function showingOf(sitting: Sitting, { position }: { position: number }): Showing {
  return { secret: sitting.secret, id: `${sitting.id.slice(0, -4)}${position.toString(16).padStart(4, "0")}` };
}

/** The id that `showingOf` gives, for a query on `sitting_items`. */
export const showingIdOfItem = sql`left(${sittingItems.sittingId}::text, -4) || lpad(to_hex(${sittingItems.position}), 4, '0')`;

/** Whether the person chose it for themselves, rather than an organisation setting it. */
export function isOwnStudy({ kind }: Pick<Sitting, "kind">): boolean {
  return kind === "exam" || kind === "interview";
}
