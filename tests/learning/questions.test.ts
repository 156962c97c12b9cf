import { randomUUID } from "node:crypto";
import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { labelsFit, placeArrows, placeBoxes } from "../../app/_player/diagram-layout";
import { layOutDrawing } from "../../app/_question/drawing-layout";
import { builtInPack } from "../../lib/engine/content/pack";
import { optionsOf } from "../../lib/engine/content/question";
import { releasedQuestion } from "../../lib/engine/content/released-questions";
import { describeChange } from "../../lib/engine/pictures/changes";
import { sharedRuns } from "../../lib/engine/pictures/shared-runs";
import { ankiFile } from "../../lib/engine/questions/anki";
import { scenesOf } from "../../lib/engine/questions/proofs/demonstration";
import { outputMatches } from "../../lib/engine/questions/proofs/shown";
import { traceProof } from "../../lib/engine/questions/proofs/trace";
import { gradeCommand } from "../../lib/engine/questions/run-command";
import { answerQuestion } from "../../lib/learning/answers/answering";
import { loadBookmarks, setBookmark } from "../../lib/learning/study/bookmarks";
import { countOpenReports, fileReport, pageReports, setResolved } from "../../lib/learning/study/reports";
import { drawPractice, findRun, startRun } from "../../lib/learning/study/runs";
import { adoptGuest } from "../../lib/ops/privacy/adopt-guest";
import { addUser, testDatabase } from "../support/database";
import { markPicks, shownTexts } from "../support/questions";
import { host } from "../support/sandbox";

const db = await testDatabase();
const { questions } = builtInPack();
const all = [...questions.values()];
const order = questions.get("publish-after-colleague-pushed");
const rename = questions.get("correct-a-branch-name");
const listing = questions.get("list-what-review-will-cover");

