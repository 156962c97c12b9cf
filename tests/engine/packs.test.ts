import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { stringify } from "yaml";
import { Catalogue } from "../../lib/engine/content/catalogue";
import { DiskPacks } from "../../lib/engine/content/disk-packs";
import { isIncident } from "../../lib/engine/content/item";
import { builtInPack, loadScenario } from "../../lib/engine/content/pack";
import { combine, readPacks } from "../../lib/engine/content/packs";
import { verifyPack } from "../../lib/engine/verify/pack";
import { INCIDENT_PACK, temporaryFolder, writeFiles } from "../support/folders";
import { copyOf, packWith, plain } from "../support/incident-copies";
import { host } from "../support/sandbox";
import { finished } from "../support/server";

const question = (prompt = "Why?") =>
  stringify({
    type: "open",
    domain: "recovery",
    topic: "reset",
    difficulty: "easy",
    prompt,
    answer: "So.",
    points: ["a", "b"],
    mistake: "No.",
    followUps: [{ question: "And?", answer: "So." }],
  });
const pack = (id, manifest) =>
  writeFiles(temporaryFolder(), {
    "pack.yaml": stringify({ format: 1, title: id, ...manifest }),
    [`questions/${id}.yaml`]: question(),
  });

const catalogueOf = (settings, warn) => new Catalogue([new DiskPacks(settings, warn)]);

test("a pack is open to practice, to every organisation, or to one", async () => {
  const ours = randomUUID();
  const theirs = randomUUID();
  const PACKS = [
    pack("open", { practice: true }),
    pack("shared", {}),
    pack("ours", { organisation: ours.toUpperCase() }),
  ].join(path.delimiter);
  const catalogue = catalogueOf({ PACKS, ORGANISATIONS: "admins" }, () => {});
  const anyones = catalogueOf({ PACKS, ORGANISATIONS: "anyone" }, () => {});
  const extras = ({ questions }) => ["open", "shared", "ours"].filter((id) => questions.has(id));
  const offered = [catalogue.practice(), catalogue.forOrganisation(theirs), catalogue.forOrganisation(ours)];
  expect((await Promise.all(offered)).map(extras)).toEqual([["open"], ["open", "shared"], ["open", "shared", "ours"]]);
  // The search index is kept for as long as its pack is.
  expect(await catalogue.forOrganisation(ours)).toBe(await offered[2]);
  expect(extras(await anyones.forOrganisation(theirs))).toEqual(["open"]);
});

test.each([
  ["a misspelt limit", "mine", { organization: randomUUID() }, "organization"],
  ["a later format", "mine", { format: 2 }, "a later Gitproof"],
  ["limits that contradict", "mine", { organisation: randomUUID(), practice: true }, "cannot be open"],
  ["a built-in id", "reset-keep-staged", {}, "taken in another pack"],
])("a pack with %s loads nothing of it, and says why", (_, id, manifest, message) => {
  const { extras, faults } = readPacks({ PACKS: pack(id, manifest) });
  expect([extras.flatMap(({ questions }) => [...questions.keys()]), faults]).toMatchObject([
    [],
    [{ message: expect.stringContaining(message) }],
  ]);
});

test("a built-in question that is newer than 0.1.0 gives way to a pack's item, which stays private", async () => {
  const catalogue = catalogueOf({ PACKS: pack("what-git-is", {}), ORGANISATIONS: "admins" }, () => {});
  const { questions, lists } = await catalogue.practice();
  expect([questions.has("what-git-is"), JSON.stringify(lists).includes('"what-git-is"')]).toEqual([false, false]);
  expect((await catalogue.forOrganisation(randomUUID())).questions.get("what-git-is").prompt).toBe("Why?");
});

const incidentPack = () => {
  const folder = temporaryFolder();
  fs.cpSync(INCIDENT_PACK, folder, { recursive: true });
  return folder;
};

test("a built-in incident or exam that is newer than 0.1.0 gives way to a pack's, and a released exam does not", () => {
  const associate = builtInPack().exams.get("git-associate");
  const { id, file, ...exam } = associate;
  const folder = writeFiles(pack("a-question", {}), {
    "exams/git-expert.yaml": stringify(exam),
    "exams/git-associate.yaml": stringify(exam),
  });
  fs.cpSync("tests/frozen/0.1.0/pack/scenarios/frozen-release", `${folder}/scenarios/wrong-total`, { recursive: true });
  const later = {
    ...packWith(["wrong-total", "a-question", "kept"].map((each) => copyOf(each, "recovery/reset"))),
    exams: new Map(["git-associate", "git-expert"].map((each) => [each, associate])),
  };
  const { builtIn, extras, faults } = readPacks({ PACKS: folder }, later);
  const ids = ({ scenarios, exams }) => [...scenarios.keys(), ...exams.keys()].filter((id) => !plain.scenarios.has(id));
  expect([builtIn, ...extras].map(ids)).toEqual([
    ["kept", "git-associate"],
    ["wrong-total", "git-expert"],
  ]);
  expect(faults).toMatchObject([{ id: "git-associate" }]);
  const load = (others) => isIncident(loadScenario("wrong-total", others, INCIDENT_PACK));
  expect([load([]), load([pack("unrelated", {})]), load([folder])]).toEqual([true, true, false]);
});

