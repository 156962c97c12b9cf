import os from "node:os";
import { parseArgs } from "node:util";
import { messageOf } from "../../base/errors";
import { ensureBuilt } from "../../base/system/build";
import { ensureTools } from "../../base/system/packages";
import { SERVER_TOOLS } from "../../base/system/tools";
import { note, print, printJson } from "../cli/output";
import { readRoom } from "./capacity";
import { type Figures, withInstance } from "./instance";
import { NAMES, type Part, planOf } from "./parts";
import { describePart, reportOf, summaryOf } from "./report";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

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
  { keys, large, measure }: Part,
  signal: AbortSignal,
  found: (figures: Figures) => void,
): Promise<boolean> {
  note(`Measuring ${keys.join(", ")}…`);
  try {
    await withInstance(
      async (instance) => {
        const measured = measure(instance, new Set(keys));
        for await (const figures of measured instanceof Promise ? [measured] : measured)
          if (!signal.aborted) found(figures);
      },
      { large, signal },
    );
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
  const { values, positionals } = parseArgs({ args, strict: false, allowPositionals: true });
  if (positionals.some((name) => !NAMES.includes(name)) || Object.keys(values).some((flag) => flag !== "json")) {
    note(`Usage: npm run bench -- [--json] [${NAMES.join("|")}]…`);
    return 2;
  }
  const json = "json" in values;
  const { parts, refusals } = planOf(positionals, readRoom());
  for (const refusal of refusals) note(refusal);
  if (parts.length > 0) {
    ensureTools(SERVER_TOOLS, note);
    await ensureBuilt(note);
  }
  const signal = stopSignal();
  const all: Figures[] = [{ notes: refusals }];
  const found = (figures: Figures): void => {
    all.push(figures);
    (json ? note : print)(`${describePart(figures)}\n`);
  };
  let complete = refusals.length === 0;
  for (const part of parts) if (!signal.aborted && !(await runPart(part, signal, found))) complete = false;
  if (signal.aborted) return signal.reason as number;
  if (json) printJson(reportOf(all));
  else if (parts.length > 0) print(summaryOf(reportOf(all)));
  return complete ? 0 : 1;
}
