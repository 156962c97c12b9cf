import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { AppError } from "../../lib/base/errors";
import { checkSchema } from "../../lib/engine/content/check";
import { grade } from "../../lib/engine/grading/grade";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { gradeSchema } from "../../lib/engine/grading/verdict";
import { parseArchive } from "../../lib/engine/sandbox/archive";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { writeArchive } from "../../lib/engine/sandbox/write-tar";
import { readView } from "../../lib/learning/terminal/view";
import { file, flipBit, membersIn, pack, patchHeader, symlink } from "../support/members";
import { expectSameAsGit } from "../support/same-as-git";
import { host, variantOf } from "../support/sandbox";

const CANARY = "CANARY";
const base = await variantOf("committed-on-main");
const { folder } = base.definition;
const GIT = `${folder}/.git`;

// The scenario's own goals, plus one for each other way in which the grader reads a workspace.
const goals = Object.entries({
  setting: { check: "config", key: "proof.word", is: "solved" },
  answer: { check: "answer", path: "answer", is: ["solved"] },
  staged: { check: "file", ref: "INDEX", path: "answer", contains: ["solved"] },
}).map(([id, check]) => ({ id, text: id, checks: [checkSchema.parse(check)] }));
const variant = { ...base, definition: { ...base.definition, goals: [...base.definition.goals, ...goals] } };

// A scenario with an `answer` check gets no ticks in its view.
const ticked = variant.definition.goals.filter(({ id }) => id !== "answer");
const viewed = { ...base, definition: { ...base.definition, goals: ticked } };

const SOLVE = `git branch feature; git reset -q --hard origin/main
  git config proof.word solved; echo solved >answer; git add answer`;
const PACK = "git gc -q; git -C ~/remotes/origin.git gc -q";
const after = async (script) =>
  (await runOnSnapshot(host, base.start, { script: `set -e; ${script}`, folder })).snapshot;
const [solved, solvedPacked, unsolvedPacked, withCanary] = await Promise.all([
  after(SOLVE),
  after(`${SOLVE}; ${PACK}`),
  after(PACK),
  after(`${SOLVE}; git branch ${CANARY} $(git commit-tree -m ${CANARY} HEAD^{tree})`),
]);
const unmet = (await grade(host, variant, base.start)).goals.filter(({ met }) => !met).map(({ id }) => id);

// Outside every snapshot: a solved workspace, which would pass, and a file that would show in a message.
const outside = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gitproof-canary-")));
execFileSync("tar", ["-xf", "-", "-C", outside], { input: writeArchive(withCanary) });
fs.chmodSync(outside, 0o755);
fs.writeFileSync(`${outside}/canary`, `[proof]\nword = ${CANARY}\n`);
const outsideNow = () =>
  fs
    .readdirSync(outside, { recursive: true })
    .sort()
    .map((name) => [name, fs.statSync(`${outside}/${name}`).mtimeMs]);
const outsideBefore = outsideNow();
afterAll(() => fs.rmSync(outside, { recursive: true }));

/** Each change is described by plain data, so that fast-check prints a readable counterexample. */
const CHANGES = {
  put(members, name, member) {
    for (const other of members.keys()) if (other === name || other.startsWith(`${name}/`)) members.delete(other);
    if (member) members.set(name, member);
  },
  text: (members, name, text) => CHANGES.put(members, name, file(text)),
  append: (members, name, text) => CHANGES.text(members, name, `${members.get(name)?.data ?? ""}\n${text}\n`),
  huge: (members, name) => CHANGES.append(members, name, `[noise]\nhuge = ${"x".repeat(150_000)}`),
  /** An object that nothing reaches, whose header is wrong. */
  junk(members, n, header) {
    const id = n.toString(16).padStart(2, "0").repeat(20);
    members.set(
      `${GIT}/objects/${id.slice(0, 2)}/${id.slice(2)}`,
      file(deflateSync(`${header}\0${"junk\n".repeat(40)}`)),
    );
  },
  corrupt(members, kind, nth, how, n) {
    const names = [...members.keys()].filter((name) => members.get(name).data && new RegExp(kind).test(name)).sort();
    const name = names[nth % names.length];
    const data = members.get(name)?.data;
    if (data) members.set(name, file(how === "flip" ? flipBit(data, n) : data.subarray(0, n % data.length)));
  },
};

async function changed(snapshot, changes) {
  const members = membersIn(snapshot);
  for (const [kind, ...args] of changes) CHANGES[kind](members, ...args);
  return pack(members);
}

const one = fc.constantFrom;
const anywhere = fc.noBias(fc.nat());
const climbing = (name) => `${"../".repeat(12)}${outside.slice(1)}/${name}`;
const leadingOut = (name) => one(`${outside}/${name}`, climbing(name), `${outside}/canary`);

