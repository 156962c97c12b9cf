import { once } from "node:events";
import os from "node:os";
import pLimit from "p-limit";
import { AppError, messageOf } from "../../base/errors";
import { median } from "../../base/statistics";
import { forSeed } from "../../engine/content/for-seed";
import { builtInPack } from "../../engine/content/pack";
import { type Scenario, usualFirst } from "../../engine/content/scenario";
import { grade } from "../../engine/grading/grade";
import { runOnSnapshot } from "../../engine/grading/run-on-snapshot";
import { buildVariant, type Variant } from "../../engine/grading/variant";
import { throwIfError } from "../../engine/grading/verdict";
import { learnerPart } from "../../engine/hosting/layout";
import { ServerLink } from "../../engine/hosting/link";
import { shuffled } from "../../engine/questions/shuffle";
import type { SandboxHost } from "../../engine/sandbox/host";
import { Terminal } from "../../engine/sandbox/terminal";
import type { Figures, Share } from "./instance";
import { type Names, namesOf, renamer } from "./renaming";
import { orGiveUp } from "./timing";
import { type Piece, traceSolution, typedScript } from "./typed-commands";

/** Each scenario is built for the seeds below `seeds`. `pairs` is the most to try of each, and `only` names scenarios. */
export type CopyingOptions = { seeds: number; pairs?: number; only?: string[] };

type Seed = { seed: number; variant: Variant; names: Names; fault?: string; buildMs: number; openMs: number };
type Try = { passed: boolean; sameFault: boolean };
type Measured = { id: string; seeds: Seed[]; tries: Try[]; notes: string[] };

const BASELINE_SCENARIOS = 12;

/** From a built variant to the first prompt, with no sandbox started beforehand. */
async function timeOpening(host: SandboxHost, { start, definition }: Variant): Promise<number> {
  const began = performance.now();
  const terminal = new Terminal({ isolation: host.isolation, limits: host.limitsFor(start) });
  try {
    const prompted = orGiveUp(once(terminal, "prompted"), () => "a prompt");
    const link = ServerLink.open(host, terminal.sandbox, start);
    const shell = { size: { cols: 80, rows: 24 }, editor: "browser", folder: definition.folder } as const;
    await Promise.all([prompted, link?.ready, terminal.start(learnerPart(start), shell)]);
    return performance.now() - began;
  } finally {
    await terminal.close();
  }
}

async function buildSeed(host: SandboxHost, scenario: Scenario, seed: number): Promise<Seed> {
  const began = performance.now();
  const variant = await buildVariant(host, scenario, seed);
  const buildMs = performance.now() - began;
  const openMs = await timeOpening(host, variant);
  const fault = variant.definition.incident?.drawn?.fault;
  return { seed, variant, fault, buildMs, openMs, names: await namesOf(host, variant) };
}

/** As at a prompt, a command that fails does not stop the next. Commands that run into a limit have solved nothing. */
async function solves(host: SandboxHost, pieces: Piece[], from: Seed, to: Seed): Promise<boolean> {
  const { start, definition, values } = to.variant;
  const rename = from === to ? (text: string): string => text : renamer(from.names, to.names);
  const script = typedScript(pieces, { ...from.variant.values, ...values }, rename);
  const run = await runOnSnapshot(host, start, { script, folder: definition.folder }).catch((error: unknown) => {
    if (!(error instanceof AppError && error.code === "limit")) throw error;
  });
  const result = run && (await grade(host, to.variant, run.snapshot));
  if (result) throwIfError(result);
  return result?.verdict === "passed";
}

