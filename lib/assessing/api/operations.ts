import { and, eq, inArray, type SQLWrapper } from "drizzle-orm";
import { z } from "zod";
import { assessments, assignments, people } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { emailSchema } from "../../people/auth/credentials";
import { firstOrNotFound } from "../../people/orgs/access";
import { listPeople } from "../../people/orgs/people";
import { createAssessment, getAssessment, listAssessments } from "../assessments/assessments";
import { assignPeople, setExtraTime } from "../assessments/assign";
import { type Assignment, getAssignment, selectAssignments } from "../assessments/assignments";
import {
  candidateSchema,
  deleteCandidate,
  extraMinutesSchema,
  inviteCandidate,
  revokeCandidate,
} from "../assessments/hiring/candidates";
import { listDeletedCandidates } from "../assessments/hiring/deleted-candidates";
import { changePoints, pointsChangeSchema } from "../assessments/results/points";
import { specSchema } from "../assessments/spec";
import { incidentTemplates, template } from "../assessments/templates";
import { assignmentGradedAt } from "../sittings/graded-at";
import { type Call, type Operation, operation } from "./operation";
import { pageAfter, paged, paging } from "./paging";
import { PANEL_OPERATIONS } from "./panel-operations";
import {
  assessmentResource,
  deletedCandidateResource,
  invitationResource,
  toAssessmentResource,
  toDeletedCandidateResource,
  toInvitationResource,
} from "./resources";
import { resultResource, resultResources } from "./result-resource";

async function pageAssignments(
  { db, access, id, input }: Call<z.infer<typeof paging>>,
  time: SQLWrapper,
): Promise<{ data: Assignment[]; next: string | null }> {
  const assessment = await getAssessment(db, access, id);
  return pageAfter(db, input, {
    table: assignments,
    where: eq(assignments.assessmentId, assessment.id),
    time,
    load: (ids) => selectAssignments(db, inArray(assignments.id, ids)),
  });
}

async function invitationOf({ db, access, id }: Call<unknown>): Promise<z.infer<typeof invitationResource>> {
  return toInvitationResource(access.site, await getAssignment(db, access, id));
}

async function resultOf({ db, access, id, withheld }: Call<unknown>): Promise<z.infer<typeof resultResource>> {
  const [result] = await resultResources(db, [await getAssignment(db, access, id)], withheld);
  if (!result) throw new AppError("not-found", "It has not been graded yet.");
  return result;
}

