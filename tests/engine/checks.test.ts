import { expect, test } from "vitest";
import { definitionSchema } from "../../lib/engine/content/scenario";
import { grade } from "../../lib/engine/grading/grade";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { buildVariant } from "../../lib/engine/grading/variant";
import { host } from "../support/sandbox";

const SETUP = `repo w; write a 1 2 3; commit Base; mark base; remote origin; git push -q -u origin main
  git switch -q -c topic; write b B; commit 'Add b'; mark first; write c C; commit 'Add c'; mark tip; git switch -q main
  (scratch; append a 4; commit Edit; mark edited)`;
const FIELDS = {
  title: "T",
  summary: "S",
  domain: "d",
  topic: "t",
  difficulty: "easy",
  story: "S",
  hints: [],
  debrief: "",
  folder: "w",
  repositories: { origin: "remotes/origin.git" },
  marks: { base: "the base", first: "the first", tip: "the tip", edited: "the edit" },
};
const variant = await buildVariant(host, { ...definitionSchema.parse({ ...FIELDS, goals: [] }), setup: SETUP }, 0);

async function outcome(check, script) {
  const definition = definitionSchema.parse({ ...FIELDS, goals: [{ id: "g", text: "G", checks: [check] }] });
  const { snapshot, status, output } = await runOnSnapshot(host, variant.start, {
    script: `set -e; ${script}`,
    folder: "w",
  });
  expect(status, output).toBe(0);
  const { goals, error } = await grade(host, { ...variant, definition }, snapshot);
  expect(error).toBeUndefined();
  return goals[0];
}

const CONFLICT = "echo x >b; git add b; git commit -qm x; git merge topic || true";
const SWAPPED = "git cherry-pick topic topic~1";
const hook = (body) => `printf '#!/bin/sh\\n${body}\\n' >.git/hooks/pre-commit; chmod +x .git/hooks/pre-commit`;
const REFUSES = {
  check: "probe",
  met: "Refused.",
  script: "if git commit -q --allow-empty -m x; then miss 'Accepted.'; fi",
};

