import { type ReactElement, Suspense } from "react";
import { Transcript } from "@/app/_question/exhibits";
import { db, host } from "@/app/_server/context";
import { Lead, Markdown } from "@/app/_ui/markdown";
import { Goals } from "@/app/_workbench/goals";
import type { Assignment } from "@/lib/assessing/assessments/assignments";
import { framesOf, graphAt } from "@/lib/assessing/assessments/hiring/replay";
import type { ScenarioItem } from "@/lib/assessing/sittings/sittings";
import { loadVariant } from "@/lib/learning/attempts/variants";
import { GraphAt } from "./graph-at";
import { Player } from "./player";
import type { ReportViewer } from "./viewer";

type Props = { viewer: ReportViewer; assignment: Assignment; item: ScenarioItem };

async function FrameGraph({
  viewer,
  assignment,
  item,
  title,
  frame,
}: Props & { title: string; frame?: number }): Promise<ReactElement> {
  const graph = await graphAt(db(), {
    assignment,
    viewerId: viewer.userId,
    position: item.position,
    frame,
    host: await host(),
  }).catch(() => undefined);
  return graph ? (
    <GraphAt title={title} initial={graph} />
  ) : (
    <p className="p-3 text-muted">The graph could not be drawn.</p>
  );
}

export async function ScenarioReport(props: Props): Promise<ReactElement> {
  const { viewer, item } = props;
  const [{ definition }, frames] = await Promise.all([
    loadVariant(db(), item.attempt.variantId),
    framesOf(db(), item.attempt.id),
  ]);
  const commands = frames.flatMap((frame) => frame.commands || []);
  const url = (part: string): string => `${viewer.base}/${part}/${item.position}`;
  const goals = definition.goals.map((goal) => ({ id: goal.id, text: <Lead>{goal.text}</Lead> }));
  return (
    <>
      <details className="print:hidden">
        <summary className="text-muted">The task, as they were given it</summary>
        <Markdown className="mt-2 max-w-3xl">{definition.story}</Markdown>
      </details>
      <Goals
        goals={goals}
        verdict={item.result && { grade: item.result, stale: false }}
        met={undefined}
        search={false}
      />
      {frames.length === 0 ? (
        <p className="text-muted">They ran no command and pushed nothing.</p>
      ) : (
        <>
          <div className="grid break-inside-avoid grid-cols-1 gap-3 sm:grid-cols-2">
            {[undefined, frames.at(-1)?.id].map((frame) => (
              <div key={frame ?? 0} className="flex max-h-72 min-h-32 flex-col overflow-hidden rounded-md border">
                <Suspense fallback={<GraphAt title={frame ? "After" : "Before"} />}>
                  <FrameGraph {...props} frame={frame} title={frame ? "After" : "Before"} />
                </Suspense>
              </div>
            ))}
          </div>
          <Player replayUrl={url("replay")} graphUrl={url("graph")} />
          <div className="hidden print:block [&_pre]:whitespace-pre-wrap">
            <Transcript text={commands.join("\n").replace(/^/gm, "$$ ")} />
          </div>
        </>
      )}
    </>
  );
}
