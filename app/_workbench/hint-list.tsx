"use client";

import { History } from "lucide-react";
import { type ReactElement, type ReactNode, use, useEffect, useRef, useState } from "react";
import { ActionButton } from "@/app/_ui/action-button";
import { TextWithCode } from "@/app/_ui/text-with-code";
import type { Harm, HintStanding } from "@/lib/learning/attempts/hints";
import { hintAction, hintStandingAction } from "./actions";
import { rewindTo } from "./rewind";
import { SessionContext } from "./session-context";

type Props = { attemptId: string; hints: { number: number; text: ReactNode }[] };

/** Asks again whenever the workspace changes. Until the server has answered, every hint is shown as applying. */
function useStanding(attemptId: string, revealed: number): HintStanding | undefined {
  const { view, verdict } = use(SessionContext) ?? {};
  const [standing, setStanding] = useState<HintStanding>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the answer depends on all of these, though the request does not
  useEffect(() => {
    let current = true;
    hintStandingAction({ attemptId }).then(
      (answer) => current && setStanding("error" in answer ? undefined : answer),
      () => current && setStanding(undefined),
    );
    return () => {
      current = false;
    };
  }, [attemptId, revealed, view, verdict?.grade, verdict?.stale]);
  return standing;
}

function HarmReport({ attemptId, harm: { message, step } }: { attemptId: string; harm: Harm }): ReactElement {
  const session = use(SessionContext);
  return (
    <div className="grid grid-cols-1 gap-2 rounded-md border border-bad/40 bg-bad/5 p-2.5 text-[13px]">
      {message && (
        <p>
          <TextWithCode>{message}</TextWithCode>
        </p>
      )}
      {step && session ? (
        <>
          <button
            type="button"
            disabled={session.status === "connecting"}
            onClick={() => rewindTo(session, attemptId, step)}
            className="button h-auto w-full flex-wrap py-1.5 whitespace-normal"
          >
            <History size={14} aria-hidden /> Rewind to before{" "}
            <span translate="no" className="line-clamp-3 font-mono text-xs whitespace-pre-wrap wrap-anywhere">
              {step.commands}
            </span>
          </button>
          <p className="text-xs text-muted">
            This also undoes what you did after it. You can repair it with Git instead, or continue if this is a step in
            your plan.
          </p>
        </>
      ) : (
        <p className="text-xs text-muted">
          The state before this is no longer kept. Repair it with Git, or start over.
        </p>
      )}
    </div>
  );
}

function lastWords({ solved, harm }: HintStanding): string {
  if (solved) return "Every goal is met, so you need no more hints.";
  if (harm) return "The other hints continue when this is repaired.";
  return "There are no more hints for the repository as it is now. There may be more after your next command.";
}

export function HintList({ attemptId, hints }: Props): ReactElement {
  const standing = useStanding(attemptId, hints.length);
  const end = useRef<HTMLDivElement>(null);
  const shownHarm = standing?.harm?.hint;
  useEffect(() => {
    if (hints.length > 0 || shownHarm) end.current?.scrollIntoView({ block: "nearest" });
  }, [hints.length, shownHarm]);
  return (
    <>
      {hints.length === 0 && (
        <p className="text-muted">
          Each hint fits the repository as it is now, and tells you a little more than the last.
        </p>
      )}
      <div aria-live="polite" className="grid grid-cols-1 gap-5 empty:hidden">
        {hints.map(({ number, text }, nth) =>
          standing && nth < standing.revealed && !standing.applying.includes(number) ? (
            <details key={number} className="text-muted">
              <summary className="cursor-pointer text-xs">
                <span className="eyebrow">Hint {nth + 1}</span> does not apply now
              </summary>
              <div className="mt-1.5">{text}</div>
            </details>
          ) : (
            <section key={number} className="grid grid-cols-1 gap-1.5">
              <h2 className="eyebrow">Hint {nth + 1}</h2>
              {text}
              {standing?.harm?.hint === number && <HarmReport attemptId={attemptId} harm={standing.harm} />}
            </section>
          ),
        )}
      </div>
      <div ref={end} className="scroll-my-4">
        {standing?.more === false ? (
          <p className="text-[13px] text-muted">{lastWords(standing)}</p>
        ) : (
          <ActionButton action={hintAction} fields={{ attemptId, number: hints.length + 1 }} className="button w-full">
            {hints.length === 0 ? "Show a hint" : "Show the next hint"}
          </ActionButton>
        )}
        {standing?.unchecked && (
          <p className="mt-2 text-xs text-muted">
            In this task you must find something. So press Check first, to get a hint that fits your progress.
          </p>
        )}
      </div>
    </>
  );
}
