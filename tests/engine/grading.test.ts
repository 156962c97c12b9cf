import { describe, expect, test } from "vitest";
import { grade } from "../../lib/engine/grading/grade";
import { showsEdit } from "../../lib/engine/grading/lines";
import { attempt, host, variantOf } from "../support/sandbox";

const SOLVED = "git branch feature; git reset -q --hard origin/main";
const ORIGIN = "git -C ~/remotes/origin.git";
const loose = (rev) => `.git/objects/$(git rev-parse ${rev} | sed 's|..|&/|')`;

describe("storage and settings change no verdict", () => {
  test.each([
    ["a version 1 pack index", "git -c pack.indexVersion=1 repack -adq"],
    [
      "a split index, a commit graph and a multi-pack index",
      "git update-index --split-index; git gc -q; git multi-pack-index write",
    ],
    [
      "borrowed objects",
      "mv .git/objects ~/store; mkdir -p .git/objects/info; echo ~/store >.git/objects/info/alternates",
    ],
    ["a separate Git folder", "git init -q --separate-git-dir ~/elsewhere"],
    [
      "a linked worktree in the repository's place",
      "here=$PWD; cd; mv $here old; git -C old worktree add -q --detach $here",
    ],
    ["a configuration that Git cannot parse", "echo '[[[' | tee -a .git/config ~/.gitconfig"],
    [
      "a configuration that includes a named pipe",
      "mkfifo .git/pipe; printf '[include]\\npath = pipe\\n' >>.git/config",
    ],
    ["a tag with a branch's name", "git tag main feature; git tag feature heads/main"],
    ["a broken spare ref", "echo nonsense >.git/refs/heads/spare; printf '%040d\\n' 1 >.git/refs/heads/other"],
    ["a huge unreachable object", "head -c 100M /dev/zero | git -c core.bigFileThreshold=1m hash-object -w --stdin"],
    [
      "a corrupt unreachable object",
      `f=${loose("$(seq 9999 | git hash-object -w --stdin)")}; chmod +w $f; truncate -s 300 $f`,
    ],
    ["a file name with a backslash", "git switch -q feature; touch 'a\\b'; git add -A; git commit -qm odd"],
    ["a lock file left behind", "touch .git/index.lock .git/refs/heads/main.lock"],
  ])("%s", async (_, script) => {
    expect((await attempt("committed-on-main", `${SOLVED}\n${script}`)).verdict).toBe("passed");
  });
});

describe("a look-alike fails", () => {
  test.each([
    [
      "a tag in place of the branch",
      "git tag feature; git reset -q --hard origin/main",
      "There is no branch `feature`.",
    ],
    [
      "a replace ref",
      "git branch feature origin/main; git replace origin/main main; git update-ref refs/heads/main origin/main",
      "is missing the changes",
    ],
    [
      "work that was reverted again",
      `${SOLVED}; git switch -q feature; git revert --no-edit HEAD`,
      "is missing the changes",
    ],
    [
      "a forged remote-tracking branch",
      "git push -q; git branch feature; git reset -q --hard HEAD~2; git update-ref refs/remotes/origin/main HEAD",
      "`main` on `origin` is 2 commits ahead",
    ],
    [
      "an object with another's content",
      `git branch feature HEAD~1; a=${loose("main")}; b=${loose("feature")}; git reset -q --hard origin/main; cp -f $a $b`,
      "is missing or corrupt",
    ],
    [
      "a remote whose ref names an object that it lacks",
      `${SOLVED}; git rev-parse feature >~/remotes/origin.git/refs/heads/main`,
      "There is no branch `main` on `origin`.",
    ],
    ["no repository", `${SOLVED}; rm -rf .git`, "Git finds no repository"],
    ["a named pipe as HEAD", `${SOLVED}; rm .git/HEAD; mkfifo .git/HEAD`, "Git finds no repository"],
  ])("%s", async (_, script, message) => {
    const { verdict, goals } = await attempt("committed-on-main", script);
    expect(verdict).toBe("failed");
    expect(goals.find((goal) => !goal.met).message).toContain(message);
  });

  test("a parent header that Git does not read", async () => {
    const script = `git fetch -q; git merge -q origin/main
      { printf 'tree %s\\nparent %s\\n' $(git rev-parse HEAD^{tree} HEAD^1); git cat-file commit HEAD | grep -E '^(author|committer) '
        printf 'parent %s\\n\\nForged\\n' $(git rev-parse HEAD^2); } >/tmp/commit
      git push -qf origin $(git hash-object -wt commit --literally /tmp/commit):refs/heads/main`;
    expect((await attempt("rejected-push", script)).verdict).toBe("failed");
  });

  test("a link in place of a file on disk", async () => {
    const script =
      "git rm -q --cached .env; echo .env >>.gitignore; git commit -qam Untrack; mv .env /tmp/env; ln -s /tmp/env .env";
    expect((await attempt("untrack-ignored-file", script)).verdict).toBe("failed");
  });
});

describe("ignore rules are read by Git", () => {
  test.each([
    ["/.e[n]v", "passed"],
    [".env*\\n!.env.example", "passed"],
    [".ENV", "failed"],
    [".env/", "failed"],
    [".env\\n!*", "failed"],
  ])("%s", async (rule, verdict) => {
    const script = `git config core.ignoreCase true; git rm -q --cached .env; printf '${rule}\\n' >>.gitignore; git add .gitignore; git commit -qm Untrack`;
    expect((await attempt("untrack-ignored-file", script)).verdict).toBe(verdict);
  });
});

