import { expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../support/folders";
import { finished } from "../support/server";

const RIGHT = "git branch feature\ngit reset -q --hard origin/main\necho done\n";

async function tryScript(script, args = [], env = {}) {
  const cwd = writeFiles(temporaryFolder(), { "answer.sh": script });
  const { status, stdout } = await finished(["try", "committed-on-main", "--script", "answer.sh", "--json", ...args], {
    cwd,
    env,
  });
  return { status, ...JSON.parse(stdout) };
}

test("try gives findings, and with --typed the line of each", async () => {
  const script = "git status\ngit push -q origin main:main\ngit push -qf origin main~:main\ngit push -q\n";
  const { findings } = await tryScript(script, ["--typed"]);
  expect(findings).toMatchObject([
    { kind: "looked-first", good: true },
    {
      kind: "rewrote-shared-history",
      text: expect.stringMatching(/^Line 3: .* Repaired at line 4\.$/),
      repaired: true,
    },
  ]);
});

test("content search takes Git's flags as words, and finding nothing is no fault", async () => {
  const [flag, none] = await Promise.all([
    finished(["content", "search", "--force-with-lease", "push", "--json"]),
    finished(["content", "search", "--json", "--", "--zqxjk"]),
  ]);
  const text = expect.any(String);
  expect(JSON.parse(flag.stdout).hits[0]).toEqual({ kind: text, id: text, topic: "force-push", title: text });
  expect([none.status, JSON.parse(none.stdout)]).toEqual([0, { hits: [] }]);
});

test("content list --json has the documented shape", async () => {
  const { questions, scenarios, exams, lessons } = JSON.parse(
    (await finished(["content", "list", "--json", "--pack", "tests/support/incident-pack"])).stdout,
  );
  expect(lessons).toContainEqual(expect.objectContaining({ id: "squash-merges", topic: "squash-merge" }));
  const { options, prompt, ...question } = questions.find(({ id }) => id === "reset-keep-staged");
  expect(question).toEqual({
    id: "reset-keep-staged",
    title: expect.stringMatching(/\w/),
    domain: "recovery",
    topic: "reset",
    difficulty: "easy",
    type: "single",
    proof: true,
    sources: ["https://git-scm.com/docs/git-reset"],
  });
  expect(options).toContainEqual({ text: "`git reset --soft HEAD~1`", correct: true });
  expect(prompt).toContain("too early");
  expect(scenarios.find(({ id }) => id === "committed-on-main")).toMatchObject({
    domain: "recovery",
    topic: "reset",
    difficulty: "easy",
    solutions: expect.any(Number),
    mistakes: expect.any(Number),
    varies: true,
    incident: false,
  });
  expect(scenarios.find(({ id }) => id === "wrong-total")).toMatchObject({ incident: true, solutions: 2 });
  const withoutIncidents = exams.filter(({ incidents }) => incidents === 0);
  expect(withoutIncidents.map(({ id, minutes, questions, scenarios }) => [id, minutes, questions, scenarios])).toEqual([
    ["git-associate", 75, 36, 4],
    ["git-professional", 150, 40, 6],
    ["gitops-engineer", 100, 40, 4],
    ["cgoa-practice", 90, 60, 0],
    ["gh-900-practice", 100, 60, 0],
  ]);
  expect(exams.filter(({ pool, questions }) => !(pool >= 2 * questions))).toEqual([]);
});

test("try gives an incident's messages", async () => {
  const { stdout } = await finished(["try", "wrong-total", "--pack", "tests/support/incident-pack", "--json"], {
    input: "git push",
  });
  expect(JSON.parse(stdout).messages).toEqual([
    { from: "Ines Duarte", text: "Customers are waiting." },
    { from: expect.stringContaining("Owen"), text: "I have pushed `List the opening hours`." },
  ]);
});

test("try exits 0 when passed and 1 when failed, whatever the script's own status", async () => {
  expect(await tryScript(`${RIGHT}exit 7`)).toMatchObject({ status: 0, verdict: "passed", output: "done\n" });
  const failed = await tryScript("git branch feature; echo oops >&2");
  expect(failed).toMatchObject({ status: 1, verdict: "failed", output: "oops\n" });
  expect(failed.goals[1]).toEqual({
    id: "main-back",
    role: "aim",
    weight: expect.any(Number),
    met: false,
    message: "`main` is 2 commits ahead of the shared commit.",
  });
});

test("try reads a script as Windows saves it", async () => {
  const windows = `\uFEFF${RIGHT.replaceAll("\n", "\r\n")}`;
  expect((await tryScript(windows)).verdict).toBe("passed");
  expect((await tryScript(Buffer.from(windows, "utf16le"))).verdict).toBe("passed");
});

test("try works without isolation", async () => {
  expect((await tryScript(`${RIGHT}git fetch && echo fetched`, [], { ISOLATION: "off" })).output).toBe(
    "done\nfetched\n",
  );
});

test("a seed always gives the same repository, and another seed another", async () => {
  const tip = async (seed) => (await tryScript("git rev-parse HEAD", ["--seed", seed])).output;
  expect(await tip("3")).toBe(await tip("3"));
  expect(await tip("3")).not.toBe(await tip("0"));
});

test.each([
  [["try", "no-such-thing"], 'There is no scenario "no-such-thing"'],
  [["try", "committed-on-main", "--script", "missing.sh"], "The script cannot be read"],
  [["try", "committed-on-main", "--seed", "1.5"], "must be a whole number"],
  [["content", "verify", "no-such-thing"], "There is no question, scenario, lesson or exam"],
])("%j is an error, with one JSON value", async (args, message) => {
  const { status, stdout, stderr } = await finished([...args, "--json"]);
  expect([status, JSON.parse(stdout).error, stderr]).toEqual([
    2,
    expect.stringContaining(message),
    expect.stringContaining(message),
  ]);
});

test("content verify shows what it ran", async () => {
  const { status, stdout } = await finished(["content", "verify", "reset-keep-staged"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/option 1 is right[\s\S]*1 passed, 0 failed/)]);
});

