import { setTimeout as sleep } from "node:timers/promises";
import { median } from "../../base/statistics";
import type { Figures, Instance, Ratio } from "./instance";
import { FULL, LARGE, largeScenarioId, type Size, SMALL_SCENARIO } from "./large-scenario";
import { type CommitTimes, Learner } from "./learner";
import { processorTime } from "./machine";
import { savedBytes } from "./stored-bytes";
import { pause } from "./timing";

const ROUNDS = 21;
const FULL_ROUNDS = 7;
const STORAGE_ROUNDS = 10;
/** The kernel counts processor time in ticks of up to 10 ms, so it takes many commits to measure one. */
const CPU_ROUNDS = 40;
const BETWEEN_KEYS_MS = 20;
const IDLE_TYPING_MS = 5000;

/** The guards hold throughout. A repository that is too large to grade would miss them too. */
const A_GOAL_MET = '"met":true';

type Sample = CommitTimes & { check: number };

async function commitAndCheck(learner: Learner): Promise<Sample> {
  const commit = await pause().then(() => learner.commit());
  return { ...commit, check: await pause().then(() => learner.check(A_GOAL_MET)) };
}

function medianOf(samples: Sample[], key: keyof Sample): number {
  return median(samples.map((sample) => sample[key]));
}

/** A mean and not a median, so that an occasional large row counts. */
async function bytesFor({ db }: Instance, command: () => Promise<unknown>): Promise<number> {
  const before = await savedBytes(db);
  for (let round = 0; round < STORAGE_ROUNDS; round++) await command();
  return ((await savedBytes(db)) - before) / STORAGE_ROUNDS;
}

async function cpuPerCommit(learner: Learner): Promise<number> {
  await pause();
  const { machine } = await processorTime(async () => {
    for (let round = 0; round < CPU_ROUNDS; round++) await learner.commit();
    await pause();
  });
  return machine / CPU_ROUNDS;
}

/** The same one-line commit and Check on a large repository and on a small one, in turns. */
export async function measureLarge(instance: Instance, size: Size = LARGE): Promise<Figures> {
  const small = await Learner.atWork(instance, SMALL_SCENARIO);
  const large = await Learner.atWork(instance, largeScenarioId(size));
  const lsStored = await bytesFor(instance, () => large.run("ls").then(() => large.untilSaved()));
  const commitStored = await bytesFor(instance, () => large.commit());
  // These come first because they also warm the server up.
  const cpu = { cpuPerCommit: await cpuPerCommit(small), cpuPerCommitLarge: await cpuPerCommit(large) };
  for (const learner of [small, large]) await learner.exit();

  // New learners, so that the small repository is small again.
  const learners = {
    small: await Learner.atWork(instance, SMALL_SCENARIO),
    large: await Learner.atWork(instance, largeScenarioId(size)),
  };
  const samples: Record<keyof typeof learners, Sample[]> = { small: [], large: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const name of ["small", "large"] as const) samples[name].push(await commitAndCheck(learners[name]));
  const compare = (key: keyof Sample): Ratio => ({
    measured: medianOf(samples.large, key),
    against: medianOf(samples.small, key),
  });
  const three = { largeSaved: compare("saved"), largeGraph: compare("drawn"), largeCheck: compare("check") };
  const worst = Object.values(three).reduce((a, b) => (a.measured / a.against >= b.measured / b.against ? a : b));
  return {
    ratios: { large: worst, ...three, largeCommit: compare("prompt") },
    milliseconds: cpu,
    bytes: { lsStored, commitStored },
  };
}

/** Runs `work` while another learner types, and gives the longest that they waited for an echo. */
async function whileTyping<T>(typist: Learner, work: () => Promise<T>): Promise<{ result: T; worstEcho: number }> {
  let working = true;
  let worstEcho = 0;
  const type = async (): Promise<void> => {
    while (working) {
      worstEcho = Math.max(worstEcho, ...(await typist.echoes()));
      await sleep(BETWEEN_KEYS_MS);
    }
  };
  const [result] = await Promise.all([
    work().finally(() => {
      working = false;
    }),
    type(),
  ]);
  return { result, worstEcho };
}

/** The largest repository that Gitproof promises to carry. The first learner to open it waits for its build. */
export async function measureFull(instance: Instance, size: Size = FULL): Promise<Figures> {
  const id = largeScenarioId(size);
  const typist = await Learner.atWork(instance, SMALL_SCENARIO);
  const first = await Learner.signUp(instance);
  const building = await whileTyping(typist, () => first.openAndDraw(id));
  await first.exit();
  const learner = await Learner.signUp(instance);
  const opening = await whileTyping(typist, () => pause().then(() => learner.openAndDraw(id)));
  const working = await whileTyping(typist, async () => {
    await learner.prepare();
    const samples: Sample[] = [];
    for (let round = 0; round < FULL_ROUNDS; round++) samples.push(await commitAndCheck(learner));
    return samples;
  });
  const idle = await pause().then(() => whileTyping(typist, () => sleep(IDLE_TYPING_MS)));
  return {
    milliseconds: {
      fullBuild: building.result.prompt,
      fullFirstGraphCold: building.result.drawn - building.result.prompt,
      fullOpen: opening.result.prompt,
      fullFirstGraph: opening.result.drawn,
      fullCommit: medianOf(working.result, "prompt"),
      fullSaved: medianOf(working.result, "saved"),
      fullGraph: medianOf(working.result, "drawn"),
      fullCheck: medianOf(working.result, "check"),
      fullCheckWorst: Math.max(...working.result.map(({ check }) => check)),
      worstEchoIdle: idle.worstEcho,
      worstEchoBuilding: building.worstEcho,
      worstEchoOpening: opening.worstEcho,
      worstEchoWorking: working.worstEcho,
    },
  };
}
