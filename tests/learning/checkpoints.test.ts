import { createHash, randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { answers, checkpoints, itemShifts, throttles, users } from "../../db/schema";
import { hashFiles } from "../../lib/base/hash-files";
import { ROOT } from "../../lib/base/paths";
import { topicKey } from "../../lib/engine/content/syllabus";
import { isDecided, isEvidence } from "../../lib/learning/answers/log";
import { logVersion } from "../../lib/learning/answers/log-reader";
import { addResults } from "../../lib/learning/answers/results";
import { Standings } from "../../lib/learning/checkpoints/standing";
import { CHECKPOINT_EVERY, FORMULAS } from "../../lib/learning/checkpoints/store";
import { addRows, canAdd, emptySummary, learnerOf, recalibrated } from "../../lib/learning/checkpoints/summary";
import { sweepCheckpoints } from "../../lib/learning/checkpoints/sweep";
import { calendar } from "../../lib/learning/mastery/days";
import { replay } from "../../lib/learning/mastery/learner";
import { readShifts } from "../../lib/learning/mastery/shifts";
import { adoptGuest } from "../../lib/ops/privacy/adopt-guest";
import { seeded } from "../../lib/ops/simulation/random";
import { addUser, testDatabase } from "../support/database";

const db = await testDatabase();
const HOUR_MS = 3_600_000;
const QUESTIONS = ["a", "b", "c", "d", "e", "f"];
const SCENARIOS = ["x", "y"];
const ZONES = [null, "Pacific/Auckland", "America/Los_Angeles"];

/** Returns a function that makes up a learner's next row. Few items and attempts, so that rows often meet. */
function rowMaker(random) {
  let now = Date.UTC(2027, 0, 1);
  const attempts = [randomUUID(), randomUUID()];
  return (fields = {}) => {
    now += Math.floor(random() * 4 * HOUR_MS);
    const kind = fields.kind ?? random.pick(["answer", "answer", "answer", "rating", "verdict", "verdict"]);
    const at = random.pick([0, 1]);
    if (random() < 0.15) attempts[at] = randomUUID();
    const rating = random.pick(["right", "partly", "wrong"]);
    const own = {
      answer: { outcome: random.pick(["right", "right", "wrong", "blank", "unrated", "unknown"]) },
      rating: { outcome: rating === "right" ? "right" : "wrong", response: { rating } },
      verdict: {
        itemId: SCENARIOS[at],
        outcome: random.pick(["right", "wrong", "wrong", "wrong", "error"]),
        attemptId: random() < 0.1 ? null : attempts[at],
        aid: random.pick([null, null, "hint", "solution"]),
      },
    };
    return {
      kind,
      itemId: random.pick(QUESTIONS),
      itemHash: "",
      submission: randomUUID(),
      // A changed pack gives an item other labels.
      domain: random() < 0.1 ? "other" : "domain",
      topic: random() < 0.1 ? "moved" : "topic",
      difficulty: random() < 0.1 ? "hard" : "easy",
      guess: random() < 0.1 ? 0 : 0.25,
      aid: null,
      attemptId: null,
      response: {},
      // A sitting's rows are logged when it is graded, with the time at which it ended.
      createdAt: new Date(now - (random() < 0.08 ? Math.floor(random() * 50) * HOUR_MS : 0)),
      ...own[kind],
      ...fields,
    };
  };
}

const asRead = ({ userId, itemHash, response, snapshotId, ...row }) => ({
  ...row,
  selfMark: row.kind === "rating" ? response : null,
});
const shiftsFrom = (random) => new Map([...QUESTIONS, ...SCENARIOS].map((id) => [id, random() * 2 - 1]));

function fullReplay(rows, { shifts, timeZone }) {
  const dayOf = calendar(timeZone);
  const entries = rows.map((row) => ({ ...row, day: dayOf(row.createdAt), partly: row.selfMark?.rating === "partly" }));
  return { results: addResults(rows), learner: replay(entries, shifts) };
}

/** Unlike `toEqual`, this keeps the order of maps and sets, which breaks ties in the review queue. */
const inOrder = (value) =>
  JSON.stringify(value, (_, each) => {
    if (each instanceof Map || each instanceof Set) return [...each];
    return each?.constructor === Object ? Object.fromEntries(Object.entries(each).sort()) : each;
  });

async function expectFullReplay(server, userId, on = db) {
  const version = await logVersion(db, userId);
  const { results, learner } = await server.load(on, userId, version);
  const rows = await db.select().from(answers).where(eq(answers.userId, userId)).orderBy(answers.id);
  const expected = fullReplay(rows.map(asRead), { shifts: await readShifts(db), timeZone: version.timeZone });
  expect(inOrder({ results, learner })).toBe(inOrder(expected));
  expect(learner.skill.of()).toBe(expected.learner.skill.of());
}

const write = (userId, rows, tx = db) => tx.insert(answers).values(rows.map((row) => ({ ...row, userId })));
const many = (count, next) => Array.from({ length: count }, () => next());
const storedRows = async (userId) =>
  (await db.select().from(checkpoints).where(eq(checkpoints.userId, userId)))[0]?.rows;

async function calibrateAt(random) {
  await db.delete(itemShifts);
  await db.insert(itemShifts).values([...shiftsFrom(random)].map(([itemId, shift]) => ({ itemId, shift })));
}

/** The database, and a count of the rows of the log that prepared statements have read through it. */
function counting() {
  const counted = { rows: 0, db: Object.create(db) };
  const session = Object.create(db.session);
  session.prepareQuery = (...args) => {
    const query = db.session.prepareQuery(...args);
    const execute = query.execute.bind(query);
    query.execute = async (values) => {
      const rows = await execute(values);
      if (values && "from" in values) counted.rows += rows.length;
      return rows;
    };
    return query;
  };
  counted.db.session = session;
  return counted;
}

async function rowsReadByNewServer(userId) {
  const counted = counting();
  await expectFullReplay(new Standings(), userId, counted.db);
  return counted.rows;
}

test("FORMULAS changes with the code that a checkpoint depends on", () => {
  const files = [
    ...["log-reader", "results"].map((name) => `answers/${name}.ts`),
    ...["days", "evidence", "learner", "memory", "skill"].map((name) => `mastery/${name}.ts`),
    "checkpoints/summary.ts",
  ];
  const imported = [
    answers.outcome.enumValues.map((outcome) => [isDecided(outcome), isEvidence(outcome)]),
    topicKey({ domain: "domain", topic: "topic" }),
  ];
  const hash = createHash("sha256").update(`${hashFiles(`${ROOT}/lib/learning`, files)} ${imported}`);
  expect(FORMULAS, "Set FORMULAS in lib/learning/checkpoints/store.ts").toBe(hash.digest("hex").slice(0, 16));
});

test("a log summed up in any pieces, between any calibrations, comes to what a full replay gives", () => {
  const seen = { added: 0, refused: 0, pending: 0 };
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(`pieces ${seed}`);
    const next = rowMaker(random);
    let terms = { shifts: new Map(), hash: "", timeZone: random.pick(ZONES) };
    let summary = emptySummary(terms);
    const log = [];
    while (log.length < 80) {
      if (random() < 0.2) terms = { ...terms, shifts: shiftsFrom(random), hash: String(log.length) };
      const rows = many(random.pick([1, 1, 2, 12]), next).map(asRead);
      log.push(...rows);
      const before = summary;
      const copy = inOrder(before);
      const adds = canAdd(before, rows, terms);
      summary = adds ? addRows(recalibrated(before, terms), rows, terms) : addRows(emptySummary(terms), log, terms);
      seen[adds ? "added" : "refused"]++;
      seen.pending += Math.sign(summary.pending.length);
      const got = { results: summary.results, learner: learnerOf(summary, terms) };
      expect(inOrder(got), `seed ${seed}`).toBe(inOrder(fullReplay(log, terms)));
      expect(inOrder(before)).toBe(copy);
    }
  }
  expect(Math.min(seen.added, seen.pending)).toBeGreaterThan(250);
  expect(seen.refused).toBeGreaterThan(10);
});

