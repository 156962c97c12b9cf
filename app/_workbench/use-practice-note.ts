import { useEffect, useReducer, useState } from "react";
import { askServer, keepUnsent, keptUnsent } from "@/app/_saving/transport";
import { UnsentAnswers } from "@/app/_saving/unsent-answers";
import type { Saved } from "@/lib/assessing/sittings/protocol";
import { EMPTY_DRAFT } from "@/lib/engine/questions/draft";
import type { ClosingNote, NoteReply } from "@/lib/learning/attempts/closing-notes";

/** A practice note is saved as the only answer of its `UnsentAnswers`. */
export const NOTE = 1;

/** `answers` is undefined until there is a note to go on from. `problem` says why it could not be read. */
export type PracticeNote = { answers?: UnsentAnswers; problem?: string };

type Opened = PracticeNote & { read(): void; listeners: Set<() => void> };

const RETRY_MS = 3000;

/** By attempt. They outlive their component, so that a save goes on after a change of tab or of page. */
const opened = new Map<string, Opened>();

function asAnswer({ revision, text }: ClosingNote): Saved {
  return { revision, draft: { ...EMPTY_DRAFT, text }, flagged: false };
}

function open(attemptId: string): Opened {
  const path = `/api/attempts/${attemptId}/note`;
  const key = `gitproof.note.${attemptId}`;
  function changed(): void {
    for (const listener of note.listeners) listener();
  }
  const answers = new UnsentAnswers(
    {},
    {
      async send(_, { revision, draft }) {
        const { outcome, stored } = await askServer<NoteReply>(path, { revision, text: draft.text });
        return { outcome, stored: asAnswer(stored) };
      },
      keep: (_, answer) => keepUnsent(key, answer),
      changed,
      ended() {},
    },
  );
  function read(): void {
    askServer<ClosingNote>(path).then(
      (stored) => {
        note.answers = answers;
        answers.learn({ [NOTE]: asAnswer(stored) });
      },
      (error: Error) => {
        note.problem = error.message;
        changed();
        setTimeout(() => !note.answers && note.listeners.size > 0 && read(), RETRY_MS);
      },
    );
  }
  const kept = keptUnsent(key);
  const note: Opened = { answers: kept && answers, read, listeners: new Set() };
  if (kept) answers.edit(NOTE, kept);
  addEventListener("beforeunload", (event) => void (answers.settled || event.preventDefault()));
  opened.set(attemptId, note);
  return note;
}

/** The page does not bring the note with it, because Back shows a page as it was when it was first loaded. */
export function usePracticeNote(attemptId: string): PracticeNote {
  const [, changed] = useReducer((count: number) => count + 1, 0);
  const [shown, setShown] = useState<{ attemptId: string; note: Opened }>();
  useEffect(() => {
    const note = opened.get(attemptId) ?? open(attemptId);
    setShown({ attemptId, note });
    note.listeners.add(changed);
    note.read();
    // Another tab may have changed it.
    addEventListener("focus", note.read);
    return () => {
      note.listeners.delete(changed);
      removeEventListener("focus", note.read);
    };
  }, [attemptId]);
  return shown?.attemptId === attemptId ? shown.note : {};
}
