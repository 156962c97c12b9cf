import type { ReactNode } from "react";
import { longestMinutes } from "@/lib/assessing/assessments/rows";
import { type EditorProps, poolFor } from "./draw-rows";

/** Only an incident says how long it takes, so without one there is too little to warn from. */
export function TimeWarning({ spec, choices }: Omit<EditorProps, "change">): ReactNode {
  const rows = [
    ...spec.items.map(({ id }) => ({ count: 1, pool: choices.entries.filter((entry) => entry.id === id) })),
    ...spec.draws.map((draw) => ({ count: draw.count || 0, pool: poolFor(choices, spec, draw) })),
  ];
  const needed = longestMinutes(rows);
  const hasIncident = rows.some(({ pool }) => pool.some(({ what }) => what === "incident"));
  if (!hasIncident || !(spec.minutes < needed)) return null;
  return (
    <p role="status" className="font-medium text-warn">
      {`These items can take about ${needed} minutes, and the limit is ${spec.minutes}. Allow more time, or use fewer incidents.`}
    </p>
  );
}
