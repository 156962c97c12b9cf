import { defineConfig, type TestUserConfig } from "vitest/config";

const ALL_CONTENT = "tests/content/all/*.test.ts";
/** The grader's limits, tried on huge and damaged repositories, those of an incident's server, and several servers at once. `npm run test:slow` runs them. */
const SLOW = [
  "tests/engine/{full-size,grading-limits,hosting-limits,malformed}.test.ts",
  "tests/ops/{replicas,worker}.test.ts",
];

const CODE: TestUserConfig = {
  globalSetup: "tests/support/postgres.ts",
  // A worker keeps its modules, and with them the loaded pack, from one file to the next.
  isolate: false,
};

const project = (test: TestUserConfig) => ({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxConcurrency: 3,
    unstubEnvs: true,
    // Only there to end a hang. Some virtual machines start processes several times slower than others.
    testTimeout: 600_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
    ...test,
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    reporters: "dot",
    projects: [
      project({ ...CODE, name: "code", include: ["tests/**/*.test.ts"], exclude: [ALL_CONTENT, ...SLOW] }),
      project({ ...CODE, name: "slow", include: SLOW }),
      project({ name: "content", include: [ALL_CONTENT] }),
    ],
  },
});
