import { eq } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import { findConflicts } from "../../app/_workbench/editor/conflicts";
import { snapshots } from "../../db/schema";
import { asTyped } from "../../lib/engine/content/as-typed";
import { builtInPack } from "../../lib/engine/content/pack";
import { recogniseError } from "../../lib/engine/content/recognise-error";
import { hintsFor } from "../../lib/engine/grading/hints";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { helpUsed, revealSolutions } from "../../lib/learning/attempts/help";
import { findBreak, hintStanding, revealedHints, revealHint } from "../../lib/learning/attempts/hints";
import { listSteps, rewind } from "../../lib/learning/attempts/rewind";
import { ownRoute } from "../../lib/learning/attempts/route";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { ErrorWatch } from "../../lib/learning/terminal/error-watch";
import { createInspector } from "../../lib/learning/terminal/inspector";
import { Sessions } from "../../lib/learning/terminal/sessions";
import { testDatabase } from "../support/database";
import { host } from "../support/sandbox";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();

async function opened(scenario = "committed-on-main") {
  const server = await socketServer(db);
  const me = await learner(db, { scenario });
  return { server, me, owned: { userId: me.user.id, attemptId: me.attempt.id }, tab: await server.open(me) };
}

async function editing(tab, command) {
  tab.output = "";
  tab.type(`${command}\r`);
  await expect.poll(() => tab.last("editor").file).toBeDefined();
  return tab.last("editor").file;
}

async function finish(tab, message) {
  await tab.ask({ type: "edited", ...message }, "editor");
  await tab.sees("\x1b]133;A");
}

describe("the view", () => {
  test("follows each command, with the files, the operation and the goals that hold", async () => {
    const { tab } = await opened("resolve-merge-conflict");
    await tab.run("git merge feature; git mv README.md 'read me'; touch 'é \"x\"'");
    await expect.poll(() => tab.last("view")?.view.operation).toBe("merge");
    expect(tab.last("view").view).toMatchObject({
      met: ["others-unchanged"],
      status: {
        conflicted: [{ path: "hosts.txt", change: "both modified" }],
        staged: [{ path: "read me", change: "renamed" }],
        unstaged: [{ path: 'é "x"', change: "untracked" }],
      },
    });
  });

  test("gives nothing away in a search", async () => {
    const { view } = await (await opened("recover-deleted-branch")).tab.next("view");
    expect(view.met).toBeUndefined();
    expect(JSON.stringify(view)).not.toContain("Add refund flow");
  });

  test("shows the diff of a commit that only the remote has", async () => {
    const { tab } = await opened("rejected-push");
    const { id } = (await tab.next("view")).view.graph.commits.find(({ reach }) => reach === "remote");
    expect((await tab.ask({ type: "diff", id }, "diff")).diff.text).toMatch(new RegExp(`^commit ${id}[^]*\\n\\+`));
  });
});

test("each command is stored with its exit status, which an empty line does not repeat", async () => {
  const { tab, me } = await opened();
  await tab.run("git switch nowhere");
  tab.output = "";
  tab.type("\r");
  await tab.sees("\x1b]133;A");
  expect(await tab.run("echo was $?")).toBe("was 128\n");
  await tab.run("false");
  const rows = await db.select().from(snapshots).where(eq(snapshots.attemptId, me.attempt.id)).orderBy(snapshots.id);
  expect(rows.flatMap(({ commands, statuses }) => (commands ? [[commands, statuses]] : []))).toEqual([
    ["git switch nowhere", [128]],
    ["echo was $?", [0]],
    ["false", [1]],
  ]);
});

