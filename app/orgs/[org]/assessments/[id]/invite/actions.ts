"use server";

import { z } from "zod";
import { db } from "@/app/_server/context";
import { type Failure, typedNumber } from "@/app/_server/input";
import { rosterIn, sourceSchema } from "@/app/orgs/[org]/people/roster-source";
import { asManagerWithResult } from "@/app/orgs/as-manager";
import { inviteCandidates, previewCandidates } from "@/lib/assessing/assessments/hiring/candidate-list";
import { candidateSchema } from "@/lib/assessing/assessments/hiring/candidates";
import type { RosterPreview } from "@/lib/people/orgs/roster";

const listSchema = sourceSchema.extend({ assessmentId: z.uuid(), days: typedNumber.pipe(candidateSchema.shape.days) });

export async function previewCandidatesAction(form: FormData): Promise<RosterPreview | Failure> {
  return asManagerWithResult(form, listSchema, async (access, input) =>
    previewCandidates(db(), access, await rosterIn(input)),
  );
}

export async function inviteCandidatesAction(form: FormData): Promise<{ invited: number } | Failure> {
  return asManagerWithResult(form, listSchema, async (access, input) => ({
    invited: await inviteCandidates(db(), access, await rosterIn(input)),
  }));
}
