import { toCsv } from "../../../base/csv";
import { domainTitle, type Pack } from "../../../engine/content/pack";
import type { Assignment } from "../assignments";
import type { DeletedCandidate } from "../hiring/deleted-candidates";
import { domainsOf } from "./analysis";
import type { Result } from "./results";

/** A row for everyone assigned. Scores are percentages, and an item's column is the share of its points earned. */
export function resultsCsv(
  pack: Pack,
  assignments: Assignment[],
  results: Result[],
  deleted: DeletedCandidate[] = [],
): string {
  const domains = domainsOf(pack, results);
  const ids = [...new Set(results.flatMap(({ counted }) => counted.map(({ itemId }) => itemId)))];
  const round = (value: number | null | undefined, scale = 1): number | undefined =>
    typeof value === "number" ? Math.round(value * scale * 100) / 100 : undefined;
  const rows = assignments.map((assignment) => {
    const result = results.find((each) => each.assignment === assignment);
    const { name, email, code, status, sitting } = assignment;
    const passed = result?.score.passed === undefined ? undefined : result.score.passed ? "yes" : "no";
    return [
      name,
      email,
      code,
      status,
      sitting?.startedAt.toISOString(),
      round(result?.seconds, 1 / 60),
      round(result?.score.share, 100),
      passed,
      result?.score.unscored,
      ...domains.map((domain) => round(result?.domains.get(domain)?.share, 100)),
      ...ids.map((id) => round(result?.counted.find(({ itemId }) => itemId === id)?.score)),
      result?.score.leftOut,
      undefined,
    ];
  });
  const header = ["Name", "Email", "Code", "Status", "Started", "Minutes", "Score %", "Passed", "Answers to review"];
  const domainHeadings = domains.map((domain) => `${domainTitle(pack, { domain })} %`);
  // A new column goes at the end, so that the others keep their places.
  const headings = [...header, ...domainHeadings, ...ids, "Items left out", "Deleted"];
  const deletedRows = deleted.map(({ code, status, deletedAt }) => {
    const cells = new Map([
      ["Code", code],
      ["Status", status],
      ["Deleted", deletedAt.toISOString()],
    ]);
    return headings.map((heading) => cells.get(heading));
  });
  return toCsv([headings, ...rows, ...deletedRows]);
}
