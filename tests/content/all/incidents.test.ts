import { expect, test } from "vitest";
import { builtInPack } from "../../../lib/engine/content/pack";
import { lintAnyScenario } from "../../../lib/engine/verify/lint-incident";
import { incidentSeeds, proveBase, proveIncident } from "../prove";

const pack = builtInPack();

test("every incident passes the lint", () => {
  const incidents = [...pack.scenarios.values()].filter(({ recipe }) => recipe);
  expect(incidents.flatMap((each) => lintAnyScenario(each, pack).map((fault) => `${each.id}: ${fault}`))).toEqual([]);
});

test.concurrent.each(pack.bases)("bases/$id verifies", (base) => proveBase(base));

test.concurrent.each(incidentSeeds)("$id verifies with the fault $fault", (each) => proveIncident(each));
