import type { Db } from "../../../../db/client";
import { type Cell, streamCsv } from "../../../base/csv";
import { domainTitle, type Pack } from "../../../engine/content/pack";
import { isGuard } from "../../../engine/grading/score";
import type { Access } from "../../../people/orgs/access";
import { audit } from "../../../people/orgs/audit";
import { getAssessment } from "../assessments";
import { type Assignment, assignmentBatches } from "../assignments";
import { listDeletedCandidates } from "../hiring/deleted-candidates";
import { RECOMMENDATION_LABELS, RECOMMENDATIONS } from "../panel/terms";
import { inSyllabusOrder } from "./analysis";
import { type ResultWithEvidence, withEvidence } from "./evidence";
import { loadResults, type Result, type ResultItem } from "./results";
import { RESULTS_BATCH } from "./summaries";
import { countFindings, type FindingCounts } from "./tasks";
import { loadTotals, type Totals } from "./totals";

type Column = [heading: string, cell: (assignment: Assignment, result: ResultWithEvidence | undefined) => Cell];

function round(value: number | null | undefined, scale = 1): number | undefined {
  return typeof value === "number" ? Math.round(value * scale * 100) / 100 : undefined;
}

function yesOrNo(value: boolean | undefined): string | undefined {
  return value === undefined ? undefined : value ? "yes" : "no";
}

function fromResult(heading: string, cell: (result: ResultWithEvidence) => Cell): Column {
  return [heading, (_, result) => result && cell(result)];
}

/** Empty unless the findings of every scenario were worked out, so that 0 always means none. */
function fromFindings(heading: string, field: keyof FindingCounts): Column {
  return fromResult(heading, ({ findings }) => {
    const counts = countFindings([...findings.values()]);
    return counts.known > 0 && counts.unknown === 0 ? counts[field] : undefined;
  });
}

/** Work that could not be read fails every goal with one message, which does not show that a guard was broken. */
function wasUnread({ goals }: ResultItem): boolean {
  return goals !== null && goals.length > 1 && goals.every(({ met, message }) => !met && message === goals[0]?.message);
}

function brokenGuards({ counted }: Result): number | undefined {
  if (counted.some(wasUnread)) return undefined;
  const goals = counted.flatMap((item) => item.goals ?? []);
  return goals.some(({ role }) => role) ? goals.filter((goal) => isGuard(goal) && !goal.met).length : undefined;
}

/** Two for each incident, because people draw different faults. They are empty where the reader may not see the work. */
function incidentColumns({ items }: Totals, withheld: ReadonlySet<string> | undefined): Column[] {
  return items
    .filter(({ faults }) => faults)
    .flatMap(({ itemId }) =>
      (["fault", "note"] as const).map((field) =>
        fromResult(`${itemId}: ${field}`, ({ incidents }) =>
          withheld?.has(itemId) ? undefined : incidents.get(itemId)?.[field],
        ),
      ),
    );
}

function columnsFor(pack: Pack, totals: Totals, withheld: ReadonlySet<string> | undefined): Column[] {
  return [
    ["Name", ({ name }) => name],
    ["Email", ({ email }) => email],
    ["Code", ({ code }) => code],
    ["Status", ({ status }) => status],
    ["Started", ({ sitting }) => sitting?.startedAt.toISOString()],
    fromResult("Minutes", ({ seconds }) => round(seconds, 1 / 60)),
    fromResult("Score %", ({ score }) => round(score.share, 100)),
    fromResult("Passed", ({ score }) => yesOrNo(score.passed)),
    fromResult("Answers to review", ({ score }) => score.unscored),
    ...inSyllabusOrder(pack, totals.domains).map(({ domain }) =>
      fromResult(`${domainTitle(pack, { domain })} %`, ({ domains }) => round(domains.get(domain)?.share, 100)),
    ),
    ...totals.countedItemIds.map((id) =>
      fromResult(id, ({ counted }) => round(counted.find(({ itemId }) => itemId === id)?.score)),
    ),
    // A new column goes at the end, so that the others keep their places.
    fromResult("Items left out", ({ score }) => score.leftOut),
    fromResult("Items with changed points", ({ counted }) => counted.filter(({ adjusted }) => adjusted).length),
    fromResult("Guards broken", brokenGuards),
    fromFindings("Harmful findings", "harmful"),
    fromFindings("Not repaired", "unrepaired"),
    fromFindings("Good habits", "good"),
    fromResult("Look-alike notes", ({ similarity }) => similarity?.length),
    ...RECOMMENDATIONS.map((name) =>
      fromResult(`Scorecards: ${RECOMMENDATION_LABELS[name]}`, ({ scorecards }) => scorecards.recommendations[name]),
    ),
    ["Email verified", ({ emailVerified }) => yesOrNo(emailVerified)],
    ["Stage", ({ stage }) => stage],
    ["Decision", ({ decision }) => decision],
    ["Deleted", () => undefined],
    ...incidentColumns(totals, withheld),
  ];
}

/** A row for everyone assigned. Scores are percentages, and an item's column is the share of its points earned. */
export async function* exportResults(
  db: Db,
  access: Access,
  { pack, assessmentId, withheld }: { pack: Pack; assessmentId: string; withheld?: ReadonlySet<string> },
): AsyncGenerator<string> {
  const assessment = await getAssessment(db, access, assessmentId);
  const columns = columnsFor(pack, await loadTotals(db, assessment), withheld);
  const headings = columns.map(([heading]) => heading);
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const assignments of assignmentBatches(db, assessment, RESULTS_BATCH)) {
      const results = await withEvidence(db, await loadResults(db, assignments));
      const resultById = new Map(results.map((result) => [result.assignment.id, result]));
      yield assignments.map((each) => columns.map(([, cell]) => cell(each, resultById.get(each.id))));
    }
    yield (await listDeletedCandidates(db, access, assessmentId)).map(({ code, status, deletedAt }) => {
      const cells: Record<string, Cell> = { Code: code, Status: status, Deleted: deletedAt.toISOString() };
      return headings.map((heading) => (Object.hasOwn(cells, heading) ? cells[heading] : undefined));
    });
  }
  await audit(db, access, `Exported the results of “${assessment.spec.title}”`);
  yield* streamCsv(headings, batches(), (cells) => cells);
}
