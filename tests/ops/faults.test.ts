import { once } from "node:events";
import fs from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { connect } from "../../db/client";
import { startExam } from "../../lib/assessing/sittings/exams";
import { commandLineOf, startTimeOf } from "../../lib/base/system/processes";
import { builtInPack } from "../../lib/engine/content/pack";
import { MB } from "../../lib/engine/sandbox/limits";
import { descendants } from "../support/processes";
import { host } from "../support/sandbox";
import { embeddedUrl, startServer } from "../support/server";
import { draftFor, sittingOf } from "../support/sittings";
import { learner, settings, socketServer, terminalsAt } from "../support/sockets";

const SOLVE = "git branch feature && git reset --hard origin/main";

let server = await startServer({ AUTH_SECRET: settings.AUTH_SECRET });
let { db, close } = connect(embeddedUrl(server.settings.DATA_DIR));
const terminals = terminalsAt(server.url);
afterAll(() => close().then(() => server.stop()));

describe("nothing that was shown as saved is lost", () => {
  async function killServer() {
    await Promise.all([server.stop("SIGKILL"), close()]);
    server = await startServer(server.settings);
    ({ db, close } = connect(embeddedUrl(server.settings.DATA_DIR)));
  }

  const untilAccepted = (who) => expect.poll(() => terminals.refusal(who).catch(() => "accepted")).toBe("accepted");

  async function sitter() {
    const me = await learner(db);
    const pack = builtInPack();
    const id = await startExam(db, { host, pack, user: me.user, exam: pack.exams.get("cgoa-practice") });
    const { sitting, items } = await sittingOf(db, id);
    const post = (path, body) =>
      fetch(`${server.url}/api/sittings/${id}/${path}`, {
        method: "POST",
        headers: { cookie: me.cookie },
        body: JSON.stringify(body),
      }).then((response) => response.json());
    const answer = (item) =>
      post(`items/${item.position}`, { revision: 0, flagged: false, draft: draftFor(sitting, item) });
    return { items, answer, pulse: () => post("pulse", { viewing: null }) };
  }

  test("to kill -9, with an exam's answers in flight and a rebase half done", async () => {
    const me = await learner(db);
    const exam = await sitter();
    const tab = await terminals.open(me);
    await tab.run("GIT_SEQUENCE_EDITOR='sed -i 1s/pick/edit/' git rebase -qi HEAD~2; git commit -q --amend -m Kept");

    const replies = exam.items.slice(0, 40).map((item) => exam.answer(item).catch(() => undefined));
    await replies[10];
    await killServer();
    const acknowledged = (await Promise.all(replies)).flatMap((reply, at) =>
      reply?.outcome === "saved" ? at + 1 : [],
    );
    const { saved, remainingMs } = await exam.pulse();
    expect(acknowledged).toContain(11);
    expect(acknowledged.filter((position) => saved[position].revision !== 1)).toEqual([]);
    expect([remainingMs > 0, (await exam.answer(exam.items[50])).outcome]).toEqual([true, "saved"]);

    const back = await terminals.open(me);
    await back.sees("REBASE");
    expect(await back.run("git rebase --continue >/dev/null 2>&1; git log -1 --format=%s main~ | cat")).toBe("Kept\n");
  });

  test.each([
    ["a fast shutdown", "SIGINT"],
    ["kill -9", "SIGKILL"],
  ])("to Postgres restarting after %s, and the same shell goes on", async (_, signal) => {
    const me = await learner(db);
    const exam = await sitter();
    const tab = await terminals.open(me);
    await tab.run("kept=yes; git tag before");
    expect((await exam.answer(exam.items[0])).outcome).toBe("saved");

    const pidFile = `${server.settings.DATA_DIR}/postgres/postmaster.pid`;
    const postmaster = () => (fs.existsSync(pidFile) ? Number.parseInt(fs.readFileSync(pidFile, "utf8"), 10) : 0);
    const first = postmaster();
    process.kill(first, signal);
    await expect.poll(() => commandLineOf(first)).toBe("");
    expect(await tab.run("git tag during; echo $kept")).toBe("yes\n");
    expect(postmaster()).not.toBe(first);

    await expect.poll(async () => (await exam.pulse()).saved?.[1].revision).toBe(1);
    tab.type("exit\r");
    await tab.next("stopped");
    // A connection from before the restart can still fail once. The page then tries again too.
    await untilAccepted(me);
    expect(await (await terminals.open(me)).run("git tag | cat")).toBe("before\nduring\n");
  });

  test("to the relay being killed, which the server starts again", async () => {
    const me = await learner(db);
    const tab = await terminals.open(me);
    await tab.run(SOLVE);
    const closed = once(tab.socket, "close");
    const relay = () => descendants(server.run.child.pid).find((pid) => commandLineOf(pid).includes("relay.mjs"));
    const first = relay();
    const shells = descendants(first);
    process.kill(first, "SIGKILL");
    await closed;
    const health = async () => (await fetch(`${server.url}/api/health`)).status;
    // The new relay is held at its start, as one that cannot start would be.
    await expect.poll(() => relay() ?? first, { interval: 5 }).not.toBe(first);
    process.kill(relay(), "SIGSTOP");
    expect(await health().finally(() => process.kill(relay(), "SIGCONT"))).toBe(503);
    await expect.poll(health).toBe(200);
    await expect.poll(() => shells.filter(startTimeOf)).toEqual([]);
    await untilAccepted(me);
    expect((await (await terminals.open(me)).ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
  });

  test("while the process that renders and grades is frozen, and typing goes on", async () => {
    const tab = await terminals.open(await learner(db));
    await tab.next("view");
    const { pid } = server.run.child;
    process.kill(pid, "SIGSTOP");
    try {
      await tab.run(SOLVE);
      expect(await tab.run("git branch --list feature | cat")).toBe("  feature\n");
      expect(tab.last("view").view.met).not.toContain("work-on-branch");
    } finally {
      process.kill(pid, "SIGCONT");
    }
    await expect.poll(() => tab.last("view").view.met).toContain("work-on-branch");
  });

  test("to the sandbox being killed", async () => {
    const me = await learner(db);
    const tab = await terminals.open(me);
    await tab.run(SOLVE);
    tab.type("(exec -a victim sleep 60)\r");
    const victim = () => descendants(server.run.child.pid).find((pid) => commandLineOf(pid).startsWith("victim"));
    await expect.poll(victim).toBeDefined();
    const sandbox = descendants(server.run.child.pid).find(
      (pid) => commandLineOf(pid).startsWith("bwrap") && descendants(pid).includes(victim()),
    );
    process.kill(sandbox, "SIGKILL");
    expect((await tab.next("stopped")).message).toContain("last snapshot is kept");
    await expect.poll(victim).toBeUndefined();
    expect((await (await terminals.open(me)).ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
  });
});

describe("a browser that falls away comes back to the same shell", () => {
  test("after its socket drops in mid-command", async () => {
    const server = await socketServer(db);
    const me = await learner(db);
    const tab = await server.open(me);
    tab.type(`echo begun$((1+1)); sleep 0.5; ${SOLVE}; echo ended$((1+1))\r`);
    await tab.sees("begun2");
    tab.socket.terminate();
    const back = await server.open(me);
    await back.sees("ended2");
    expect((await back.ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
  });

  test("after it is dropped for being too slow, instead of its output piling up", async () => {
    const server = await socketServer(db, { limits: { outputBytes: 64 * MB } });
    const me = await learner(db);
    const tab = await server.open(me);
    await tab.run("kept=yes; git tag kept");
    const closed = once(tab.socket, "close");
    tab.type("base64 /dev/zero | head -c 48M\r");
    tab.socket.pause();
    // A socket that is not being read learns that it has been dropped only by writing.
    const writing = setInterval(() => tab.socket.pong(), 200);
    await closed.finally(() => clearInterval(writing));

    const back = server.dial(me);
    await back.next("ready");
    back.type("\x03");
    await back.sees("\x1b]133;A");
    expect(await back.run("echo $kept; git tag | cat")).toBe("yes\nkept\n");
  });
});
