import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Two files are most of the processor time. With one at each end, the files that mostly wait always have one beside them. */
class BusyAtBothEnds extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      Number(moduleId.endsWith("/content.test.ts")) - Number(moduleId.endsWith("/scenarios.test.ts"));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["tests/*.test.ts"],
    globalSetup: "tests/support/postgres.ts",
    maxWorkers: 2,
    // A worker keeps its modules, and with them the loaded pack, from one file to the next.
    isolate: false,
    unstubEnvs: true,
    sequence: { sequencer: BusyAtBothEnds },
    maxConcurrency: 3,
    reporters: "dot",
    // Only there to end a hang. Some virtual machines start processes several times slower than others.
    testTimeout: 600_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
  },
});
