import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { answers } from "../../db/schema";
import { builtInPack } from "../../lib/engine/content/pack";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { cloneUrl } from "../../lib/learning/git-http/own-tools";
import { readPushedView } from "../../lib/learning/terminal/pushed-view";
import { addUser, testDatabase } from "../support/database";
import { organisation } from "../support/organisations";
import { ownMachine } from "../support/own-git";
import { host } from "../support/sandbox";
import { setTimeLeft, sittingOf } from "../support/sittings";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();
const SCENARIO = "revert-pushed-commit";
const COMMIT = "git commit -q --allow-empty -m";

async function cloned(attempt, server, options = "") {
  const git = ownMachine();
  const url = cloneUrl(server.origin, attempt);
  expect(await git(`git ${options} clone -q ${url} w`)).toMatchObject({ ok: true });
  const { solutions } = await loadVariant(db, attempt.variantId);
  return { git, url, solution: solutions[0].script, refs: async () => (await git("git ls-remote origin")).output };
}

async function practising(options = "") {
  const server = await socketServer(db);
  const who = await learner(db, { scenario: SCENARIO });
  return { server, who, ...(await cloned(who.attempt, server, options)) };
}

async function sitting(ownTools = true) {
  const server = await socketServer(db);
  const org = await organisation(db);
  const begun = await org.begin(
    await org.invite(await org.assessment({ kind: "take-home", ownTools, items: [{ id: SCENARIO }] })),
  );
  return { server, org, begun, attempt: begun.items[0].attempt };
}

test("at least 15 scenarios can be taken with one's own tools", () => {
  expect(
    [...builtInPack().scenarios.values()].filter(({ ownTools, incident }) => ownTools && !incident).length,
  ).toBeGreaterThanOrEqual(15);
});

test.each([0, 2])(
  "protocol %i clones and fetches, with gzipped requests, and a push in practice prints its verdict",
  async (version) => {
    const { git, who, solution, url } = await practising(`-c protocol.version=${version}`);
    const missed = await git(
      `git config protocol.version ${version}; for n in $(seq 30); do ${COMMIT} $n; git branch many/$n; done; git push origin 'refs/heads/many/*'; git reset -q --hard origin/main`,
    );
    expect(missed.output).toMatch(/remote: \[ \] .*remote: Gitproof: Not yet\./s);
    const traced = await ownMachine()(
      `GIT_TRACE_CURL=1 GIT_TRACE_CURL_NO_DATA=1 GIT_TRACE_PACKET=1 git -c protocol.version=${version} clone -q ${url} w; git -C w rev-parse origin/many/30`,
    );
    expect([traced.ok, /Content-Encoding: gzip/.test(traced.output), /< version 2/.test(traced.output)]).toEqual([
      true,
      true,
      version === 2,
    ]);
    expect((await git(solution)).output).toContain("remote: Gitproof: Passed.");
    expect(
      (await db.select().from(answers).where(eq(answers.userId, who.user.id)).orderBy(answers.id)).map(
        ({ outcome }) => outcome === "right",
      ),
    ).toEqual([false, true]);
  },
);

test.each([0, 2])("protocol %i makes partial and shallow clones, which push with options", async (version) => {
  const server = await socketServer(db);
  const url = cloneUrl(server.origin, (await learner(db, { scenario: SCENARIO })).attempt);
  const git = ownMachine();
  const setting = `-c protocol.version=${version}`;
  const missing = await git(
    `git ${setting} clone -q ${setting} --filter=blob:none --depth=2 --no-checkout ${url} w && git -C w rev-list --objects --missing=print HEAD`,
  );
  expect(missing).toMatchObject({ ok: true, output: expect.stringMatching(/^\?[0-9a-f]{40}$/m) });
  expect(await git(`git reset -q --hard && ${COMMIT} Mine && git push --atomic -o ci.skip -o a=b`)).toMatchObject({
    ok: true,
    output: expect.stringContaining("remote: Gitproof: Not yet."),
  });
  expect((await git("git ls-remote origin main")).output).toContain((await git("git rev-parse HEAD")).output.trim());
});

test("it takes a chunked push, a force push, tags and deletions", async () => {
  const { git, refs } = await practising();
  const large = await git(
    "git switch -qc big; head -c 3000000 /dev/urandom >blob; git add blob; git commit -qm Big; GIT_TRACE_CURL=1 GIT_TRACE_CURL_NO_DATA=1 git push origin big",
  );
  expect(large).toMatchObject({ ok: true, output: expect.stringContaining("Transfer-Encoding: chunked") });
  await git("git tag -m One v9; git push origin v9; git push --force origin main~1:main");
  const rewound = (await git("git rev-parse main~1")).output.trim();
  expect(await refs()).toMatch(new RegExp(`refs/heads/big.*${rewound}\trefs/heads/main.*refs/tags/v9\\^\\{\\}`, "s"));
  expect((await git("git push origin :big :v9")).ok).toBe(true);
  expect(await refs()).not.toMatch(/big|v9/);
});

