import { afterEach, expect, test, vi } from "vitest";
import { Allowances } from "../../lib/engine/findings/allowances";
import { readSteps } from "../../lib/engine/findings/read-steps";
import { stepOf } from "../../lib/engine/findings/work-out";
import { grade } from "../../lib/engine/grading/grade";
import { Budget } from "../../lib/engine/grading/limits";
import { linesOf, subtract, withoutSharedEnds } from "../../lib/engine/grading/lines";
import { DamageError, ObjectStore } from "../../lib/engine/grading/objects";
import { forgetEverything } from "../../lib/engine/grading/remembered";
import { unsharedEntries } from "../../lib/engine/grading/tree-entries";
import { file } from "../support/members";
import { MemoryRepository, withChecks } from "../support/memory-repository";
import { host } from "../support/sandbox";

const COMMITS = 60;
const FILES = 100;
const DEFINITION = {
  folder: "project",
  repositories: { origin: "remotes/origin.git" },
  marks: {},
  goals: [],
  hints: [],
};
const CHECKS = [
  { check: "never", ref: "*", path: ".env" },
  { check: "never", ref: "*", text: "hunter2", messages: true },
  { check: "intact", ref: "main" },
  { check: "rewritten", ref: "main", mark: "old", without: [".env"] },
  { check: "holds", ref: "main", base: "root", mark: "old", editable: true },
  { check: "series", ref: "main~1", base: `@main~${COMMITS}`, mark: "old", markBase: "root", same: ["change"] },
  { check: "tree", ref: "DISK", mark: "@main" },
  { check: "keeps", ref: "main", mark: "old", except: [".env"] },
  { check: "nowhere", ref: "main", texts: ["hunter2"], name: "the password" },
  { check: "descends", ref: "main", mark: `@main~${COMMITS}` },
];

const pathOf = (nth) => `src/${nth % 10}/${nth}.txt`;

/** A history in which each commit edits one file, and its rewrite without `.env`. */
function project() {
  const repository = new MemoryRepository();
  const files = Object.fromEntries(Array.from({ length: FILES }, (_, nth) => [pathOf(nth), `File ${nth}\n`]));
  const old = [];
  const clean = [];
  for (let time = 0; time < COMMITS; time++) {
    files[pathOf(time)] += `Line ${time}\n`;
    old.push(repository.commit({ ...files, ".env": "hunter2" }, old.slice(-1), { time }));
    clean.push(repository.commit(files, clean.slice(-1), { time }));
  }
  const snapshotAt = (main) =>
    new Map([
      ["project", { type: "directory", mode: 0o755 }],
      ...repository.entries("project/.git", { "heads/main": main }),
      ...repository.entries("remotes/origin.git", { "heads/main": main }),
      ...Object.entries(files).map(([path, text]) => [`project/${path}`, file(text)]),
    ]);
  const variant = {
    definition: withChecks(DEFINITION, CHECKS),
    key: repository.key({ root: old[0], old: old.at(-1) }),
    start: snapshotAt(old.at(-1)),
  };
  /** Adds a commit to the rewritten history, and gives the snapshot. */
  const commit = (text) => {
    files["notes.txt"] = text;
    clean.push(repository.commit(files, clean.slice(-1), { by: "learner" }));
    return snapshotAt(clean.at(-1));
  };
  return { repository, variant, commit, snapshotAt };
}

afterEach(() => vi.restoreAllMocks());

async function counted(work) {
  const reads = vi.spyOn(ObjectStore.prototype, "read");
  const spends = vi.spyOn(Budget.prototype, "spend");
  const result = await work();
  const counts = { reads: reads.mock.calls.length, steps: spends.mock.calls.reduce((sum, [steps]) => sum + steps, 0) };
  vi.restoreAllMocks();
  return { result, ...counts };
}

const unmet = ({ goals }) => goals.filter(({ met }) => !met).map(({ message }) => message);

test("a second grading reads nothing and costs the same steps, and a commit adds a few reads", async () => {
  const { variant, commit } = project();
  const snapshot = commit("One");
  forgetEverything();
  const cold = await counted(() => grade(host, variant, snapshot));
  expect(unmet(cold.result)).toEqual([]);
  // Listing every commit's files would take 12 trees for each.
  expect(cold.reads).toBeLessThan(COMMITS * 2 * 16);
  expect(await counted(() => grade(host, variant, snapshot))).toEqual({ ...cold, reads: 0 });

  const definition = withChecks(
    DEFINITION,
    CHECKS.filter(({ check }) => check !== "series"),
  );
  const next = commit("Two");
  const later = await counted(() => grade(host, { ...variant, definition }, next));
  expect(unmet(later.result)).toEqual([]);
  expect(later.reads).toBeLessThanOrEqual(10);
});

