import path from "node:path";
import { and, eq, isNotNull, isNull } from "drizzle-orm";
import { afterAll, expect, test } from "vitest";
import { connect } from "../../db/client";
import { answers, attempts, snapshots } from "../../db/schema";
import { grade } from "../../lib/engine/grading/grade";
import { readRepositories, workspaceOf } from "../../lib/engine/grading/workspace";
import { drawGraph } from "../../lib/engine/pictures/folding";
import { readHistory } from "../../lib/engine/pictures/history";
import { digestOf, restoreSnapshot, takeSnapshot } from "../../lib/engine/sandbox/snapshot";
import { gunzip } from "../../lib/learning/attempts/compression";
import { loadSnapshot } from "../../lib/learning/attempts/snapshots";
import { loadVariant } from "../../lib/learning/attempts/variants";
import { checkBackup, restore } from "../../lib/ops/backup/restore";
import { issueCookie } from "../../lib/people/auth/sign-ins";
import { emptyDatabase } from "../support/database";
import { host } from "../support/sandbox";
import { settings, socketServer } from "../support/sockets";

const url = await emptyDatabase();
await restore(url, await checkBackup(path.resolve(import.meta.dirname, "../frozen/0.1.0/backup.tar.gz")));
const { db, close } = connect(url);
afterAll(close);

const stored = await db
  .select({ id: snapshots.id, data: snapshots.data, variantId: attempts.variantId })
  .from(snapshots)
  .innerJoin(attempts, eq(attempts.id, snapshots.attemptId));

test("each snapshot from 0.1.0 unpacks to what its archive holds, and has a graph", async () => {
  expect(stored).toHaveLength(7);
  const digestAfter = (unpack) =>
    host.use((sandbox) => unpack(sandbox).then(() => takeSnapshot(sandbox).then(digestOf)));
  for (const { id, data, variantId } of stored) {
    const [input, snapshot] = [await gunzip(data), await loadSnapshot(db, id)];
    expect(await digestAfter((sandbox) => restoreSnapshot(sandbox, snapshot))).toBe(
      await digestAfter((sandbox) => sandbox.exec("tar -xpof -", { input })),
    );
    const { definition } = await loadVariant(db, variantId);
    const repositories = await readRepositories(host, definition, workspaceOf(definition, snapshot, { all: true }));
    expect(drawGraph(await readHistory(repositories, { showLost: false })).commits.length).toBeGreaterThan(0);
  }
});

test("each verdict from 0.1.0 is given again", async () => {
  const verdicts = await db.select().from(answers).where(isNotNull(answers.snapshotId));
  expect(verdicts.length).toBeGreaterThan(0);
  const outcome = ({ verdict, goals }) => ({ verdict, met: goals.map(({ met }) => met) });
  for (const { snapshotId, response } of verdicts) {
    const variant = await loadVariant(db, stored.find(({ id }) => id === snapshotId).variantId);
    expect(outcome(await grade(host, variant, await loadSnapshot(db, snapshotId)))).toEqual(outcome(response));
  }
});

test("an attempt that 0.1.0 left in mid-rebase goes on, opens again and passes", async () => {
  const open = and(isNull(attempts.sittingId), isNull(attempts.endedAt));
  const [attempt] = await db.select().from(attempts).where(open);
  const me = { attempt, cookie: await issueCookie(db, settings, attempt.userId) };
  const tab = await (await socketServer(db)).open(me);
  expect((await tab.ask({ type: "check" }, "verdict")).grade.verdict).toBe("failed");
  expect(await tab.run("git status")).toContain("interactive rebase in progress; onto");
  await tab.run("git rebase --continue");
  const again = await (await socketServer(db)).open(me);
  await again.run("git push");
  expect((await again.ask({ type: "check" }, "verdict")).grade.verdict).toBe("passed");
});
