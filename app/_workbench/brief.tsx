import { type ReactElement, type ReactNode, useId } from "react";
import { Scroller } from "@/app/_ui/scroller";
import type { GoalText } from "./goals";
import { Tabs } from "./tabs";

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

  return (
    <>
      <Tabs id={id} label="About this scenario" names={TABS} chosen={tab} onChoose={onTab} />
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
