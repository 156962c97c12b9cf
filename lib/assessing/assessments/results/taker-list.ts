import { and, count, desc, eq, inArray, isNotNull, isNull, notInArray, type SQL, sql } from "drizzle-orm";
import type { PgSelect } from "drizzle-orm/pg-core";
import type { Db } from "../../../../db/client";
import {
  countRows,
  inOrderOf,
  type ListQuery,
  loadPage,
  matchesSearch,
  nameOrder,
  type Page,
  type Range,
  sortedBy,
} from "../../../../db/lists";
import { assignments, deletedCandidates, people, resultSummaries, users } from "../../../../db/schema";
import type { Access } from "../../../people/orgs/access";
import { mayManageRole, personStatus } from "../../../people/orgs/people";
import { failedItemsIn, sittingsIn } from "../../sittings/by-assignment";
import type { Assessment } from "../assessments";
import {
  type Assignment,
  codeIn,
  codeOf,
  INVITATION_ORDER,
  type Status,
  selectAssignments,
  statusIn,
} from "../assignments";
import type { DeletedCandidate } from "../hiring/deleted-candidates";
import { type Decision, STAGES, type Stage } from "../panel/terms";
import { refreshSummaries } from "./summaries";

// The people who were given an assessment, a page at a time. The caller has checked that the viewer manages it.

export const TAKER_SORTS = ["name", "score", "date", "time", "findings", "stage"] as const;
export const STATUS_FILTERS = [
  "finished",
  "passed",
  "not-passed",
  "review",
  "started",
  "waiting",
  "ended",
  "deleted",
] as const;
export const FINDING_FILTERS = ["harmful", "unrepaired", "none"] as const;

/** A stage or decision of `none` means not recorded. */
export type TakerQuery = ListQuery<(typeof TAKER_SORTS)[number]> & {
  status?: (typeof STATUS_FILTERS)[number];
  findings?: (typeof FINDING_FILTERS)[number];
  stage?: Stage | "none";
  decision?: Decision | "none";
};

/** `assigned` leaves out the candidates who deleted their data. */
export type TakerCounts = Partial<Record<Status, number>> & { assigned: number; deleted: number };

const summary = resultSummaries;
const name = sql`coalesce(${people.name}, ${users.name})`;

/** Postgres drops each of these joins that a query does not use. */
function among<Query extends PgSelect>(query: Query, { id }: Assessment, ...where: (SQL | undefined)[]): Query {
  const sat = sittingsIn(id);
  query
    .leftJoin(summary, and(eq(summary.assignmentId, assignments.id), eq(summary.assessmentId, id)))
    .leftJoin(sat, eq(sat.assignmentId, assignments.id))
    .leftJoin(people, eq(people.id, assignments.personId))
    .leftJoin(users, eq(users.id, assignments.candidateId))
    .where(and(eq(assignments.assessmentId, id), ...where));
  return query;
}

function selectIds(db: Db, assessment: Assessment, ...where: (SQL | undefined)[]) {
  return among(db.select({ id: assignments.id }).from(assignments).$dynamic(), assessment, ...where);
}

async function loadRange(
  db: Db,
  sorted: ReturnType<typeof selectIds>,
  { offset, limit }: Range,
): Promise<Assignment[]> {
  return inOrderOf(await sorted.offset(offset).limit(limit), (ids) =>
    selectAssignments(db, inArray(assignments.id, ids)),
  );
}

export async function countTakers(db: Db, assessment: Assessment): Promise<TakerCounts> {
  const byStatus = db
    .select({ status: statusIn(assessment), people: count() })
    .from(assignments)
    .$dynamic();
  const [rows, deleted] = await Promise.all([
    among(byStatus, assessment).groupBy(sql`1`),
    db.$count(deletedCandidates, eq(deletedCandidates.assessmentId, assessment.id)),
  ]);
  const assigned = rows.reduce((sum, row) => sum + row.people, 0);
  return { ...Object.fromEntries(rows.map((row) => [row.status, row.people])), assigned, deleted };
}

/** The members who have yet to finish and must first join, by a link that the viewer may pass on. */
export function countYetToJoin(db: Db, access: Access, assessment: Assessment): Promise<number> {
  const roles = people.role.enumValues.filter((role) => mayManageRole(access, role));
  const hasLink = and(isNotNull(people.token), eq(personStatus, "invited"), inArray(people.role, roles));
  const unfinished = inArray(statusIn(assessment), ["upcoming", "waiting", "live"]);
  return countRows(db, selectIds(db, assessment, hasLink, unfinished));
}