describe("the editor", () => {
  test("is Git's, and saves exactly the text that it is given", async () => {
    const { tab } = await opened();
    const message = await editing(tab, "git commit --amend");
    expect(message).toMatchObject({
      path: "~/parcel-rates/.git/COMMIT_EDITMSG",
      text: expect.stringContaining("remote islands"),
    });
    await finish(tab, { id: message.id, text: "It's $(not) `run` ✓\n" });
    expect(await tab.run("git log -1 --format=%s | cat")).toBe("It's $(not) `run` ✓\n");
  });

  test("keeps a file's mode, makes a new file, and can empty one", async () => {
    const { tab } = await opened();
    await tab.run("chmod +x rates.py");
    await finish(tab, { id: (await editing(tab, "edit rates.py")).id, text: "" });
    await finish(tab, { id: (await editing(tab, 'edit "-it\'s new"')).id, text: "x" });
    expect(await tab.run("stat -c '%a %s' rates.py ./-it*")).toBe("755 0\n644 1\n");
  });

  test.each([
    ["Cancel", (tab, id) => finish(tab, { id })],
    ["Ctrl-C", async (tab) => tab.type("\x03")],
  ])("%s closes it and changes nothing", async (_, leave) => {
    const { tab } = await opened();
    const before = await tab.run("git rev-parse HEAD");
    await leave(tab, (await editing(tab, "git commit --amend")).id);
    await expect.poll(() => tab.last("editor").file).toBeUndefined();
    await tab.sees("\x1b]133;A");
    expect(await tab.run("git rev-parse HEAD")).toBe(before);
  });

  test("refuses what is not text", async () => {
    const { tab } = await opened();
    const output = await tab.run(
      "printf 'caf\\351' >old; head -c 300K /dev/zero >big; for f in old big . no/such; do edit $f; done",
    );
    expect(output).toMatch(/not UTF-8.*over 256 kB.*not a regular file.*no folder no/s);
  });

  test("stays open, and the file whole, when the disk is full", async () => {
    const { tab } = await opened();
    const { id } = await editing(tab, "head -c 101M /dev/zero >big; edit README.md; rm big; head -1 README.md");
    expect(await tab.ask({ type: "edited", id, text: "x".repeat(50_000) }, "editor")).toMatchObject({
      file: { id },
      error: expect.stringContaining("No space left"),
    });
    await finish(tab, { id });
    expect(tab.output).toContain("# parcel-rates");
  });

  test("finds conflicts in each style, and not in look-alikes", () => {
    const text =
      "a\n=======\n<<<<<<< HEAD\nours\n||||||| base\nold\n=======\ntheirs\n>>>>>>> topic\n<<<<<<< x\n=======\nb\n>>>>>>> y\n<<<<<<< broken\n>>>>>>> z\n";
    expect(findConflicts(text)).toMatchObject([
      { from: 10, ours: { label: "HEAD", text: "ours\n" }, theirs: { label: "topic", text: "theirs\n" } },
      { ours: { text: "" }, theirs: { text: "b\n" } },
    ]);
  });
});

test("rewind goes to before any command, remotes included, and can be undone", async () => {
  const { server, me, owned, tab } = await opened();
  const state = async () => (await server.open(me)).run("echo $(git tag) / $(git -C ~/remotes/origin.git tag)");
  for (const command of ["git tag one", "git push -q --tags", "git tag two"]) await tab.run(command);
  const steps = await listSteps(db, owned);
  expect(steps.map(({ commands }) => commands)).toEqual(["git tag two", "git push -q --tags", "git tag one"]);

  await rewind(db, { ...owned, stepId: steps[1].id });
  const [undo] = await listSteps(db, owned);
  expect(await state()).toBe("one /\n");
  await rewind(db, { ...owned, stepId: steps[2].id });
  expect(await state()).toBe("/\n");
  await rewind(db, { ...owned, stepId: undo.id });
  expect(await state()).toBe("one two / one\n");
  expect((await helpUsed(db, me.attempt)).rewinds).toBe(3);
});

test("a command that was saved while it ran is still one step", async () => {
  const { server, me, owned, tab } = await opened();
  tab.type("touch early; read\r");
  await tab.next("changed");
  tab.type("\r");
  await expect.poll(async () => (await listSteps(db, owned)).length).toBe(1);
  await rewind(db, { ...owned, stepId: (await listSteps(db, owned))[0].id });
  expect(await (await server.open(me)).run("git status --porcelain")).toBe("");
});

test("hints come in order and are recorded once, and nobody else can ask for help with an attempt", async () => {
  const { me, owned, tab } = await opened();
  const other = await learner(db);
  await expect(revealHint(db, host, { ...owned, number: 2 })).rejects.toThrow("not the next hint");
  for (const number of [1, 1, 2]) await revealHint(db, host, { ...owned, number });
  await tab.run("true");
  const [step] = await listSteps(db, owned);

  const theirs = { ...owned, userId: other.user.id, number: 3, stepId: step.id };
  for (const operation of [(_, own) => revealHint(db, host, own), revealSolutions, listSteps, rewind])
    await expect(operation(db, theirs)).rejects.toThrow("has ended");
  await expect(rewind(db, { ...theirs, attemptId: other.attempt.id })).rejects.toThrow("no longer kept");
  expect(await helpUsed(db, me.attempt)).toEqual({ hints: 2, rewinds: 0, solutions: false });
});