// Each row: a check, a script that meets it, one that does not, and what the learner is then told.
test.each([
  [{ check: "file", path: "a", mark: "base" }, "true", "printf '1\\n3\\n2\\n' >a", "in a different order, from line 2"],
  [
    { check: "tree", ref: "DISK", mark: "base" },
    "true",
    "printf '1\\n3\\n2\\n' >a",
    "in a different order, from line 2",
  ],
  [
    { check: "tree", ref: "INDEX", mark: "edited" },
    "echo 4 >>a; git add a; touch n; git add -N n; git update-index --split-index",
    "echo 4 >>a",
    "The staging area does not match the edit: `a` lacks 1 line (after line 3).",
  ],
  [
    { check: "tree", ref: "DISK", mark: "base" },
    "true",
    "sed -i s/2/two/ a",
    "`a` lacks 1 line (after line 1) and has 1 unexpected line (line 2, `two`)",
  ],
  [{ check: "tree", ref: "DISK", mark: "base" }, "true", "printf '\\377\\3761\\0' >a", "`a` is saved as UTF-16"],
  [
    { check: "tree", ref: "INDEX", mark: "@DISK" },
    "mkdir d; touch d/x; git add d",
    "git clone -q . d; git add d",
    "`d` was recorded as a repository of its own",
  ],
  [{ check: "exists", ref: "main" }, "git init -q ~", "mv .git ~", "Git uses the one above it, `~/.git`."],
  [
    { check: "ignored", ref: "DISK", path: "out/a" },
    "echo out >.gitignore",
    "printf '\\377\\376o\\0u\\0t\\0' >.gitignore",
    "`.gitignore` is saved as UTF-16",
  ],
  [
    { check: "ignored", ref: "DISK", path: "out/a", below: "out/", mark: "base" },
    "printf '%s\\n' '# Built' /out/ '!../x' '!:y' >.gitignore",
    "printf '%s\\n' /out/ '*.[oa]' >.gitignore",
    "ignore `x.o`",
  ],
  [
    { check: "tree", ref: "INDEX", mark: "@HEAD" },
    "echo 4 >>a",
    CONFLICT,
    "The staging area has unresolved conflicts.",
  ],
  [{ check: "tree", ref: "INDEX", mark: "base" }, "true", "echo junk >.git/index", "Git cannot read the staging area."],
  [
    { check: "tree", ref: "DISK", mark: "edited", except: ["tmp/"] },
    "echo 4 >>a; mkdir tmp; touch tmp/x",
    "echo 4 >>a; chmod +x a",
    "`a` has mode 100755, an executable file",
  ],
  [
    { check: "tree", ref: "DISK", mark: "edited", except: ["a", "tmp/"], allModes: true },
    "echo 5 >>a; mkdir tmp; touch tmp/x; chmod +x tmp/x",
    "chmod +x a",
    "`a` has mode 100755, an executable file",
  ],
  [{ check: "at", ref: "main~1", mark: "first" }, "git merge -q topic", "true", "There is no commit `main~1`."],
  [
    { check: "at", ref: "origin:main", mark: "@main" },
    "git merge -q topic; git push -q",
    "git merge -q topic",
    "`main` on `origin` is 2 commits behind `main`.",
  ],
  [
    { check: "parents", ref: "main", marks: ["base", "tip"], ordered: true },
    "git merge -q --no-ff topic",
    "git reset -q --hard $(git commit-tree -p topic -p main -m M topic^{tree})",
    "in that order",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip", same: ["tree", "author"] },
    "git cherry-pick main..topic",
    "git merge -q topic; git commit -q --amend --author='B <b@example.com>'",
    "does not have the expected author: it is by `B <b@example.com>`.",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip" },
    "git merge -q topic",
    "git merge -q topic; chmod +x a; git commit -qa --amend",
    "expected at this position: `a` has mode 100755",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip", same: ["change"] },
    "git merge -q topic",
    SWAPPED,
    "expected at this position: it should not change `c`.",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip", same: ["message"] },
    "git merge -q topic",
    "git merge -q topic; git commit -q --amend -m 'Add c' -m More",
    "does not have the expected message: it has",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip", same: ["change"], anyOrder: true },
    SWAPPED,
    `${SWAPPED}; echo x >>b; git commit -qa --amend`,
    "matches none",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip", same: ["change", "subject"], anyOrder: true },
    SWAPPED,
    `${SWAPPED}; echo x >extra; git add extra; git commit -q --amend --no-edit`,
    "it should not change `extra`",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip", same: ["change", "author"], anyOrder: true },
    SWAPPED,
    `${SWAPPED}; git commit -q --amend --author='B <b@example.com>'`,
    "does not have the expected author",
  ],
  [
    { check: "series", ref: "main", base: "base", mark: "tip" },
    "git merge -q topic",
    "git merge -q --no-ff topic",
    "has a new merge commit",
  ],
  [
    { check: "range", ref: "main", base: "base", min: 1, subjects: "^Add " },
    "git merge -q topic",
    "git commit -q --allow-empty -m wip",
    "The subject `wip` is not",
  ],
  [
    { check: "message", ref: "main", contains: ["cherry picked"] },
    "git cherry-pick -x topic",
    "git cherry-pick topic",
    "does not have `cherry picked`",
  ],
  [{ check: "annotated", ref: "tags/v1" }, "git tag -m One v1", "git tag v1", "`v1` is a lightweight tag."],
  [
    { check: "exists", ref: "remotes/origin/main", is: false },
    "git branch -rd origin/main",
    "true",
    "There is a remote-tracking branch `origin/main`.",
  ],
  [
    { check: "only", ref: "origin:tags/*", names: ["v1"] },
    "git tag v1; git tag mine; git push -q origin v1",
    "git tag mine; git push -q --tags",
    "There is also `mine` on `origin`.",
  ],
  [{ check: "file", path: "a", executable: false }, "true", "chmod +x a", "`a` on disk is executable."],
  [{ check: "file", path: "a", executable: true }, "chmod +x a", "true", "`a` on disk is not executable."],
  [{ check: "head", branch: "topic" }, "git switch -q topic", "git switch -q --detach topic", "`HEAD` is detached."],
  [{ check: "idle" }, `${CONFLICT}; git merge --abort`, CONFLICT, "`git merge` is still in progress."],
  [
    { check: "stash", marks: ["edited"] },
    "git merge -q topic; echo 4 >>a; git stash -q; echo 5 >>a; git stash -q",
    "echo 5 >>a; git stash -q",
    "The stash does not have the edit.",
  ],
  [
    { check: "upstream", ref: "topic", remote: "origin", branch: "topic" },
    "git push -q -u origin topic",
    "git branch -u origin/main topic",
    "`topic` tracks `main` on `origin`.",
  ],
  [
    { check: "config", key: "rerere.autoUpdate", is: "true" },
    "git config --global rerere.autoupdate yes",
    "true",
    "is not set",
  ],
  [
    { check: "intact", ref: "main" },
    "git gc -q",
    "f=.git/objects/$(git rev-parse main:a | sed 's|..|&/|'); rm -f $f",
    "is missing or corrupt",
  ],
  [
    { check: "object", id: "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391", name: "the blob", is: false },
    "true",
    "git hash-object -w /dev/null",
    "The object store contains the blob.",
  ],
  [
    { check: "answer", path: "~/answer", is: ["Ines Duarte"] },
    "printf ' ines  duarte\\r\\n' >~/answer",
    "printf 'Ines Duarte\\nTomas Berg' >~/answer",
    "which is not the answer",
  ],
  [
    { check: "ignored", ref: "DISK", path: ["x/y.log", "z.log"] },
    "echo '*.log' >.gitignore",
    "mkdir x; echo '*.log' >x/.gitignore",
    "do not ignore `z.log`",
  ],
  [
    { check: "submodule", ref: "INDEX", path: "lib", mark: "tip", orAncestor: true },
    "git update-index --add --cacheinfo 160000,$(git rev-parse topic~1),lib",
    "true",
    "There is no submodule",
  ],
  [
    { check: "any", of: ["first", "tip"].map((mark) => [{ check: "at", ref: "main", mark }]) },
    "git merge -q topic",
    "true",
    "1 commit behind the first",
  ],
  [REFUSES, hook("exit 1"), hook("echo exit 0 >$GITPROOF_RUN/script"), "Accepted."],
  [{ check: "probe", met: "Ran.", script: "./run" }, "echo true >run; chmod +x run", "true", "could not be tried"],
])("%j", async (check, meets, misses, message) => {
  expect(await outcome(check, meets)).toMatchObject({ met: true });
  expect(await outcome(check, misses)).toMatchObject({ met: false, message: expect.stringContaining(message) });
});

