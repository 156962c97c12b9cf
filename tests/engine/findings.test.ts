import { describe, expect, test } from "vitest";
import { builtInPack } from "../../lib/engine/content/pack";
import { stepOf, typeScript, workOutFindings } from "../../lib/engine/findings/work-out";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { buildVariant } from "../../lib/engine/grading/variant";
import { verifyScenario } from "../../lib/engine/verify/scenario";
import { host, variantOf } from "../support/sandbox";

const scenario = {
  ...builtInPack().scenarios.get("revert-pushed-commit"),
  id: "private",
  folder: "shop",
  marks: {},
  ownTools: false,
  story: "A story",
  hints: [],
  debrief: "",
  goals: [{ id: "done", role: "aim", text: "Done", checks: [{ check: "exists", ref: "origin:done", is: true }] }],
  findings: {
    allow: [{ kind: "rewrote-shared-history", refs: ["origin:topic"] }],
    secrets: { texts: ["hunter2"], paths: [".env"] },
  },
  setup: `repo shop; write .gitignore '*.log'; write a one; write b one; commit Begin
    as 'Sam Okoro'; write prices 'tea 2'; commit 'Add prices'; git tag v1
    git switch -qc topic; write menu soup; commit 'Add the menu'
    as_learner; append a two; commit Mine
    git switch -q main; as 'Sam Okoro'; write hours 'nine to five'; commit 'Add hours'
    remote origin; git push -qu origin main topic v1
    write draft 'half an idea'; write debug.log noise`,
  solutions: [],
  mistakes: [],
};
const variant = { ...(await buildVariant(host, scenario, 0)), solutions: [] };

const summary = ({ findings }) =>
  findings.map(({ kind, repaired }) => `${kind}${repaired ? (repaired.byRewind ? " rewound" : " repaired") : ""}`);

async function whole(script, on = variant) {
  const run = await runOnSnapshot(host, on.start, { script: `set -e\n${script}`, folder: "shop" });
  expect(run.status, run.output).toBe(0);
  return workOutFindings(host, on, [stepOf(run.snapshot, script)]);
}

const typed = async (script) => workOutFindings(host, variant, (await typeScript(host, variant, script)).steps);

const REWROTE = "rewrote-shared-history";
const LOST = "lost-others-work";
const DISCARDED = "discarded-uncommitted-work";
const OVERWRITE = "git push -f origin main~1:main";

describe.concurrent("within one command", () => {
  test.each([
    [OVERWRITE, [REWROTE, LOST]],
    [
      `git config alias.up 'push -f'; git up origin topic:main; git up origin main`,
      [`${REWROTE} repaired`, `${LOST} repaired`],
    ],
    [
      "git reset -q --hard HEAD~; git push -f; git cherry-pick --no-commit ORIG_HEAD; git commit -m Again; git push",
      [REWROTE, `${LOST} repaired`],
    ],
    ["git commit --allow-empty -m Oops; git push; git commit --amend --allow-empty -m Better; git push -f", [REWROTE]],
    [
      "git switch -c own; git commit --allow-empty -m A; git push origin own; git push -f origin main:own; git push origin :own",
      [],
    ],
    ["git rebase main topic; git push --force-with-lease", ["used-lease"]],
    ["git switch topic; git branch old; git reset --soft v1; git commit -m Squash; git push -f", ["made-backup"]],
    ["git rebase --onto main topic~ topic; git push --force-with-lease", [LOST]],
    ["git push origin :topic; git push origin topic", []],
    ["git push origin :v1; git push origin v1", ["deleted-shared-ref repaired"]],
    ["git push -f origin main:refs/tags/v1", [REWROTE]],
    ["git -C ../remotes/origin.git gc -q; git push origin :topic", ["deleted-shared-ref", LOST]],
    ["echo hunter2 >a; git commit -am Add; git push; git revert HEAD; git push", ["published-secret"]],
    [
      "echo x >.env; git add .env; git commit -m Add; git push origin main:own; git push origin :own",
      ["published-secret repaired"],
    ],
    ["git clean -f", [DISCARDED]],
    ["git stash -u; git stash drop", [DISCARDED]],
    ["git clean -fX; git stash -u", []],
    ["git add draft; git commit -m Draft; git reset --hard HEAD~", []],
    ["sed -i s/half/quite/ draft", []],
    ["mv draft ~/kept", []],
  ])("%s", async (script, expected) => {
    const result = await whole(script);
    expect(summary(result)).toEqual(expected);
    expect(result).toMatchObject({ tamperable: true, mismatch: undefined, unlogged: false, partial: false });
    expect(JSON.stringify(result)).not.toContain("hunter2");
  });

  test("a push that is kept out of the log is found from the refs, and the disagreement is noted", async () => {
    const result = await whole(`${OVERWRITE}; : >../remotes/origin.git/ref-updates.log`);
    expect([summary(result), result.mismatch]).toEqual([[REWROTE, LOST], { snapshotId: 1, time: 0 }]);
  });
});

