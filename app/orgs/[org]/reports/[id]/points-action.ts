"use server";

import { z } from "zod";
import { db } from "@/app/_server/context";
import { type ActionResult, asManager } from "@/app/orgs/as-manager";
import { changePoints, pointsChangeSchema } from "@/lib/assessing/assessments/results/points";

const formSchema = z.object({
  id: z.uuid(),
  itemId: z.string().max(100),
  reason: pointsChangeSchema.shape.reason,
  // The form that goes back to the graded points has no such field.
  points: z
    .string()
    .optional()
    .transform((text) => (text === undefined ? null : Number(text.trim() || Number.NaN)))
    .pipe(pointsChangeSchema.shape.points),
});

export async function changePointsAction(form: FormData): ActionResult {
  return asManager(form, formSchema, (access, input) => changePoints(db(), access, input));
}
