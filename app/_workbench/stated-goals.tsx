import type { ReactElement } from "react";
import { Lead } from "@/app/_ui/markdown";
import type { Terms } from "@/lib/assessing/sittings/terms";
import { FURTHER_GOALS, type ShownGoal } from "@/lib/engine/grading/shown-goals";
import { AddedMark } from "./added-mark";
import { groupGoals } from "./goal-groups";

const SCORING = {
  partial: { Goals: "Each goal that you meet earns part of the points.", Keep: "Break one, and this task scores 0." },
  "all-or-nothing": { Goals: "You earn the points only if you meet them all.", Keep: "These must still be true." },
};

/** `further` is whether the scenario also has hidden goals. */
type Props = { goals: ShownGoal[]; further: boolean; terms: Terms };

/** A scenario's goals during a sitting, where nothing is ticked. */
export function StatedGoals({ goals: all, further, terms }: Props): ReactElement[] {
  const groups = groupGoals(all);
  // Every aim may be hidden.
  if (further && groups[0]?.title !== "Goals") groups.unshift({ title: "Goals", goals: [] });
  return groups.map(({ title, goals }) => (
    <section key={title} className="mt-2 grid grid-cols-1 gap-2">
      <h3 className="eyebrow">{title}</h3>
      <ul aria-label={title} className="list-disc space-y-2 pl-5 text-[13.5px] leading-normal">
        {/* A key is sent to the browser, and a goal's id can name the technique. */}
        {[...goals.entries()].map(([at, { text, after }]) => (
          <li key={at}>
            {after && <AddedMark />}
            <Lead>{text}</Lead>
          </li>
        ))}
        {further && title === "Goals" && <li>{FURTHER_GOALS}</li>}
      </ul>
      {(goals.length > 1 || further || title === "Keep") && (
        <p className="text-xs text-muted">{SCORING[terms.credit ?? "all-or-nothing"][title]}</p>
      )}
    </section>
  ));
}