test("an edit to an incident, its base, a fault or an event is picked up", async () => {
  const folder = incidentPack();
  const catalogue = catalogueOf({ PACKS: folder }, () => {});
  const hash = async () => (await catalogue.practice()).scenarios.get("wrong-total").hash;
  const hashes = [await hash()];
  vi.useFakeTimers({ toFake: ["performance"], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  for (const file of [
    "incidents/wrong-total/setup.sh",
    "bases/till/history/all.txt",
    "faults/lost-fix/solutions/pick.sh",
    "events/rival/server.sh",
  ]) {
    fs.appendFileSync(path.join(folder, file), "# Edited.\n");
    vi.advanceTimersByTime(3_600_000);
    hashes.push(await hash());
  }
  expect(new Set(hashes).size).toBe(5);
});

test("verifying one pack covers its incidents and bases, and its faults and events even if nothing uses them", async () => {
  const below = writeFiles(incidentPack(), {
    "faults/bad-commit/setup.sh": "exit 1",
    "bases/till/changes/all.txt": "@@ nonsense",
    "faults/spare/fault.yaml": "summary: [",
    "events/idle/event.yaml": "summary: [",
    "incidents/README": "Not an incident.",
  });
  const { builtIn, extras, faults } = readPacks({ PACKS: below });
  const reports = await verifyPack(host, { ...combine(builtIn, extras), faults }, { below });
  expect([...new Set(reports.map(({ id, ok }) => `${id} ${ok}`))].sort()).toEqual(
    ["README", "bases/till", "gated-total", "idle", "spare", "wrong-total"].map((id) => `${id} false`),
  );
});

test("verifying one pack covers its own errors, cheat sheet and the topics that they name", async () => {
  const error = { id: "ours", message: "No", matches: ["yes"], title: "T", means: "M", fix: "F", topic: "no/such" };
  const section = { title: "T", topics: ["recovery/reset"], commands: [{ command: "git undo", does: "D" }] };
  const below = writeFiles(pack("mine", {}), {
    "git-errors.yaml": stringify({ errors: [error] }),
    "cheat-sheet.yaml": stringify({ sections: [section] }),
  });
  const { builtIn, extras } = readPacks({ PACKS: below });
  const reports = await verifyPack(host, combine(builtIn, extras), { below });
  expect(reports.filter(({ id }) => id !== "mine").map(({ id, ok }) => `${id} ${ok}`)).toEqual([
    "git-errors/ours false",
    "syllabus false",
    "cheat-sheet false",
  ]);
});

test("an edit is picked up with no restart, and a faulty one is reported", async () => {
  const folder = pack("mine", { practice: true });
  const warnings = [];
  const catalogue = catalogueOf({ PACKS: folder }, (text) => warnings.push(text));
  const prompt = async () => (await catalogue.practice()).questions.get("mine")?.prompt;
  expect(await prompt()).toBe("Why?");
  fs.writeFileSync(path.join(folder, "questions/mine.yaml"), question("How?"));
  await expect.poll(prompt).toBe("How?");
  fs.writeFileSync(path.join(folder, "questions/mine.yaml"), "type: [");
  await expect.poll(prompt).toBeUndefined();
  expect(warnings[0]).toContain("mine.yaml");
  writeFiles(folder, { "lessons/ours.yaml": "title: [" });
  await expect.poll(() => prompt().then(() => warnings.join())).toContain("ours.yaml");
});

test("what content new writes verifies, can be tried, and is never overwritten", async () => {
  const cwd = temporaryFolder();
  const run = (line, input = "") => finished([...line.split(" "), "--pack", "our pack"], { cwd, input });
  for (const line of ["question first", "question second --topic recovery/reflog", "scenario third"])
    expect(await run(`content new ${line}`)).toMatchObject({ status: 0 });
  const verified = await run("content verify --seeds 2 --json");
  expect(
    JSON.parse(verified.stdout)
      .items.map(({ id, ok }) => `${id} ${ok}`)
      .sort(),
  ).toEqual(["first true", "second true", "third true", "third-idea true"]);
  expect((await run("try third", "git push origin HEAD~1:refs/tags/v1.4")).status).toBe(0);
  for (const id of ["first", "reset-keep-staged", "../out"])
    expect((await run(`content new question ${id}`)).status).toBe(2);
});

test("a pack written for 0.1.0 still verifies", async () => {
  const verified = await finished(["content", "verify", "--pack", "tests/frozen/0.1.0/pack", "--json"]);
  expect(JSON.parse(verified.stdout)).toMatchObject({ ok: true, items: { length: 3 } });
});

test("the built-in pack has the manifest that any pack needs", () => {
  expect(readPacks({ PACKS: "content" }).extras).toMatchObject([{ format: 1, practice: true }]);
});

test("the catalogue joins its sources, and gives the same pack until one of them changes", async () => {
  const org = randomUUID();
  const [open] = readPacks({ PACKS: pack("open", { practice: true }) }).extras;
  const [ours] = readPacks({ PACKS: pack("ours", { organisation: org }) }).extras;
  let offered = [ours];
  const catalogue = new Catalogue([
    new DiskPacks({ ORGANISATIONS: "anyone" }, () => {}),
    { packs: async () => offered },
  ]);
  const before = await catalogue.practice();
  expect(await catalogue.practice()).toBe(before);
  expect([before, await catalogue.forOrganisation(org)].map(({ questions }) => questions.has("ours"))).toEqual([
    false,
    true,
  ]);
  offered = [ours, open];
  expect((await catalogue.practice()).questions.size).toBe(before.questions.size + 1);
});
