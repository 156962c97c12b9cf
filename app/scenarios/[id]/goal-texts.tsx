import type { ReactElement } from "react";
import { ActionButton } from "@/app/_ui/action-button";
import { LessonLink } from "@/app/_ui/lesson-link";
import { Lead } from "@/app/_ui/markdown";
import { hiddenGoalsAction } from "@/app/_workbench/actions";
import type { GoalText } from "@/app/_workbench/goals";
import type { Pack } from "@/lib/engine/content/pack";
import type { Definition } from "@/lib/engine/content/scenario";
import { topicOfKey } from "@/lib/engine/content/syllabus";
import { type Disclosure, MERGED_GOAL, shownGoals } from "@/lib/engine/grading/shown-goals";

function HiddenGoalsNote({ attemptId }: { attemptId: string | undefined }): ReactElement {
  return (
    <div className="grid grid-cols-1 gap-1 text-xs leading-normal">
      <p className="text-muted">The details are hidden, because they would give the cause away.</p>
      {attemptId && (
        <ActionButton action={hiddenGoalsAction} fields={{ attemptId }} className="link flex gap-1.5 text-left">
          Show them (counts as a hint)
        </ActionButton>
      )}
    </div>
  );
}

type Options = { pack: Pack; definition: Definition; disclosure: Disclosure; attemptId: string | undefined };

/** The goals as the browser gets them: without their checks, and each with the lesson to show if it is missed. */
export function goalTexts({ pack, definition, disclosure, attemptId }: Options): GoalText[] {
  return shownGoals(definition, disclosure).map(({ id, role, text, topic, after }) => ({
    id,
    role,
    text: <Lead>{text}</Lead>,
    added: after !== undefined,
    ...(id === MERGED_GOAL.id
      ? { note: <HiddenGoalsNote attemptId={attemptId} /> }
      : { lesson: <LessonLink pack={pack} item={topic ? topicOfKey(topic) : definition} className="text-xs" /> }),
  }));
}
