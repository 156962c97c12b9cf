import type { ReactElement } from "react";
import { type Fields, Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { LocalTime } from "@/app/_ui/local-time";
import { Section } from "@/app/_ui/page-parts";
import { addNoteAction } from "@/app/orgs/[org]/reports/[id]/actions";
import type { Note } from "@/lib/assessing/assessments/results/reviews";

export function Notes({ notes, fields }: { notes: Note[]; fields: Fields }): ReactElement {
  return (
    <Section title="Reviewers' notes">
      <div className="card divide-y">
        {notes.map(({ id, author, text, createdAt }) => (
          <div key={id} className="grid gap-1 px-4 py-3">
            <p className="leading-relaxed whitespace-pre-wrap wrap-anywhere">{text}</p>
            <p className="text-xs text-muted">
              {author ?? "A deleted account"} · <LocalTime at={createdAt} />
            </p>
          </div>
        ))}
        {notes.length === 0 && <p className="hidden p-4 text-muted print:block">None.</p>}
        <ActionForm key={notes.length} action={addNoteAction} className="grid gap-2 p-3 print:hidden">
          <Hidden fields={fields} />
          <textarea
            name="text"
            aria-label="A new note"
            placeholder="Managers see it, and reviewers who have submitted a scorecard. It is in the export."
            required
            maxLength={5000}
            rows={2}
            className="field h-auto py-2"
          />
          <FormProblem />
          <Submit className="button small justify-self-start">Add the note</Submit>
        </ActionForm>
      </div>
    </Section>
  );
}