test("a scenario that needs a missing tool or a newer Git says how to get it", async () => {
  const needing = (requires) =>
    buildVariant(host, { ...definitionSchema.parse({ ...FIELDS, goals: [], requires }), setup: SETUP }, 0);
  await expect(needing({ tools: ["no-such-tool"] })).rejects.toThrow(/needs no-such-tool.*install.* no-such-tool/);
  await expect(needing({ git: "2.100" })).rejects.toThrow("needs Git 2.100 or later");
});

test.each([
  ["git branch more", false, true, "Those branches and tags have not changed."],
  ["git branch -D topic", true, false, "The branch `topic` has been deleted."],
  ["git commit -q --allow-empty -m More", false, false, "The branch `main` has been changed."],
  ["git commit -q --allow-empty -m More", true, true, "Those branches and tags keep their commits."],
  ["git branch -f topic topic~1", true, false, "The branch `topic` has lost commits."],
])("unmoved, after %s with mayGrow %s", async (script, mayGrow, met, message) => {
  const { base, tip } = Object.fromEntries(
    Object.entries(variant.key.refs).map(([ref, id]) => [ref.split("/")[2], id]),
  );
  const refs = `${base} refs/heads/main\n${tip} refs/heads/topic`;
  expect(await outcome({ check: "unmoved", refs, mayGrow }, script)).toMatchObject({ met, message });
});

test.each([
  ["git commit -q --amend --no-edit --date=now", true],
  ["git commit -q --amend -m Reworded", false],
  ["git commit -q --amend --no-edit --author='Sam Other <sam@example.com>'", false],
  ["git reset -q --hard main; git cherry-pick topic@{1}", true],
])("rewritten with keepsCredit, after %s", async (script, met) => {
  const check = { check: "rewritten", ref: "topic", mark: "tip", without: ["b"], keepsCredit: true };
  expect((await outcome(check, `git switch -q topic; ${script}`)).met).toBe(met);
});

test("a goal's own sentence is shown only when it is met", async () => {
  const goal = (ref) => ({ id: ref, text: "G", met: "It is there.", checks: [{ check: "exists", ref }] });
  const definition = definitionSchema.parse({ ...FIELDS, goals: [goal("main"), goal("none")] });
  const { goals } = await grade(host, { ...variant, definition }, variant.start);
  expect(goals.map(({ message }) => message)).toEqual(["It is there.", "There is no branch `none`."]);
});
