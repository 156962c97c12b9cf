import type { ReactElement } from "react";
import { type Fields, Hidden } from "@/app/_ui/action-button";
import { ActionForm, FormProblem, Submit } from "@/app/_ui/action-form";
import { formatDuration } from "@/app/_ui/dates";
import { LocalTime } from "@/app/_ui/local-time";
import { Section } from "@/app/_ui/page-parts";
import type { StoredFact } from "@/lib/assessments/facts";
import type { Note } from "@/lib/regrading/opinions";
import { count } from "@/lib/wording";
import { addNoteAction } from "../actions";
import { face } from "./timeline";

function inWords({ kind, amount }: StoredFact): string {
  if (kind === "paste") return `Pasted ${count(amount, "character")}`;
  return `${kind === "away" ? "Came back from another window" : "The page was closed or offline"}, after ${formatDuration(amount)}`;
}

export function Observed({ facts, startedAt }: { facts: StoredFact[]; startedAt: Date }): ReactElement {
  const [pastes, away] = [facts.filter(({ kind }) => kind === "paste"), facts.filter(({ kind }) => kind === "away")];
  const total = (some: StoredFact[]): number => some.reduce((sum, { amount }) => sum + amount, 0);
  return (
    <Section title="Pastes and time away">
      <div className="card grid gap-2 p-4">
        <p>{`${count(pastes.length, "paste")}, of ${count(total(pastes), "character")} in all. Away ${count(away.length, "time")}, for ${formatDuration(total(away))}.`}</p>
        <p className="text-xs leading-normal text-muted">
          These are for you to weigh, and are in no score. People paste commit ids, and leave the page to read a manual
          or to use their own Git. The browser reports them, so their absence proves nothing either.
        </p>
        {facts.length > 0 && (
          <details>
            <summary className="text-muted">Each of them</summary>
            <ol className="mt-2 grid gap-1 text-[13px]">
              {facts.map((fact) => (
                <li key={fact.id}>
                  <span className="mr-2 font-mono text-xs text-muted">
                    {face(fact.createdAt.getTime() - startedAt.getTime())}
                  </span>
                  {`${inWords(fact)}${fact.position ? `, on item ${fact.position}` : ""}`}
                </li>
              ))}
            </ol>
          </details>
        )}
      </div>
    </Section>
  );
}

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
            placeholder="Other managers see it, and it is in the export."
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
