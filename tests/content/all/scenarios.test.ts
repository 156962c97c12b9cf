import pLimit from "p-limit";
import { expect, test } from "vitest";
import { proveScenario, ordinaryScenarios as scenarios, seedsOf, taskOf } from "../prove";

test.concurrent.each(scenarios.map((scenario) => [scenario.id, seedsOf(scenario), scenario]))(
  "%s verifies on seeds %j",
  (_id, _seeds, scenario) => proveScenario(scenario),
);

// Last, so that it builds only what verifying has not. Run alone it builds 160 repositories, hence the longer timeout.
test("at least 80 scenarios vary with the seed in more than commit ids", { timeout: 2_400_000 }, async () => {
  let varying = 0;
  await pLimit(2).map(scenarios, async (scenario) => {
    if (varying >= 80 || !scenario.varies) return;
    if ((await taskOf(scenario, 0)) !== (await taskOf(scenario, seedsOf(scenario)[1] ?? 1))) varying++;
  });
  expect(varying).toBeGreaterThanOrEqual(80);
});
