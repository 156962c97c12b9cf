import { and, eq, inArray, type SQLWrapper, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../../../../db/client";
import { inBatchesById, inOrderOf, loadPage, type Page, rowsOf } from "../../../../db/lists";
import { assessmentSummaries, assignments, people, resultSummaries } from "../../../../db/schema";
import type { Assessment } from "../assessments";
import { INVITATION_ORDER, selectAssignments } from "../assignments";
import { type DomainSummary, type ItemStats, itemStats, type Standing, summarise, weakTopics } from "./analysis";
import { loadResults, type ResultItem } from "./results";
import { RESULTS_BATCH, refreshSummaries, type StoredItem, type Tallies } from "./summaries";

// What all of an assessment's results come to. The caller has checked that the viewer may see the assessment.

type ShownItem = Pick<ResultItem, "itemId" | "itemHash" | "kind" | "domain" | "voided" | "leftOut">;

/** Items are in the order in which they first appear, with people in the order of invitation. */
export type Totals = {
  overall: DomainSummary;
  domains: DomainSummary[];
  weakTopics: string[];
  items: (ItemStats & { item: ShownItem })[];
  countedItemIds: string[];
  hasFindings: boolean;
};

function standingOf({ score, domains }: Tallies): Standing {
  return { score, domains: new Map(domains) };
}

const tallies = sql<Tallies>`${resultSummaries.tallies}`;

/** The same person's tallies in the round before. */
function earlierTallies(db: Db, { previousId }: Assessment): SQLWrapper {
  if (!previousId) return sql`null`;
  const earlier = alias(assignments, "earlier");
  const summary = alias(resultSummaries, "earlier_summary");
  return db
    .select({ tallies: summary.tallies })
    .from(earlier)
    .innerJoin(summary, eq(summary.assignmentId, earlier.id))
    .where(and(eq(earlier.assessmentId, previousId), eq(earlier.personId, assignments.personId)));
}

/** One person's row of the heat map. `id` is their assignment's. */
export type Taken = Standing & { id: string; name: string; earlier?: Standing };

function selectTaken(db: Db, assessment: Assessment, ids: string[]) {
  const earlier = sql<Tallies | null>`${earlierTallies(db, assessment)}`;
  const { harmful, items } = resultSummaries;
  return db
    .select({ id: assignments.id, name: people.name, tallies, earlier, harmful, items: sql<StoredItem[]>`${items}` })
    .from(resultSummaries)
    .innerJoin(assignments, eq(assignments.id, resultSummaries.assignmentId))
    .leftJoin(people, eq(people.id, assignments.personId))
    .where(inArray(resultSummaries.assignmentId, ids));
}

function toTaken({ id, name, tallies, earlier }: Awaited<ReturnType<typeof selectTaken>>[number]): Taken {
  return { id, name: name ?? "", ...standingOf(tallies), earlier: earlier ? standingOf(earlier) : undefined };
}

/** Each item as it is in the result that `holders` names for it. */
async function describeItems(db: Db, holders: Map<string, string>): Promise<Map<string, ShownItem>> {
  const shown = new Map<string, ShownItem>();
  const some = await selectAssignments(db, inArray(assignments.id, [...new Set(holders.values())]));
  for (const { assignment, items } of await loadResults(db, some))
    for (const { itemId, itemHash, kind, domain, voided, leftOut } of items)
      if (holders.get(itemId) === assignment.id) shown.set(itemId, { itemId, itemHash, kind, domain, voided, leftOut });
  return shown;
}

async function addUp(db: Db, assessment: Assessment): Promise<Totals> {
  const sorted = await db
    .select({ id: assignments.id })
    .from(resultSummaries)
    .innerJoin(assignments, eq(assignments.id, resultSummaries.assignmentId))
    .leftJoin(people, eq(people.id, assignments.personId))
    .where(eq(resultSummaries.assessmentId, assessment.id))
    .orderBy(...INVITATION_ORDER);
  const results = [];
  const holders = new Map<string, string>();
  let hasFindings = false;
  for await (const row of rowsOf(inBatchesById(sorted, (ids) => selectTaken(db, assessment, ids), 5 * RESULTS_BATCH))) {
    const items = row.items.map(([itemId, domain, topic, points, score, seconds, voided, fault]) => {
      holders.set(itemId, row.id);
      return { itemId, domain, topic, points, score, seconds, voided, fault, section: "" };
    });
    results.push({ ...toTaken(row), items, counted: items.filter(({ voided }) => !voided) });
    hasFindings ||= row.harmful !== null;
  }
  const shown = await describeItems(db, holders);
  const domains = new Set(results.flatMap((result) => [...result.domains.keys()]));
  const counted = results.flatMap((result) => result.counted);
  const taken: Taken[] = results;
  return {
    overall: summarise(taken),
    domains: [...domains].map((domain) => summarise(taken, domain)),
    weakTopics: weakTopics(counted),
    items: itemStats(results).flatMap((stats) => {
      const item = shown.get(stats.itemId);
      return item ? { ...stats, item } : [];
    }),
    countedItemIds: [...new Set(counted.map(({ itemId }) => itemId))],
    hasFindings,
  };
}

/** Brings the summaries up to date, for this round and the one before. Totals are added up again only after a change. */
export async function loadTotals(db: Db, assessment: Assessment): Promise<Totals> {
  const { id, previousId } = assessment;
  const [revision, earlier] = await Promise.all([
    refreshSummaries(db, id),
    previousId ? refreshSummaries(db, previousId) : "",
  ]);
  const totalsOf = `${revision} ${earlier}`;
  const own = eq(assessmentSummaries.assessmentId, id);
  const [stored] = await db
    .select({ totals: sql<Totals>`${assessmentSummaries.totals}` })
    .from(assessmentSummaries)
    .where(and(own, eq(assessmentSummaries.totalsOf, totalsOf)));
  if (stored) return stored.totals;
  const totals = await addUp(db, assessment);
  // If a summary changes meanwhile then so does the revision. These totals may then hold a deleted person's scores.
  const unchanged = sql`${assessmentSummaries.revision}::text = ${revision}`;
  await db.update(assessmentSummaries).set({ totals, totalsOf }).where(and(own, unchanged));
  return totals;
}

/** A page of the people who have a result, by name. */
export function pageHeatMap(db: Db, assessment: Assessment, { overall }: Totals, page: unknown): Promise<Page<Taken>> {
  return loadPage(overall.people, page, async ({ offset, limit }) => {
    const { assignmentId: id, assessmentId, nameKey } = resultSummaries;
    const sorted = await db
      .select({ id })
      .from(resultSummaries)
      .where(eq(assessmentId, assessment.id))
      .orderBy(sql`${nameKey} collate "C"`, id)
      .offset(offset)
      .limit(limit);
    return (await inOrderOf(sorted, (ids) => selectTaken(db, assessment, ids))).map(toTaken);
  });
}
