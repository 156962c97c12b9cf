import { z } from "zod";
import type { Db } from "../../../db/client";
import { roleSchema } from "../../engine/content/scenario-parts";
import { caveatsOf } from "../../engine/findings/finding";
import type { Assignment } from "../assessments/assignments";
import { nameMask } from "../assessments/panel/name-mask";
import { RECOMMENDATIONS } from "../assessments/panel/terms";
import { type ResultWithEvidence, withEvidence } from "../assessments/results/evidence";
import { loadResults, type ResultItem } from "../assessments/results/results";
import { creditSchema } from "../sittings/terms";
import { decisionFields, timestamp } from "./resources";

// A result, as the API and webhooks send it. Fields may be added, but existing fields must not change.

const share = z.number().min(0).max(1);

const findingResource = z.object({
  kind: z.string().describe("Such as `rewrote-shared-history`. More kinds may be added"),
  good: z.boolean(),
  text: z.string(),
  at: timestamp,
  repairedAt: timestamp.nullable(),
});

const itemResource = z.object({
  id: z.string(),
  kind: z.enum(["question", "scenario"]),
  domain: z.string(),
  points: z.number(),
  score: share.nullable(),
  voided: z.boolean(),
  leftOut: z.boolean().describe("The server could not grade it, so it counts for nothing"),
  seconds: z.int(),
  goals: z.array(
    z.object({
      id: z.string(),
      met: z.boolean(),
      role: roleSchema.nullable().describe("Null, like the weight, if it was graded before goals had roles"),
      weight: z.number().nullable(),
      hidden: z.boolean().describe("It would have given an incident's diagnosis away, so the person was not shown it"),
    }),
  ),
  incident: z
    .object({
      base: z.string(),
      fault: z.string().describe("People who drew different faults had different goals"),
      note: z.string().describe("The person's closing note, with their name masked. It is empty if they wrote none"),
    })
    .nullable()
    .describe("Null for any other item, and for a reserved incident that the organisation may not use"),
  adjusted: z
    .object({ from: share.nullable(), reason: z.string(), at: timestamp })
    .nullable()
    .describe("A manager changed the points. `from` is the score without the change"),
  findings: z.array(findingResource).nullable().describe("Null for a question, and where they were not worked out"),
  tamperable: z.boolean().describe("The remote was in the person's own sandbox, so a push could have been hidden"),
  caveats: z.array(z.string()).describe("What else the findings may have missed"),
});

export const resultResource = z.object({
  id: z.uuid().describe("The invitation's id"),
  assessmentId: z.uuid(),
  startedAt: timestamp,
  endedAt: timestamp,
  score: share.describe("The share of the points earned, leaving out voided items and answers not yet reviewed"),
  earned: z.number(),
  possible: z.number(),
  passed: z.boolean().nullable().describe("Null with no pass mark, or while open answers wait for a reviewer"),
  unreviewed: z.int(),
  domains: z.array(z.object({ id: z.string(), score: share })),
  items: z.array(itemResource),
  credit: creditSchema,
  ...decisionFields,
  recommendations: z.record(z.enum(RECOMMENDATIONS), z.int()).describe("How many submitted scorecards gave each"),
  similarity: z
    .array(z.object({ kind: z.string(), itemId: z.string().nullable(), text: z.string() }))
    .nullable()
    .describe("Facts about similar work, which can change as others finish. Null for a team's assessment"),
});

type ResultResource = z.infer<typeof resultResource>;

const isoOf = (time: number): string => new Date(time).toISOString();

function toItemResource(item: ResultItem, result: ResultWithEvidence, withheld: boolean): z.infer<typeof itemResource> {
  const { adjusted, itemId } = item;
  const found = result.findings.get(itemId);
  const incident = result.incidents.get(itemId);
  const isHidden = (id: string): boolean => incident?.hidden.includes(id) ?? false;
  return {
    ...item,
    id: item.itemId,
    voided: item.voided !== undefined,
    leftOut: item.leftOut !== null,
    seconds: Math.round(item.seconds),
    goals: (item.goals ?? []).map(({ id, met, role, weight }, at) => ({
      // A hidden goal's id names the fault.
      id: withheld && isHidden(id) ? `hidden-${at + 1}` : id,
      met,
      role: role ?? null,
      weight: weight ?? null,
      hidden: isHidden(id),
    })),
    incident: incident && !withheld ? { ...incident, note: nameMask(result.assignment)(incident.note) } : null,
    adjusted: adjusted ? { ...adjusted, at: adjusted.at.toISOString() } : null,
    findings:
      found?.findings.map(({ kind, good, text, time, repaired }) => ({
        kind,
        good,
        text,
        at: isoOf(time),
        repairedAt: repaired ? isoOf(repaired.time) : null,
      })) ?? null,
    tamperable: found?.tamperable ?? false,
    caveats: found ? caveatsOf(found) : [],
  };
}

/** Parsing drops every field that the schema does not name. */
function toResultResource(result: ResultWithEvidence, withheld: ReadonlySet<string> | undefined): ResultResource {
  const { assignment, score, domains, items, scorecards, similarity } = result;
  const { id, assessmentId, sitting, stage, decision } = assignment;
  const idAt = (position: number | null): string | null =>
    items.find((item) => item.position === position)?.itemId ?? null;
  return resultResource.parse({
    id,
    assessmentId,
    startedAt: sitting?.startedAt.toISOString(),
    endedAt: sitting?.endedAt?.toISOString(),
    score: score.share,
    earned: score.earned,
    possible: score.possible,
    passed: score.passed ?? null,
    unreviewed: score.unscored,
    domains: [...domains].map(([domain, tally]) => ({ id: domain, score: tally.share })),
    items: items.map((item) => toItemResource(item, result, withheld?.has(item.itemId) ?? false)),
    credit: sitting?.terms.credit ?? "all-or-nothing",
    stage,
    decision,
    recommendations: scorecards.recommendations,
    similarity: similarity?.map((note) => ({ ...note, itemId: idAt(note.position) })) ?? null,
  });
}

/** A result does not have the person's name or email address. `withheld` has the items whose answers the reader may not see. */
export async function resultResources(
  db: Db,
  assignments: Assignment[],
  withheld: ReadonlySet<string> | undefined,
): Promise<ResultResource[]> {
  return (await withEvidence(db, await loadResults(db, assignments))).map((result) =>
    toResultResource(result, withheld),
  );
}
