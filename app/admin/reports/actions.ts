"use server";

import { z } from "zod";
import { db, readViewer } from "@/app/_server/context";
import { type Failure, parseInput, withRefresh } from "@/app/_server/input";
import { regradeAfterFault } from "@/lib/assessing/assessments/results/regrading";
import { setResolved } from "@/lib/learning/study/reports";

export async function resolveAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () =>
    setResolved(db(), {
      user: await readViewer(),
      ...parseInput(z.object({ id: z.uuid(), resolved: z.stringbool() }), form),
    }),
  );
}

const faultSchema = z.union([
  z.object({ itemId: z.string().regex(/^[^\0]{1,200}$/) }),
  z.object({ sittingId: z.uuid() }),
]);

export async function gradeAgainAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () => regradeAfterFault(db(), await readViewer(), parseInput(faultSchema, form)));
}
