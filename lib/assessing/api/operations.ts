import { z } from "zod";
import { AppError } from "../../base/errors";
import { emailSchema } from "../../people/auth/credentials";
import { firstOrNotFound } from "../../people/orgs/access";
import { listPeople } from "../../people/orgs/people";
import { createAssessment, getAssessment, listAssessments } from "../assessments/assessments";
import { assignPeople, setExtraTime } from "../assessments/assign";
import { type Assignment, getAssignment, listAssignments } from "../assessments/assignments";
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
import { template } from "../assessments/templates";
import { type Call, type Operation, operation } from "./operation";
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

const paging = z.object({
  limit: z.coerce.number().int().min(1).max(100).default(50),
  after: z
    .string()
    .regex(/^\d{15}_[0-9a-f-]{36}$/, "That is not a cursor.")
    .optional()
    .describe("`next` from the page before"),
});

function paged<T>(
  item: z.ZodType<T>,
): z.ZodObject<{ data: z.ZodArray<z.ZodType<T>>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ data: z.array(item), next: z.string().nullable().describe("Null on the last page") });
}

/** Oldest first. A cursor holds a time and an id, so it still works after its row is deleted. */
function pageOf<T extends { id: string }>(
  rows: T[],
  { limit, after = "" }: z.infer<typeof paging>,
  timeOf: (row: T) => Date,
): { data: T[]; next: string | null } {
  const cursor = (row: T): string => `${String(timeOf(row).getTime()).padStart(15, "0")}_${row.id}`;
  const rest = rows.filter((row) => cursor(row) > after).sort((a, b) => (cursor(a) < cursor(b) ? -1 : 1));
  const last = rest[limit - 1];
  return { data: rest.slice(0, limit), next: last && rest.length > limit ? cursor(last) : null };
}

async function assignmentsOf({ db, access, id }: Call<unknown>): Promise<Assignment[]> {
  return listAssignments(db, access, (await getAssessment(db, access, id)).id);
}

async function invitationOf({ db, access, id }: Call<unknown>): Promise<z.infer<typeof invitationResource>> {
  return toInvitationResource(access.site, await getAssignment(db, access, id));
}

async function resultOf({ db, access, id }: Call<unknown>): Promise<z.infer<typeof resultResource>> {
  const [result] = await resultResources(db, [await getAssignment(db, access, id)]);
  if (!result) throw new AppError("not-found", "It has not been graded yet.");
  return result;
}

export const OPERATIONS: Operation[] = [
  operation({
    name: "listTemplates",
    summary: "List the role templates, each a body for createAssessment",
    method: "GET",
    path: "/templates",
    output: z.object({ data: z.array(specSchema) }),
    run: async ({ pack }) => ({
      data: pack.roles.flatMap((role) => [template(role, "team"), template(role, "take-home")]),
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
      const { data, next } = pageOf(await listAssessments(db, access), input, ({ createdAt }) => createdAt);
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
      const { data, next } = pageOf(await assignmentsOf(call), call.input, ({ createdAt }) => createdAt);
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
    async run(call) {
      const { db, access, id, input } = call;
      const person = firstOrNotFound(
        (await listPeople(db, access)).filter(({ email }) => email === input.email),
        "address on the roster",
      );
      await assignPeople(db, access, { assessmentId: id, personIds: [person.id] });
      return toInvitationResource(
        access.site,
        firstOrNotFound(
          (await assignmentsOf(call)).filter(({ personId }) => personId === person.id),
          "invitation",
        ),
      );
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
      const graded = (await assignmentsOf(call)).filter(({ status }) => status === "graded");
      const { data, next } = pageOf(graded, call.input, ({ sitting, createdAt }) => sitting?.gradedAt ?? createdAt);
      return { data: await resultResources(call.db, data), next };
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
