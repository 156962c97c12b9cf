"use client";

import "@/app/_ui/zod-without-eval";
import { ArrowLeft, ArrowRight, Flag } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Shortcuts } from "@/app/_question/shortcuts";
import { SaveProblems, SaveStatus } from "@/app/_saving/save-status";
import { takeFocus } from "@/app/_ui/focus";
import { ClosingNote } from "@/app/_workbench/closing-note";
import { PlainBench } from "@/app/_workbench/plain-bench";
import type { HeartbeatReply } from "@/lib/assessing/sittings/protocol";
import { AnswerFields } from "./answer-fields";
import { Clock } from "./clock";
import { Navigator } from "./navigator";
import type { RoomItem } from "./room-item";
import { Summary } from "./summary";
import { type LiveSitting, useSitting } from "./use-sitting";

type Props = {
  id: string;
  title: string;
  items: RoomItem[];
  start: number;
  initial: HeartbeatReply;
  observed: boolean;
};
type ItemProps = { live: LiveSitting; item: RoomItem; total: number; onGo: (position: number) => void };

function ItemButtons({ live: { answers }, item: { position }, total, onGo }: ItemProps): ReactElement {
  const { flagged } = answers.answer(position);
  return (
    <div className="flex gap-2">
      <button
        type="button"
        aria-label="Previous"
        data-key="p"
        disabled={position === 1}
        className="button"
        onClick={() => onGo(position - 1)}
      >
        <ArrowLeft size={15} aria-hidden />
      </button>
      <button
        type="button"
        data-key="f"
        aria-pressed={flagged}
        className="button"
        onClick={() => answers.edit(position, { flagged: !flagged })}
      >
        <Flag size={15} className={flagged ? "fill-warn text-warn" : ""} aria-hidden /> Flag
      </button>
      <button type="button" data-key="enter" className="button primary ml-auto" onClick={() => onGo(position + 1)}>
        {position < total ? "Next" : "To the summary"} <ArrowRight size={15} aria-hidden />
      </button>
    </div>
  );
}

function ItemPane(props: ItemProps): ReactElement {
  const { live, item, total } = props;
  const { position, input } = item;
  const heading = `${position} of ${total} · ${item.section}`;
  if (input.kind === "scenario") {
    return (
      <PlainBench
        attemptId={input.attemptId}
        takesPushes={input.takesPushes}
        stage={input.stage}
        footer={<ItemButtons {...props} />}
        onSaved={(saved) => live.noteSaved(position, saved)}
      >
        <p className="eyebrow text-accent">{heading}</p>
        {item.body}
        <p className="mt-2 text-xs text-muted">
          Its final state is graded at the end. Your work is saved at each prompt.
        </p>
        {input.takesNote && <ClosingNote answers={live.answers} position={position} />}
      </PlainBench>
    );
  }
  const { draft } = live.answers.answer(position);
  return (
    <article className="page grid max-w-3xl grid-cols-1 gap-5">
      <h2 ref={takeFocus} tabIndex={-1} className="eyebrow -mb-2 text-accent outline-none">
        {heading}
      </h2>
      {item.body}
      <AnswerFields
        input={input}
        draft={draft}
        onEdit={(change, delayMs) => live.answers.edit(position, { draft: { ...draft, ...change } }, delayMs)}
      />
      <ItemButtons {...props} />
      <div className="text-xs text-muted">
        <Shortcuts>
          <kbd translate="no">1</kbd>–<kbd translate="no">8</kbd> choose · <kbd translate="no">Enter</kbd> next, or in a
          text <kbd translate="no">Ctrl+Enter</kbd> · <kbd translate="no">P</kbd> previous · <kbd translate="no">F</kbd>{" "}
          flag
        </Shortcuts>
      </div>
    </article>
  );
}

/** A live sitting. The position after the last item shows the summary. */
export function Room({ id, title, items, start, initial, observed }: Props): ReactElement {
  const [at, setAt] = useState(start);
  const item = items[at - 1];
  const live = useSitting({ id, initial, observed, viewing: item ? at : null });
  const conflicts = items
    .map(({ position }) => position)
    .filter((position) => live.answers.state(position) === "conflict");
  function go(position: number): void {
    setAt(position);
    scrollTo(0, 0);
  }
  return (
    <>
      <div data-focused className="sticky top-0 z-30 shrink-0 bg-panel">
        <div className="flex items-center gap-2 px-4 pt-1.5 sm:gap-3">
          <h1 className="mr-auto truncate font-semibold">{title}</h1>
          <SaveStatus answers={live.answers} conflicted={conflicts.length > 0} />
          <Clock live={live} />
          <button type="button" className="button small" onClick={() => go(items.length + 1)}>
            Finish
          </button>
        </div>
        <Navigator live={live} items={items} at={at} onGo={go} />
        <SaveProblems answers={live.answers} conflicts={conflicts} />
      </div>
      {item ? (
        <ItemPane key={at} live={live} item={item} total={items.length} onGo={go} />
      ) : (
        <Summary id={id} live={live} items={items} onGo={go} />
      )}
    </>
  );
}
