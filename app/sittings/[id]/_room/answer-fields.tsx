import { type ReactElement, type ReactNode, useState } from "react";
import { AnswerAloud } from "@/app/_question/aloud/on-demand";
import { CommandField } from "@/app/_question/command-field";
import { Options } from "@/app/_question/options";
import { StepSorter } from "@/app/_question/step-sorter";
import { TYPING_MS } from "@/app/_saving/transport";
import { focusWithKeyboard } from "@/app/_ui/focus";
import type { Draft } from "@/lib/engine/questions/draft";
import { MAX_OPEN_ANSWER } from "@/lib/engine/questions/draft";
import type { Aloud, Input } from "./room-item";

type Props = { input: Input; draft: Draft; onEdit: (change: Partial<Draft>, delayMs?: number) => void };

/** The length of a spoken answer changes every second. */
const SPEAKING_MS = 2000;

function TextAnswer({
  label,
  text,
  onType,
}: {
  label: ReactNode;
  text: string;
  onType: (text: string) => void;
}): ReactElement {
  return (
    <label className="grid gap-2">
      {label}
      <textarea
        ref={focusWithKeyboard}
        rows={7}
        maxLength={MAX_OPEN_ANSWER}
        value={text}
        onChange={({ target }) => onType(target.value)}
        className="field h-auto py-2 leading-relaxed"
      />
    </label>
  );
}

/** As in an interview, the follow-up comes after the first answer. */
function OpenAnswerFields({
  followUp,
  aloud,
  draft,
  onEdit,
}: Omit<Props, "input"> & { followUp: ReactNode; aloud?: Aloud }): ReactElement {
  const [asked, setAsked] = useState(Boolean(draft.followUp || draft.followUpSpoken));
  return (
    <>
      <TextAnswer
        label={<span className="text-muted">Your answer, in your own words.</span>}
        text={draft.text}
        onType={(text) => onEdit({ text }, TYPING_MS)}
      />
      {aloud && <AnswerAloud {...aloud} spoken={draft.spoken} onChange={(spoken) => onEdit({ spoken }, SPEAKING_MS)} />}
      {followUp && !asked && (
        <button type="button" data-key="enter" className="button justify-self-start" onClick={() => setAsked(true)}>
          Hear the follow-up
        </button>
      )}
      {followUp && asked && (
        <TextAnswer
          label={
            <span className="text-[15px] leading-relaxed">
              <strong>Follow-up.</strong> {followUp}
            </span>
          }
          text={draft.followUp ?? ""}
          onType={(text) => onEdit({ followUp: text }, TYPING_MS)}
        />
      )}
      {followUp && asked && aloud && (
        <AnswerAloud
          {...aloud}
          label="Answer the follow-up aloud"
          spoken={draft.followUpSpoken}
          onChange={(followUpSpoken) => onEdit({ followUpSpoken }, SPEAKING_MS)}
        />
      )}
    </>
  );
}

export function AnswerFields({ input, draft, onEdit }: Props): ReactNode {
  const picking = { picked: draft.picked, onPick: (picked: number[]) => onEdit({ picked }) };
  if (input.kind === "options") return <Options {...input} {...picking} />;
  if (input.kind === "steps") return <StepSorter steps={input.steps} {...picking} />;
  if (input.kind === "words")
    return <OpenAnswerFields followUp={input.followUp} aloud={input.aloud} draft={draft} onEdit={onEdit} />;
  return <CommandField value={draft.text} onChange={({ target }) => onEdit({ text: target.value }, TYPING_MS)} />;
}