async function measureScenario(host: SandboxHost, scenario: Scenario, options: CopyingOptions): Promise<Measured> {
  const { id } = scenario;
  const limit = pLimit(os.availableParallelism());
  const seeds: Seed[] = [];
  // One at a time, because these are timed.
  for (let seed = 0; seed < options.seeds; seed++) seeds.push(await buildSeed(host, scenario, seed));
  const notes: string[] = [];
  const traces = await limit.map(seeds, async (from) => {
    const drawn = forSeed(scenario, from.seed);
    const [usual] = usualFirst(drawn, drawn.solutions);
    const pieces = await traceSolution(host, from.variant, from.names, usual?.script ?? "");
    if (await solves(host, pieces, from, from)) return [{ from, pieces }];
    notes.push(`${id}: the typed commands of seed ${from.seed} do not solve that seed, so they were left out.`);
    return [];
  });
  const all = traces.flat().flatMap((trace) => seeds.flatMap((to) => (to === trace.from ? [] : { ...trace, to })));
  const chosen = new Set(shuffled(all.length, { secret: "copying", id }, "pairs").slice(0, options.pairs));
  const pairs = all.filter((_, nth) => chosen.has(nth));
  const tries = await limit.map(pairs, ({ pieces, from, to }) =>
    solves(host, pieces, from, to).then(
      (passed): Try[] => [{ passed, sameFault: from.fault === to.fault }],
      (error: unknown) => {
        notes.push(`${id}: seed ${from.seed} on seed ${to.seed} gave no verdict. ${messageOf(error)}`);
        return [];
      },
    ),
  );
  return { id, seeds, tries: tries.flat(), notes };
}

function shareOf(tries: Try[]): Share {
  return { part: tries.filter(({ passed }) => passed).length, of: tries.length };
}

function sharesOf(key: string, tries: Try[]): Record<string, Share> {
  return {
    [key]: shareOf(tries),
    [`${key}SameFault`]: shareOf(tries.filter(({ sameFault }) => sameFault)),
    [`${key}OtherFault`]: shareOf(tries.filter(({ sameFault }) => !sameFault)),
  };
}

/** Spread evenly over the syllabus. */
function baselineOf(scenarios: Scenario[]): Scenario[] {
  const varying = scenarios.filter(({ recipe, varies }) => varies && !recipe);
  const every = Math.ceil(varying.length / BASELINE_SCENARIOS);
  return varying.filter((_, nth) => nth % every === 0);
}

/** How often the commands typed for one seed solve another, and how long an incident takes to build and to open. */
export async function* measureCopying(
  host: SandboxHost,
  options: CopyingOptions,
  scenarios: Scenario[] = [...builtInPack().scenarios.values()],
): AsyncGenerator<Figures> {
  const { only } = options;
  const unknown = only?.find((id) => !scenarios.some((scenario) => scenario.id === id));
  if (unknown) throw new AppError("not-found", `There is no scenario "${unknown}".`);
  const chosen = only
    ? scenarios.filter(({ id }) => only.includes(id))
    : [...scenarios.filter(({ recipe }) => recipe), ...baselineOf(scenarios)];
  const tried: Record<"incidents" | "ordinary", Try[]> = { incidents: [], ordinary: [] };
  const builds: number[] = [];
  const openings: number[] = [];
  for (const scenario of chosen) {
    const { id, seeds, tries, notes } = await measureScenario(host, scenario, options);
    // Otherwise the goal could hold although some incidents were never measured.
    if (tries.length === 0 && options.seeds > 1)
      throw new Error(`No pair of seeds of ${id} could be tried. ${notes[0]}`);
    tried[scenario.recipe ? "incidents" : "ordinary"].push(...tries);
    if (!scenario.recipe) {
      yield { shares: { [`${id}:copying`]: shareOf(tries) }, notes };
      continue;
    }
    const build = seeds.map(({ buildMs }) => buildMs);
    const open = seeds.map(({ openMs }) => openMs);
    builds.push(...build);
    openings.push(...open);
    const milliseconds = { [`${id}:build`]: median(build), [`${id}:open`]: median(open) };
    yield { shares: sharesOf(`${id}:copying`, tries), milliseconds, notes };
  }
  if (tried.ordinary.length > 0) yield { shares: { copyingOrdinary: shareOf(tried.ordinary) } };
  if (builds.length === 0) return;
  yield {
    shares: sharesOf("copying", tried.incidents),
    milliseconds: {
      incidentBuild: median(builds),
      incidentBuildWorst: Math.max(...builds),
      incidentOpen: median(openings),
      incidentOpenWorst: Math.max(...openings),
    },
  };
}