describe("hints", () => {
  test("after a force push, the next one reports the harm and names the command to rewind", async () => {
    const { server, me, owned, tab } = await opened("rejected-push");
    const standing = () => hintStanding(db, host, owned);
    await revealHint(db, host, { ...owned, number: 1 });
    for (const command of ["git fetch", "git push --force", "git status", "git branch spare"]) await tab.run(command);
    expect(await standing()).toEqual({ revealed: 1, applying: [], more: true, solved: false });

    await revealHint(db, host, { ...owned, number: 2 });
    expect((await revealedHints(db, me.attempt)).map(({ harm }) => harm)).toEqual([undefined, "history-kept"]);
    await expect(revealHint(db, host, { ...owned, number: 3 })).rejects.toThrow("no more hints");
    const { harm } = await standing();
    expect(harm.step.commands).toBe("git push --force");

    await rewind(db, { ...owned, stepId: harm.step.id });
    expect(await standing()).toMatchObject({ applying: [1] });
    await (await server.open(me)).run("git pull --rebase && git push");
    expect(await standing()).toEqual({ revealed: 2, applying: [], more: false, solved: true });
    expect((await ownRoute(db, owned)).map(({ kind }) => kind).join(" ")).toBe("acted acted looked acted rewind acted");
  });

  test("in a search, they know only what Check has said of this state", async () => {
    const { me, owned, tab } = await opened("undo-hard-reset");
    const { solutions } = await loadVariant(db, me.attempt.variantId);
    const atStart = await hintStanding(db, host, owned);
    await tab.run(`eval "$(base64 -d <<<${Buffer.from(solutions[0].script).toString("base64")})"`);
    expect(await hintStanding(db, host, owned)).toEqual(atStart);
    expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
    expect(await hintStanding(db, host, owned)).toMatchObject({ solved: true });
  });

  const guard = (id, ref) => ({ id, role: "guard", text: id, checks: [{ check: "exists", ref }] });
  const definition = {
    goals: [
      { id: "one", role: "aim" },
      { id: "two", role: "aim" },
      guard("files", "DISK"),
      guard("remote", "origin:main"),
      guard("edits", "DISK"),
    ],
    hints: [
      "plain",
      { text: "first", goal: "one" },
      { text: "fetch", until: [{}] },
      { text: "stuck", when: [{}] },
      { text: "rebasing", during: "rebase" },
      { text: "stashed", broken: "edits", harmless: true },
    ],
  };
  test.each([
    [{}, ["plain", "first", "fetch"]],
    [{ missed: ["two"], holding: ["2.until", "3.when"] }, ["stuck", "plain"]],
    [{ missed: [] }, []],
    [{ operation: "rebase" }, ["rebasing", "plain", "first", "fetch"]],
    [{ missed: ["two", "files"], operation: "merge" }, [/merge is in progress/, "plain", "fetch"]],
    [{ missed: ["two", "remote"], operation: "merge" }, [/must keep.*remote/]],
    [{ missed: ["two", "files", "remote"] }, [/must keep.*files/]],
    [{ missed: ["two", "edits"] }, ["stashed", "plain", "fetch"]],
  ])("in the state %j they are %j", ({ missed = ["one", "two"], ...state }, texts) => {
    const goals = definition.goals.map(({ id }) => ({ id, met: !missed.includes(id) }));
    expect(hintsFor(definition, { goals, holding: [], ...state }).map(({ text }) => text)).toEqual(
      texts.map((text) => expect.stringMatching(text)),
    );
  });

  test("the step that did the harm is found among 500 with few gradings", async () => {
    const steps = [...Array(500).keys()];
    for (const harmful of [0, 1, 2, 3, 77, 499, 500]) {
      let gradings = 0;
      expect(await findBreak(steps, async (step) => ++gradings && step >= harmful)).toBe(steps[harmful]);
      expect(gradings).toBeLessThan(20);
    }
  });
});

