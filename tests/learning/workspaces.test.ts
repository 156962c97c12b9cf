import { randomBytes } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { snapshots, workspaces } from "../../db/schema";
import { builtInPack } from "../../lib/engine/content/pack";
import { fileIn } from "../../lib/engine/sandbox/archive";
import { SandboxHost } from "../../lib/engine/sandbox/host";
import { MB } from "../../lib/engine/sandbox/limits";
import { digestOf } from "../../lib/engine/sandbox/snapshot";
import { writeArchive } from "../../lib/engine/sandbox/write-tar";
import { takeLease } from "../../lib/learning/attempts/attempts";
import { gzip } from "../../lib/learning/attempts/compression";
import { pruneSnapshots } from "../../lib/learning/attempts/pruning";
import { listSteps, rewind } from "../../lib/learning/attempts/rewind";
import { latestSnapshot, loadSnapshot, saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { ensureVariant } from "../../lib/learning/attempts/variants";
import { beginChange, deleteUnusedWorkspaces, loadWorkspace, startOf } from "../../lib/learning/attempts/workspaces";
import { deleteAccount } from "../../lib/ops/privacy/delete-account";
import { testDatabase } from "../support/database";
import { file } from "../support/members";
import { isolation } from "../support/sandbox";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();

const rowsOf = ({ attempt }) =>
  db
    .select({ parentId: workspaces.parentId, bytes: sql`length(data)` })
    .from(workspaces)
    .where(eq(workspaces.attemptId, attempt.id))
    .orderBy(workspaces.id);
const owned = ({ user, attempt }) => ({ userId: user.id, attemptId: attempt.id });

let loads = 0;

/** As a server that has cached nothing would. The query makes a new copy of the module. */
async function loadAnew({ attempt }, { workspace }) {
  const fresh = await import(/* @vite-ignore */ `../../lib/learning/attempts/workspaces.ts?${++loads}`);
  const at = { attemptId: attempt.id, variantId: attempt.variantId, workspaceId: workspace.id };
  return (await fresh.loadWorkspace(db, at)).data;
}

test("looking stores no workspace, a commit stores a small one, and a rewind stores none", async () => {
  const me = await learner(db);
  const tab = await (await socketServer(db)).open(me);
  for (const command of ["ls", "git status", "cd .."]) await tab.run(command);
  expect(await rowsOf(me)).toEqual([]);
  await tab.run("cd -; echo more >>README.md; git commit -qam More");
  await tab.run("git status");
  const [row, ...others] = await rowsOf(me);
  expect([row.bytes < 2000, others]).toEqual([true, []]);

  const steps = await listSteps(db, owned(me));
  expect(steps).toHaveLength(5);
  for (const step of steps.slice(0, 2)) await rewind(db, { ...owned(me), stepId: step.id });
  expect(await rowsOf(me)).toHaveLength(1);
  expect(await latestSnapshot(db, me.attempt.id)).toMatchObject({ workspace: { id: null } });
});

test("the shell's history and folder come back, and are not among the files", async () => {
  const me = await learner(db);
  const tab = await (await socketServer(db)).open(me);
  await tab.run("mkdir deep; cd deep # it's $HOME");
  const again = await (await socketServer(db)).open(me);
  expect(await again.run("pwd; ls -A ~ | cat; history 2 | head -1")).toMatch(
    /^\/home\/learner\/parcel-rates\/deep\n.gitconfig\nparcel-rates\nremotes\n +1 +mkdir deep; cd deep # it's \$HOME\n$/,
  );
});

test("work goes on from a snapshot in format 1, and can be rewound to it", async () => {
  const me = await learner(db);
  const { data: start } = await startOf(db, me.attempt.variantId);
  const old = new Map(start).set("parcel-rates/note", file("old\n")).set(".last_dir", file("remotes\n"));
  const values = { attemptId: me.attempt.id, resumable: true, commands: "echo old >note" };
  await db.insert(snapshots).values({ ...values, data: await gzip(writeArchive(old)) });
  const tab = await (await socketServer(db)).open(me);
  expect((await tab.next("view")).view.status.unstaged).toEqual([{ path: "note", change: "untracked" }]);
  expect(await tab.run("basename $PWD; echo new >>../parcel-rates/note")).toBe("remotes\n");
  const note = async () =>
    String(fileIn(await loadAnew(me, await latestSnapshot(db, me.attempt.id)), "parcel-rates/note"));
  expect(await note()).toBe("old\nnew\n");
  await rewind(db, { ...owned(me), stepId: (await listSteps(db, owned(me)))[0].id });
  expect(await note()).toBe("old\n");
});

test("a large change is split over rows, chains restart, and pruning keeps all that a kept snapshot needs", async () => {
  const me = await learner(db);
  const lease = await takeLease(db, owned(me));
  let last = { workspace: await startOf(db, me.attempt.variantId) };
  const saved = [];
  for (let n = 0; n < 730; n++) {
    const data = new Map(last.workspace.data).set(`note-${n % 7}`, file(`${n}`));
    if (n === 3) data.set("big", file(randomBytes(5 * MB)));
    if (n === 5) data.delete("big");
    last = await saveSnapshot(db, lease, { data, resumable: true }, last.workspace);
    saved.push(last);
  }
  const rows = await rowsOf(me);
  expect(Math.max(...rows.map(({ bytes }) => bytes))).toBeLessThan(2.1 * MB);
  expect(rows.filter(({ parentId }) => parentId === null)).toHaveLength(5);
  expect(digestOf(await loadAnew(me, saved[4]))).toBe(digestOf(saved[4].data));

  await pruneSnapshots(db, me.attempt.id);
  // The oldest of the 500 snapshots that are kept is the 25th of its chain.
  expect(await rowsOf(me)).toHaveLength(524);
  for (const n of [729, 230, 231, 404, 405, 240])
    expect(digestOf(await loadSnapshot(db, saved[n].id))).toBe(digestOf(saved[n].data));
});

test("pruning leaves a large save that is going on, and what a failed one left goes later or with the account", async () => {
  const me = await learner(db);
  const attemptId = me.attempt.id;
  const base = await startOf(db, me.attempt.variantId);
  const large = new Map(base.data).set("big", file(randomBytes(1.5 * MB)));
  await beginChange(db, { attemptId, base, data: large });
  await deleteUnusedWorkspaces(db, [attemptId]);
  expect(await rowsOf(me)).toHaveLength(1);

  await saveSnapshot(db, await takeLease(db, owned(me)), { data: large, resumable: true });
  await deleteUnusedWorkspaces(db, [attemptId]);
  expect(await rowsOf(me)).toHaveLength(2);
  await deleteAccount(db, me.user.id);
  expect(await rowsOf(me)).toEqual([]);
});

test("a workspace that is pruned while it is being read is not given in part", async () => {
  const me = await learner(db);
  const { id: attemptId, variantId } = me.attempt;
  const lease = await takeLease(db, owned(me));
  let workspace = await startOf(db, variantId);
  for (const name of ["first", "second"]) {
    const data = new Map(workspace.data).set(name, file(name));
    ({ workspace } = await saveSnapshot(db, lease, { data, resumable: true }, workspace));
  }
  const execute = vi.spyOn(db, "execute").mockImplementationOnce(async (readChain) => {
    execute.mockRestore();
    await db.delete(snapshots).where(eq(snapshots.attemptId, attemptId));
    await deleteUnusedWorkspaces(db, [attemptId]);
    return db.execute(readChain);
  });
  await expect(loadWorkspace(db, { attemptId, variantId, workspaceId: workspace.id })).rejects.toThrow(
    "no longer kept",
  );
});

test("a filter that changes files is never run in the learner's own sandbox for the lists of files", async () => {
  const tab = await (await socketServer(db)).open(await learner(db));
  await tab.run("git config filter.log.clean 'touch ~/ran; cat'; echo '* filter=log' >.gitattributes; touch README.md");
  await expect
    .poll(() => tab.last("view")?.view.status.unstaged)
    .toEqual([{ path: ".gitattributes", change: "untracked" }]);
  expect(await tab.run("ls ~ | cat")).toBe("parcel-rates\nremotes\n");
});

test("several people who open a new scenario together wait for one build", async () => {
  const own = new SandboxHost({ isolation });
  const sandboxes = vi.spyOn(own, "use");
  const options = { host: own, scenario: builtInPack().scenarios.get("rejected-push"), seed: 0 };
  const variants = await Promise.all([1, 2, 3].map(() => ensureVariant(db, options)));
  const builds = sandboxes.mock.calls.filter(([, limits]) => limits === own.largeLimits);
  expect([new Set(variants.map(({ id }) => id)).size, builds.length]).toEqual([1, 1]);
});
