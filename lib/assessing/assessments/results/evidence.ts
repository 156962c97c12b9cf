import { inArray } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { attempts } from "../../../../db/schema";
import { groupBy } from "../../../base/group-by";
import { type AttemptFindings, loadFindings } from "../../../learning/attempts/findings";
import { loadIncidents, type TakenIncident } from "../../sittings/incidents";
import { sittingsOf } from "../assignments";
import { loadScorecards, type ScorecardSummary, summariseScorecards } from "../panel/scorecards";
import type { Result } from "./results";
import { loadAllSimilarityNotes, type SimilarityNote } from "./similarity";

/** By the scenario's id. Undefined where they were not worked out. */
export type FindingsByItem = Map<string, AttemptFindings | undefined>;

/** A result with what stands beside its score. Only a take-home has `similarity`. */
export type ResultWithEvidence = Result & {
  findings: FindingsByItem;
  incidents: Map<string, TakenIncident>;
  scorecards: ScorecardSummary;
  similarity?: SimilarityNote[];
};

/** By assignment id. It reads no content, so it suits a long list. */
export async function loadFindingsByItem(db: Db, results: Result[]): Promise<Map<string, FindingsByItem>> {
  const sittingIds = sittingsOf(results.map(({ assignment }) => assignment)).map(({ id }) => id);
  const { id, sittingId, scenarioId } = attempts;
  const rows = await db.select({ id, sittingId, scenarioId }).from(attempts).where(inArray(sittingId, sittingIds));
  const findings = await loadFindings(
    db,
    rows.map((row) => row.id),
  );
  const bySitting = groupBy(rows, (row) => row.sittingId ?? "");
  return new Map(
    results.map(({ assignment }) => {
      const own = bySitting.get(assignment.sitting?.id ?? "") ?? [];
      return [assignment.id, new Map(own.map((row) => [row.scenarioId, findings.get(row.id)]))];
    }),
  );
}

/** For the API, webhooks and the CSV. */
export async function withEvidence(db: Db, results: Result[]): Promise<ResultWithEvidence[]> {
  const findings = await loadFindingsByItem(db, results);
  const incidents = await loadIncidents(db, sittingsOf(results.map(({ assignment }) => assignment)));
  const scorecards = await loadScorecards(
    db,
    results.map(({ assignment }) => assignment),
  );
  const similarity = await loadAllSimilarityNotes(
    db,
    results.filter(({ assignment }) => assignment.assessment.spec.kind === "take-home"),
  );
  return results.map((result) => {
    const { id, sitting } = result.assignment;
    return {
      ...result,
      findings: findings.get(id) ?? new Map(),
      incidents: incidents.get(sitting?.id ?? "") ?? new Map(),
      scorecards: summariseScorecards(scorecards.get(id) ?? []),
      similarity: similarity.get(id),
    };
  });
}
