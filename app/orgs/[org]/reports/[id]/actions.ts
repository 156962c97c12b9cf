"use server";

import { z } from "zod";
import { db } from "@/app/_server/context";
import { type Failure, typedText } from "@/app/_server/input";
import { managing, ticked } from "@/app/orgs/access";
import { addNote, reviewAnswer } from "@/lib/regrading/opinions";

export async function reviewAnswerAction(form: FormData): Promise<Failure | undefined> {
  const schema = z.object({ id: z.uuid(), position: z.coerce.number().int().min(1).max(10_000) });
  return managing(form, schema, (access, input) =>
    reviewAnswer(db(), access, { ...input, made: ticked(form, "made").map(Number) }),
  );
}

export async function addNoteAction(form: FormData): Promise<Failure | undefined> {
  const schema = z.object({ id: z.uuid(), text: typedText(5000).refine(Boolean, "Write the note first.") });
  return managing(form, schema, (access, input) => addNote(db(), access, input));
}
