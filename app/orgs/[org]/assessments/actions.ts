"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { knownViewer } from "@/app/_server/auth";
import { organisationPack, practicePack } from "@/app/_server/catalogue";
import { db, host } from "@/app/_server/context";
import { typedNumber, typedText } from "@/app/_server/input";
import { createAssessment, deleteAssessment, getAssessment } from "@/lib/assessing/assessments/assessments";
import { assignPeople, setExtraTime, unassign } from "@/lib/assessing/assessments/assign";
import { groupSchema } from "@/lib/assessing/assessments/assignable";
import { updateAssessment } from "@/lib/assessing/assessments/edit";
import {
  candidateSchema,
  deleteCandidate,
  extraMinutesSchema,
  inviteCandidate,
  revokeCandidate,
} from "@/lib/assessing/assessments/hiring/candidates";
import { assignPractice } from "@/lib/assessing/assessments/practice-tasks";
import { startPreview } from "@/lib/assessing/assessments/previews";
import { setVoid } from "@/lib/assessing/assessments/results/voiding";
import { specSchema } from "@/lib/assessing/assessments/spec";
import { parseJson } from "@/lib/base/json";
import { orgPath } from "../../access";
import { type ActionResult, asManager, checkedValues } from "../../as-manager";

const onAssessment = z.object({ assessmentId: z.uuid() });
const onAssignment = z.object({ id: z.uuid() });
const saveSchema = z.object({
  spec: z.string().transform(parseJson).pipe(specSchema),
  assessmentId: z.uuid().optional(),
  previousId: z.uuid().optional(),
});

const inviteSchema = onAssessment.extend({
  name: candidateSchema.shape.name,
  email: z
    .string()
    .optional()
    .transform((text) => text?.trim() || undefined)
    .pipe(candidateSchema.shape.email),
  days: typedNumber.pipe(candidateSchema.shape.days),
  extraMinutes: typedNumber.pipe(candidateSchema.shape.extraMinutes),
});

export async function saveAssessmentAction(form: FormData): ActionResult {
  return asManager(form, saveSchema, async (access, { spec, assessmentId, previousId }) => {
    const options = { spec, pack: await organisationPack(access.org), shell: (await host()).isolation.isolated };
    const previous = previousId ? await getAssessment(db(), access, previousId) : undefined;
    const { id } = await (assessmentId
      ? updateAssessment(db(), access, { ...options, id: assessmentId })
      : createAssessment(db(), access, { ...options, previous }));
    redirect(orgPath(access, "assessments", id));
  });
}

export async function deleteAssessmentAction(form: FormData): ActionResult {
  return asManager(form, onAssessment, async (access, { assessmentId }) => {
    await deleteAssessment(db(), access, assessmentId);
    redirect(orgPath(access));
  });
}

export async function previewAction(form: FormData): ActionResult {
  return asManager(form, onAssessment, async (access, { assessmentId }) => {
    const parts = { host: await host(), pack: await organisationPack(access.org), user: await knownViewer() };
    redirect(`/sittings/${await startPreview(db(), access, parts, await getAssessment(db(), access, assessmentId))}`);
  });
}

export async function assignAction(form: FormData): ActionResult {
  return asManager(form, onAssessment.extend({ group: groupSchema.optional() }), (access, input) =>
    assignPeople(db(), access, {
      ...input,
      personIds: checkedValues(form, "personId"),
      exceptIds: checkedValues(form, "exceptId"),
    }),
  );
}

export async function unassignAction(form: FormData): ActionResult {
  return asManager(form, onAssignment, (access, { id }) => unassign(db(), access, id));
}

export async function inviteCandidateAction(form: FormData): ActionResult {
  return asManager(form, inviteSchema, (access, input) => inviteCandidate(db(), access, input));
}

export async function revokeCandidateAction(form: FormData): ActionResult {
  return asManager(form, onAssignment, (access, { id }) => revokeCandidate(db(), access, id));
}

export async function deleteCandidateAction(form: FormData): ActionResult {
  return asManager(form, onAssignment, (access, { id }) => deleteCandidate(db(), access, id));
}

export async function extraTimeAction(form: FormData): ActionResult {
  return asManager(form, onAssignment.extend({ minutes: typedNumber.pipe(extraMinutesSchema) }), (access, input) =>
    setExtraTime(db(), access, input),
  );
}

export async function voidAction(form: FormData): ActionResult {
  const schema = onAssessment.extend({
    itemId: z.string().regex(/^[a-z0-9-]+$/),
    reason: typedText(200).refine(Boolean, "Give a reason.").optional(),
  });
  return asManager(form, schema, (access, input) => setVoid(db(), access, input));
}

export async function assignPracticeAction(form: FormData): ActionResult {
  return asManager(form, onAssessment, async (access, input) =>
    assignPractice(db(), access, { ...input, pack: await practicePack(), domains: checkedValues(form, "domain") }),
  );
}
