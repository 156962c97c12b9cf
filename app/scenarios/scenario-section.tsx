import type { ReactNode } from "react";
import { progress } from "@/app/_server/context";
import { Section } from "@/app/_ui/page-parts";
import type { Scenario } from "@/lib/engine/content/scenario";
import { ScenarioRow } from "./scenario-row";

/** A titled list of scenarios, or nothing if there are none. */
export async function ScenarioSection({
  title,
  scenarios,
}: {
  title: string;
  scenarios: Scenario[];
}): Promise<ReactNode> {
  if (scenarios.length === 0) return null;
  const userProgress = await progress();
  return (
    <Section title={title}>
      <ul className="card divide-y overflow-hidden">
        {scenarios.map((scenario) => (
          <ScenarioRow key={scenario.id} scenario={scenario} progress={userProgress} />
        ))}
      </ul>
    </Section>
  );
}
