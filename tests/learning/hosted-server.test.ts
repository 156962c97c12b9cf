import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { createAssessment } from "../../lib/assessing/assessments/assessments";
import { getAssignment } from "../../lib/assessing/assessments/assignments";
import { specSchema } from "../../lib/assessing/assessments/spec";
import { startAssignment } from "../../lib/assessing/assessments/start-assignment";
import { builtInPack } from "../../lib/engine/content/pack";
import { refLogOf } from "../../lib/engine/findings/ref-log";
import { messagesIn } from "../../lib/engine/hosting/layout";
import { parseArchive } from "../../lib/engine/sandbox/archive";
import { takeLease } from "../../lib/learning/attempts/attempts";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { ensureFindings } from "../../lib/learning/attempts/findings";
import { listSteps, rewind } from "../../lib/learning/attempts/rewind";
import { latestSnapshot, saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { cloneUrl } from "../../lib/learning/git-http/own-tools";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { addUser, testDatabase } from "../support/database";
import { exportAccount } from "../support/exports";
import { quietIncident, tinyPack } from "../support/hosted";
import { organisation } from "../support/organisations";
import { ownMachine } from "../support/own-git";
import { host } from "../support/sandbox";
import { setTimeLeft, sittingOf } from "../support/sittings";
import { learner, settings, socketServer } from "../support/sockets";

const db = await testDatabase();
const { scenarios } = tinyPack();
const COMMIT = "git commit -q --allow-empty -m";

async function practising(id) {
  const user = await addUser(db, "member");
  const attempt = await beginAttempt(db, { host, user, scenario: scenarios.get(id) });
  const owned = { userId: user.id, attemptId: attempt.id };
  return { attempt, owned, cookie: await issueCookie(db, settings, user.id) };
}

const stored = async ({ attempt }) => (await latestSnapshot(db, attempt.id))?.data ?? new Map();
const storedLog = async (who) => String(refLogOf(await stored(who), "gitproof-server/till.git") ?? "");

/** The server also looks each second for terminals that must close, and may do that before Git prints the refusal. */
async function expectPushRefused(tab) {
  tab.type("git push origin v1:refs/tags/late\r");
  await expect
    .poll(() => `${tab.output} ${tab.last("stopped")?.message}`)
    .toMatch(/ERROR: This attempt has ended|The test has ended|somewhere else/);
  expect(tab.output).not.toContain("[new tag]");
}

async function exportedNames(user) {
  const { attempts } = await exportAccount(db, user);
  return [...parseArchive(gunzipSync(Buffer.from(attempts[0].workspaceTarGzBase64, "base64"))).keys()];
}

test("a push is stored while its command still runs, outlives the relay, and is undone by a rewind", async () => {
  const who = await practising("wrong-total");
  const first = await socketServer(db);
  const tab = await first.open(who);
  // The lock keeps the learner's own files from being saved.
  tab.type("touch .git/held.lock; git push -q origin HEAD:refs/heads/mine; echo to''ld; sleep 600\r");
  await tab.sees("told");
  expect(await storedLog(who)).toContain("refs/heads/mine");
  await first.stop();

  const second = await socketServer(db);
  const again = await second.open(who);
  expect(await again.run("ls -A ~ | cat; git ls-remote origin mine")).toMatch(
    /^\.gitconfig\ntill\n\w+\trefs\/heads\/mine\n$/,
  );
  await again.run("git push -q origin :mine");
  const [deletion] = await listSteps(db, who.owned);
  await rewind(db, { ...who.owned, stepId: deletion.id });
  expect(await (await second.open(who)).run("git ls-remote origin mine")).toContain("refs/heads/mine");
  expect(messagesIn(await stored(who)).map(({ from }) => from)).toEqual(["Ines Duarte", "Owen Pritchard"]);
});

test("a look and a lease are found, although a push is saved before its command", async () => {
  const who = await practising("wrong-total");
  const tab = await (await socketServer(db)).open(who);
  await tab.run("git status");
  await tab.run(`git switch -qc mine; ${COMMIT} One; git push -qu origin mine`);
  await tab.run(`${COMMIT} Two --amend; git push -q --force-with-lease`);
  const { findings, mismatch } = await ensureFindings(db, host, who.attempt);
  expect([findings.map(({ kind }) => kind), mismatch]).toEqual([["looked-first", "used-lease"], undefined]);
});

test("Ctrl-C during a push leaves the connection working, and a terminal that has lost its lease cannot push", async () => {
  const who = await practising("gated-total");
  const tab = await (await socketServer(db)).open(who);
  await tab.run("echo 'sleep 1; false' >test.sh; git commit -qam Slow");
  tab.type("git push --progress origin HEAD:refs/heads/slow\r");
  await tab.sees("Total");
  tab.output = "";
  tab.type("\x03");
  await tab.sees("\x1b]133;A");
  expect(await tab.run("git ls-remote origin main")).toContain("refs/heads/main");

  await takeLease(db, who.owned);
  await expectPushRefused(tab);
  expect(await storedLog(who)).not.toContain("late");
});

test("a push after a sitting's deadline is refused", async () => {
  const org = await organisation(db);
  const pack = { ...builtInPack(), scenarios };
  const spec = specSchema.parse({ kind: "team", title: "Check", minutes: 30, items: [{ id: "wrong-total" }] });
  const { user, assignment } = await org.assign(
    await createAssessment(db, org.access, { pack, spec }),
    await org.join(),
  );
  const own = await getAssignment(db, org.access, assignment.id);
  const begun = await sittingOf(db, await startAssignment(db, { host, pack, user }, own));
  const who = { attempt: begun.items[0].attempt, cookie: await issueCookie(db, settings, user.id) };
  const tab = await (await socketServer(db)).open(who);
  await setTimeLeft(db, begun.sitting.id, 0);
  await expectPushRefused(tab);
  expect(await storedLog(who)).toBe("");
});

test("one's own Git meets the events and the rules, and can solve an incident", async () => {
  const who = await practising("wrong-total");
  const git = ownMachine();
  await git(`git clone -q ${cloneUrl((await socketServer(db)).origin, who.attempt)} w`);
  expect((await git(`${COMMIT} Mine; git push`)).output).toContain("(fetch first)");
  expect((await git("git push origin HEAD:refs/pull/1/head")).output).toContain("deny updating a hidden ref");
  const { output } = await git("git pull -q --rebase; git push");
  expect(output).toContain("Gitproof: Not yet.");
  const { solutions } = await loadVariant(db, who.attempt.variantId);
  expect((await git(solutions[0].script)).output).toContain("Gitproof: Passed.");
  expect((await ensureFindings(db, host, who.attempt)).findings).toEqual([]);
});

test("in an ordinary scenario, a folder that looks like a server is only a folder", async () => {
  const who = await learner(db);
  const first = await socketServer(db);
  await (await first.open(who)).run(
    "mkdir -p ~/gitproof-server/private; echo mine >~/gitproof-server/private/values.sh",
  );
  await first.stop();
  const tab = await (await socketServer(db)).open(who);
  expect(await tab.run("cat ~/gitproof-server/private/values.sh; git config core.sshCommand")).toBe("mine\n");
  await expect.poll(() => tab.last("view")).toBeDefined();
  expect(tab.last("view").view.messages).toBeUndefined();
  expect(await exportedNames({ id: who.attempt.userId })).toContain("gitproof-server/private/values.sh");
});

test("an export has the server's origin, but no hook and no repository that only set-up knows of", async () => {
  const user = await addUser(db, "member");
  const scenario = quietIncident({ setup: "publish; host fork\n", server: "check_push() { :; }" });
  const attempt = await beginAttempt(db, { host, user, scenario });
  const { start: data } = await loadVariant(db, attempt.variantId);
  await saveSnapshot(db, await takeLease(db, { userId: user.id, attemptId: attempt.id }), { data, resumable: true });
  const secrets = ["gitproof-server/fork.git/HEAD", "gitproof-server/till.git/hooks/update"];
  expect([...data.keys()]).toEqual(expect.arrayContaining(secrets));
  const names = await exportedNames(user);
  expect(names).toEqual(expect.arrayContaining(["till/total", "gitproof-server/till.git/HEAD"]));
  expect(names.filter((name) => /fork|private|hooks\/update/.test(name))).toEqual([]);
});
