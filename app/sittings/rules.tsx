import type { ReactElement, ReactNode } from "react";
import { WHAT_AN_INCIDENT_IS } from "@/app/scenarios/incident-words";
import type { Spec } from "@/lib/assessing/assessments/spec";
import type { Counts } from "@/lib/engine/content/blueprint";

// What a page says of a sitting before it starts.

/** Shown by the start button. An incident can take some seconds to build and prove. */
export const PREPARING = "Getting it ready. This uses none of your time.";

const SCORING = {
  "all-or-nothing": "earns its points when all of its goals are met.",
  partial: "earns part of its points for each goal that you meet, but none if you break something under “Keep”.",
};

/** For `Stats`, without the kinds that there are none of. */
export function countStats({ questions, scenarios, incidents }: Counts): [string, number][] {
  return Object.entries({ Questions: questions, Scenarios: scenarios, Incidents: incidents }).filter(([, n]) => n > 0);
}

type Props = { credit?: Spec["credit"]; counts?: Counts; children?: ReactNode };

/** The rules of every sitting. `children` are extra list items. */
export function Rules({ credit = "all-or-nothing", counts, children }: Props): ReactElement {
  const { scenarios = 0, incidents = 0 } = counts ?? {};
  const task = incidents === 0 ? "A scenario" : scenarios === 0 ? "An incident" : "A scenario or an incident";
  return (
    <ul className="list-disc space-y-1.5 pl-5 leading-relaxed text-muted">
      <li>
        The clock starts when you do, and keeps running if you close the page. When it ends, what is saved is graded.
      </li>
      <li>Each answer is saved as you give it. You can flag an item, move on and come back.</li>
      {incidents > 0 && (
        <li>{`${WHAT_AN_INCIDENT_IS} Goals that would give the cause away are not shown, but they count.`}</li>
      )}
      <li>{`There are no hints or verdicts until the end. ${task} ${SCORING[credit]}`}</li>
      {children}
    </ul>
  );
}
