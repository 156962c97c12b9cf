import { and, count, eq, inArray, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { type ListQuery, loadPage, matchesSearch, nameOrder, type Page, sortedBy } from "../../../db/lists";
import { assessments, assignments } from "../../../db/schema";
import type { Access } from "../../people/orgs/access";
import { gradedAssignments } from "../sittings/graded-at";
import type { Spec } from "./spec";

export const ASSESSMENT_SORTS = ["title", "made"] as const;

export type AssessmentQuery = ListQuery<(typeof ASSESSMENT_SORTS)[number]> & { kind?: Spec["kind"] };

type Summary = Pick<Spec, "title" | "kind"> & { id: string; createdAt: Date; assigned: number; finished: number };

/** The API accepts half a surrogate pair in a title. Postgres stores such JSON, but would refuse to look inside it. */
const LONE_SURROGATE = String.raw`((?<!\\)(?:\\\\)*)\\ud[89a-f]..`;
const spec = sql`regexp_replace(${assessments.spec}::text, ${LONE_SURROGATE}, ${String.raw`\1\\ufffd`}, 'g')::json`;
const title = sql<string>`(${spec}->>'title')`;
const kind = sql<Spec["kind"]>`(${spec}->>'kind')`;

/** An organisation's assessments, each with how many people have it and how many of them have a result. */
export async function pageAssessments(db: Db, { org }: Access, query: AssessmentQuery): Promise<Page<Summary>> {
  const { id, createdAt } = assessments;
  const where = and(eq(assessments.orgId, org.id), matchesSearch(query.q, title), query.kind && eq(kind, query.kind));
  return loadPage(await db.$count(assessments, where), query.page, async ({ offset, limit }) => {
    const rows = await db
      .select({ id, title, kind, createdAt })
      .from(assessments)
      .where(where)
      .orderBy(...sortedBy({ title: nameOrder(title), made: createdAt }, query.sort ?? "-made", id))
      .offset(offset)
      .limit(limit);
    const graded = gradedAssignments(db);
    const counts = await db
      .select({ id: assignments.assessmentId, assigned: count(), finished: count(graded.at) })
      .from(assignments)
      .leftJoin(graded, eq(graded.assignmentId, assignments.id))
      .where(
        inArray(
          assignments.assessmentId,
          rows.map((row) => row.id),
        ),
      )
      .groupBy(assignments.assessmentId);
    return rows.map((row) => ({ ...row, assigned: 0, finished: 0, ...counts.find((each) => each.id === row.id) }));
  });
}
