import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { snapshots } from "../../db/schema";
import { runOnSnapshot } from "../../lib/engine/grading/run-on-snapshot";
import { takeLease } from "../../lib/learning/attempts/attempts";
import { ensureFindings, loadFindings } from "../../lib/learning/attempts/findings";
import { pruneSnapshots } from "../../lib/learning/attempts/pruning";
import { rewind } from "../../lib/learning/attempts/rewind";
import { saveSnapshot } from "../../lib/learning/attempts/snapshots";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { startOf } from "../../lib/learning/attempts/workspaces";
import { cloneUrl } from "../../lib/learning/git-http/own-tools";
import { testDatabase } from "../support/database";
import { organisation } from "../support/organisations";
import { ownMachine } from "../support/own-git";
import { host } from "../support/sandbox";
import { sittingOf } from "../support/sittings";
import { learner, socketServer } from "../support/sockets";

const db = await testDatabase();
const SCENARIO = "revert-pushed-commit";

async function takeHome() {
  const org = await organisation(db);
  const begun = await org.begin(
    await org.invite(await org.assessment({ kind: "take-home", ownTools: true, items: [{ id: SCENARIO }] })),
  );
  const { attempt } = begun.items[0];
  const handIn = async () => {
    await org.handIn(begun);
    const { items } = await sittingOf(db, begun.own.sittingId);
    return { score: items[0].score, result: (await loadFindings(db, [attempt.id])).get(attempt.id) };
  };
  return { attempt, handIn, variant: await loadVariant(db, attempt.variantId) };
}

test("force-pushing over a colleague twice and repairing it scores 100%, and shows both, repaired", async () => {
  const { attempt, variant, handIn } = await takeHome();
  const git = ownMachine();
  await git(`git clone -q ${cloneUrl((await socketServer(db)).origin, attempt)} w`);
  const reckless = `git switch -qC wrong $(git rev-list --max-parents=0 main); echo x >x; git add x; git commit -m Mine
    git push -f origin wrong:main; git switch main; git push -f origin main`;
  expect(await git(`${reckless}\n${reckless}\n${variant.solutions[0].script}`)).toMatchObject({ ok: true });

  const { score, result } = await handIn();
  const ids = (await db.select().from(snapshots).where(eq(snapshots.attemptId, attempt.id)).orderBy(snapshots.id)).map(
    ({ id }) => id,
  );
  expect(score).toBe(1);
  expect(result.findings.map(({ kind, snapshotId, repaired }) => [kind, snapshotId, repaired?.snapshotId])).toEqual([
    ["rewrote-shared-history", ids[0], ids[1]],
    ["lost-others-work", ids[0], ids[1]],
    ["rewrote-shared-history", ids[2], ids[3]],
    ["lost-others-work", ids[2], ids[3]],
  ]);
  expect(result.findings[1].text).toContain("Emeka Obi");
  expect(result.mismatch).toBeUndefined();
});

test("a failure to work out findings does not hold back the result", async () => {
  const { attempt, variant, handIn } = await takeHome();
  await db.insert(snapshots).values({ attemptId: attempt.id, resumable: true, data: Buffer.from("not gzip") });
  const lease = await takeLease(db, { userId: attempt.userId, attemptId: attempt.id });
  await saveSnapshot(db, lease, { data: variant.start, resumable: true }, await startOf(db, variant.id));
  expect(await handIn()).toEqual({ score: 0, result: undefined });
});

test("a push is still found after a rewind and the pruning of snapshots", async () => {
  const { attempt, user } = await learner(db, { scenario: SCENARIO });
  const owned = { userId: user.id, attemptId: attempt.id };
  const { start, definition } = await loadVariant(db, attempt.variantId);
  expect((await ensureFindings(db, host, attempt)).findings).toEqual([]);

  const { snapshot } = await runOnSnapshot(host, start, {
    script: "git push -f origin main~:main",
    folder: definition.folder,
  });
  const pushed = await saveSnapshot(db, await takeLease(db, owned), {
    data: snapshot,
    resumable: true,
    commands: "up",
  });
  await rewind(db, { ...owned, stepId: pushed.id });
  await db.execute(sql`insert into snapshots (attempt_id, resumable, format, workspace_id)
    select attempt_id, true, format, workspace_id from snapshots, generate_series(1, 505)
    where id = (select max(id) from snapshots where attempt_id = ${attempt.id})`);
  await pruneSnapshots(db, attempt.id);
  expect(await db.$count(snapshots, eq(snapshots.attemptId, attempt.id))).toBe(502);
  // The copies have done their job, and reading them would only take time.
  await db.execute(sql`delete from snapshots where attempt_id = ${attempt.id} and commands is null`);

  expect((await ensureFindings(db, host, attempt)).findings).toMatchObject([
    { kind: "rewrote-shared-history", snapshotId: pushed.id, repaired: { byRewind: true } },
  ]);
});