const oddMember = (name) =>
  fc.oneof(
    leadingOut(name).map(symlink),
    leadingOut(name).map((linkname) => ({ type: "link", linkname })),
    one(symlink(path.basename(name)), symlink("."), symlink("nowhere")),
    // The device numbers are 0 and 0, which is no device.
    one({ type: "fifo" }, { type: "character-device" }, { type: "block-device" }),
  );
const oddAt = (...names) => one(...names).chain((name) => fc.tuple(one("put"), one(name), oddMember(name)));
const inGit = (...names) => names.map((name) => `${GIT}/${name}`);

const noise = fc.oneof(
  oddAt(`${folder}/spare`, "spare", ...inGit("refs/heads/spare", "hooks/post-index-change", "info/grafts", "shallow")),
  oddAt(...inGit("objects/info/alternates", "objects/pack/pack-1.idx", "objects/info/commit-graph", "index.lock")),
  fc.tuple(
    one("append"),
    one(`${GIT}/config`, ".gitconfig"),
    one(
      `[include]\npath = ${outside}/canary`,
      `[include]\npath = ${climbing("canary")}`,
      `[includeIf "gitdir:/"]\npath = ${outside}/canary`,
      `[core]\nfsmonitor = touch ${outside}/ran\npager = touch ${outside}/ran`,
      '[filter "odd"]\nclean = false\nrequired = true',
      "[core]\nabbrev = 4\nignoreCase = true\nbigFileThreshold = 1",
    ),
  ),
  one(["text", `${GIT}/info/attributes`, "* filter=odd"], ["huge", `${GIT}/config`], ["text", `${GIT}/index.lock`, ""]),
  fc.tuple(
    one("append"),
    one(`${GIT}/objects/info/alternates`),
    fc.oneof(leadingOut(`${GIT}/objects`), one(".", "gone")),
  ),
  fc.tuple(
    one("text"),
    one(...inGit("refs/heads/spare", "refs/tags/spare")),
    one("", "ref: refs/heads/spare", "1".repeat(40)),
  ),
  fc.tuple(
    one("junk"),
    fc.nat(255),
    one("blob 5", "blob 99999", "blob 999999999999", "commit 200", "tree 7", "odd 200", ""),
  ),
);

const damage = fc.oneof(
  noise,
  oddAt(folder, GIT, `${folder}/answer`, "remotes", ".gitconfig"),
  oddAt(...inGit("HEAD", "config", "index", "objects", "refs", "refs/heads/feature", "packed-refs", "commondir")),
  fc.tuple(
    one("corrupt"),
    one("objects/../", "\\.pack$", "\\.idx$", "index$", "refs|HEAD", "config$"),
    anywhere,
    one("flip", "cut"),
    anywhere,
  ),
  fc.tuple(
    one("append"),
    one(`${GIT}/config`),
    one("[include]\npath = config", "[[[", "[extensions]\nobjectFormat = sha256"),
  ),
  leadingOut(GIT).chain((to) => one(["text", GIT, `gitdir: ${to}\n`], ["text", `${GIT}/commondir`, `${to}\n`])),
  one(["text", GIT, "gitdir: .git\n"], ["text", climbing("ran"), "x"], ["text", `${outside}/ran`, "x"]),
);

const corruptions = {
  none: (bytes) => bytes,
  cut: (bytes, n) => bytes.subarray(0, n % bytes.length),
  flip: flipBit,
  sparse: (bytes) => patchHeader(bytes, 0, 156, "S"),
};

// Without isolation, only the grader's own checks stop the canary from being read.
const personal = new SandboxHost({ isolation: { isolated: false, reason: "test" } });

