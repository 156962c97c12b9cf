import { setTimeout as sleep } from "node:timers/promises";
import { eq, sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { connect } from "../../db/client";
import { answers, earlyMarks, sittings } from "../../db/schema";
import { submitSitting } from "../../lib/assessing/sittings/ending";
import { readSettings } from "../../lib/base/settings";
import { freePort } from "../../lib/base/system/ports";
import { saveDraft } from "../../lib/ops/demo/scripted-taker";
import { lacksWorker } from "../../lib/ops/jobs/heartbeat";
import { watchSchema } from "../../lib/ops/jobs/worker";
import { refuseIfServed } from "../../lib/ops/postgres/presence";
import { emptyDatabase, migratedDatabase } from "../support/database-urls";
import { examsIn, mixed, quiz, section } from "../support/exams";
import { host } from "../support/sandbox";
import { finished, gitproof } from "../support/server";
import { draftFor, setTimeLeft, sittingOf, solveItem } from "../support/sittings";

async function database() {
  const url = await migratedDatabase();
  const { db, close } = connect(url);
  onTestFinished(close);
  return { url, db };
}

async function startWorker(env) {
  const run = gitproof(["worker"], { env });
  onTestFinished(() => void run.child.kill("SIGKILL"));
  await expect.poll(() => run.stdout + run.stderr).toContain("The worker is ready.");
  return run;
}

test("a worker says why it cannot start", async () => {
  const { url, db } = await database();
  const refusal = async (env) => {
    const { status, stderr } = await finished(["worker"], { env });
    expect(status).toBe(1);
    return stderr;
  };
  expect(await refusal({})).toContain("A worker needs DATABASE_URL");
  expect(await refusal({ DATABASE_URL: url, ISOLATION: "off" })).toContain("needs isolation: ISOLATION is off");
  expect(await refusal({ DATABASE_URL: await emptyDatabase() })).toContain("Start a server of this version first");
  await db.execute(sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9999999999999)`);
  expect(await refusal({ DATABASE_URL: url })).toContain("migrated by a newer Gitproof");
  expect(() => readSettings({ JOBS: "off" })).toThrow("JOBS can be off only with DATABASE_URL");
});

test("a running worker is stopped by a newer schema, but not by a database that it cannot open", async () => {
  const { url, db } = await database();
  const failures = [];
  for (const each of [url, new URL("missing", url).href])
    onTestFinished(watchSchema(each, ({ message }) => failures.push(message), 100));
  await sleep(350);
  expect(failures).toEqual([]);
  await db.execute(sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9999999999999)`);
  await expect.poll(() => failures.join()).toContain("migrated by a newer Gitproof");
});

test("a worker that is killed in mid-grading loses nothing, and the next marks ahead, grades and stops cleanly", async () => {
  const { url, db } = await database();
  const { begin } = examsIn(db);
  const env = { DATABASE_URL: url, JOBS: "off", METRICS_PORT: String(await freePort()) };
  const slow = await begin({ ...quiz, sections: [section({ questions: 1, only: ["correct-a-branch-name"] })] });
  const [typed] = slow.items;
  await saveDraft(db, slow.sitting, typed, { picked: [], text: `sleep 1; ${draftFor(slow.sitting, typed).text}` });
  await submitSitting(db, slow.own);
  expect(await lacksWorker(db, readSettings(env))).toBe(true);

  const first = gitproof(["worker"], { env });
  onTestFinished(() => void first.child.kill("SIGKILL"));
  await expect.poll(() => db.$count(sittings, sql`grade_after > now()`)).toBe(1);
  first.child.kill("SIGKILL");
  await first.exited;
  expect((await sittingOf(db, slow.sitting.id)).sitting.state).toBe("pending");

  const second = await startWorker(env);
  // The claim would run out by itself in 30 seconds.
  await db.update(sittings).set({ gradeAfter: sql`now()` });
  await expect
    .poll(() => sittingOf(db, slow.sitting.id))
    .toMatchObject({ sitting: { state: "graded", gradeTries: 0 }, items: [{ score: 1 }] });
  expect(await db.$count(answers)).toBe(1);

  const live = await begin(mixed);
  await solveItem(db, host, live.items[1]);
  await expect.poll(() => db.$count(earlyMarks, sql`saved_version > 0`)).toBe(1);
  await db.update(earlyMarks).set({ dueAt: sql`now()` });
  await expect.poll(() => db.$count(earlyMarks, eq(earlyMarks.score, 1))).toBe(1);
  await setTimeLeft(db, live.sitting.id, 0.3);
  await expect
    .poll(() => sittingOf(db, live.sitting.id))
    .toMatchObject({ sitting: { state: "graded" }, items: [{ score: 0 }, { score: 1 }] });

  expect(await lacksWorker(db, readSettings(env))).toBe(false);
  expect(await (await fetch(`http://127.0.0.1:${env.METRICS_PORT}/metrics`)).text()).toContain(
    "gitproof_jobs_running 1",
  );
  await expect(refuseIfServed(url)).rejects.toThrow("already running");
  second.child.kill("SIGTERM");
  expect(await second.exited).toBe(0);
});
