import { Check, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Spinner } from "@/app/_ui/feedback";
import type { UnsentAnswers } from "./unsent-answers";

export function SaveStatus({ answers, conflicted }: { answers: UnsentAnswers; conflicted: boolean }): ReactElement {
  const trouble = !answers.settled && (answers.problem !== undefined || conflicted);
  return (
    <span
      data-testid="save-status"
      className={`flex shrink-0 items-center gap-1 text-xs ${trouble ? "text-bad" : "text-muted"}`}
    >
      {answers.settled ? (
        <Check size={14} aria-hidden />
      ) : trouble ? (
        <TriangleAlert size={14} aria-hidden />
      ) : (
        <Spinner />
      )}
      {answers.settled ? "Saved" : trouble ? "Not saved" : "Saving…"}
    </span>
  );
}

export function SaveProblems({ answers, conflicts }: { answers: UnsentAnswers; conflicts: number[] }): ReactNode {
  const strip = "flex shrink-0 flex-wrap items-center gap-2 border-b bg-warn/10 px-4 py-2 text-warn";
  return (
    <>
      {answers.problem && !answers.settled && (
        <p role="alert" className={strip}>
          {answers.problem} Your answers are kept in this browser, and will be sent again. You can continue.
        </p>
      )}
      {conflicts.map((position) => (
        <div key={position} role="alert" className={strip}>
          <p className="mr-auto">Another tab saved a different answer to item {position}.</p>
          <button type="button" className="button small text-ink" onClick={() => answers.resolve(position, "mine")}>
            Keep this one
          </button>
          <button type="button" className="button small text-ink" onClick={() => answers.resolve(position, "theirs")}>
            Use the other
          </button>
        </div>
      ))}
    </>
  );
}
