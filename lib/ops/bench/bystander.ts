import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { inArray, sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { sittings } from "../../../db/schema";
import { discardEarlyMarks } from "../../assessing/sittings/early-marks";
import { median, percentile } from "../../base/statistics";
import { download } from "./downloads";
import type { Figures, Instance, Ratio } from "./instance";
import { Learner, SCENARIOS, STATUS } from "./learner";
import { timePages } from "./page-times";
import { type SeededResults, seedResults } from "./seed-results";
import { prepareSittings } from "./sittings";

const SIZES = { results: 2000, exams: 100, samples: 500 };
/** Shorter than a person's pause, because a 99th percentile needs hundreds of commands while the grading lasts. */
const BETWEEN_COMMANDS_MS = 50;
/** The learners take turns, so that none of them is fast enough to have their saving slowed down. */
const LEARNERS = 6;
const POLL_MS = 100;
const SETTLE_MS = 3000;
const MAX_WAVES = 10;
const GIVE_UP_MS = 15 * 60_000;

type Span = { start: number; end: number };

const lengthOf = ({ start, end }: Span): number => end - start;

/** One command at a time, for as long as `goOn` says. */
async function runCommands(learners: Learner[], goOn: (count: number) => boolean): Promise<Span[]> {
  const spans: Span[] = [];
  for (;;)
    for (const learner of learners) {
      await sleep(BETWEEN_COMMANDS_MS);
      if (!goOn(spans.length)) return spans;
      const start = performance.now();
      spans.push({ start, end: start + (await learner.run(STATUS)) });
    }
}

/** A manager loads the results page and then the CSV, with no pause. Each span is one of each. */
async function loadResults(url: string, { page, csv, cookie }: SeededResults, goOn: () => boolean): Promise<Span[]> {
  const agent = new http.Agent({ keepAlive: true });
  const spans: Span[] = [];
  try {
    while (goOn()) {
      const start = performance.now();
      for (const path of [page, csv]) await download(url + path, cookie, agent);
      spans.push({ start, end: performance.now() });
    }
    return spans;
  } finally {
    agent.destroy();
  }
}

/** Ends the sittings. Gives the time in which they were seen to have ended, with some still to be graded. */
async function gradeAll(db: Db, ids: string[]): Promise<Span> {
  const chosen = inArray(sittings.id, ids);
  await db.update(sittings).set({ deadline: sql`now()` }).where(chosen);
  const progress = db
    .select({
      ended: sql<boolean>`every(${sittings.endedAt} is not null)`,
      graded: sql<boolean>`every(${sittings.gradedAt} is not null)`,
    })
    .from(sittings)
    .where(chosen);
  const span = { start: Number.POSITIVE_INFINITY, end: 0 };
  for (const giveUp = performance.now() + GIVE_UP_MS; performance.now() < giveUp; await sleep(POLL_MS)) {
    const asked = performance.now();
    const { ended, graded } = one(await progress.execute());
    if (graded) return span;
    if (ended) span.start = Math.min(span.start, performance.now());
    span.end = asked;
  }
  throw new Error("The server did not grade the sittings in time.");
}

/** Answered exams with no marks made ahead, so that all of their grading is still to do. */
async function prepareExams(instance: Instance, count: number): Promise<string[]> {
  const ids = await prepareSittings(instance, count);
  for (const id of ids) await discardEarlyMarks(instance.db, id);
  await instance.db.execute(sql`vacuum analyze`);
  await sleep(SETTLE_MS);
  return ids;
}

/** Only the commands and downloads that lie wholly within the grading count. */
async function wave(
  { db, url }: Instance,
  { learners, results, exams }: { learners: Learner[]; results: SeededResults; exams: string[] },
): Promise<{ commands: number[]; downloads: number[]; grading: number }> {
  let busy = true;
  const [grading, commands, downloads] = await Promise.all([
    gradeAll(db, exams).finally(() => {
      busy = false;
    }),
    runCommands(learners, () => busy),
    loadResults(url, results, () => busy),
  ]);
  const during = (spans: Span[]): number[] =>
    spans.filter(({ start, end }) => start >= grading.start && end <= grading.end).map(lengthOf);
  const found = { commands: during(commands), downloads: during(downloads), grading: lengthOf(grading) };
  if (found.commands.length === 0 || found.downloads.length === 0)
    throw new Error(
      `The load did not overlap the samples: ${found.commands.length} commands and ${found.downloads.length} downloads ran during the grading.`,
    );
  return found;
}

/** A learner's commands while a manager loads results and exams are graded, against the same on an idle server. */
export async function measureBystander(instance: Instance, sizes: typeof SIZES = SIZES): Promise<Figures> {
  const results = await seedResults(instance, { sittings: sizes.results });
  const { page, cookie, shows } = results;
  // The downloads are not read, so this checks once that they are of the real page.
  await timePages({ page: { url: instance.url + page, cookie, shows } }, { warming: 0, rounds: 1 });
  let exams = await prepareExams(instance, sizes.exams);
  const learners: Learner[] = [];
  for (const id of SCENARIOS.slice(0, LEARNERS)) learners.push(await Learner.atWork(instance, id));
  await runCommands(learners, (count) => count < sizes.samples / 10);
  const idle = (await runCommands(learners, (count) => count < sizes.samples)).map(lengthOf);

  const waves = [await wave(instance, { learners, results, exams })];
  const all = (key: "commands" | "downloads"): number[] => waves.flatMap((each) => each[key]);
  while (all("commands").length < sizes.samples) {
    if (waves.length === MAX_WAVES) throw new Error(`Only ${all("commands").length} commands ran during the grading.`);
    exams = await prepareExams(instance, sizes.exams);
    waves.push(await wave(instance, { learners, results, exams }));
  }
  const compare = (share: number): Ratio => ({
    measured: percentile(all("commands"), share),
    against: percentile(idle, share),
  });
  return {
    ratios: { bystander: compare(0.99), bystanderMedian: compare(0.5), bystanderWorst: compare(1) },
    milliseconds: {
      bystanderGrading: median(waves.map(({ grading }) => grading)),
      bystanderPageAndCsv: median(all("downloads")),
    },
    notes: [
      `bystander: ${all("commands").length} commands and ${all("downloads").length} loads of the page and CSV ran while ${waves.length * sizes.exams} exams were graded.`,
    ],
  };
}
