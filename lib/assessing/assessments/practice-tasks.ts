import { randomUUID } from "node:crypto";
import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { loadPage, nameOrder, type Page } from "../../../db/lists";
import { prepared } from "../../../db/prepared";
import { organisations, people, practiceTasks } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { count } from "../../base/wording";
import { covers, sectionSchema } from "../../engine/content/blueprint";
import { domainTitle, type Pack } from "../../engine/content/pack";
import type { Question } from "../../engine/content/question";
import { typeOf } from "../../engine/questions/question-types";
import { loadCorrectness } from "../../learning/answers/log";
import { reservedItemIds } from "../../learning/answers/reserved";
import { openSetRun, RUN_LENGTH } from "../../learning/study/runs";
import { type Access, firstOrNotFound } from "../../people/orgs/access";
import { audit } from "../../people/orgs/audit";
import { queueOrganisationMail } from "../../people/orgs/mailing";
import { drawItems } from "../sittings/draw";
import { getAssessment } from "./assessments";
import { listAssignments } from "./assignments";
import { GAP_BELOW, gapsOf } from "./results/analysis";
import { loadResults } from "./results/results";
import { loadTotals } from "./results/totals";

export type Task = {
  id: string;
  title: string;
  name: string;
  orgName: string;
  total: number;
  answered: number;
  right: number;
};

/** True if the question needs neither a shell nor a reviewer, so that any member can practise it. */
function suitsEveryone(question: Question): boolean {
  const { machineMarked, needsShell } = typeOf(question);
  return machineMarked && !needsShell;
}

/** Leaves out the assessment's own items, because other people may not have taken it yet. */
function questionsFor(pack: Pack, topics: string[], assessedIds: Set<string>): string[] {
  const pool = [...pack.questions.values()].filter(
    (question) => !assessedIds.has(question.id) && suitsEveryone(question) && covers(topics, question),
  );
  const section = sectionSchema.parse({
    id: "gaps",
    title: "Gaps",
    topics,
    only: pool.map(({ id }) => id),
    questions: Math.min(RUN_LENGTH, pool.length),
  });
  return drawItems(pack, { sections: [section] }, { seen: new Map(), random: Math.random }).map(({ item }) => item.id);
}

/**
 * Assigns each person practice questions in the domains where both they and the team are weak. `pack` must be the
 * practice pack.
 */
export async function assignPractice(
  db: Db,
  access: Access,
  options: { pack: Pack; assessmentId: string; domains: string[] },
): Promise<void> {
  const { pack, assessmentId, domains } = options;
  const assessment = await getAssessment(db, access, assessmentId);
  const { spec } = assessment;
  const totals = await loadTotals(db, assessment);
  const assessedIds = new Set(totals.items.map(({ itemId }) => itemId));
  await db.transaction(async (tx) => {
    const results = await loadResults(tx, await listAssignments(tx, access, assessmentId));
    const gaps = gapsOf(pack, totals).filter(({ domain }) => domains.includes(domain));
    const tasks = results.flatMap(({ assignment: { personId }, domains: shares }) => {
      const own = gaps.filter(({ domain }) => (shares.get(domain)?.share ?? 1) < GAP_BELOW);
      const topics = own.flatMap((gap) => (gap.topics.length > 0 ? gap.topics : [gap.domain]));
      const items =
        own.length > 0
          ? questionsFor(pack, topics, assessedIds).map((questionId) => ({ questionId, submission: randomUUID() }))
          : [];
      return personId && items.length > 0
        ? [{ assessmentId, personId, items, title: own.map((gap) => domainTitle(pack, gap)).join(", ") }]
        : [];
    });
    if (tasks.length === 0) throw new AppError("invalid", "Choose a gap that has questions to practise.");
    const added = await tx.insert(practiceTasks).values(tasks).onConflictDoNothing().returning();
    const mails = added.flatMap(({ personId, title }) => {
      const to = results.find(({ assignment }) => assignment.personId === personId)?.assignment.email;
      const text = `After “${spec.title}”, ${access.org.name} has assigned you a short practice session on ${title}:\n\n${access.site.origin}/orgs`;
      return to ? [{ personId, to, subject: `${access.org.name}: practice for you`, text }] : [];
    });
    await queueOrganisationMail(tx, access, mails);
    if (added.length > 0)
      await audit(tx, access, `Assigned practice after “${spec.title}” to ${count(added.length, "member")}`);
  });
}

function tasksQuery(db: Db, where: SQL | undefined) {
  return db
    .select({ task: practiceTasks, name: people.name, userId: people.userId, orgName: organisations.name })
    .from(practiceTasks)
    .innerJoin(people, eq(people.id, practiceTasks.personId))
    .innerJoin(organisations, eq(organisations.id, people.orgId))
    .where(where)
    .orderBy(nameOrder(people.name), practiceTasks.createdAt, practiceTasks.id);
}

/** Only the answers given in a task's own run are read. The rest of a member's log is private. */
async function withAnswers(db: Db, rows: Awaited<ReturnType<typeof tasksQuery>>): Promise<Task[]> {
  if (rows.length === 0) return [];
  const correctness = await loadCorrectness(
    db,
    rows.flatMap(({ userId }) => userId ?? []),
    rows.flatMap(({ task }) => task.items),
  );
  const reserved = await reservedItemIds(db);
  return rows.map(({ task: { id, title, items: assigned }, name, orgName }) => {
    // A question that was reserved before they answered it must not keep the task unfinished.
    const items = assigned.filter((item) => !reserved.has(item.questionId) || correctness(item) !== undefined);
    const own = items.flatMap((item) => correctness(item) ?? []);
    return { id, title, name, orgName, total: items.length, answered: own.length, right: own.filter(Boolean).length };
  });
}

export async function pageTasks(db: Db, access: Access, assessmentId: string, page?: unknown): Promise<Page<Task>> {
  const own = eq(practiceTasks.assessmentId, (await getAssessment(db, access, assessmentId)).id);
  return loadPage(await db.$count(practiceTasks, own), page, async ({ offset, limit }) =>
    withAnswers(db, await tasksQuery(db, own).offset(offset).limit(limit)),
  );
}

const tasksOfUser = prepared("own-tasks", (db) => tasksQuery(db, eq(people.userId, sql.placeholder("userId"))));

export async function ownTasks(db: Db, userId: string, ids?: string[]): Promise<Task[]> {
  const rows = ids
    ? tasksQuery(db, and(eq(people.userId, userId), inArray(practiceTasks.id, ids)))
    : tasksOfUser(db).execute({ userId });
  return withAnswers(db, await rows);
}

/** Opens the task as a practice run, which has the same id as the task. */
export async function openTask(db: Db, { userId, id }: { userId: string; id: string }): Promise<void> {
  const own = and(eq(practiceTasks.id, id), eq(people.userId, userId));
  const { items } = firstOrNotFound(
    await db
      .select({ items: practiceTasks.items })
      .from(practiceTasks)
      .innerJoin(people, eq(people.id, practiceTasks.personId))
      .where(own),
    "practice",
  );
  await openSetRun(db, { id, userId, items });
}
