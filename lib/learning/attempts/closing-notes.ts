import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { attempts, closingNotes } from "../../../db/schema";
import { AppError } from "../../base/errors";
import { MAX_NOTE } from "../../engine/questions/draft";
import { refuseClosed } from "../answers/reserved";
import type { OwnedAttemptRef } from "./attempts";
import { loadDraws } from "./draws";

// The note that ends an incident in practice. A sitting saves its notes as it does its answers, under its deadline.

export const NOTE_TOO_LONG = `Keep the note to ${MAX_NOTE} characters.`;

/** In a save, `revision` is that of the stored note which this one replaces. */
export const noteSchema = z.object({
  revision: z.int().min(0),
  text: z
    .string()
    .max(MAX_NOTE, NOTE_TOO_LONG)
    .transform((typed) => typed.replaceAll("\0", "").toWellFormed()),
});

export type ClosingNote = z.infer<typeof noteSchema>;

/** `stored` is what the server now holds, which after a conflict is another tab's note. */
export type NoteReply = { outcome: "saved" | "conflict"; stored: ClosingNote };

/** An attempt that has ended still has its note, so that the last words typed before Start over are kept too. */
async function requireOwnIncident(db: Db, { userId, attemptId }: OwnedAttemptRef): Promise<void> {
  const [attempt] = await db
    .select()
    .from(attempts)
    .where(and(eq(attempts.id, attemptId), eq(attempts.userId, userId), isNull(attempts.sittingId)));
  if (!attempt || (await loadDraws(db, [attempt.variantId])).size === 0)
    throw new AppError("not-found", "You are practising no such incident.");
  await refuseClosed(db, userId, attempt.scenarioId);
}

/** The caller has checked who may see this attempt. */
export async function loadNote(db: Db, attemptId: string): Promise<ClosingNote> {
  const [note] = await db
    .select({ revision: closingNotes.revision, text: closingNotes.text })
    .from(closingNotes)
    .where(eq(closingNotes.attemptId, attemptId));
  return note ?? { revision: 0, text: "" };
}

export async function ownNote(db: Db, owned: OwnedAttemptRef): Promise<ClosingNote> {
  await requireOwnIncident(db, owned);
  return loadNote(db, owned.attemptId);
}

/** Sending the same again is harmless, and a late copy cannot replace a newer note. */
export async function saveNote(db: Db, options: OwnedAttemptRef & ClosingNote): Promise<NoteReply> {
  const { attemptId, revision, text } = options;
  const before = await ownNote(db, options);
  if (before.text !== text && before.revision === revision) {
    const next = { revision: revision + 1, text };
    const saved = await db
      .insert(closingNotes)
      .values({ attemptId, ...next })
      .onConflictDoUpdate({ target: closingNotes.attemptId, set: next, setWhere: eq(closingNotes.revision, revision) })
      .returning({ revision: closingNotes.revision });
    if (saved.length > 0) return { outcome: "saved", stored: next };
  }
  const stored = await loadNote(db, attemptId);
  return { outcome: stored.text === text ? "saved" : "conflict", stored };
}