describe("a purge with git filter-repo", () => {
  const purge =
    "git filter-repo --quiet --force --invert-paths --path secrets.env; git push -q --mirror ~/remotes/origin.git";

  test("passes, though the old objects lie unreachable on the remote", async () => {
    expect((await attempt("purge-secret", purge)).verdict).toBe("passed");
  });

  test("fails if it takes another file too, and names it", async () => {
    const { goals } = await attempt("purge-secret", purge.replace("--path", "--path README.md --path"));
    expect(goals.find((goal) => !goal.met).message).toMatch(/on `main` on `origin`, `README.md` differs from the old/);
  });

  test("fails while a tag names the file's blob", async () => {
    const { goals } = await attempt(
      "purge-secret",
      `blob=$(git rev-parse main:secrets.env); ${purge}; ${ORIGIN} tag keep $blob`,
    );
    expect(goals.filter((goal) => !goal.met).map((goal) => goal.message)).toEqual([
      expect.stringContaining("in a tagged blob"),
    ]);
  });
});

test("a fault of ours is the verdict error, not failed", async () => {
  const variant = await variantOf("committed-on-main");
  expect(await grade(host, { ...variant, key: { ...variant.key, files: new Map() } }, variant.start)).toMatchObject({
    verdict: "error",
    goals: [],
  });
});

test("a learner's text cannot leave its backticks or steer a terminal", async () => {
  const { goals } = await attempt("squash-wip-commits", "git commit -q --amend -m \"$(printf 'wip `x` \\033[2J')\"");
  expect(goals.map((goal) => goal.message).join()).toContain("`wip 'x'  [2J`");
});

test("the start holds neither the key nor the set-up", async () => {
  const { start, key } = await variantOf("revert-pushed-commit");
  const names = [...start.keys()];
  const present = (id) => names.some((name) => name.endsWith(`${id.slice(0, 2)}/${id.slice(2)}`));
  expect(Object.values(key.refs).map(present).sort()).toEqual([false, true]);
  expect(names.filter((name) => /marks|key\.git|setup|values/.test(name))).toEqual([]);
});

test.each([
  [["a", "new", "b", "more"], true],
  [["a", "b"], false],
  [["a", "old", "new", "b"], false],
  [["a", "<<<<<<< HEAD", "new", "=======", "b"], false],
])("an edit shows in %j: %s", (actual, shows) => {
  expect(showsEdit({ before: ["a", "old", "b"], after: ["a", "new", "b"] }, actual)).toBe(shows);
});

test.each([
  [
    "rejected-push",
    "git pull -q --rebase; : >fines.py; git commit -qam Tidy; git push -q",
    "lost or emptied `fines.py`",
  ],
  [
    "resolve-merge-conflict",
    "git merge feature || cp hosts.txt hosts.txt.orig; sed -i '/^[<=>]/d' hosts.txt; git add .; git commit -qm Merge",
    "`hosts.txt.orig` has conflict markers",
  ],
  [
    "purge-secret",
    'text=$(cat secrets.env); git filter-repo --quiet --force --invert-paths --path secrets.env; git commit -q --allow-empty -m "Drop $text"; git push -q --mirror ~/remotes/origin.git',
    "in the message of",
  ],
])("%s: damage beside the job fails", async (id, script, message) => {
  expect((await attempt(id, script)).goals.find((goal) => !goal.met).message).toContain(message);
});

test("a file that is too large to read, where another is wanted, fails rather than errs", async () => {
  const script =
    "git merge feature || head -c 9M /dev/zero | tee README.md >hosts.txt; git commit -qam Merge; rm README.md hosts.txt";
  const { verdict, goals } = await attempt("resolve-merge-conflict", script);
  expect(verdict).toBe("failed");
  expect(goals.map(({ message }) => message)).toEqual([
    expect.stringContaining("is too large to be what was asked for"),
    expect.stringContaining("is too large to be what was asked for"),
    expect.stringContaining("`README.md` has different content"),
  ]);
});

test("a tree that lists a name twice is damaged", async () => {
  const script =
    "git branch feature $(git commit-tree -p main -m Twice $({ git ls-tree main; git ls-tree main zones.py; } | git mktree)); git reset -q --hard origin/main";
  expect((await attempt("committed-on-main", script)).goals[0]).toMatchObject({
    met: false,
    message: expect.stringContaining("corrupt"),
  });
});

test("blank lines that another edit adds or removes do not hide an edit", () => {
  expect(showsEdit({ before: ["a", "", "old"], after: ["a", "new"] }, ["a", "new", "", "more"])).toBe(true);
  expect(showsEdit({ before: ["a", "", "b"], after: ["a", "", "b", "", "new"] }, ["a", "", "new"])).toBe(true);
  expect(showsEdit({ before: ["a", "", "old"], after: ["a", "new"] }, ["a", "old"])).toBe(false);
  expect(showsEdit({ before: ["a", "b"], after: ["a", "", "b"] }, ["a", "b"])).toBe(false);
});
