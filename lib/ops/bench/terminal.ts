import { median } from "../../base/statistics";
import { loadScenario } from "../../engine/content/pack";
import { ensureVariant } from "../../learning/attempts/variants";
import { note } from "../cli/output";
import { type ShellTimes, timeBareShell, unpackStart } from "./bare-shell";
import type { Figures, Instance, Ratio } from "./instance";
import { Learner, SCENARIOS, STATUS } from "./learner";
import { pause } from "./timing";
import { ensureTtyd, Ttyd } from "./ttyd";

type Sample = ShellTimes & { grade?: number; reopen?: number };
type Samples = { cold: Sample[]; own: Sample[]; bare: Sample[]; peer: Sample[] };

const ROUNDS = 4;
const NO_PEER =
  "peerOpen and peerCommand were not measured: ttyd could not be installed. It needs micromamba and conda-forge.";

/** Times a new learner who opens a scenario and runs a command, and then perhaps commits and checks. */
async function timeLearner(instance: Instance, scenarioId: string, checks: boolean): Promise<Sample> {
  const learner = await Learner.signUp(instance);
  const open = await pause().then(() => learner.open(scenarioId));
  // As in the baselines, the first one is not timed.
  await pause().then(() => learner.run(STATUS));
  const command = await pause().then(() => learner.run(STATUS));
  if (checks) await learner.run("git commit -q --allow-empty -m Change");
  const grade = checks ? await pause().then(() => learner.check()) : undefined;
  await learner.exit();
  // No spare terminal has this learner's own work unpacked, as one has the scenario's start.
  const again = learner.inNewTab();
  const reopen = await pause().then(() => again.open(scenarioId));
  await again.exit();
  return { open, command, grade, reopen };
}

/** Gitproof and its baselines take turns, so that other load on the machine affects them all equally. */
async function takeSamples(
  instance: Instance,
  wanted: Set<string>,
  ttyd: Ttyd | undefined,
  rounds: number,
): Promise<Samples> {
  const { db, host, folder } = instance;
  const samples: Samples = { cold: [], own: [], bare: [], peer: [] };
  const checks = wanted.has("grade");
  // The first round is cold: the server must build each scenario.
  for (const id of SCENARIOS) samples.cold.push(await timeLearner(instance, id, checks));
  for (let round = 0; round < rounds; round++)
    for (const id of SCENARIOS) {
      samples.own.push(await timeLearner(instance, id, checks));
      const folders = unpackStart(await ensureVariant(db, { host, scenario: loadScenario(id), seed: 0 }), folder);
      if (checks || wanted.has("open") || wanted.has("command")) samples.bare.push(await timeBareShell(folders));
      if (ttyd) samples.peer.push(await ttyd.time(folders));
    }
  return samples;
}

/** Undefined if there is no such sample. */
function medianOf(samples: Sample[], key: keyof Sample): number | undefined {
  const times = samples.flatMap((sample) => sample[key] ?? []);
  return times.length > 0 ? median(times) : undefined;
}

function figuresOf({ cold, own, bare, peer }: Samples): Figures {
  const ratio = (key: string, measured?: number, against?: number): Record<string, Ratio> =>
    measured === undefined || against === undefined ? {} : { [key]: { measured, against } };
  const time = (key: string, value?: number): Record<string, number> => (value === undefined ? {} : { [key]: value });
  return {
    ratios: {
      ...ratio("open", medianOf(own, "open"), medianOf(bare, "open")),
      ...ratio("command", medianOf(own, "command"), medianOf(bare, "command")),
      ...ratio("grade", medianOf(own, "grade"), medianOf(bare, "command")),
      ...ratio("peerOpen", medianOf(own, "open"), medianOf(peer, "open")),
      ...ratio("peerCommand", medianOf(own, "command"), medianOf(peer, "command")),
    },
    milliseconds: {
      ...time("reopen", medianOf(own, "reopen")),
      ...time("openCold", medianOf(cold, "open")),
      ...time("gradeCold", medianOf(cold, "grade")),
    },
  };
}

export async function measureTerminal(
  instance: Instance,
  wanted: Set<string>,
  rounds: number = ROUNDS,
): Promise<Figures> {
  const wantsPeer = wanted.has("peerOpen") || wanted.has("peerCommand");
  const program = wantsPeer ? await ensureTtyd(note) : undefined;
  const ttyd = program ? await Ttyd.start(program, instance.folder) : undefined;
  try {
    const figures = figuresOf(await takeSamples(instance, wanted, ttyd, rounds));
    return wantsPeer && !ttyd ? { ...figures, notes: [NO_PEER] } : figures;
  } finally {
    await ttyd?.stop();
  }
}