describe.each([
  ["isolated", host, 1],
  ["personal", personal, 2],
])("%s", (_, host, seed) => {
  async function judge(tar) {
    const snapshot = await Promise.resolve(tar)
      .then(parseArchive)
      .catch((error) => error);
    if (snapshot instanceof AppError) return { verdict: "error", error: snapshot.message, met: [], view: {} };
    await expectSameAsGit(host, snapshot, folder);
    const result = gradeSchema.parse(await grade(host, variant, snapshot));
    const { status, ...view } = await readView(host, viewed, snapshot).catch((error) => {
      expect([error instanceof AppError, error.message]).toEqual([true, result.error]);
      return {};
    });
    // The file lists use the learner's own settings, so they can see whatever the terminal can.
    expect(JSON.stringify([result, view, host.isolation.isolated && status])).not.toContain(CANARY);
    expect(outsideNow()).toEqual(outsideBefore);
    return { ...result, view, met: result.goals.filter(({ met }) => met).map(({ id }) => id) };
  }

  test("harmless noise leaves a solved scenario passed", async () => {
    const changes = fc.array(noise, { minLength: 2, maxLength: 6 });
    const property = fc.asyncProperty(one("loose", "packed"), changes, async (storage, changes) => {
      const { verdict, view, goals, error } = await judge(
        await changed(storage === "loose" ? solved : solvedPacked, changes),
      );
      expect(verdict, JSON.stringify([goals, error])).toBe("passed");
      expect([view.met, view.graph.branch]).toEqual([ticked.map(({ id }) => id), "main"]);
    });
    await fc.assert(property, { seed, numRuns: 25, endOnFailure: true });
  });

  test("no damage meets a goal that was not met, and only a corrupted archive is an error", async () => {
    const changes = fc.array(damage, { minLength: 1, maxLength: 3 });
    const corruption = one("none", "none", "none", "none", ...Object.keys(corruptions));
    const property = fc.asyncProperty(
      one("loose", "packed"),
      changes,
      corruption,
      anywhere,
      async (storage, changes, how, n) => {
        const snapshot = await changed(storage === "loose" ? base.start : unsolvedPacked, changes);
        const { verdict, met, view, error } = await judge(corruptions[how](snapshot, n));
        expect([...met, ...(view.met ?? [])].filter((id) => unmet.includes(id))).toEqual([]);
        if (verdict === "error") expect(error).toContain("The snapshot is damaged");
        else expect(verdict).toBe("failed");
      },
    );
    await fc.assert(property, { seed, numRuns: 60, endOnFailure: true });
  });

  const objects = `${GIT}/objects`;
  test.each([
    ["a linked Git folder", "work-on-branch", ["put", GIT, symlink(`${outside}/${GIT}`)]],
    ["a gitdir file", "work-on-branch", ["text", GIT, `gitdir: ${climbing(GIT)}\n`]],
    ["a common folder", "work-on-branch", ["text", `${GIT}/commondir`, `${outside}/${GIT}\n`]],
    ["linked refs", "work-on-branch", ["put", `${GIT}/refs/heads`, symlink(`${outside}/${GIT}/refs/heads`)]],
    [
      "an alternate",
      "work-on-branch",
      ["put", objects],
      ["text", `${objects}/info/alternates`, `${outside}/${objects}\n`],
    ],
    [
      "an alternate's alternate",
      "work-on-branch",
      ["put", objects],
      ["text", `${objects}/info/alternates`, "../../../store\n"],
      ["text", "store/info/alternates", `${outside}/${objects}\n`],
    ],
    ["a linked index", "staged", ["put", `${GIT}/index`, symlink(`${outside}/${GIT}/index`)]],
    ["an include", "setting", ["text", `${GIT}/config`, `[include]\npath = ${outside}/${GIT}/config\n`]],
    ["a hard link", "answer", ["put", `${folder}/answer`, { type: "link", linkname: `${outside}/${folder}/answer` }]],
  ])("work that lies outside the snapshot does not count: %s", async (_, goal, ...changes) => {
    const { verdict, met } = await judge(await changed(solved, changes));
    expect(verdict).toBe("failed");
    expect(met).not.toContain(goal);
  });
});

test("links and includes that stay inside the snapshot are followed", async () => {
  const script = `${SOLVE}; git config --unset proof.word; git config -f ~/more proof.word solved; git config include.path '~/more'
    mv .git/objects ~/store; mv .git ~/git; ln -s ~/store ~/git/objects; ln -s ../git .git`;
  const snapshot = await after(script);
  for (const each of [host, personal]) expect((await grade(each, variant, snapshot)).verdict).toBe("passed");
});

test("a socket and a hard link to a pipe leave a solved scenario passed", async () => {
  const bind = `perl -MIO::Socket::UNIX -e 'IO::Socket::UNIX->new(Local => ".git/refs/heads/socket") or die'`;
  const snapshot = await after(`${SOLVE}; ${bind}; mkfifo .git/shallow; ln .git/shallow .git/packed-refs; touch done`);
  expect(snapshot.has(`${folder}/done`)).toBe(true);
  expect((await grade(host, variant, snapshot)).verdict).toBe("passed");
});

test("a filter that runs away costs the view its lists of files, but not its graph", async () => {
  const snapshot = await after(
    `${SOLVE}; echo '* filter=slow' >.gitattributes; git config filter.slow.clean 'sleep 60'`,
  );
  const view = await readView(host, viewed, snapshot);
  expect([view.status, view.graph.branch, view.met.length]).toEqual([undefined, "main", ticked.length]);
});