test("doctor says what is missing and how to fix it", async () => {
  expect(JSON.parse((await finished(["doctor", "--json"])).stdout).ok).toBe(true);
  const bin = writeFiles(temporaryFolder(), {});
  const { status, stdout } = await finished(["doctor"], { env: { PATH: bin, ISOLATION: "off" } });
  expect(status).toBe(1);
  expect(stdout).toMatch(/✗ git +missing.*\n +to fix: install git/);
  expect(stdout).toContain("to fix: unset ISOLATION");
});

test("roster previews a file, takes a choice of column, and says what is wrong with a bad one", async () => {
  const cwd = writeFiles(temporaryFolder(), {
    "staff.csv": "Name,Email,Guild,Enabled\nUma Roy,Uma@example.com,Tools,yes\nVic Orr,vic@example.com,Tools,no\n",
  });
  const run = (...args) => finished(["roster", "staff.csv", "--json", ...args], { cwd });
  const { status, stdout } = await run("--column", "3=teams");
  expect({ status, ...JSON.parse(stdout) }).toEqual({
    status: 0,
    people: [{ email: "uma@example.com", name: "Uma Roy", teams: ["Tools"] }],
    skipped: [{ line: 3, reason: "The account is disabled (Enabled: no)." }],
    columns: [
      { number: 1, heading: "Name", sample: "Uma Roy", use: "name" },
      { number: 2, heading: "Email", sample: "Uma@example.com", use: "email" },
      { number: 3, heading: "Guild", sample: "Tools", use: "teams" },
      { number: 4, heading: "Enabled", sample: "yes", use: "status" },
    ],
  });
  expect(await run("--column", "Guild")).toMatchObject({ status: 2, stdout: expect.stringContaining("3=email") });
});
