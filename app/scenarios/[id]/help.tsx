import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { db } from "@/app/_server/context";
import { ActionButton } from "@/app/_ui/action-button";
import { LessonLink } from "@/app/_ui/lesson-link";
import { Markdown } from "@/app/_ui/markdown";
import { solutionsAction } from "@/app/_workbench/actions";
import { AnotherVariant } from "@/app/_workbench/another-variant";
import { PracticeNoteText } from "@/app/_workbench/closing-note";
import { HintList } from "@/app/_workbench/hint-list";
import { NoteAndCause } from "@/app/_workbench/note-and-cause";
import { OwnFindings } from "@/app/_workbench/own-findings";
import { BesideOwnRoute } from "@/app/_workbench/own-route";
import { count } from "@/lib/base/wording";
import { usualFirst } from "@/lib/engine/content/scenario";
import type { Attempt } from "@/lib/learning/attempts/attempts";
import type { Help } from "@/lib/learning/attempts/help";
import { revealedHints } from "@/lib/learning/attempts/hints";
import type { StoredVariant } from "@/lib/learning/attempts/variants";
import { hasPassed } from "@/lib/learning/attempts/verdicts";
import { FoldedSolutions, leadingTitle, ModelSolution } from "./solutions";

type Props = { attempt: Attempt; variant: StoredVariant; help: Help };

function HelpUsed({ hints, rewinds, solutions }: Help): ReactElement {
  return (
    <p className="text-xs text-muted">
      {`Recorded with this attempt: ${count(hints, "hint")}, ${count(rewinds, "rewind")}, solutions ${solutions ? "seen" : "not seen"}.`}
    </p>
  );
}

export async function Hints({ attempt, help }: Props): Promise<ReactElement> {
  const hints = (await revealedHints(db(), attempt)).map(({ number, text }) => ({
    number,
    text: <Markdown className="text-[13.5px]">{text}</Markdown>,
  }));
  return (
    <>
      <HintList attemptId={attempt.id} hints={hints} />
      <HelpUsed {...help} />
    </>
  );
}

function Cause({ cause }: { cause: string }): ReactElement {
  return (
    <section aria-label="The true cause" className="grid grid-cols-1 gap-1.5 rounded-md border p-3">
      <h2 className="eyebrow">The true cause</h2>
      <Markdown className="text-[13.5px]">{cause}</Markdown>
    </section>
  );
}

function invitation({ passed, incident }: { passed: boolean; incident: boolean }): string {
  if (passed)
    return incident
      ? "The debrief shows the way from the symptom to this cause, and the usual solution beside your own commands."
      : "You have passed this. Compare your commands with the usual solution, and see the other ways to do it.";
  const contents = incident
    ? "the true cause, how to find it, and the usual solution beside your own commands"
    : "the usual solution beside your own commands, the idea behind it, and other solutions";
  return `The debrief shows ${contents}. You can still finish afterwards. The attempt will record that you saw them.`;
}

/** `passed` is whether any attempt at the scenario has. */
export async function Debrief({ attempt, variant, help, ...ever }: Props & { passed: boolean }): Promise<ReactElement> {
  const { id: attemptId, startedAt } = attempt;
  const { definition } = variant;
  const cause = definition.incident?.drawn?.cause;
  // Each variant of an incident has its own cause, which a pass of another one has not earned.
  const passed = cause ? await hasPassed(db(), attempt) : ever.passed;
  if (!help.solutions) {
    return (
      <>
        {passed && cause && <Cause cause={cause} />}
        <p className="text-muted">{invitation({ passed, incident: Boolean(cause) })}</p>
        <ActionButton action={solutionsAction} fields={{ attemptId }} className="button w-full">
          {passed ? "Show the debrief" : "Give up and show the solutions"}
        </ActionButton>
      </>
    );
  }
  const [usual, ...others] = usualFirst(definition, variant.solutions);
  const idea = (
    <section className="grid grid-cols-1 gap-2">
      <h2 className="eyebrow">{cause ? "From the symptom to the cause" : "The idea behind it"}</h2>
      <Markdown className="text-[13.5px]">{definition.debrief}</Markdown>
      <LessonLink pack={await practicePack()} item={definition} className="text-[13.5px]" />
    </section>
  );
  return (
    <>
      {cause && (
        <NoteAndCause
          whose="Your"
          note={<PracticeNoteText attemptId={attemptId} />}
          cause={<Markdown className="text-[13.5px]">{cause}</Markdown>}
        />
      )}
      {cause && idea}
      <BesideOwnRoute attemptId={attemptId}>
        <section className="grid grid-cols-1 gap-1.5">
          <h2 className="eyebrow">{leadingTitle(definition)}</h2>
          {usual && <ModelSolution {...usual} />}
        </section>
      </BesideOwnRoute>
      {!cause && idea}
      {others.length > 0 && (
        <section className="grid grid-cols-1 gap-1.5">
          <h2 className="eyebrow">Other solutions</h2>
          <FoldedSolutions solutions={others} />
        </section>
      )}
      <OwnFindings attemptId={attemptId} startedAt={startedAt} />
      {cause && !passed && <AnotherVariant className="justify-self-start" />}
      <HelpUsed {...help} />
    </>
  );
}