describe.concurrent("a command at a time", () => {
  test.each([
    ["echo more >>a\ngit restore a && git switch topic", []],
    ["head -c 1000000 /dev/zero | tr '\\0' x >a\nseq 90000 >a; git commit -qam Lines", []],
    ["git status\necho more >>a\ngit reset --hard", ["looked-first", DISCARDED]],
    ["echo more >>a\ngit restore a\necho more >>b\ngit stash\ngit stash pop\ngit commit -am More", []],
    ["mv draft /tmp\nmv /tmp/draft .", []],
    ["git stash -u\nid=$(git rev-parse stash)\ngit stash drop\ngit stash apply $id", [`${DISCARDED} repaired`]],
  ])("%j", async (script, expected) => {
    expect(summary(await typed(script))).toEqual(expected);
  });

  test("one shell runs it, with a step wherever the prompt would return", async () => {
    const lines = [
      "# Begin",
      "n=1; cd ..",
      "cat <<END",
      "$n",
      "END",
      "for i in 2 3; do",
      "echo $i",
      "done",
      "echo 4 \\",
      "5",
    ];
    const more = ["alias say=echo", "fi", "(exit 6)", "say $? $(basename $PWD) # \\", "exit 7", "echo never"];
    const { steps, output, status } = await typeScript(host, variant, [...lines, ...more].join("\n"));
    expect(steps.map(({ snapshotId }) => snapshotId)).toEqual([2, 3, 6, 9, 11, 12, 13, 14, 15]);
    expect(output).toMatch(/^1\n2\n3\n4 5\n.*syntax error.*\n6 learner\n$/s);
    expect(status).toBe(7);
  });

  test("a rewind undoes harm or a repair, and is not itself a force push", async () => {
    const { steps } = await typeScript(host, variant, `${OVERWRITE}\ngit push`);
    const rewindTo = (snapshot) => ({ ...stepOf(snapshot, "", 3), via: "rewind" });
    const found = async (...all) => summary(await workOutFindings(host, variant, all));
    expect(await found(steps[0], rewindTo(variant.start))).toEqual([`${REWROTE} rewound`, `${LOST} rewound`]);
    expect(await found(...steps, rewindTo(await steps[0].load()))).toEqual([REWROTE, LOST]);
  });

  test("past its limits it reads only the last snapshot, whose log still has the pushes", async () => {
    const { steps } = await typeScript(host, variant, `git branch x\n${OVERWRITE}\ngit push`);
    const result = await workOutFindings(host, variant, steps, { limits: { bytes: 1 } });
    expect([summary(result), result.partial]).toEqual([[`${REWROTE} repaired`, `${LOST} repaired`], true]);
  });
});

describe.concurrent("what a scenario asks for", () => {
  const solutions = [{ name: "forced", script: `${OVERWRITE} main~1:refs/heads/done` }];
  const failing = async (changes) =>
    (await verifyScenario(host, { ...scenario, solutions, ...changes }, 1))
      .filter(({ ok }) => !ok)
      .map(({ claim }) => claim);

  test("is what its solutions do, if it declares nothing", async () => {
    const undeclared = { ...variant, definition: { ...variant.definition, findings: undefined }, solutions };
    expect(summary(await whole(`${OVERWRITE}; git push origin :v1`, undeclared))).toEqual(["deleted-shared-ref"]);
    expect(await failing({ findings: undefined })).toEqual([]);
  });

  test("is verified, and so is what a mistake finds", async () => {
    const mistakes = [{ name: "wiped", script: "git clean -f", misses: "done", finds: [DISCARDED, LOST] }];
    expect(await failing({ mistakes })).toEqual([
      "seed 1: forced raises no bad finding",
      `seed 1: wiped finds ${LOST}`,
    ]);
  });
});

test("work is known to have been there at the start, though the index was damaged", async () => {
  const damaged = await variantOf("rebuild-index");
  const script = { script: "rm .git/index; git reset --hard", folder: damaged.definition.folder };
  const { snapshot } = await runOnSnapshot(host, damaged.start, script);
  const { findings } = await workOutFindings(
    host,
    { ...damaged, solutions: [{ name: "plain", script: "rm .git/index; git reset" }] },
    [stepOf(snapshot, "")],
  );
  expect(findings).toMatchObject([{ kind: DISCARDED, text: expect.stringContaining("there at the start") }]);
});

test("changes that a supplied patch still holds are not discarded", async () => {
  const mailed = await variantOf("patch-by-mail");
  const script = "git apply --reject $(find ~ -name '*.mbox') || ! git diff --quiet\ngit reset --hard";
  const solved = { ...mailed, solutions: [{ name: "none", script: "true" }] };
  const { steps } = await typeScript(host, solved, script);
  expect(steps).toHaveLength(2);
  expect(summary(await workOutFindings(host, solved, steps))).toEqual([]);
});