test.each([1, 2, 3])("whatever happens, every server gives what a full replay gives (seed %i)", async (seed) => {
  const random = seeded(`servers ${seed}`);
  const next = rowMaker(random);
  const { id: userId } = await addUser(db);
  const servers = [new Standings(), new Standings()];
  const own = eq(checkpoints.userId, userId);
  const visit = () => Promise.all(servers.map((server) => expectFullReplay(server, userId)));
  const answer = (count) => write(userId, many(count, next));
  const events = {
    answer: () => answer(1),
    practise: () => answer(CHECKPOINT_EVERY),
    calibrate: () => calibrateAt(random),
    travel: () =>
      db
        .update(users)
        .set({ timeZone: random.pick(ZONES) })
        .where(eq(users.id, userId)),
    restart: async () => servers.splice(random.pick([0, 1]), 1, new Standings()),
    discard: () => db.delete(checkpoints).where(own),
    damage: () => db.update(checkpoints).set({ summary: sql`substring(summary for 200)` }).where(own),
    commitLate: () =>
      db.transaction(async (tx) => {
        await write(userId, [next()], tx);
        await answer(random.pick([1, CHECKPOINT_EVERY]));
        await visit();
      }),
    async adopt() {
      const guest = await addUser(db, "guest");
      await write(guest.id, many(CHECKPOINT_EVERY, next));
      await expectFullReplay(servers[0], guest.id);
      await answer(1);
      await visit();
      await adoptGuest(db, { guestId: guest.id, userId });
      expect(await storedRows(guest.id)).toBeUndefined();
    },
    // The last rows are lost, and their ids go to other answers, while the servers and the checkpoint remember them.
    async restore() {
      await answer(random.pick([2, CHECKPOINT_EVERY]));
      await visit();
      await db.transaction(async (tx) => {
        await tx.execute(sql`set local session_replication_role = replica`);
        await tx.execute(sql`delete from answers where id > (select max(id) - 2 from answers)`);
        await tx.execute(sql`select setval(pg_get_serial_sequence('answers', 'id'), max(id)) from answers`);
      });
      await answer(2);
    },
  };
  await answer(seed === 1 ? 1100 : CHECKPOINT_EVERY);
  const order = [...Object.keys(events), ...Object.keys(events)].map((name) => ({ name, rank: random() }));
  for (const { name } of order.sort((a, b) => a.rank - b.rank)) {
    await events[name]();
    await expectFullReplay(random.pick(servers), userId);
    await expectFullReplay(new Standings(), userId);
  }
  await visit();
});

