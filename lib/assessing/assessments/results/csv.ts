import { type Cell, toCsv } from "../../../base/csv";
import { domainTitle, type Pack } from "../../../engine/content/pack";
import { isGuard } from "../../../engine/grading/score";
import type { Assignment } from "../assignments";
import type { DeletedCandidate } from "../hiring/deleted-candidates";
import { RECOMMENDATION_LABELS, RECOMMENDATIONS } from "../panel/terms";
import { domainsOf } from "./analysis";
import type { ResultWithEvidence } from "./evidence";
import type { Result, ResultItem } from "./results";
import { countFindings, type FindingCounts } from "./tasks";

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

function columnsFor(pack: Pack, results: Result[]): Column[] {
  const ids = [...new Set(results.flatMap(({ counted }) => counted.map(({ itemId }) => itemId)))];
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
    ...domainsOf(pack, results).map((domain) =>
      fromResult(`${domainTitle(pack, { domain })} %`, ({ domains }) => round(domains.get(domain)?.share, 100)),
    ),
    ...ids.map((id) => fromResult(id, ({ counted }) => round(counted.find(({ itemId }) => itemId === id)?.score))),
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
  ];
}

/** A row for everyone assigned. Scores are percentages, and an item's column is the share of its points earned. */
export function resultsCsv(
  pack: Pack,
  assignments: Assignment[],
  results: ResultWithEvidence[],
  deleted: DeletedCandidate[] = [],
): string {
  const columns = columnsFor(pack, results);
  const headings = columns.map(([heading]) => heading);
  const resultById = new Map(results.map((result) => [result.assignment.id, result]));
  const rows = assignments.map((each) => columns.map(([, cell]) => cell(each, resultById.get(each.id))));
  const deletedRows = deleted.map(({ code, status, deletedAt }) => {
    const cells: Record<string, Cell> = { Code: code, Status: status, Deleted: deletedAt.toISOString() };
    return headings.map((heading) => (Object.hasOwn(cells, heading) ? cells[heading] : undefined));
  });
  return toCsv([headings, ...rows, ...deletedRows]);
}
