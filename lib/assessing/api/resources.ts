import { z } from "zod";
import type { Db } from "../../../db/client";
import type { Site } from "../../people/mail";
import type { Assessment } from "../assessments/assessments";
import { type Assignment, STATUSES } from "../assessments/assignments";
import { candidateLink } from "../assessments/hiring/candidates";
import type { DeletedCandidate } from "../assessments/hiring/deleted-candidates";
import { loadResults } from "../assessments/results/results";
import { specSchema } from "../assessments/spec";

// The JSON that the API and webhooks send. Fields may be added, but existing fields must not change.

const timestamp = z.iso.datetime();
const share = z.number().min(0).max(1);

export const assessmentResource = z.object({
  id: z.uuid(),
  createdAt: timestamp,
  previousId: z.uuid().nullable(),
  ...specSchema.shape,
});

export const invitationResource = z.object({
  id: z.uuid(),
  assessmentId: z.uuid(),
  name: z.string(),
  email: z.string().nullable(),
  status: z.enum(STATUSES).describe("`pending` is handed in but not yet graded"),
  url: z.url().nullable().describe("Where the person takes it. A candidate's is a secret, and null once revoked"),
  startBy: timestamp.nullable(),
  extraMinutes: z.int(),
  createdAt: timestamp,
});

export const deletedCandidateResource = z.object({
  id: z.uuid().describe("The id that their invitation had"),
  code: z.string(),
  deletedAt: timestamp,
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
  items: z.array(
    z.object({
      id: z.string(),
      kind: z.enum(["question", "scenario"]),
      domain: z.string(),
      points: z.number(),
      score: share.nullable(),
      voided: z.boolean(),
      leftOut: z.boolean().describe("The server could not grade it, so it counts for nothing"),
      seconds: z.int(),
      goals: z.array(z.object({ id: z.string(), met: z.boolean() })),
    }),
  ),
});

export function toAssessmentResource({
  id,
  createdAt,
  previousId,
  spec,
}: Assessment): z.infer<typeof assessmentResource> {
  return { id, createdAt: createdAt.toISOString(), previousId, ...spec };
}

export function toInvitationResource(site: Site, assignment: Assignment): z.infer<typeof invitationResource> {
  const { id, assessmentId, name, email, status, extraMinutes, startBy, createdAt } = assignment;
  const url = assignment.candidateId ? (candidateLink(site, assignment) ?? null) : `${site.origin}/assigned/${id}`;
  return {
    id,
    assessmentId,
    name,
    email,
    status,
    url,
    extraMinutes,
    startBy: startBy?.toISOString() ?? null,
    createdAt: createdAt.toISOString(),
  };
}

export function toDeletedCandidateResource({
  id,
  code,
  deletedAt,
}: DeletedCandidate): z.infer<typeof deletedCandidateResource> {
  return { id, code, deletedAt: deletedAt.toISOString() };
}

/** A result has no name or email address, so deleting a candidate leaves neither behind in queued webhook calls. */
export async function resultResources(db: Db, assignments: Assignment[]): Promise<z.infer<typeof resultResource>[]> {
  return (await loadResults(db, assignments)).map(
    ({ assignment: { id, assessmentId, sitting }, score, domains, items }) =>
      resultResource.parse({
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
        items: items.map((item) => ({
          ...item,
          id: item.itemId,
          voided: item.voided !== undefined,
          leftOut: item.leftOut !== null,
          seconds: Math.round(item.seconds),
          goals: item.goals ?? [],
        })),
      }),
  );
}