test("pushes at once, through two servers, all land, unless they race for one ref", async () => {
  const { who, refs, ...first } = await practising();
  const machines = [first, await cloned(who.attempt, first.server), await cloned(who.attempt, await socketServer(db))];
  const pushAll = (target) =>
    Promise.all(machines.map(({ git }, at) => git(`${COMMIT} From${at}; git push origin HEAD:${target(at)}`)));
  expect((await pushAll((at) => `refs/heads/own-${at}`)).map(({ ok }) => ok)).toEqual([true, true, true]);
  expect((await refs()).match(/own-\d/g)).toHaveLength(3);
  const winners = (await pushAll(() => "main")).flatMap(({ ok }, at) => (ok ? [machines[at]] : []));
  expect(winners).toHaveLength(1);
  expect(await refs()).toContain(`${(await winners[0].git("git rev-parse HEAD")).output.trim()}\trefs/heads/main`);
});

test("a push that is too large, or that cannot be stored, is refused in words and changes nothing", async () => {
  const { git, refs, who } = await practising();
  const before = await refs();
  const large = await git("head -c 9000000 /dev/urandom >blob; git add blob; git commit -qm Big; git push");
  expect(large).toMatchObject({
    ok: false,
    output: expect.stringMatching(/remote: Gitproof: A push can be 8 MB at most.*\(too large\)/s),
  });
  await db.execute(
    sql.raw(`alter table snapshots add constraint full_disk check (attempt_id <> '${who.attempt.id}') not valid`),
  );
  expect(await git(`git reset -q --hard origin/main; ${COMMIT} Small; git push`)).toMatchObject({
    ok: false,
    output: expect.stringContaining("(not stored)"),
  });
  expect(await refs()).toBe(before);
});

test("a push whose verdict cannot be stored is kept, and says so", async () => {
  const { git, who, solution } = await practising();
  await db.execute(sql.raw(`alter table answers add constraint faulty check (user_id <> '${who.user.id}')`));
  expect(await git(solution)).toMatchObject({
    ok: true,
    output: expect.stringMatching(/Stored, but it could not be graded\..*in its log.*does not count against you/),
  });
});

test("the view after a push is drawn once, for its owner only, and in a sitting has no ticks", async () => {
  const { server, attempt } = await sitting();
  const { git } = await cloned(attempt, server);
  const own = { userId: attempt.userId, attemptId: attempt.id };
  await git(`${COMMIT} 'From home'; git push`);
  const { snapshotId, view } = await readPushedView(db, host, own);
  expect(JSON.stringify(view.graph)).toContain("From home");
  expect(view.met).toBeUndefined();
  expect(await readPushedView(db, host, { ...own, shown: snapshotId })).toBeUndefined();
  await expect(readPushedView(db, host, { ...own, userId: (await addUser(db)).id })).rejects.toThrow("has ended");
});

test("a push retires the browser's shell, which reopens with both sides' work", async () => {
  const { git, server, who } = await practising();
  const tab = await server.open(who);
  await tab.run("git branch in-the-browser");
  await git("git push origin HEAD:refs/heads/from-home");
  expect((await tab.next("stopped")).message).toContain("pushed to");
  expect(await (await server.open(who)).run("git --no-pager branch; git ls-remote origin")).toMatch(
    /in-the-browser.*from-home/s,
  );
});

test("in a sitting a push gets no verdict and is graded at the end, and one that is too late is refused", async () => {
  const { server, org, begun, attempt } = await sitting();
  const { git, solution } = await cloned(attempt, server);
  const { output } = await git(solution);
  expect(output).toContain("graded when the test ends");
  expect(output).not.toMatch(/Passed|\[x\]/);

  // The hook holds the push between its two requests, while the deadline passes.
  await git(
    `printf '#!/bin/sh\\ntouch ~/held; for n in $(seq 600); do [ -f ~/go ] && break; sleep 0.1; done\\n' >.git/hooks/pre-push; chmod +x .git/hooks/pre-push`,
  );
  const racing = git("git push --force origin HEAD~1:main");
  await expect.poll(async () => (await git("test -f ~/held")).ok).toBe(true);
  await setTimeLeft(db, begun.sitting.id, 0);
  await git("touch ~/go");
  expect(await racing).toMatchObject({ ok: false, output: expect.stringContaining("(too late)") });
  expect(await git("git push --force origin HEAD~1:main")).toMatchObject({
    ok: false,
    output: expect.stringContaining("remote: Gitproof: This attempt has ended"),
  });
  await org.handIn(begun);
  expect((await sittingOf(db, begun.sitting.id)).items[0].score).toBe(1);
});

test("there is no repository for a wrong token, a scenario that needs the terminal, or a sitting that forbids own tools", async () => {
  const { server, attempt } = await sitting(false);
  for (const each of [attempt, { ...attempt, gitToken: randomUUID() }, (await learner(db)).attempt])
    expect(await ownMachine()(`git clone ${cloneUrl(server.origin, each)}`)).toMatchObject({
      ok: false,
      output: expect.stringContaining("There is no repository"),
    });
});