test("a new server reads only the rows after the checkpoint, even after a calibration or a check", async () => {
  const random = seeded("rows");
  const next = rowMaker(random);
  const { id: userId } = await addUser(db);
  const check = { kind: "verdict", itemId: "x", attemptId: randomUUID(), createdAt: new Date("2028-01-01T12:00Z") };
  await write(userId, [...many(199, next), next({ ...check, outcome: "wrong" })]);
  expect([await rowsReadByNewServer(userId), await rowsReadByNewServer(userId)]).toEqual([200, 0]);
  await calibrateAt(random);
  expect(await rowsReadByNewServer(userId)).toBe(0);
  // The checkpoint's own last row is read too, to confirm it.
  await write(userId, [next({ ...check, outcome: "right" }), next({ kind: "answer" })]);
  expect([await rowsReadByNewServer(userId), await storedRows(userId)]).toEqual([3, 200]);
  await write(
    userId,
    many(CHECKPOINT_EVERY - 2, () => next({ kind: "answer" })),
  );
  expect([await rowsReadByNewServer(userId), await storedRows(userId)]).toEqual([51, 250]);
  await db.update(checkpoints).set({ basis: "older formulas" });
  expect([await rowsReadByNewServer(userId), await rowsReadByNewServer(userId)]).toEqual([250, 0]);
});

test("progress is given even if its checkpoint cannot be stored", async () => {
  const { id: userId } = await addUser(db);
  await write(userId, many(CHECKPOINT_EVERY, rowMaker(seeded("refused"))));
  await db.execute(sql`alter table checkpoints add constraint refuse check (false) not valid`);
  await expectFullReplay(new Standings(), userId);
  await db.execute(sql`alter table checkpoints drop constraint refuse`);
  expect(await storedRows(userId)).toBeUndefined();
});

test("the sweep makes what is missing, outdated or behind, once an hour, and nothing for a calibration", async () => {
  await db.delete(users);
  const random = seeded("sweep");
  const next = rowMaker(random);
  const [long, short, guest] = await Promise.all(["member", "member", "guest"].map((role) => addUser(db, role)));
  await write(guest.id, [next()]);
  await write(long.id, many(60, next));
  await write(short.id, many(CHECKPOINT_EVERY - 1, next));
  const written = () => db.execute(sql`select xmin::text from checkpoints`).then(([row]) => row?.xmin);
  async function sweepWrites({ anHourLater = true, signal } = {}) {
    const before = await written();
    if (anHourLater) await db.delete(throttles);
    await Promise.all([sweepCheckpoints(db, signal), sweepCheckpoints(db, signal)]);
    return (await written()) !== before;
  }

  expect([await sweepWrites({ signal: AbortSignal.abort() }), await sweepWrites()]).toEqual([false, true]);
  expect([await storedRows(long.id), await storedRows(short.id)]).toEqual([60, undefined]);
  await calibrateAt(random);
  expect(await sweepWrites()).toBe(false);
  for (const outdate of [
    () => write(long.id, many(CHECKPOINT_EVERY, next)),
    () => db.update(users).set({ timeZone: "Asia/Tokyo" }),
    () => db.update(checkpoints).set({ basis: "older formulas" }),
    () => adoptGuest(db, { guestId: guest.id, userId: long.id }),
  ]) {
    await outdate();
    expect([await sweepWrites({ anHourLater: false }), await sweepWrites()]).toEqual([false, true]);
    expect(await rowsReadByNewServer(long.id)).toBe(0);
  }
});

test("one learner whose checkpoint cannot be made does not stop the sweep", async () => {
  await Promise.all([db.delete(users), db.delete(throttles)]);
  const next = rowMaker(seeded("faulty"));
  const [faulty, sound] = [await addUser(db), await addUser(db)];
  await write(faulty.id, many(CHECKPOINT_EVERY + 1, next));
  await write(sound.id, many(CHECKPOINT_EVERY, next));
  await db.update(users).set({ timeZone: "Nowhere/Land" }).where(eq(users.id, faulty.id));
  await expect(sweepCheckpoints(db)).rejects.toThrow("Nowhere/Land");
  expect(await storedRows(sound.id)).toBe(CHECKPOINT_EVERY);
});
