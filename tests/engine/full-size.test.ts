import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Allowances } from "../../lib/engine/findings/allowances";
import { readSteps } from "../../lib/engine/findings/read-steps";
import { stepOf } from "../../lib/engine/findings/work-out";
import { grade } from "../../lib/engine/grading/grade";
import { ObjectStore } from "../../lib/engine/grading/objects";
import { forgetEverything } from "../../lib/engine/grading/remembered";
import { contentBytes } from "../../lib/engine/sandbox/archive";
import { MB } from "../../lib/engine/sandbox/limits";
import { file } from "../support/members";
import { MemoryRepository, withChecks } from "../support/memory-repository";
import { host } from "../support/sandbox";

// The benchmark's generator makes a more lifelike history, but takes longer than this whole test.

const COMMITS = 20_000;
const FILES = 5_000;
const FILE_BYTES = 10_000;
const DEFINITION = {
  folder: "project",
  repositories: { origin: "remotes/origin.git" },
  marks: {},
  goals: [],
  hints: [],
  findings: { secrets: { paths: [".env"] } },
};

const data = (text) => `data ${text.length}\n${text}\n`;
const pathOf = (nth) => `${nth % 17}/${nth % 19}/${nth}.txt`;

/** The same history twice, as `old` with a password from its first commit on, and as `clean` without it. */
function importHistories(files) {
  const stream = Object.values(files).map((text, nth) => `blob\nmark :${nth + 1}\n${data(text)}`);
  const added = Object.keys(files).map((name, nth) => `M 644 :${nth + 1} ${name}\n`);
  for (const branch of ["old", "clean"])
    for (let nth = 0; nth < COMMITS; nth++) {
      const secret = branch === "old" && nth === 0 ? `M 644 inline .env\n${data("hunter2!")}` : "";
      const changes = `${added[nth] ?? ""}${secret}M 644 inline VERSION\n${data(`${nth}`)}`;
      stream.push(
        `commit refs/heads/${branch}\ncommitter Helen <helen@example.com> ${nth + 1} +0000\n${data("Work")}${changes}`,
      );
    }
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "gitproof-full-size-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const git = (args, input) => String(execFileSync("git", ["-C", folder, ...args], { input })).trim();
  git(["init", "-q", "--bare", "--template="]);
  git(["-c", "pack.compression=0", "fast-import", "--quiet", "--depth=0"], stream.join(""));
  const packs = fs.readdirSync(path.join(folder, "objects/pack")).map((name) => `objects/pack/${name}`);
  return {
    old: git(["rev-parse", "old"]),
    clean: git(["rev-parse", "clean"]),
    packs: packs.map((name) => [name, file(fs.readFileSync(path.join(folder, name)))]),
  };
}

test("20,000 commits, 5,000 files and 100 MB are graded and analysed after all of it was rewritten", async () => {
  onTestFinished(() => {
    vi.restoreAllMocks();
    forgetEverything();
  });
  const files = Object.fromEntries(
    Array.from({ length: FILES }, (_, nth) => [pathOf(nth), randomBytes(FILE_BYTES / 2).toString("hex")]),
  );
  const { old, clean, packs } = importHistories(files);
  const disk = Object.entries({ ...files, VERSION: `${COMMITS - 1}` }).map(([name, text]) => [
    `project/${name}`,
    file(text),
  ]);
  const repositoryAt = (gitDir, main) => [
    ...new MemoryRepository().entries(gitDir, { "heads/main": main }),
    ...packs.map(([name, entry]) => [`${gitDir}/${name}`, entry]),
  ];
  const snapshotAt = (main) =>
    new Map([...disk, ...repositoryAt("project/.git", main), ...repositoryAt("remotes/origin.git", main)]);
  const rewritten = snapshotAt(clean);
  expect(contentBytes(new Set(rewritten.values()))).toBeGreaterThan(100 * MB);

  const definition = withChecks(DEFINITION, [
    { check: "never", ref: "origin:*", text: "hunter2!" },
    { check: "rewritten", ref: "origin:main", mark: "old", without: [".env"] },
    { check: "intact", ref: "main" },
    { check: "tree", ref: "DISK", mark: "old", except: [".env"] },
  ]);
  const variant = {
    definition,
    start: snapshotAt(old),
    key: { refs: { "refs/marks/old": old }, files: new Map(packs) },
  };
  expect(await grade(host, variant, rewritten)).toMatchObject({ verdict: "passed" });

  const { result } = await readSteps(host, variant, [stepOf(rewritten, "")], {
    allowances: new Allowances(definition),
  });
  expect(result).toMatchObject({ partial: false, findings: [{ text: expect.stringContaining("took 20000 commits") }] });

  const reads = vi.spyOn(ObjectStore.prototype, "read");
  expect(await grade(host, variant, rewritten)).toMatchObject({ verdict: "passed" });
  expect(reads.mock.calls.length).toBe(0);
});