describe("order", () => {
  test.each([
    ["commit fetch rebase push", true],
    ["fetch commit rebase push", true],
    ["commit rebase fetch push", false],
  ])("%s is right: %s", (ids, correct) => {
    const showing = { secret: "s", id: ids };
    const picked = ids
      .split(" ")
      .map((id) => shownTexts(order, showing).indexOf(order.steps.find((step) => step.id === id).text));
    expect(markPicks(order, showing, picked)).toBe(correct ? "right" : "wrong");
  });

  test("is never shown already solved", () => {
    const property = fc.property(
      fc.constantFrom(...all.filter(({ type }) => type === "order")),
      fc.uuid(),
      (question, id) => {
        expect(markPicks(question, { secret: "s", id }, [...question.steps.keys()])).toBe("wrong");
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test.each([[[0, 1, 2]], [[0, 0, 1, 2]], [[0, 1, 2, 9]], [[0, 1, 2, 3, 3]]])("%j is refused", (picked) => {
    expect(() => markPicks(order, { secret: "s", id: "1" }, picked)).toThrow("each step");
  });
});

describe("a typed command", () => {
  test.each([
    [rename, "git switch -q fix-recipts; git branch -M fix-receipts # done", true, ""],
    [rename, "git brnach -m fix-recipts fix-receipts", false, "There is no branch `fix-receipts`."],
    [rename, "git branch --no-such-option", false, "There is no branch"],
    [rename, "echo 'unclosed", false, "There is no branch"],
    [listing, "git log --color=always --graph ..checkout-form; echo warning >&2; false", true, ""],
    [listing, "git log --all", false, "more than was asked for"],
    [listing, "echo Add the address fields, Check postcodes, take 1", false, "not in a second repository"],
  ])("$1", async (question, command, correct, message) => {
    expect(await gradeCommand(host, question, command)).toMatchObject({
      correct,
      message: expect.stringContaining(message),
    });
  });

  test("runs for nobody but the administrator in personal mode", async () => {
    const answering = {
      host: { isolation: { isolated: false } },
      question: rename,
      hash: rename.hash,
      showing: { id: randomUUID() },
      draft: { picked: [], text: "true" },
    };
    await expect(answerQuestion(db, { ...answering, user: await addUser(db) })).rejects.toThrow(
      "only the administrator",
    );
  });
});

test.each([
  ["a\n...\nd", "a\nb\nc\nd\n", true],
  ["done", "10%\rdone\n", true],
  [" M a", "M  a", false],
  ["a", "a\nb", false],
  ["", "a", false],
])("shown output %j matches %j: %s", (shown, printed, matches) => {
  expect(outputMatches(shown, printed)).toBe(matches);
});

const linesOf = ({ steps }) => steps.flatMap(({ entries }) => entries.map((entry) => entry.command ?? entry.text));

test("a demonstration has a scene for each option, and one for the learner's own order", async () => {
  const [, right, wrong] = scenesOf(questions.get("reset-keep-staged"));
  expect((await right.play(host)).conclusion.holds).toBe(true);
  const { steps, conclusion } = await wrong.play(host);
  expect(conclusion.holds).toBe(false);
  expect(steps[0].entries).toMatchObject([
    { command: "git reset --mixed HEAD~1", output: "Unstaged changes after reset:\nM\trates.py" },
  ]);
  const [, own] = scenesOf(order, { type: "order", sequence: [0, 1, 3, 2] });
  const played = await own.play(host);
  expect([own.title, played.conclusion.holds]).toEqual(["Your order", false]);
  expect(played.steps.at(-1).entries).toMatchObject([{ failed: true, output: expect.stringContaining("[rejected]") }]);
});

test("the version of a question that 0.1.0 asked can still be seen to run", async () => {
  const released = JSON.parse(
    fs.readFileSync(new URL("../frozen/0.1.0-items/questions.json", import.meta.url), "utf8"),
  );
  const { id, hash } = released.find(({ options }) => options?.every(({ proof }) => proof));
  const key = scenesOf(releasedQuestion(id, hash)).find(({ correct }) => correct);
  const played = await key.play(host);
  expect(played.conclusion.holds).toBe(true);
  expect(linesOf(played)).toContainEqual(expect.stringMatching(/^git /));
});

test("an option with nothing to show says so, and one with too much shows its end", async () => {
  const options = ["claim '((n == 2))'", `claim 'for i in {1..300}; do [ $i -gt 0 ]; done'`].map((proof) => ({
    proof,
  }));
  const [, silent, long] = scenesOf({
    ...questions.get("reset-keep-staged"),
    hash: randomUUID(),
    proof: "n=2",
    options,
  });
  expect(await silent.play(host)).toMatchObject({
    steps: [],
    conclusion: { holds: true, words: expect.stringContaining("no commands of its own") },
  });
  const lines = linesOf(await long.play(host));
  expect([lines.length, lines.at(-1)]).toEqual([201, "`300` is more than `0`."]);
});

test("a proof is shown as ordinary commands and plain words, also inside its functions and claims", async () => {
  const trace = await traceProof(host, {
    hidden: 'dot A B; remote origin; git push -qu origin main; at() { git log -1 --format=%s "$1"; }',
    shown: `tick -4000000; (elsewhere origin; dot C; git push -q)
      old=$(git rev-parse HEAD); git fetch --quiet
      GIT_SEQUENCE_EDITOR="sed -i 1s/pick/drop/" git rebase -q -i HEAD~1
      git show origin/main | git apply
      claim '[ "$(at main)" = B ]'`,
  });
  expect(linesOf(trace)).toEqual([
    "The clock is set back.",
    expect.stringMatching(/^Someone else clones `origin`/),
    "A commit `C` is made.",
    "git push",
    "git fetch",
    "git rebase -i HEAD~1",
    "git show origin/main | git apply",
    "git log -1 --format=%s main",
    "The result is `A`, not `B`.",
  ]);
  const [, , fetched, rebased, applied, checked] = trace.steps;
  expect(rebased.entries[0]).toMatchObject({
    output: expect.stringContaining("Successfully rebased"),
    edits: [{ opened: expect.stringMatching(/^pick/), saved: expect.stringMatching(/^drop/) }],
  });
  expect(describeChange(fetched.picture, rebased.picture)).toBe("`main` has moved.");
  expect(describeChange(rebased.picture, applied.picture)).toBe("`C.txt` is untracked.");
  expect([checked.holds, trace.holds, trace.broke]).toEqual([false, false, false]);
});

test("a run that fails is not started again by the next reader", async () => {
  const runs = sharedRuns(1);
  let started = 0;
  const failing = async () => Promise.reject(new Error(`run ${++started}`));
  await expect(runs("key", failing)).rejects.toThrow("run 1");
  await expect(runs("key", failing)).rejects.toThrow("run 1");
});

test("arrows in one gap of a diagram get places of their own, and unused rows and columns are cropped", () => {
  const boxes = { a: { at: [1, 2] }, b: { at: [2, 2] }, c: { at: [1, 3] }, d: { at: [2, 3] } };
  const { cells, columns, rows } = placeBoxes({ boxes });
  const place = (...pairs) => placeArrows({ arrows: pairs.map(([from, to]) => ({ from, to })) }, cells);
  expect([columns, rows]).toEqual([2, 2]);
  expect(place("ab", "ba")).toMatchObject([0, 1].map((nth) => ({ column: 2, row: 1, nth, of: 2 })));
  expect([place("ab", "ba", "ad"), place("ad", "da"), place("ad", "bc")].map(labelsFit)).toEqual([true, false, false]);
});

test("no drawn commit lies on another, or outside its picture", () => {
  const drawings = all.flatMap((question) =>
    [question, ...optionsOf(question)].flatMap(({ graph }) => (graph ? [graph] : [])),
  );
  expect(drawings).not.toEqual([]);
  for (const { dots, width, height } of drawings.map(layOutDrawing)) {
    expect(new Set(dots.map(({ x, y }) => `${x},${y}`)).size).toBe(dots.length);
    expect(dots.filter(({ x, y }) => x >= width || y >= height)).toEqual([]);
  }
});

test("the Anki file has one note a question, each with a front of its own, and HTML in content stays text", () => {
  const odd = { ...rename, prompt: 'A "tab"\there, <script>x</script>\n\n```\na\tb\nc\n```' };
  const lines = ankiFile([...all, odd])
    .trimEnd()
    .split("\n");
  const notes = lines.filter((line) => !line.startsWith("#")).map((line) => line.split("\t"));
  expect(lines.slice(0, 2)).toEqual(["#separator:Tab", "#html:true"]);
  expect(new Set(notes.map(([front]) => front)).size).toBe(all.length + 1);
  expect(
    notes.filter(
      ([front, back, tags, ...rest]) =>
        rest.length > 0 ||
        !/^gitproof::\S+ \S+$/.test(tags) ||
        ![front, back].every((field) => /^"<div([^"]|"")+"$/.test(field)),
    ),
  ).toEqual([]);
  expect(notes.at(-1)[0]).toContain(
    "A &quot;tab&quot; here, &lt;script&gt;x&lt;/script&gt;</p> <pre><code>a&#9;b<br>c<br>",
  );
});

test("a practice run draws what is not mastered first, and is its owner's alone", async () => {
  const user = await addUser(db);
  const other = await addUser(db);
  const mastered = new Set(all.slice(0, 30).map(({ id }) => id));
  const id = await startRun(db, {
    userId: user.id,
    kind: "practice",
    questions: drawPractice(all.slice(0, 40), mastered),
  });
  const { items } = await findRun(db, { userId: user.id, id });
  expect(items.map(({ questionId }) => mastered.has(questionId))).toEqual(Array(10).fill(false));
  expect(await findRun(db, { userId: other.id, id })).toBeUndefined();
});

test("bookmarks are one user's, and follow a guest who signs in", async () => {
  const guest = await addUser(db, "guest");
  const user = await addUser(db);
  for (const [{ id }, questionId, on] of [
    [guest, "a", true],
    [guest, "a", true],
    [guest, "b", true],
    [user, "b", true],
    [user, "a", false],
  ]) {
    await setBookmark(db, { userId: id, questionId, on });
  }
  expect(await loadBookmarks(db, user.id)).toEqual(new Set(["b"]));
  await adoptGuest(db, { guestId: guest.id, userId: user.id });
  expect(await loadBookmarks(db, user.id)).toEqual(new Set(["a", "b"]));
});

test("a report is filed once, and only an administrator sees or resolves it", async () => {
  const user = await addUser(db);
  const admin = await addUser(db, "admin");
  const id = randomUUID();
  for (const text of ["Two answers", "Sent again"])
    await fileReport(db, { id, userId: user.id, question: rename, text });
  for (const stranger of [user, undefined]) {
    await expect(pageReports(db, { user: stranger, resolved: false })).rejects.toThrow("Only an administrator");
    await expect(setResolved(db, { user: stranger, id, resolved: true })).rejects.toThrow("Only an administrator");
  }
  expect((await pageReports(db, { user: admin, resolved: false })).items).toMatchObject([
    { text: "Two answers", itemHash: rename.hash },
  ]);
  await setResolved(db, { user: admin, id, resolved: true });
  expect(await countOpenReports(db, admin)).toBe(0);
});
