import { z } from "zod";
import { emailSchema } from "../../people/auth/credentials";
import type { Site } from "../../people/mail";
import { getAssessment } from "../assessments/assessments";
import { getAssignment } from "../assessments/assignments";
import { recordDecision } from "../assessments/panel/decisions";
import {
  listReportLinks,
  type ReportLink,
  reportLinkSchema,
  reportLinkUrl,
  revokeReportLink,
  shareReport,
} from "../assessments/panel/report-links";
import { inviteReviewer, listReviewers, removeReviewer, reviewerLink } from "../assessments/panel/reviewers";
import { loadScorecards } from "../assessments/panel/scorecards";
import { DECISIONS, RECOMMENDATIONS, STAGES } from "../assessments/panel/terms";
import { type Call, type Operation, operation } from "./operation";
import { invitationResource, timestamp, toInvitationResource } from "./resources";

const reviewersResource = z.object({
  data: z.array(
    z.object({
      id: z.uuid(),
      email: z.string().nullable().describe("Where the invitation went. Null for a manager who joined the panel"),
      name: z.string().nullable(),
      status: z.enum(["joined", "invited", "expired"]),
      url: z.url().nullable().describe("The invitation, until it is used or expires"),
    }),
  ),
});

const scorecardResource = z.object({
  id: z.uuid(),
  author: z.string().nullable(),
  ratings: z.array(z.object({ criterion: z.string(), rating: z.int().describe("From 1 to 4") })),
  recommendation: z.enum(RECOMMENDATIONS).nullable(),
  comment: z.string(),
  submittedAt: timestamp,
});

const linkResource = z.object({
  id: z.uuid(),
  url: z.url().describe("Anyone who has it can read the report"),
  hideName: z.boolean(),
  showProtected: z.boolean().describe("Whether it shows the work on reserved and private items"),
  expiresAt: timestamp,
});

async function reviewersOf({ db, access, id }: Call<unknown>): Promise<z.infer<typeof reviewersResource>> {
  const reviewers = await listReviewers(db, access, (await getAssessment(db, access, id)).id);
  return {
    data: reviewers.map(({ id: reviewerId, email, account, status, token }) => ({
      id: reviewerId,
      email,
      name: account?.name ?? null,
      status,
      url: status === "invited" && token ? reviewerLink(access.site, token) : null,
    })),
  };
}

function toLinkResource(site: Site, link: ReportLink): z.infer<typeof linkResource> {
  const { id, hideName, showProtected, expiresAt } = link;
  return { id, url: reportLinkUrl(site, link), hideName, showProtected, expiresAt: expiresAt.toISOString() };
}

async function linksOf({ db, access, id }: Call<unknown>): Promise<{ data: z.infer<typeof linkResource>[] }> {
  return { data: (await listReportLinks(db, access, id)).map((link) => toLinkResource(access.site, link)) };
}

export const PANEL_OPERATIONS: Operation[] = [
  operation({
    name: "listReviewers",
    summary: "List an assessment's reviewers",
    method: "GET",
    path: "/assessments/{id}/reviewers",
    output: reviewersResource,
    run: reviewersOf,
  }),
  operation({
    name: "inviteReviewer",
    summary: "Invite a reviewer, and list them all",
    method: "POST",
    path: "/assessments/{id}/reviewers",
    status: 201,
    input: z.strictObject({ email: emailSchema }),
    output: reviewersResource,
    run: (call) =>
      inviteReviewer(call.db, call.access, { ...call.input, assessmentId: call.id }).then(() => reviewersOf(call)),
  }),
  operation({
    name: "removeReviewer",
    summary: "Remove a reviewer, and list the rest",
    method: "POST",
    path: "/assessments/{id}/reviewers/remove",
    input: z.strictObject({ reviewerId: z.uuid() }),
    output: reviewersResource,
    run: (call) =>
      removeReviewer(call.db, call.access, { ...call.input, assessmentId: call.id }).then(() => reviewersOf(call)),
  }),
  operation({
    name: "listScorecards",
    summary: "List the submitted scorecards of a result",
    method: "GET",
    path: "/invitations/{id}/scorecards",
    output: z.object({ data: z.array(scorecardResource) }),
    async run({ db, access, id }) {
      const cards = (await loadScorecards(db, [await getAssignment(db, access, id)])).get(id) ?? [];
      return {
        data: cards.map((card) => scorecardResource.parse({ ...card, submittedAt: card.submittedAt.toISOString() })),
      };
    },
  }),
  operation({
    name: "recordDecision",
    summary: "Set a candidate's stage or decision. A field that is left out stays, and null clears it",
    method: "POST",
    path: "/invitations/{id}/decision",
    input: z.strictObject({ stage: z.enum(STAGES).nullish(), decision: z.enum(DECISIONS).nullish() }),
    output: invitationResource,
    async run({ db, access, id, input }) {
      await recordDecision(db, access, { ...input, id });
      return toInvitationResource(access.site, await getAssignment(db, access, id));
    },
  }),
  operation({
    name: "listReportLinks",
    summary: "List the working links to a report",
    method: "GET",
    path: "/invitations/{id}/links",
    output: z.object({ data: z.array(linkResource) }),
    run: linksOf,
  }),
  operation({
    name: "shareReport",
    summary: "Make a link to a report",
    method: "POST",
    path: "/invitations/{id}/links",
    status: 201,
    input: reportLinkSchema.strict(),
    output: linkResource,
    run: async ({ db, access, id, input }) =>
      toLinkResource(access.site, await shareReport(db, access, { ...input, id })),
  }),
  operation({
    name: "revokeReportLink",
    summary: "Revoke a link to a report, and list the rest",
    method: "POST",
    path: "/invitations/{id}/links/revoke",
    input: z.strictObject({ linkId: z.uuid() }),
    output: z.object({ data: z.array(linkResource) }),
    run: (call) => revokeReportLink(call.db, call.access, { ...call.input, id: call.id }).then(() => linksOf(call)),
  }),
];
