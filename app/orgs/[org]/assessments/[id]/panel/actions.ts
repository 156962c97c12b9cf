"use server";

import { z } from "zod";
import { db } from "@/app/_server/context";
import { parseInput, typedNumber, typedText } from "@/app/_server/input";
import { type ActionResult, asManager } from "@/app/orgs/as-manager";
import { recordDecision } from "@/lib/assessing/assessments/panel/decisions";
import { reportLinkSchema, revokeReportLink, shareReport } from "@/lib/assessing/assessments/panel/report-links";
import { inviteReviewer, joinOwnPanel, removeReviewer } from "@/lib/assessing/assessments/panel/reviewers";
import { panelSettingsSchema, savePanelSettings } from "@/lib/assessing/assessments/panel/settings";
import { DECISIONS, STAGES } from "@/lib/assessing/assessments/panel/terms";
import { emailSchema } from "@/lib/people/auth/credentials";

const ofAssessment = z.object({ assessmentId: z.uuid() });
const ofReport = z.object({ id: z.uuid() });
const ticked = z.string().optional().transform(Boolean);

export async function inviteReviewerAction(form: FormData): ActionResult {
  return asManager(form, ofAssessment.extend({ email: emailSchema }), (access, input) =>
    inviteReviewer(db(), access, input),
  );
}

export async function joinOwnPanelAction(form: FormData): ActionResult {
  return asManager(form, ofAssessment, (access, { assessmentId }) => joinOwnPanel(db(), access, assessmentId));
}

export async function removeReviewerAction(form: FormData): ActionResult {
  return asManager(form, ofAssessment.extend({ reviewerId: z.uuid() }), (access, input) =>
    removeReviewer(db(), access, input),
  );
}

export async function savePanelAction(form: FormData): ActionResult {
  const schema = ofAssessment.extend({ criteria: typedText(2000), hideNames: ticked });
  return asManager(form, schema, (access, { assessmentId, hideNames, criteria: lines }) => {
    const criteria = lines.split("\n").filter((line) => line.trim());
    return savePanelSettings(db(), access, {
      assessmentId,
      ...parseInput(panelSettingsSchema, { criteria, hideNames }),
    });
  });
}

/** Changes only a field that differs from what the page showed, so that an old page does not undo a colleague's change. */
export async function recordDecisionAction(form: FormData): ActionResult {
  const schema = ofReport.extend({ stage: z.enum(["", ...STAGES]), decision: z.enum(["", ...DECISIONS]) });
  return asManager(form, schema, (access, { id, stage, decision }) =>
    recordDecision(db(), access, {
      id,
      stage: stage === form.get("shownStage") ? undefined : stage || null,
      decision: decision === form.get("shownDecision") ? undefined : decision || null,
    }),
  );
}

export async function shareReportAction(form: FormData): ActionResult {
  const schema = ofReport.extend({ days: typedNumber, hideName: ticked, showProtected: ticked });
  return asManager(form, schema, (access, { id, ...terms }) =>
    shareReport(db(), access, { id, ...parseInput(reportLinkSchema, terms) }),
  );
}

export async function revokeReportLinkAction(form: FormData): ActionResult {
  return asManager(form, ofReport.extend({ linkId: z.uuid() }), (access, input) =>
    revokeReportLink(db(), access, input),
  );
}
