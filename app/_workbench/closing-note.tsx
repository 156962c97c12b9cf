"use client";

import { type ReactElement, type ReactNode, useId } from "react";
import { SaveStatus } from "@/app/_saving/save-status";
import { TYPING_MS } from "@/app/_saving/transport";
import type { UnsentAnswers } from "@/app/_saving/unsent-answers";
import { Problem, Spinner } from "@/app/_ui/feedback";
import { MAX_NOTE } from "@/lib/engine/questions/draft";
import { NoteText } from "./note-and-cause";
import { NOTE, type PracticeNote, usePracticeNote } from "./use-practice-note";

/** The length is shown once this share of the limit is used. */
const COUNTED_FROM = 0.8;

type Props = { answers: UnsentAnswers; position: number; status?: ReactNode; children?: ReactNode };

/** The note that ends an incident. A sitting shows how its saves stand at the top of the page, so it needs only this. */
export function ClosingNote({ answers, position, status, children }: Props): ReactElement {
  const id = useId();
  const { draft } = answers.answer(position);
  const { length } = draft.text;
  return (
    <section className="mt-1 grid grid-cols-1 gap-2">
      <div className="flex items-center justify-between gap-2">
        <h2 className="eyebrow">
          <label htmlFor={id}>Closing note</label>
        </h2>
        {status}
      </div>
      <textarea
        id={id}
        aria-describedby={`${id}-about`}
        rows={5}
        maxLength={MAX_NOTE}
        value={draft.text}
        placeholder="What was wrong, how you found it, and what you changed."
        onChange={({ target }) => answers.edit(position, { draft: { ...draft, text: target.value } }, TYPING_MS)}
        className="field h-auto max-h-80 min-h-28 py-2 leading-normal field-sizing-content sm:text-[13.5px]"
      />
      <p id={`${id}-about`} className="text-xs leading-normal text-muted">
        Say what happened, as you would to your team. It saves by itself, and is not scored.{" "}
        <span role="status" className={length >= MAX_NOTE ? "font-medium text-warn" : ""}>
          {length >= MAX_NOTE && `It is full, at ${MAX_NOTE} characters.`}
        </span>
        {length >= MAX_NOTE * COUNTED_FROM && length < MAX_NOTE && `${length} of ${MAX_NOTE} characters.`}
      </p>
      {answers.state(position) === "conflict" && (
        <div role="alert" className="grid grid-cols-1 gap-2 rounded-md bg-warn/10 p-2.5 text-[13px]">
          <p className="font-medium text-warn">Another tab saved a different note:</p>
          <NoteText text={answers.stored(position).draft.text} blank="It is empty." />
          <div className="flex flex-wrap gap-2">
            <button type="button" className="button small" onClick={() => answers.resolve(position, "mine")}>
              Keep what I typed here
            </button>
            <button type="button" className="button small" onClick={() => answers.resolve(position, "theirs")}>
              Use the other tab's
            </button>
          </div>
        </div>
      )}
      {children}
    </section>
  );
}

function Unread({ problem }: PracticeNote): ReactElement {
  if (problem) return <Problem>{`Your closing note could not be loaded. ${problem}`}</Problem>;
  return (
    <p className="flex items-center gap-2 text-muted">
      <Spinner /> Loading your note…
    </p>
  );
}

export function PracticeClosingNote({ attemptId }: { attemptId: string }): ReactElement {
  const { answers, problem } = usePracticeNote(attemptId);
  if (!answers) return <Unread problem={problem} />;
  const state = answers.state(NOTE);
  const begun = state !== "saved" || answers.stored(NOTE).revision > 0;
  const status = begun && <SaveStatus answers={answers} conflicted={state === "conflict"} />;
  return (
    <ClosingNote answers={answers} position={NOTE} status={status}>
      {state === "failed" && (
        <Problem>{`${answers.problem} Your note is kept in this browser, and will be sent again.`}</Problem>
      )}
    </ClosingNote>
  );
}

/** The note as it stands, to be read in the debrief. */
export function PracticeNoteText({ attemptId }: { attemptId: string }): ReactElement {
  const { answers, problem } = usePracticeNote(attemptId);
  if (!answers) return <Unread problem={problem} />;
  return <NoteText text={answers.answer(NOTE).draft.text} blank="You have written no note. It goes under Task." />;
}
