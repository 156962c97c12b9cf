import { setTimeout as sleep } from "node:timers/promises";
import { like } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { snapshots } from "../../../db/schema";
import { percentile } from "../../base/statistics";
import { seeded } from "../simulation/random";
import type { Figures, Instance, Ratio } from "./instance";
import { type CommitTimes, Learner, SCENARIOS, STATUS, SUBJECT } from "./learner";
import { availableMemory, descendantsTime, processorTime } from "./machine";
import { bytesPerAttempt } from "./stored-bytes";
import { pause } from "./timing";

export const CROWDS = { crowd: 200, idle: 500, crowd600: 600 };

const EVERY_MS = 10_000;
const ROUNDS = 5;
/** The server pings each socket this often, so a shorter time could miss that work. */
const IDLE_MS = 30_000;
/** How many commands the lone learner runs in each scenario. */
const ALONE = { looking: 6, changing: 12 };

/** Says whether the nth command is a commit. */
type Mix = (nth: number) => boolean;
const LOOKING: Mix = () => false;
const CHANGING: Mix = (nth) => nth % 4 === 0;

type Times = { statuses: number[]; commits: CommitTimes[] };

const p95 = (times: number[]): number => percentile(times, 0.95);

async function addLearners(instance: Instance, learners: Learner[], count: number): Promise<void> {
  while (learners.length < count)
    learners.push(await Learner.atWork(instance, SCENARIOS[learners.length % SCENARIOS.length] ?? ""));
  await sleep(EVERY_MS / 2);
}

/** Like a person, the learner goes on at the prompt, and does not wait for a commit to be saved and drawn. */
async function workOnSchedule(
  learner: Learner,
  schedule: { at: number; commits: boolean }[],
  times: Times,
): Promise<void> {
  const finishing: Promise<unknown>[] = [];
  for (const { at, commits } of schedule) {
    await sleep(Math.max(0, at - performance.now()));
    if (!commits) times.statuses.push(await learner.run(STATUS));
    else
      await new Promise<void>((atPrompt, fail) => {
        const finished = learner.commit(atPrompt).then((commit) => times.commits.push(commit));
        finished.catch(fail);
        finishing.push(finished);
      });
  }
  await Promise.all([...finishing, learner.untilSaved()]);
}

function storedCommits(db: Db): Promise<number> {
  return db.$count(snapshots, like(snapshots.commands, `%${SUBJECT}%`));
}

/** Each learner runs a command every ten seconds, at a random offset. Processor times are for one command. */
async function work(db: Db, learners: Learner[], mix: Mix): Promise<Times & { cpu: number; ownCpu: number }> {
  const random = seeded("crowd");
  const times: Times = { statuses: [], commits: [] };
  const before = await storedCommits(db);
  const start = performance.now();
  const { machine, own } = await processorTime(() =>
    Promise.all(
      learners.map((learner, index) => {
        const firstAt = start + random() * EVERY_MS;
        const schedule = Array.from({ length: ROUNDS }, (_, round) => ({
          at: firstAt + round * EVERY_MS,
          commits: mix(index + round),
        }));
        return workOnSchedule(learner, schedule, times);
      }),
    ),
  );
  const stored = (await storedCommits(db)) - before;
  if (stored !== times.commits.length)
    throw new Error(`${times.commits.length} commits were shown as saved, and the database has ${stored}.`);
  const commands = learners.length * ROUNDS;
  return { ...times, cpu: machine / commands, ownCpu: own / commands };
}

/** The same scenarios as the crowd has, with one learner at a time. */
async function workAlone(instance: Instance, mix: Mix, each: number): Promise<Times> {
  const times: Times = { statuses: [], commits: [] };
  for (const id of SCENARIOS) {
    const learner = await Learner.atWork(instance, id);
    for (let nth = 1; nth <= each; nth++) {
      await pause();
      if (mix(nth)) times.commits.push(await learner.commit());
      else times.statuses.push(await learner.run(STATUS));
    }
    await learner.exit();
  }
  return times;
}

async function measureLooking(db: Db, learners: Learner[], alone: Times): Promise<Figures> {
  const looking = await work(db, learners, LOOKING);
  const changing = await work(db, learners, CHANGING);
  return {
    ratios: { crowd: { measured: p95(looking.statuses), against: p95(alone.statuses) } },
    milliseconds: {
      crowdChanging: p95(changing.statuses),
      cpuPerCommand: looking.cpu,
      cpuPerCommandChanging: changing.cpu,
    },
    bytes: { attemptStored: await bytesPerAttempt(db) },
  };
}

async function measureChanging(db: Db, learners: Learner[], alone: Times): Promise<Figures> {
  const crowd = await work(db, learners, CHANGING);
  const compare = (pick: (times: Times) => number[]): Ratio => ({
    measured: p95(pick(crowd)),
    against: p95(pick(alone)),
  });
  const ofCommits = (key: keyof CommitTimes) => (times: Times) => times.commits.map((commit) => commit[key]);
  return {
    ratios: {
      crowd600: compare((times) => [...times.statuses, ...ofCommits("prompt")(times)]),
      crowd600Status: compare((times) => times.statuses),
      crowd600Commit: compare(ofCommits("prompt")),
      crowd600Saved: compare(ofCommits("saved")),
      crowd600Graph: compare(ofCommits("drawn")),
    },
    milliseconds: { crowd600CpuPerCommand: crowd.cpu, crowd600OwnCpuPerCommand: crowd.ownCpu },
  };
}

/** One crowd grows through each of the sizes that are wanted. */
export async function* measureCrowd(
  instance: Instance,
  wanted: Set<string>,
  sizes: typeof CROWDS = CROWDS,
): AsyncGenerator<Figures> {
  const { db } = instance;
  const looking = wanted.has("crowd") && (await workAlone(instance, LOOKING, ALONE.looking));
  const changing = wanted.has("crowd600") && (await workAlone(instance, CHANGING, ALONE.changing));
  // The server builds each scenario once, and that memory is not a sandbox's.
  if (!looking && !changing) await workAlone(instance, LOOKING, 0);
  const learners: Learner[] = [];
  const memory = availableMemory();
  try {
    if (looking) {
      await addLearners(instance, learners, sizes.crowd);
      yield await measureLooking(db, learners, looking);
    }
    if (wanted.has("idle")) {
      await addLearners(instance, learners, sizes.idle);
      const idleSandbox = (memory - availableMemory()) / sizes.idle;
      // The whole machine's time is reported too, but on a virtual machine the kernel's own threads can outweigh ours.
      const before = descendantsTime();
      const { machine } = await processorTime(() => sleep(IDLE_MS));
      const perSecond = (ms: number): number => (ms / IDLE_MS) * 1000;
      const milliseconds = {
        idleCpuPerSecond: perSecond(descendantsTime() - before),
        idleMachineCpuPerSecond: perSecond(machine),
      };
      yield { milliseconds, bytes: { idleSandbox } };
    }
    if (changing) {
      await addLearners(instance, learners, sizes.crowd600);
      yield await measureChanging(db, learners, changing);
    }
  } finally {
    for (const learner of learners) learner.leave();
  }
}
