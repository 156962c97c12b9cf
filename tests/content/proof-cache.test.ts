import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { ROOT } from "../../lib/base/paths";
import { temporaryFolder, writeFiles } from "../support/folders";
import { tinyPack, tinyText } from "../support/hosted";
import { ProofCache } from "./proof-cache";
import { seedsOfIncident } from "./prove";

const QUESTION = { file: "questions/branching/q.yaml" };
const SCENARIO = { file: "scenarios/s/scenario.yaml", requires: { tools: ["helm"] } };

const SHARED_FILES = [
  "lib/engine/grading/grade.ts",
  "lib/engine/content/shell/setup.sh",
  "lib/engine/sandbox/shell/supervisor.sh",
  "lib/base/text.ts",
  "package-lock.json",
  "tsconfig.json",
  "tests/content/prove.ts",
  "tests/support/sandbox.ts",
  ...["git", "bash", "cat", "bwrap", "git-lfs"].map((tool) => `tools/${tool}`),
];
const QUESTION_FILES = ["content/questions/branching/q.yaml"];
const SCENARIO_FILES = [
  ...["scenario.yaml", "setup.sh", "solutions/a.sh", "mistakes/a.sh"].map((name) => `content/scenarios/s/${name}`),
  "tools/helm",
];
const OTHER_FILES = [
  "content/questions/branching/other.yaml",
  "content/scenarios/other/setup.sh",
  "lib/people/mail.ts",
  "tools/nginx",
];

/** A made-up checkout and machine, where both items have been proved once. */
async function checkout() {
  const files = [...SHARED_FILES, ...QUESTION_FILES, ...SCENARIO_FILES, ...OTHER_FILES];
  const root = writeFiles(temporaryFolder(), Object.fromEntries(files.map((name) => [name, "before"])));
  for (const name of files) fs.chmodSync(path.join(root, name), 0o755);
  const open = (machine = {}) => new ProofCache({ root, toolFolders: [path.join(root, "tools")], ...machine });

  /** The items whose proofs a new test run has to run. */
  async function rerun({ seeds = [0], ...machine } = {}) {
    const cache = open(machine);
    const ran = [];
    for (const item of [QUESTION, SCENARIO]) await cache.run(item, { seeds }, () => ran.push(item));
    return ran;
  }
  expect(await rerun()).toEqual([QUESTION, SCENARIO]);
  return { root, open, rerun };
}

test.each([
  ...SHARED_FILES.map((file) => [file, "every proof", [QUESTION, SCENARIO]]),
  ...QUESTION_FILES.map((file) => [file, "the question's proof", [QUESTION]]),
  ...SCENARIO_FILES.map((file) => [file, "the scenario's proof", [SCENARIO]]),
  ...OTHER_FILES.map((file) => [file, "neither proof", []]),
])("a change to %s runs %s again", async (file, _, items) => {
  const { root, rerun } = await checkout();
  expect(await rerun()).toEqual([]);
  writeFiles(root, { [file]: "after" });
  expect(await rerun()).toEqual(items);
  expect(await rerun()).toEqual([]);
});

test.each([{ seeds: [0, 7] }, { node: "v99.0.0" }, { kernel: "99.0" }])("%j runs every proof again", async (change) => {
  const { rerun } = await checkout();
  expect(await rerun(change)).toEqual([QUESTION, SCENARIO]);
});

test("a mistake that is added, renamed or removed runs the proof again, and so does a tool that goes", async () => {
  const { root, rerun } = await checkout();
  const mistake = (name) => path.join(root, "content/scenarios/s/mistakes", name);
  for (const change of [
    () => fs.writeFileSync(mistake("b.sh"), ""),
    () => fs.renameSync(mistake("b.sh"), mistake("c.sh")),
    () => fs.rmSync(mistake("a.sh")),
    () => fs.rmSync(path.join(root, "tools/helm")),
  ]) {
    change();
    expect(await rerun()).toEqual([SCENARIO]);
  }
});

test("a change to a base, a fault or an event runs again the proofs that drew it, and no other", async () => {
  const cache = (await checkout()).open();
  async function rerun(file = undefined, more = "# More\n") {
    const { bases, scenarios } = tinyPack(file && { [file]: tinyText(file) + more });
    const ran = [];
    await cache.run(bases[0], "base", () => ran.push("base"));
    for (const { fault, seed, drawn } of seedsOfIncident(scenarios.get("wrong-total")))
      await cache.run(drawn, { seed }, () => ran.push(fault));
    return ran.join(" ");
  }
  expect([await rerun(), await rerun()]).toEqual(["base bad-commit lost-fix", ""]);
  for (const [file, proofs] of Object.entries({
    "bases/till/history/all.txt": "base bad-commit lost-fix",
    "bases/till/changes/all.txt": "base bad-commit lost-fix",
    "faults/lost-fix/setup.sh": "lost-fix",
    "faults/bad-commit/mistakes/not-pushed.sh": "bad-commit",
    "events/rival/server.sh": "bad-commit lost-fix",
    "incidents/wrong-total/land.sh": "bad-commit lost-fix",
    "events/gate/server.sh": "",
  }))
    expect(await rerun(file), file).toBe(proofs);
});

test("a failed proof is never remembered, and a passed one keeps its result", async () => {
  const { open } = await checkout();
  const prove = vi.fn().mockRejectedValue(new Error("Refuted"));
  for (const _ of [1, 2]) await expect(open().run(SCENARIO, "a claim", prove)).rejects.toThrow("Refuted");
  prove.mockResolvedValue({ tasks: ["a"] });
  for (const _ of [1, 2]) expect(await open().run(SCENARIO, "a claim", prove)).toEqual({ tasks: ["a"] });
  expect(prove).toHaveBeenCalledTimes(3);
});

test("a change to any file that the real proofs import runs them again", async () => {
  const imported = new Set(["tests/content/prove.ts"]);
  for (const file of imported) {
    const source = fs.readFileSync(path.join(ROOT, file), "utf8");
    for (const [, relative] of source.matchAll(/\b(?:from |import[ (])"(\.[^"]*)"/g)) {
      const target = path.join(path.dirname(file), relative);
      imported.add(fs.existsSync(path.join(ROOT, `${target}.ts`)) ? `${target}.ts` : `${target}/index.ts`);
    }
  }
  expect(imported).toContain("lib/engine/sandbox/seccomp.ts");

  const { root, rerun } = await checkout();
  for (const file of imported) {
    writeFiles(root, { [file]: "after" });
    expect(await rerun(), file).toEqual([QUESTION, SCENARIO]);
  }
});