export const OPERATIONS: Operation[] = [
  operation({
    name: "listTemplates",
    summary: "List the templates, each a body for createAssessment",
    method: "GET",
    path: "/templates",
    output: z.object({ data: z.array(specSchema) }),
    run: async ({ pack }) => ({
      data: [
        ...pack.roles.flatMap((role) => [template(role, "team"), template(role, "take-home")]),
        ...incidentTemplates(pack).map(({ spec }) => spec),
      ],
    }),
  }),
  operation({
    name: "listAssessments",
    summary: "List assessments",
    method: "GET",
    path: "/assessments",
    input: paging,
    output: paged(assessmentResource),
    async run({ db, access, input }) {
      const { data, next } = await pageAfter(db, input, {
        table: assessments,
        where: eq(assessments.orgId, access.org.id),
        time: assessments.createdAt,
        load: (ids) => listAssessments(db, access, inArray(assessments.id, ids)),
      });
      return { data: data.map(toAssessmentResource), next };
    },
  }),
  operation({
    name: "createAssessment",
    summary: "Create an assessment",
    method: "POST",
    path: "/assessments",
    status: 201,
    input: specSchema,
    output: assessmentResource,
    run: async ({ db, access, pack, shell, input }) =>
      toAssessmentResource(await createAssessment(db, access, { pack, shell, spec: input })),
  }),
  operation({
    name: "getAssessment",
    summary: "Get an assessment",
    method: "GET",
    path: "/assessments/{id}",
    output: assessmentResource,
    run: async ({ db, access, id }) => toAssessmentResource(await getAssessment(db, access, id)),
  }),
  operation({
    name: "listInvitations",
    summary: "List who has been given an assessment",
    method: "GET",
    path: "/assessments/{id}/invitations",
    input: paging,
    // They are not in `data`, where a client may rely on every row having a name and a status that it knows.
    output: paged(invitationResource).extend({
      deleted: z
        .array(deletedCandidateResource)
        .describe("Candidates who deleted their own data. Each page has all of them"),
    }),
    async run(call) {
      const { data, next } = await pageAssignments(call, assignments.createdAt);
      const deleted = (await listDeletedCandidates(call.db, call.access, call.id)).map(toDeletedCandidateResource);
      return { data: data.map((assignment) => toInvitationResource(call.access.site, assignment)), next, deleted };
    },
  }),
  operation({
    name: "inviteCandidate",
    summary: "Send a take-home to a candidate",
    method: "POST",
    path: "/assessments/{id}/invitations",
    status: 201,
    input: candidateSchema.strict(),
    output: invitationResource,
    run: async ({ db, access, id, input }) =>
      toInvitationResource(access.site, await inviteCandidate(db, access, { ...input, assessmentId: id })),
  }),
  operation({
    name: "assignMember",
    summary: "Assign a team assessment to someone on the roster",
    method: "POST",
    path: "/assessments/{id}/members",
    status: 201,
    input: z.strictObject({ email: emailSchema }),
    output: invitationResource,
    async run({ db, access, id, input }) {
      const person = firstOrNotFound(
        await listPeople(db, access, eq(people.email, input.email)),
        "address on the roster",
      );
      await assignPeople(db, access, { assessmentId: id, personIds: [person.id] });
      const theirs = and(eq(assignments.assessmentId, id), eq(assignments.personId, person.id));
      return toInvitationResource(access.site, firstOrNotFound(await selectAssignments(db, theirs), "invitation"));
    },
  }),
  operation({
    name: "listResults",
    summary: "List an assessment's results, in the order of grading",
    method: "GET",
    path: "/assessments/{id}/results",
    input: paging,
    output: paged(resultResource),
    async run(call) {
      const { data, next } = await pageAssignments(call, assignmentGradedAt);
      return { data: await resultResources(call.db, data, call.withheld), next };
    },
  }),
  operation({
    name: "getInvitation",
    summary: "Get an invitation",
    method: "GET",
    path: "/invitations/{id}",
    output: invitationResource,
    run: invitationOf,
  }),
  operation({
    name: "setExtraTime",
    summary: "Set the extra time in all, before or during the sitting",
    method: "PATCH",
    path: "/invitations/{id}",
    input: z.strictObject({ extraMinutes: extraMinutesSchema }),
    output: invitationResource,
    run: (call) =>
      setExtraTime(call.db, call.access, { id: call.id, minutes: call.input.extraMinutes }).then(() =>
        invitationOf(call),
      ),
  }),
  operation({
    name: "revokeInvitation",
    summary: "Revoke a candidate's link",
    method: "POST",
    path: "/invitations/{id}/revoke",
    output: invitationResource,
    run: (call) => revokeCandidate(call.db, call.access, call.id).then(() => invitationOf(call)),
  }),
  operation({
    name: "deleteCandidate",
    summary: "Delete a candidate and all of their data",
    method: "DELETE",
    path: "/invitations/{id}",
    output: z.object({ id: z.uuid(), deleted: z.boolean() }),
    run: ({ db, access, id }) => deleteCandidate(db, access, id).then(() => ({ id, deleted: true })),
  }),
  operation({
    name: "getResult",
    summary: "Get the result of an invitation",
    method: "GET",
    path: "/invitations/{id}/result",
    output: resultResource,
    run: resultOf,
  }),
  operation({
    name: "changePoints",
    summary: "Change the points that one person earned for one item",
    method: "POST",
    path: "/invitations/{id}/points",
    input: pointsChangeSchema.extend({ itemId: z.string().max(100) }),
    output: resultResource,
    run: (call) => changePoints(call.db, call.access, { ...call.input, id: call.id }).then(() => resultOf(call)),
  }),
  ...PANEL_OPERATIONS,
];