test.each([
  ["an old file is missing", (repository) => repository.add("blob", "File 5\n"), undefined],
  ["an old folder is missing", (repository) => repository.tree(folderAtRoot()), undefined],
  [
    "an old folder is corrupt",
    (repository) => repository.tree(folderAtRoot()),
    (repository) => repository.tree({ a: "" }),
  ],
])("what was remembered from a sound copy does not hide that %s", async (_, idIn, replacementIn) => {
  const { repository, variant, commit } = project();
  const sound = commit("One");
  expect(unmet(await grade(host, variant, sound))).toEqual([]);
  const id = idIn(repository);
  const name = `project/.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;
  const damaged = new Map(sound);
  if (replacementIn) damaged.set(name, repository.objects.get(replacementIn(repository)));
  else damaged.delete(name);
  const { goals } = await grade(host, variant, damaged);
  expect(goals.slice(0, 6).map(({ message }) => message)).toEqual(Array(6).fill(new DamageError(id).message));
});

/** `src/5` as the first commit has it. */
function folderAtRoot() {
  return Object.fromEntries(Array.from({ length: 10 }, (_, nth) => [`${nth * 10 + 5}.txt`, `File ${nth * 10 + 5}\n`]));
}

test("Git is asked about the same ignore rules only once", async () => {
  const { variant } = project();
  const definition = withChecks(DEFINITION, [{ check: "ignored", ref: "DISK", path: "a.log" }]);
  const verdictWith = async (rules) =>
    (await grade(host, { ...variant, definition }, new Map(variant.start).set("project/.gitignore", file(rules))))
      .verdict;
  forgetEverything();
  const sandboxes = vi.spyOn(host, "use");
  expect([await verdictWith("*.log"), await verdictWith("*.txt"), await verdictWith("*.log")]).toEqual([
    "passed",
    "failed",
    "passed",
  ]);
  expect(sandboxes).toHaveBeenCalledTimes(2);
});

test("findings on a rewritten history read nothing the second time", async () => {
  const { variant, commit } = project();
  const steps = [commit("One"), commit("Two")].map((snapshot, nth) => stepOf(snapshot, "", nth + 1));
  const definition = { ...DEFINITION, findings: { secrets: { paths: [".env"] } } };
  const find = () => readSteps(host, { ...variant, definition }, steps, { allowances: new Allowances(definition) });
  forgetEverything();
  const cold = await counted(find);
  expect(cold.result.result.findings).toMatchObject([{ text: expect.stringContaining(`took ${COMMITS} commits`) }]);
  expect(await counted(find)).toEqual({ ...cold, reads: 0 });
});

test("findings on lost work read nothing the second time", async () => {
  const { variant, snapshotAt } = project();
  const origin = [...snapshotAt(variant.key.refs["refs/marks/root"])].filter(([name]) => name.startsWith("remotes/"));
  const steps = [stepOf(new Map([...variant.start, ...origin]), "")];
  const allowances = new Allowances(DEFINITION);
  const find = () => readSteps(host, { ...variant, definition: DEFINITION }, steps, { allowances });
  forgetEverything();
  const cold = await counted(find);
  expect(cold.result.result.findings[1].text).toContain(`removed ${COMMITS - 1} commits by helen`);
  expect(await counted(find)).toEqual({ ...cold, reads: 0 });
});

test("a name that repeats one of the entries that two trees share is damage", () => {
  const treeOf = (...entries) => ({
    id: "0".repeat(40),
    data: Buffer.concat(entries.flatMap((entry) => [Buffer.from(`${entry}\0`), Buffer.alloc(20, 1)])),
  });
  const shared = ["100644 a", "100644 a.b"];
  const [removed, added] = unsharedEntries(treeOf(...shared), treeOf(...shared, "40000 b"));
  expect([[...removed.keys()], [...added.keys()]]).toEqual([[], ["b"]]);
  expect(() => unsharedEntries(treeOf(...shared), treeOf(...shared, "40000 a"))).toThrow(DamageError);
});

test("leaving out the shared ends of two files keeps the lines that an edit adds and removes", () => {
  const texts = [""];
  for (const text of texts) if (text.length < 4) texts.push(`${text}a`, `${text}b`, `${text}\n`);
  const editOf = (pair) => {
    const [before, after] = pair.map((content) => linesOf(content));
    return [subtract(before, after).sort(), subtract(after, before).sort()]
      .map((lines) => `${lines.length} ${lines}`)
      .join("|");
  };
  const pairs = texts.flatMap((before) => texts.map((after) => [Buffer.from(before), Buffer.from(after)]));
  expect(pairs.filter((pair) => editOf(withoutSharedEnds(...pair)) !== editOf(pair))).toEqual([]);
});
