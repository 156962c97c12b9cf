import { AppError } from "../../base/errors";
import type { Solution } from "../content/scenario-parts";
import type { Variant } from "../grading/variant";
import { learnerPart } from "../hosting/layout";
import { ServerLink } from "../hosting/link";
import type { SandboxHost } from "../sandbox/host";
import type { Snapshot } from "../sandbox/snapshot";
import { runTyped, type TypedRun } from "../sandbox/typed-script";
import { Allowances } from "./allowances";
import type { AttemptFindings } from "./finding";
import { type ReadOptions, readSteps, type Step } from "./read-steps";

/** The solutions have this variant's values filled in. */
export type SolvedVariant = Variant & { solutions: Solution[] };

const shownBySolutions = new WeakMap<Variant, Set<string>>();

/** A step that is already in memory. `number` stands in for a snapshot's id. */
export function stepOf(snapshot: Snapshot, commands: string, number = 1): Step {
  return { snapshotId: number, time: 0, commands, load: async () => snapshot };
}

/** Runs a script on a variant's start, a command at a time. Each step is numbered by the line on which it begins. */
export async function typeScript(
  host: SandboxHost,
  { start, definition }: Variant,
  script: string,
): Promise<Omit<TypedRun, "steps"> & { steps: Step[] }> {
  const { folder } = definition;
  const run = await host.use(async (sandbox) => {
    const link = ServerLink.open(host, sandbox, start);
    await link?.ready;
    return runTyped(sandbox, { start: learnerPart(start), script, folder, complete: link?.complete.bind(link) });
  }, host.limitsFor(start));
  const steps = run.steps.map(({ snapshot, commands, line, afterGap }) => ({
    ...stepOf(snapshot, commands, line),
    afterGap,
  }));
  return { ...run, steps };
}

async function harmOfSolutions(host: SandboxHost, variant: SolvedVariant): Promise<Set<string>> {
  if (variant.solutions.length === 0)
    throw new AppError("unavailable", "The scenario has no model solution, so what it asks for is not known.");
  const allowances = new Allowances(variant.definition);
  const shown = new Set<string>();
  for (const { script } of variant.solutions) {
    const { steps } = await typeScript(host, variant, script);
    for (const key of (await readSteps(host, variant, steps, { allowances })).keys) shown.add(key);
  }
  return shown;
}

/**
 * Works out how someone worked, from an attempt's snapshots. If the scenario does not declare what it asks for, then
 * whatever its model solutions do to a ref, a commit or a file is taken as asked for.
 */
export async function workOutFindings(
  host: SandboxHost,
  variant: SolvedVariant,
  steps: Step[],
  options: ReadOptions = {},
): Promise<AttemptFindings> {
  const read = (shown?: Set<string>): ReturnType<typeof readSteps> =>
    readSteps(host, variant, steps, { ...options, allowances: new Allowances(variant.definition, shown) });
  const known = shownBySolutions.get(variant);
  const { result, keys } = await read(known);
  if (known || variant.definition.findings || keys.length === 0) return result;
  const shown = await harmOfSolutions(host, variant);
  shownBySolutions.set(variant, shown);
  return shown.size === 0 ? result : (await read(shown)).result;
}
