import type { ReactElement } from "react";
import { Lead } from "@/app/_ui/markdown";
import type { Terms } from "@/lib/assessing/sittings/terms";
import type { Goal } from "@/lib/engine/content/scenario-parts";
import { groupGoals } from "./goal-groups";

const SCORING = {
  partial: { Goals: "Each goal that you meet earns part of the points.", Keep: "Break one, and this task scores 0." },
  "all-or-nothing": { Goals: "You earn the points only if you meet them all.", Keep: "These must still be true." },
};

/** A scenario's goals during a sitting, where nothing is ticked. */
export function StatedGoals({ goals: all, terms }: { goals: Goal[]; terms: Terms }): ReactElement[] {
  return groupGoals(all).map(({ title, goals }) => (
    <section key={title} className="mt-2 grid grid-cols-1 gap-2">
      <h3 className="eyebrow">{title}</h3>
      <ul aria-label={title} className="list-disc space-y-2 pl-5 text-[13.5px] leading-normal">
        {/* A key is sent to the browser, and a goal's id can name the technique. */}
        {[...goals.entries()].map(([at, { text }]) => (
          <li key={at}>
            <Lead>{text}</Lead>
          </li>
        ))}
      </ul>
      {(goals.length > 1 || title === "Keep") && (
        <p className="text-xs text-muted">{SCORING[terms.credit ?? "all-or-nothing"][title]}</p>
      )}
    </section>
  ));
}
