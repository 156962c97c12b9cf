import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { checkpoints, itemShifts } from "../../../db/schema";
import { median } from "../../base/statistics";
import { builtInPack } from "../../engine/content/pack";
import { appendEntry } from "../../learning/answers/log";
import { refreshCheckpoint } from "../../learning/checkpoints/standing";
import { CHECKPOINT_EVERY } from "../../learning/checkpoints/store";
import { calibrate } from "../../learning/mastery/calibration";
import { saveAim } from "../../learning/study/aims";
import { issueCookie } from "../../people/auth/sign-ins";
import type { Figures, Instance } from "./instance";
import { timePages, type Visit } from "./page-times";
import { scriptBytes } from "./script-bytes";
import { seedLearners } from "./seed-answers";
import { seedTeam } from "./seed-team";

const HISTORY = { each: 500, days: 30 };
const HEAVY = { each: 10_000, days: 365 };
const STORED = { before: 100_000, after: 1_000_000 };
const FIRST_VISITORS = 5;
const TEAM = 30;
const QUESTION = "reset-keep-staged";

/** Runs Postgres's maintenance now, so that it does not run during the measurements after so many writes. */
async function settle(db: Db): Promise<void> {
  await db.execute(sql`vacuum analyze`);
  await db.execute(sql`checkpoint`);
}

function addAnswer(db: Db, userId: string): Promise<void> {
  const item = builtInPack().questions.get(QUESTION);
  if (!item) throw new Error(`There is no question ${QUESTION}.`);
  const response = { picked: [0] };
  return appendEntry(db, { userId, item, kind: "answer", outcome: "right", response, submission: randomUUID() });
}

/**
 * Times the home page of learners whom the server has never seen, once each. The figure for a learner with a checkpoint
 * is its worst case: as many answers follow it as can without a new one being stored, and a calibration has run since.
 */
export async function timeFirstVisits(
  db: Db,
  { homeOf, learners }: { homeOf: (userId: string) => Promise<Visit>; learners: number },
): Promise<Record<string, number>> {
  const behind = CHECKPOINT_EVERY - 1;
  const cases = [
    { name: "homeFirstVisit", history: HISTORY, checkpoint: true },
    { name: "heavyHomeFirstVisit", history: HEAVY, checkpoint: true },
    { name: "homeNoCheckpoint", history: HISTORY, checkpoint: false },
    { name: "heavyHomeNoCheckpoint", history: HEAVY, checkpoint: false },
  ];
  const visits: Record<string, Visit> = {};
  for (let round = 0; round < learners; round++)
    for (const { name, history, checkpoint } of cases) {
      // Each has answered at other moments, so that none finds its dates already converted for another.
      const days = history.days + Object.keys(visits).length;
      const [userId = ""] = await seedLearners(db, { learners: 1, days, each: history.each - behind });
      if (checkpoint) await refreshCheckpoint(db, userId);
      for (let added = 0; added < behind; added++) await addAnswer(db, userId);
      // The server's own sweep may have made one meanwhile.
      const dropCheckpoint = () => db.delete(checkpoints).where(eq(checkpoints.userId, userId));
      visits[`${name} ${round}`] = { ...(await homeOf(userId)), before: checkpoint ? undefined : dropCheckpoint };
    }
  await db.update(itemShifts).set({ shift: sql`${itemShifts.shift} * 0.99` });
  await settle(db);
  const times = Object.entries(await timePages(visits, { warming: 0, rounds: 1 }));
  const medianOf = (name: string): number =>
    median(times.flatMap(([key, time]) => (key.startsWith(`${name} `) ? time : [])));
  return Object.fromEntries(cases.map(({ name }) => [name, medianOf(name)]));
}

/** Times pages on a running production server, and leaves a million answers in its database. */
export async function measurePages(server: Instance): Promise<Figures> {
  const { url, db, settings } = server;
  const { questions, roles } = builtInPack();
  const addAnswers = (count: number): Promise<string[]> =>
    seedLearners(db, { ...HISTORY, learners: count / HISTORY.each });
  const visit = async (userId: string, path: string, shows: string): Promise<Visit> => ({
    url: url + path,
    cookie: await issueCookie(db, settings, userId),
    shows,
  });
  const homeOf = async (userId: string): Promise<Visit> => {
    await saveAim(db, { userId, roleId: roles[0]?.id ?? "" });
    return visit(userId, "/", "Mastery map");
  };
  const answeringFirst = async (userId: string): Promise<Visit> => ({
    ...(await homeOf(userId)),
    before: () => addAnswer(db, userId),
  });

  const [learner = "", answering = "", managerId = "", ...others] = await addAnswers(STORED.before);
  const teamPath = await seedTeam(server, { managerId, memberIds: others.slice(0, TEAM) });
  await calibrate(db);
  await settle(db);
  const pages = {
    signIn: { url: `${url}/sign-in`, shows: "Forgot your password?" },
    home: await homeOf(learner),
    bank: await visit(learner, "/questions", `1 to 50 of ${questions.size}`),
  };
  const heatMap = await visit(managerId, teamPath, `Everyone (${TEAM})`);
  const page = await timePages(pages, { warming: 150, rounds: 200 });
  const before = await timePages({ ...pages, heatMap }, { warming: 25, rounds: 80 });

  await addAnswers(STORED.after - STORED.before);
  await settle(db);
  const after = await timePages({ ...pages, heatMap }, { warming: 10, rounds: 80 });

  // So far, each learner's progress was already cached by the server. Now measure the other cases.
  const firstVisits = await timeFirstVisits(db, { homeOf, learners: FIRST_VISITORS });
  const [heavy = ""] = await seedLearners(db, { ...HEAVY, learners: 1 });
  await settle(db);
  const heavyHome = await homeOf(heavy);
  const rest = {
    ...(await timePages({ heavyHome }, { warming: 5, rounds: 30 })),
    ...(await timePages(
      { homeAfterAnswer: await answeringFirst(answering), heavyHomeAfterAnswer: await answeringFirst(heavy) },
      { warming: 5, rounds: 30 },
    )),
  };

  const slowest = ({ home, bank, heatMap }: typeof before): number => Math.max(home, bank, heatMap);
  const named = (times: Record<string, number>, suffix: string): Record<string, number> =>
    Object.fromEntries(Object.entries(times).map(([name, time]) => [name + suffix, time]));
  return {
    ratios: {
      page: { measured: Math.max(page.home, page.bank), against: page.signIn },
      growth: { measured: slowest(after), against: slowest(before) },
    },
    bytes: { questionScripts: await scriptBytes(`${url}/questions/${QUESTION}`, pages.home.cookie) },
    milliseconds: {
      ...page,
      ...named(before, "At100k"),
      ...named(after, "At1m"),
      ...rest,
      ...firstVisits,
    },
  };
}
