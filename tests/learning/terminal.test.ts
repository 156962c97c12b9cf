import { once } from "node:events";
import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { answers, snapshots } from "../../db/schema";
import { builtInPack } from "../../lib/engine/content/pack";
import { fileIn } from "../../lib/engine/sandbox/archive";
import { MB } from "../../lib/engine/sandbox/limits";
import { takeLease } from "../../lib/learning/attempts/attempts";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { pruneSnapshots } from "../../lib/learning/attempts/pruning";
import { latestSnapshot, saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { lastVerdict } from "../../lib/learning/attempts/verdicts";
import { revokeSignIn } from "../../lib/people/auth/sign-ins";
import { testDatabase } from "../support/database";
import { host } from "../support/sandbox";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();
const scenario = builtInPack().scenarios.get("committed-on-main");

async function opened(hostOptions = {}) {
  const server = await socketServer(db, hostOptions);
  const me = await learner(db);
  return { server, me, tab: await server.open(me) };
}

describe("who gets a terminal", () => {
  test("only its signed-in owner, from our own page", async () => {
    const server = await socketServer(db);
    const me = await learner(db);
    const other = await learner(db);
    expect(await server.refusal(me, { cookie: undefined })).toBe(401);
    expect(await server.refusal(me, { cookie: `${me.cookie.slice(0, -4)}AAAA` })).toBe(401);
    expect(await server.refusal(me, { cookie: other.cookie })).toBe(404);
    expect(await server.refusal({ ...me, attempt: { id: "nonsense" } })).toBe(404);
    for (const origin of [undefined, "null", "http://example.com", "http://127.0.0.1:1"])
      expect(await server.refusal(me, { origin })).toBe(403);
    expect(await server.refusal(me, { host: "example.com", origin: "http://example.com" })).toBe(403);
    expect(await (await server.open(me)).run("whoami")).toBe("learner\n");
  });

  test("a socket can begin an attempt, once, and only for someone signed in", async () => {
    const server = await socketServer(db);
    const me = { ...(await learner(db)), scenarioId: "rejected-push" };
    expect(await server.refusal(me, { cookie: undefined })).toBe(401);
    expect(await server.refusal(me, { origin: "http://example.com" })).toBe(403);
    expect(await server.refusal({ ...me, scenarioId: "no-such-scenario" })).toBe(404);
    const tab = await server.open(me);
    await tab.run("git tag kept");
    const again = await (await socketServer(db)).open(me);
    expect(again.last("ready").attemptId).toBe(tab.last("ready").attemptId);
    expect(await again.run("git tag | cat")).toBe("kept\n");
  });

  test("signing out closes it", async () => {
    const { server, me, tab } = await opened();
    await revokeSignIn(db, me.signInId);
    expect((await tab.next("stopped")).message).toContain("signed out");
    expect(await server.refusal(me)).toBe(401);
  });

  test("in personal mode, only the administrator", async () => {
    const personal = { isolation: { isolated: false, reason: "a test" } };
    const server = await socketServer(db, personal);
    for (const role of ["guest", "member"]) {
      const them = await learner(db, { role });
      expect(await server.refusal(them)).toBe(403);
      await expect(beginAttempt(db, { host: personal, user: them.user, scenario })).rejects.toThrow("only the owner");
    }
    const tab = await server.open(await learner(db, { role: "admin" }));
    await tab.run("git fetch && git branch feature && git reset --hard origin/main");
    expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
  });

  test("a malformed message closes the socket and loses nothing", async () => {
    const { server, me, tab } = await opened();
    await tab.run("kept=yes");
    tab.socket.send('{"type":"resize","cols":-1,"rows":1e9}');
    expect((await once(tab.socket, "close"))[0]).toBe(1008);
    expect(await (await server.open(me)).run("echo $kept")).toBe("yes\n");
  });
});

describe("saving", () => {
  test("what is shown as saved is in Postgres", async () => {
    const { me, tab } = await opened();
    await tab.run("echo kept >note");
    expect(String(fileIn((await latestSnapshot(db, me.attempt.id)).data, "parcel-rates/note"))).toBe("kept\n");
  });

  test("a file is saved while a command is still running", async () => {
    const { me, tab } = await opened();
    tab.type("echo kept >note; cat\r");
    await tab.next("changed");
    expect((await latestSnapshot(db, me.attempt.id)).data.has("parcel-rates/note")).toBe(true);
  });

  test.each([
    ["waiting for a rebase plan", "GIT_SEQUENCE_EDITOR='echo editing$((1+1)); sleep 60; :' git rebase -i HEAD~2"],
    ["holding the index lock", "GIT_EDITOR='echo editing$((1+1)); sleep 60; :' git commit -a"],
  ])("a stop with Git %s returns to the prompt before", async (_, command) => {
    const { server, me, tab } = await opened();
    await tab.run("git config rebase.autoStash true; echo more >>README.md");
    tab.type(`${command}\r`);
    await tab.sees("editing2");
    expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("failed");
    await server.stop();
    const back = await (await socketServer(db)).open(me);
    expect(await back.run("git add -u; git status --porcelain; ls .git | grep -c rebase")).toBe("M  README.md\n0\n");
  });

  test("a failed save is shown, and tried again", async () => {
    const { me, tab } = await opened();
    await db.execute(sql.raw(`alter table snapshots add constraint outage check (attempt_id <> '${me.attempt.id}')`));
    tab.type("touch note\r");
    await expect.poll(() => tab.last("save").state).toBe("failed");
    await db.execute(sql`alter table snapshots drop constraint outage`);
    await expect.poll(() => tab.last("save").state).toBe("saved");
    expect(await latestSnapshot(db, me.attempt.id)).toBeDefined();
  });

  test("an older sandbox cannot overwrite a newer one's work", async () => {
    const { me, tab } = await opened();
    await (await (await socketServer(db)).open(me)).run("touch newer");
    tab.type("touch older\r");
    expect((await tab.next("stopped")).message).toContain("opened somewhere else");
    expect((await latestSnapshot(db, me.attempt.id)).data.has("parcel-rates/newer")).toBe(true);
  });

  test("a second tab takes over the same shell", async () => {
    const { server, me, tab } = await opened();
    await tab.run("kept=yes");
    const second = await server.open(me);
    expect((await tab.next("stopped")).message).toContain("another tab");
    expect(second.output).toContain("kept=yes");
    expect(await second.run("echo $kept")).toBe("yes\n");
  });

  test("starting over twice at once makes one new attempt, and only for its owner", async () => {
    const { user, attempt } = await learner(db);
    const other = await learner(db);
    expect((await beginAttempt(db, { host, user: other.user, scenario, replacing: attempt.id })).id).toBe(
      other.attempt.id,
    );
    await expect(takeLease(db, { userId: other.user.id, attemptId: attempt.id })).rejects.toThrow("has ended");
    const [a, b] = await Promise.all(
      [1, 2].map(() => beginAttempt(db, { host, user, scenario, replacing: attempt.id })),
    );
    expect(a.id).toBe(b.id);
    expect(a.id).not.toBe(attempt.id);
  });

  test("old snapshots are pruned, but never a graded one", async () => {
    const { me, tab } = await opened();
    await tab.ask({ type: "check" }, "verdict");
    const lease = await takeLease(db, { userId: me.user.id, attemptId: me.attempt.id });
    const { data, workspace } = await latestSnapshot(db, me.attempt.id);
    for (let n = 0; n < 505; n++) await saveSnapshot(db, lease, { data, resumable: true }, workspace);
    await pruneSnapshots(db, me.attempt.id);
    expect(await db.select().from(snapshots).where(eq(snapshots.attemptId, me.attempt.id))).toHaveLength(501);
    expect(await lastVerdict(db, me.attempt.id)).toMatchObject({ grade: { verdict: "failed" }, stale: true });
  });
});

test("Check waits for a command just entered, and logs one verdict for one state", async () => {
  const { me, tab } = await opened();
  tab.type("sleep 0.2; git branch feature; git reset --hard origin/main\r");
  for (const _ of [1, 2]) expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
  expect(await db.select().from(answers).where(eq(answers.userId, me.user.id))).toMatchObject([
    { kind: "verdict", outcome: "right" },
  ]);
});

describe("a learner who hits a limit is told so, and keeps their last snapshot", () => {
  test.each([
    ["processes", { processes: 20 }, "for i in {1..30}; do sleep 30 & done; wait", "more than 20 processes"],
    [
      "memory",
      { memoryBytes: 48 * MB },
      "for i in 1 2 3; do dd if=/dev/zero bs=24M count=1 | sleep 30 & done; wait",
      "more than 48 MB of memory",
    ],
    [
      "processes, begun by a shell that had been asleep",
      { processes: 20 },
      "read -t 1.2; for i in {1..30}; do sleep 30 & done; wait",
      "more than 20 processes",
    ],
    ["output", { outputBytes: MB / 2 }, "yes | head -c 5M", "printed more than 0.5 MB"],
    ["idle time", { idleMs: 3000 }, "", "it was idle"],
    ["the end of the shell", {}, "kill -9 $PPID; exit", "has exited"],
  ])("%s", async (_, limits, command, message) => {
    const { server, me, tab } = await opened({ limits });
    await tab.run("git tag kept");
    tab.type(`${command}\r`);
    expect((await tab.next("stopped")).message).toMatch(message);
    expect(tab.last("stopped").message).toContain("last snapshot is kept");
    expect(await (await server.open(me)).run("git tag | cat")).toBe("kept\n");
  });

  test("disk", async () => {
    const { me, tab } = await opened();
    await tab.run("git tag kept");
    const before = await latestSnapshot(db, me.attempt.id);
    tab.type("head -c 101M /dev/zero >big\r");
    await tab.sees("No space left on device");
    await expect.poll(() => tab.last("save").message).toMatch(/more than 16 MB.*\.git.*last snapshot is kept.*Rewind/);
    expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("error");
    expect((await latestSnapshot(db, me.attempt.id)).id).toBe(before.id);
    await tab.run("rm big");
    expect((await latestSnapshot(db, me.attempt.id)).id).toBeGreaterThan(before.id);
  });

  test("input that nothing reads does not stall the server", async () => {
    const { tab } = await opened();
    tab.type("stty raw -echo; echo deaf$((1+1)); sleep 60\r");
    await tab.sees("deaf2");
    for (let n = 0; n < 8; n++) tab.type("x".repeat(200_000));
    expect((await tab.next("notice")).message).toContain("too much to paste");
    expect(await tab.ask({ type: "ping" }, "pong")).toBeDefined();
  });
});

test.each(["exit", "set -e; false", "exec true"])(
  "a ~/.bashrc with %j cannot keep the terminal from reopening",
  async (line) => {
    const { me, tab, server } = await opened();
    await tab.run(`echo '${line}' >~/.bashrc`);
    tab.type("exit\r");
    await tab.next("stopped");
    const again = await server.open(me);
    await again.sees("started without it");
    expect(await again.run("rm ~/.bashrc; echo $EDITOR")).toBe("edit\n");
  },
);

test("Check sees what a background job did after the last save", async () => {
  const { tab } = await opened();
  await tab.run("git branch feature; (sleep 1; git reset -q --hard origin/main; echo late$((1+1))) &");
  await tab.sees("late2");
  expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
});
