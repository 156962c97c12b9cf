import type { ReactElement } from "react";
import { Code } from "@/app/_ui/code";
import { Markdown } from "@/app/_ui/markdown";
import { NoteAndCause, NoteText } from "@/app/_workbench/note-and-cause";
import type { TaskIncident } from "@/lib/assessing/assessments/results/tasks";

export function DrawnLine({ base, fault }: { base: string; fault: string }): ReactElement {
  return (
    <p className="text-xs text-muted">
      Fault <Code>{fault}</Code> in <Code>{base}</Code>
    </p>
  );
}

export function IncidentReport({ note, drawn }: TaskIncident): ReactElement {
  const cause = drawn ? (
    <>
      <Markdown className="text-[13.5px]">{drawn.cause}</Markdown>
      <DrawnLine {...drawn} />
    </>
  ) : (
    <p className="text-muted">It is not shown here, because it is the answer.</p>
  );
  return (
    <NoteAndCause
      whose="Their"
      heading="h4"
      note={<NoteText text={note} blank="They wrote no note." />}
      cause={cause}
    />
  );
}
