import type { ReactElement } from "react";
import { LocalTime } from "@/app/_ui/local-time";
import { Section } from "@/app/_ui/page-parts";
import { DecisionBadges } from "@/app/panel/badges";
import { Scorecards } from "@/app/panel/scorecards";
import type { Opinions } from "@/lib/assessing/assessments/panel/opinions";

/** What a reviewer sees once they have submitted their scorecard. */
export function PanelOpinions({ opinions, viewerId }: { opinions: Opinions; viewerId: string }): ReactElement {
  const { scorecards, notes, marks, stage, decision } = opinions;
  const othersMarks = marks.filter(({ reviewerId }) => reviewerId !== viewerId);
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <Section title="Scorecards" aside={<DecisionBadges stage={stage} decision={decision} />}>
        <Scorecards cards={scorecards} viewerId={viewerId} />
      </Section>
      <Section title="Others' notes and marks">
        <div className="card divide-y">
          {notes.map(({ id, author, text, createdAt }) => (
            <div key={id} className="grid gap-1 px-4 py-3">
              <p className="leading-relaxed whitespace-pre-wrap wrap-anywhere">{text}</p>
              <p className="text-xs text-muted">
                {author ?? "A deleted account"} · <LocalTime at={createdAt} />
              </p>
            </div>
          ))}
          {othersMarks.length > 0 && (
            <p className="px-4 py-3 leading-relaxed whitespace-pre-line wrap-anywhere">
              {othersMarks
                .map(
                  ({ position, reviewer, made }) =>
                    `Item ${position}: ${made.filter(Boolean).length} of ${made.length}, by ${reviewer ?? "a deleted account"}`,
                )
                .join("\n")}
            </p>
          )}
          {notes.length + othersMarks.length === 0 && <p className="px-4 py-3 text-muted">None yet.</p>}
        </div>
      </Section>
    </div>
  );
}
