import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { ItemRow } from "@/app/_ui/item-row";
import { domainTitle, topicTitle } from "@/lib/engine/content/pack";
import type { Scenario } from "@/lib/engine/content/scenario";
import type { Progress } from "@/lib/learning/answers/progress";
import { STATES, stateOf } from "./scenario-state";

export async function ScenarioRow({
  scenario,
  progress,
}: {
  scenario: Scenario;
  progress: Progress;
}): Promise<ReactElement> {
  const pack = await practicePack();
  return (
    <ItemRow
      href={`/scenarios/${scenario.id}`}
      icon={STATES[stateOf(progress, scenario.id)]}
      details={[
        ...(scenario.incident ? [`Incident, about ${scenario.incident.minutes} minutes`] : []),
        domainTitle(pack, scenario),
        topicTitle(pack, scenario),
        ...(scenario.ownTools ? ["Also with your own Git"] : []),
      ]}
      difficulty={scenario.difficulty}
    >
      <span className="block font-medium">{scenario.title}</span> <span className="text-muted">{scenario.summary}</span>
    </ItemRow>
  );
}
