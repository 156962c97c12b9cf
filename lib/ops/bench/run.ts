import os from "node:os";
import { parseArgs } from "node:util";
import { z } from "zod";
import { messageOf } from "../../base/errors";
import { ensureBuilt } from "../../base/system/build";
import { ensureTools } from "../../base/system/packages";
import { SERVER_TOOLS } from "../../base/system/tools";
import { SandboxHost } from "../../engine/sandbox/host";
import { probeIsolation } from "../../engine/sandbox/isolation";
import { note, print, printJson } from "../cli/output";
import { readRoom } from "./capacity";
import type { CopyingOptions } from "./copying";
import { type Figures, untilAborted, withInstance } from "./instance";
import { NAMES, type Part, planOf } from "./parts";
import { describePart, reportOf, summaryOf } from "./report";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const countSchema = z
  .string()
  .regex(/^[1-9]\d{0,2}$/)
  .transform(Number);
const flagsSchema = z.strictObject({
  json: z.boolean().default(false),
  seeds: countSchema.default(6),
  pairs: countSchema.optional(),
  only: z
    .string()
    .transform((ids) => ids.split(","))
    .optional(),
});
const WITH_VALUES = { seeds: { type: "string" }, pairs: { type: "string" }, only: { type: "string" } } as const;

/** Its reason is the exit status. The handlers stay, because npm passes on a Ctrl-C that this process also gets. */
function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  for (const name of SIGNALS)
    process.on(name, () => {
      if (!stopping.signal.aborted) note("Stopping, and cleaning up…");
      stopping.abort(128 + os.constants.signals[name]);
    });
  return stopping.signal;
}

/** Gives false if the part failed. That is reported like a figure, so that it does not cost the other parts. */
async function runPart(
  part: Part,
  { signal, ...options }: CopyingOptions & { signal: AbortSignal },
  found: (figures: Figures) => void,
): Promise<boolean> {
  const { keys } = part;
  const collect = async (measured: Promise<Figures> | AsyncIterable<Figures>): Promise<void> => {
    for await (const figures of measured instanceof Promise ? [measured] : measured)
      if (!signal.aborted) found(figures);
  };
  note(`Measuring ${keys.join(", ")}…`);
  try {
    if ("measure" in part)
      await withInstance((instance) => collect(part.measure(instance, new Set(keys))), { large: part.large, signal });
    else {
      const host = new SandboxHost({ isolation: await probeIsolation({ setting: "on", hidden: [] }) });
      await Promise.race([collect(part.measureAlone(host, options)), untilAborted(signal)]);
    }
    return true;
  } catch (error) {
    if (!signal.aborted) found({ notes: [`Failed to measure ${keys.join(", ")}: ${messageOf(error)}`] });
    return false;
  }
}

/**
 * Times the production server on loopback, each figure beside its baseline. docs/performance.md has the method. The
 * status is 1 if a part failed or was refused. A missed goal is a measurement, and does not change it.
 */
export async function bench(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: WITH_VALUES, strict: false, allowPositionals: true });
  const flags = flagsSchema.safeParse({ ...values });
  if (positionals.some((name) => !NAMES.includes(name)) || !flags.success) {
    note(`Usage: npm run bench -- [--json] [--seeds N] [--pairs N] [--only ID,…] [${NAMES.join("|")}]…`);
    return 2;
  }
  const { json, ...options } = flags.data;
  const { parts, refusals } = planOf(positionals, readRoom());
  for (const refusal of refusals) note(refusal);
  if (parts.length > 0) ensureTools(SERVER_TOOLS, note);
  if (parts.some((part) => "measure" in part)) await ensureBuilt(note);
  const signal = stopSignal();
  const all: Figures[] = [{ notes: refusals }];
  const found = (figures: Figures): void => {
    all.push(figures);
    (json ? note : print)(`${describePart(figures)}\n`);
  };
  let complete = refusals.length === 0;
  for (const part of parts)
    if (!signal.aborted && !(await runPart(part, { ...options, signal }, found))) complete = false;
  if (signal.aborted) return signal.reason as number;
  if (json) printJson(reportOf(all));
  else if (parts.length > 0) print(summaryOf(reportOf(all)));
  return complete ? 0 : 1;
}