function filtersOf(assessment: Assessment, { q, status, findings, stage, decision }: TakerQuery): SQL | undefined {
  const is = (...statuses: Status[]): SQL => inArray(statusIn(assessment), statuses);
  const byStatus = {
    finished: isNotNull(summary.assignmentId),
    passed: eq(summary.passed, true),
    "not-passed": eq(summary.passed, false),
    review: sql`${summary.unscored} > 0`,
    started: is("live", "pending"),
    waiting: is("upcoming", "waiting"),
    ended: is("expired", "revoked"),
    deleted: sql`false`,
  };
  const byFindings = {
    harmful: sql`${summary.harmful} > 0`,
    unrepaired: sql`${summary.unrepaired} > 0`,
    none: sql`${summary.allFindingsKnown} and ${summary.harmful} = 0`,
  };
  return and(
    matchesSearch(q, name, sql`coalesce(${people.email}, ${assignments.email})`, codeIn(assignments.id)),
    status && byStatus[status],
    findings && byFindings[findings],
    stage && (stage === "none" ? isNull(assignments.stage) : eq(assignments.stage, stage)),
    decision && (decision === "none" ? isNull(assignments.decision) : eq(assignments.decision, decision)),
  );
}

/** Without a sort, and among equals, a team is by name and candidates are newest first. */
function orderOf({ id, spec }: Assessment, { sort }: TakerQuery): SQL[] {
  const team = spec.kind === "team";
  const nameKey = sql`coalesce(${summary.nameKey} collate "C", ${nameOrder(team ? people.name : users.name)})`;
  const usual: [SQL, SQL] = team
    ? [nameKey, sql`${assignments.id}`]
    : [desc(assignments.createdAt), desc(assignments.id)];
  const keys = {
    name: nameKey,
    score: summary.share,
    date: sittingsIn(id).startedAt,
    time: summary.seconds,
    findings: summary.harmful,
    stage: sql`array_position(array[${sql.join(
      [...STAGES].map((stage) => sql`${stage}::text`),
      sql`, `,
    )}], ${assignments.stage})`,
  };
  return sort ? sortedBy(keys, sort, ...usual) : usual;
}

/** Candidates who deleted their data come last. */
export async function pageTakers(
  db: Db,
  assessment: Assessment,
  query: TakerQuery,
  counts: TakerCounts,
): Promise<Page<Assignment | DeletedCandidate>> {
  await refreshSummaries(db, assessment.id);
  const { q, status = "deleted", findings, stage, decision } = query;
  const filters = filtersOf(assessment, query);
  const withDeleted = counts.deleted > 0 && status === "deleted" && !findings && !stage && !decision;
  const deletedMatch = and(
    eq(deletedCandidates.assessmentId, assessment.id),
    matchesSearch(q, sql`'Candidate'`, codeIn(deletedCandidates.id)),
  );
  const [present, deleted] = await Promise.all([
    filters ? countRows(db, selectIds(db, assessment, filters)) : counts.assigned,
    withDeleted ? db.$count(deletedCandidates, deletedMatch) : 0,
  ]);
  return loadPage<Assignment | DeletedCandidate>(present + deleted, query.page, async (range) => {
    const rows = await loadRange(db, selectIds(db, assessment, filters).orderBy(...orderOf(assessment, query)), range);
    if (deleted === 0 || rows.length === range.limit) return rows;
    const gone = await db
      .select()
      .from(deletedCandidates)
      .where(deletedMatch)
      .orderBy(deletedCandidates.deletedAt, deletedCandidates.id)
      .offset(Math.max(0, range.offset - present))
      .limit(range.limit - rows.length);
    return [...rows, ...gone.map((row): DeletedCandidate => ({ ...row, status: "deleted", code: codeOf(row.id) }))];
  });
}

/** Those who have a result, in the order of invitation. */
export async function pageFinished(db: Db, assessment: Assessment, { q, page }: ListQuery): Promise<Page<Assignment>> {
  const matching = () =>
    selectIds(db, assessment, isNotNull(sittingsIn(assessment.id).gradedAt), filtersOf(assessment, { q }));
  return loadPage(await countRows(db, matching()), page, (range) =>
    loadRange(db, matching().orderBy(...INVITATION_ORDER), range),
  );
}

/** By score and then by code, so that with names hidden the order does not say who was invited first. */
export async function pageRanking(
  db: Db,
  assessment: Assessment,
  { without, page, size }: { without: string[]; page: unknown; size: number },
): Promise<Page<Assignment>> {
  await refreshSummaries(db, assessment.id);
  const codes = without.filter((code) => /^[0-9A-F]{6}$/.test(code));
  const matching = () =>
    selectIds(db, assessment, isNotNull(summary.assignmentId), notInArray(codeIn(assignments.id), codes));
  const load = (range: Range): Promise<Assignment[]> =>
    loadRange(db, matching().orderBy(desc(summary.share), assignments.id), range);
  return loadPage(await countRows(db, matching()), page, load, size);
}

/** The items that could not be graded and so hold up a result, each with the names of those who wait. */
export async function heldUpItems(db: Db, assessment: Assessment): Promise<{ itemId: string; names: string[] }[]> {
  const failed = failedItemsIn(assessment.id);
  const waiting = db
    .select({ itemId: failed.itemId, names: sql<string[]>`array_agg(${name} order by ${name})` })
    .from(assignments)
    .innerJoin(failed, eq(failed.assignmentId, assignments.id))
    .$dynamic();
  return among(waiting, assessment).groupBy(failed.itemId).orderBy(failed.itemId);
}
