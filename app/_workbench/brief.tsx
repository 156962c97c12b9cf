import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from "react";
import { Scroller } from "@/app/_ui/scroller";
import type { GoalText } from "./goals";

export type BriefContent = {
  story: ReactNode;
  goals: GoalText[];
  /** An incident's closing note. */
  note?: ReactNode;
  questions: ReactNode;
  hints: ReactNode;
  debrief: ReactNode;
};

const TABS = ["Task", "Hints", "Debrief"] as const;
export type Tab = (typeof TABS)[number];

type Props = { content: BriefContent; tab: Tab; onTab: (tab: Tab) => void; children: ReactNode };

/** The left column. `children` is the list of goals. */
export function Brief({ content, tab, onTab, children }: Props): ReactElement {
  const id = useId();
  const body = "relative grid flex-1 grid-cols-1 content-start gap-5 p-4";
  if (content.goals.length === 0) return <Scroller className={body}>{content.story}</Scroller>;

  function move(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[event.key];
    const next = step && TABS[(TABS.indexOf(tab) + step) % TABS.length];
    if (!next) return;
    onTab(next);
    document.getElementById(id + next)?.focus();
  }

  return (
    <>
      <div
        role="tablist"
        aria-label="About this scenario"
        onKeyDown={move}
        className="flex h-9 shrink-0 gap-4 border-b px-4"
      >
        {TABS.map((name) => (
          <button
            key={name}
            id={id + name}
            type="button"
            role="tab"
            aria-selected={name === tab}
            tabIndex={name === tab ? 0 : -1}
            onClick={() => onTab(name)}
            className="-mb-px border-b-2 border-transparent text-[13px] font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {name}
          </button>
        ))}
      </div>
      <Scroller key={tab} role="tabpanel" aria-labelledby={id + tab} className={body}>
        {tab === "Task" && (
          <>
            {content.story}
            {children}
            {content.note}
            {content.questions}
          </>
        )}
        {tab === "Hints" && content.hints}
        {tab === "Debrief" && (
          <>
            {content.debrief}
            {content.questions}
          </>
        )}
      </Scroller>
    </>
  );
}
