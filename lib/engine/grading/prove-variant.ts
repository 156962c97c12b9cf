import { AppError } from "../../base/errors";
import { lastLines } from "../content/author-script";
import { usualFirst } from "../content/scenario";
import type { Solution } from "../content/scenario-parts";
import type { SandboxHost } from "../sandbox/host";
import { grade } from "./grade";
import { runOnSnapshot } from "./run-on-snapshot";
import { misplacedAtStart } from "./score";
import type { Variant } from "./variant";
import { type GoalResult, throwIfError } from "./verdict";

function describe(goals: GoalResult[]): string {
  return goals.map(({ id, message }) => `${id}: ${message}`).join("\n");
}

async function proveStart(host: SandboxHost, variant: Variant): Promise<void> {
  const result = await grade(host, variant, variant.start);
  throwIfError(result);
  const misplaced = misplacedAtStart(result);
  if (result.score !== 0 || misplaced.length > 0)
    throw new AppError("content", `The start must score 0, with every guard holding.\n${describe(misplaced)}`);
}

async function proveSolution(host: SandboxHost, variant: Variant, { name, script }: Solution): Promise<void> {
  const { folder } = variant.definition;
  const { snapshot, output } = await runOnSnapshot(host, variant.start, { script: `set -e; ${script}`, folder });
  const result = await grade(host, variant, snapshot);
  throwIfError(result);
  const missed = result.goals.filter(({ met }) => !met);
  if (result.verdict !== "passed")
    throw new AppError("content", `${name} does not pass.\n${describe(missed)}\n${lastLines(output)}`);
}

/**
 * Throws unless the start scores 0 and the usual solution passes. It is the least of `content verify`, for a seed that
 * no author has tried. `solutions` have their values filled in. The error can give the answer away.
 */
export async function proveVariant(host: SandboxHost, variant: Variant, solutions: Solution[]): Promise<void> {
  const [usual] = usualFirst(variant.definition, solutions);
  if (!usual) throw new AppError("content", "It has no solution.");
  await Promise.all([proveStart(host, variant), proveSolution(host, variant, usual)]);
}
