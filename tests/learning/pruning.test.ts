import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { attemptEvents, attempts, sittings, snapshots, variants } from "../../db/schema";
import { writeArchive } from "../../lib/engine/sandbox/write-tar";
import { appendEntry } from "../../lib/learning/answers/log";
import { gzip } from "../../lib/learning/attempts/compression";
import { pruneOldPractice } from "../../lib/learning/attempts/pruning";
import { listSteps } from "../../lib/learning/attempts/rewind";
import { latestSnapshot } from "../../lib/learning/attempts/snapshots";
import { lastVerdict } from "../../lib/learning/attempts/verdicts";
import { addUser, testDatabase } from "../support/database";
import { file } from "../support/members";

const db = await testDatabase();
const ago = (days) => new Date(Date.now() - days * 86_400_000);
const OLD = ago(31);
const RECENT = ago(29);
const work = new Map([["work", { ...file("work"), mtime: new Date(0) }]]);
const data = await gzip(writeArchive(work));
const item = { id: "old", hash: "h", domain: "d", topic: "t", difficulty: "easy" };
const [variant] = await db
  .insert(variants)
  .values({
    scenarioId: "old",
    hash: "h",
    seed: 0,
    definition: {},
    values: {},
    start: data,
    keyRefs: {},
    keyObjects: data,
  })
  .returning();

/** One letter a snapshot, oldest first: `r` is resumable and `n` is not. A capital has a verdict. */
async function attemptWith(letters, { endedAt = null, sitting = false, lastSave = OLD, judged = OLD } = {}) {
  const userId = (await addUser(db)).id;
  const terms = { userId, kind: "exam", sourceId: "exam", terms: {}, secret: "", deadline: OLD, endedAt: OLD } as const;
  const sittingId = sitting ? (await db.insert(sittings).values(terms).returning())[0].id : null;
  const [{ id: attemptId }] = await db
    .insert(attempts)
    .values({ userId, scenarioId: "old", variantId: variant.id, startedAt: ago(40), endedAt, sittingId })
    .returning();
  const ids = [];
  for (const letter of letters) {
    const createdAt = ids.length === letters.length - 1 ? lastSave : OLD;
    const saved = { attemptId, data, resumable: /r/i.test(letter), commands: "git", beforeId: ids.at(-1), createdAt };
    const [{ id }] = await db.insert(snapshots).values(saved).returning();
    ids.push(id);
    const verdict = { outcome: "wrong", response: { verdict: "failed", goals: [] }, createdAt: judged };
    if (/[RN]/.test(letter))
      await appendEntry(db, {
        ...verdict,
        userId,
        attemptId,
        item,
        kind: "verdict",
        submission: `${id}`,
        snapshotId: id,
      });
  }
  const left = async () => {
    const rows = await db.select().from(snapshots).where(eq(snapshots.attemptId, attemptId));
    return [...letters].map((letter, index) => (rows.some(({ id }) => id === ids[index]) ? letter : "-")).join("");
  };
  return { userId, attemptId, ids, left };
}

test.each([
  ["open", "rrr", "--r", {}],
  ["open, stopped in mid-command", "rrn", "-r-", {}],
  ["open, with work after a verdict", "rRrr", "-R-r", {}],
  ["open, last judged in mid-command", "rrN", "-rN", {}],
  ["open, with only a save in mid-command after its verdict", "rRnn", "-R-n", {}],
  ["ended", "rrr", "---", { endedAt: OLD }],
  ["ended on a verdict", "rRrR", "-R-R", { endedAt: OLD }],
  ["ended with work after a verdict", "rRrr", "-R-r", { endedAt: OLD }],
  ["ended lately", "rrr", "rrr", { endedAt: RECENT }],
  ["saved lately", "rrr", "rrr", { lastSave: RECENT }],
  ["checked lately", "rrR", "rrR", { judged: RECENT }],
  ["in a sitting", "rnr", "rnr", { sitting: true, endedAt: OLD }],
])("an attempt that is %s goes from %s to %s, and its verdict reads the same", async (_, before, after, options) => {
  const { attemptId, left } = await attemptWith(before, options);
  const verdict = await lastVerdict(db, attemptId);
  expect(await pruneOldPractice(db, { days: 30 })).toBe(after.split("-").length - 1);
  expect([await left(), await lastVerdict(db, attemptId)]).toEqual([after, verdict]);
});

test("a recent hint counts as a touch", async () => {
  const { attemptId, left } = await attemptWith("rr");
  await db.insert(attemptEvents).values({ attemptId, kind: "hint", number: 1, createdAt: RECENT });
  await pruneOldPractice(db, { days: 30 });
  expect(await left()).toBe("rr");
});

test("the learner finds their work, and is offered no rewind to what has gone", async () => {
  const { userId, attemptId, ids } = await attemptWith("rrr");
  expect(await listSteps(db, { userId, attemptId })).toHaveLength(3);
  await pruneOldPractice(db, { days: 30 });
  expect(await latestSnapshot(db, attemptId)).toMatchObject({ id: ids[2], data: work });
  expect(await listSteps(db, { userId, attemptId })).toEqual([]);
});

test("several servers, in small batches, delete each snapshot once and wait for no lock", async () => {
  const all = await Promise.all(Array.from({ length: 8 }, () => attemptWith("rrrrRrrr")));
  await db.transaction(async (tx) => {
    await tx.execute(sql`select from snapshots where id = ${all[0].ids[0]} for key share`);
    const counts = await Promise.all([1, 2, 3].map(() => pruneOldPractice(db, { days: 30, batch: 3 })));
    expect(counts[0] + counts[1] + counts[2]).toBe(8 * 6 - 1);
  });
  expect(await pruneOldPractice(db, { days: 30 })).toBe(1);
  for (const { left } of all) expect(await left()).toBe("----R--r");
});

test("a number of days that would reach today's work is refused", async () => {
  for (const days of [0, -1, Number.NaN])
    await expect(pruneOldPractice(db, { days })).rejects.toThrow("1 to 36500 days");
});

test("every foreign key has an index, so that a delete scans no table", async () => {
  const bare = await db.execute(sql`select conname from pg_constraint where contype = 'f'
    and not exists (select from pg_index where indrelid = conrelid and indkey[0] = conkey[1])`);
  expect(bare.map(({ conname }) => conname)).toEqual([]);
});

test("a snapshot in a later format is refused, not misread", async () => {
  const { attemptId } = await attemptWith("r");
  await db.update(snapshots).set({ format: 3 }).where(eq(snapshots.attemptId, attemptId));
  await expect(latestSnapshot(db, attemptId)).rejects.toThrow("saved by a later version");
});