describe("Git's errors", () => {
  test("are explained until a command changes something, and are not counted as help", async () => {
    const { me, tab } = await opened("rejected-push");
    const explained = async (command) => {
      await tab.run(command);
      return tab.last("explanation")?.explanation?.id;
    };
    expect(await explained("git push 2>err")).toBeUndefined();
    expect(await explained("cat err")).toBeUndefined();
    expect(await explained("gti status")).toBe("command-not-found");
    expect(await explained("git status")).toBeUndefined();
    expect(await explained("git push")).toBe("fetch-first");
    expect(tab.last("explanation").explanation.lesson.id).toBe("push");
    expect(await explained("git log --oneline")).toBe("fetch-first");
    expect(await explained("git pull")).toBe("divergent-branches");
    expect(await explained("git pull --rebase")).toBeUndefined();
    expect(await helpUsed(db, me.attempt)).toMatchObject({ hints: 0 });
  });

  const inspector = createInspector({ db, host, catalogue: { practice: async () => builtInPack() } });

  test("are not explained in a candidate's warm-up", async () => {
    const sessions = new Sessions({ db, host, inspector, capacity: 1 });
    onTestFinished(() => sessions.close());
    const { attempt } = await learner(db);
    const types = [];
    const client = { userId: attempt.userId, send: ({ type }) => types.push(type), close() {} };
    const { signal } = new AbortController();
    const session = await sessions.join({ attempt, client, signal, size: { cols: 80, rows: 24 }, candidate: true });
    await expect.poll(() => types).toContain("view");
    session.type(client, Buffer.from("git branch main\r"));
    await expect.poll(() => types).toContain("changed");
    expect(types).not.toContain("explanation");
  });

  const FATAL = "fatal: refusing to merge unrelated histories";
  test.each([
    ["git merge other", `\x1b[31m${FATAL}\x1b[m\r\n`, 128, "unrelated-histories"],
    ["git pull 2>&1 | tail", FATAL, 0, "unrelated-histories"],
    ["cd app && ./sync.sh", FATAL, 0, "unrelated-histories"],
    ["git log; git merge other", FATAL, 128, "unrelated-histories"],
    ["git merge other; echo $?", FATAL, 0, "unrelated-histories"],
    ["git add .; echo $(<err)", FATAL, 0, undefined],
    ["git log --format=%s", FATAL, 141, undefined],
    ["git -C app lg", FATAL, 0, undefined],
    ["cat notes missing", FATAL, 1, undefined],
    [`git add .; echo "${FATAL}"`, FATAL, 0, undefined],
    [`git commit -m "${FATAL}"`, `[main 3f2a1bc] ${FATAL}`, 0, undefined],
    ["git show; git bad", `    ${FATAL}`, 1, undefined],
    ["git status", "nothing to commit, working tree clean", 0, undefined],
  ])("%s, printing %j with status %i, is %s", (commands, output, status, id) => {
    expect(recogniseError(builtInPack().gitErrors, { commands, output, status })?.id).toBe(id);
  });

  test("only the two ends of a long output are read, and never the line that was typed", async () => {
    const filler = Array(200).fill("line\r\n".repeat(1000));
    const found = async (...chunks) => {
      const sent = [];
      const watch = new ErrorWatch(inspector, (explanation) => sent.push(explanation?.id));
      watch.output(Buffer.from(`${FATAL}\r\n\x1b]133;C\x07`));
      watch.commandBegan();
      for (const chunk of chunks) watch.output(Buffer.from(`${chunk}\r\n`));
      watch.commandFinished(1);
      await watch.saved("./sync.sh", 1);
      return sent[0];
    };
    expect([await found(FATAL, ...filler), await found(...filler, FATAL)]).toEqual([
      "unrelated-histories",
      "unrelated-histories",
    ]);
    expect([await found(...filler, FATAL, ...filler), await found("done")]).toEqual([undefined, undefined]);
  });
});

test.each([
  ["git merge topic || git status --short", "git merge topic\ngit status --short"],
  ["git rm --quiet old", "git rm old"],
  ["printf '%s\\n' y n | git add --patch", "git add --patch\n# Answer y, then n."],
  ["sed -i 's/^size = 1$/size = 2/' app.ini", 'edit app.ini\n# In the editor, change "size = 1" to "size = 2".'],
  [
    `GIT_SEQUENCE_EDITOR="sed -i '2,\\$s/^pick/squash/'" \\\n  git rebase -i main`,
    'git rebase -i main\n# In the plan, change "pick" to "squash" after the first line.',
  ],
  ["git diff --quiet"],
  ["sed -i 's/size: .*/size: 2/' app.yaml"],
  [`GIT_EDITOR="sed -i 's/a/$b/'" git commit`],
  ["cat >hook <<'END'\ngit fetch || true\nEND"],
])("a solution's %j is shown as a person would type it, or else as it is", (script, shown = script) => {
  expect(asTyped(script)).toBe(shown);
});

test("starting over keeps the variant, unless another is asked for", async () => {
  const { user, attempt } = await learner(db);
  const again = (replacing, vary) =>
    beginAttempt(db, { host, user, scenario: builtInPack().scenarios.get(attempt.scenarioId), replacing, vary });
  const varied = await again(attempt.id, true);
  expect((await loadVariant(db, varied.variantId)).seed).toBeGreaterThan(0);
  expect((await again(varied.id, false)).variantId).toBe(varied.variantId);
});
