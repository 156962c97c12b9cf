import fs from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { AppError, messageOf } from "../../base/errors";
import { forSeed } from "../../engine/content/for-seed";
import { loadScenario } from "../../engine/content/pack";
import { packFolders } from "../../engine/content/packs";
import type { Solution } from "../../engine/content/scenario-parts";
import { fillText, fillValues } from "../../engine/content/values";
import { caveatsOf, FINDING_TITLES, type Finding } from "../../engine/findings/finding";
import type { Step } from "../../engine/findings/read-steps";
import { stepOf, typeScript, workOutFindings } from "../../engine/findings/work-out";
import { grade } from "../../engine/grading/grade";
import { runOnSnapshot } from "../../engine/grading/run-on-snapshot";
import { isGuard } from "../../engine/grading/score";
import { buildVariant, type Variant } from "../../engine/grading/variant";
import type { Grade, Verdict } from "../../engine/grading/verdict";
import { type Message, messagesIn } from "../../engine/hosting/layout";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Snapshot } from "../../engine/sandbox/snapshot";
import { commandHost } from "./host";
import { note, print, printJson, tick } from "./output";
import { packsNamed, userPath } from "./paths";
import { decodeScript } from "./script-text";
import { briefOf, messageLines } from "./try-brief";
import { type HintsAt, hintsAlong, printHints } from "./try-hints";

type TryOptions = { seed: number; script?: string; typed?: boolean; hints?: boolean; pack?: string; json?: boolean };
type Run = { snapshot: Snapshot; output: string; steps: Step[] };
type ShownFinding = Pick<Finding, "kind" | "text" | "good"> & { repaired?: boolean };
/** `caveats` says what the findings may have missed. */
type ShownFindings = { findings: ShownFinding[]; caveats?: string[] };
type Result = Grade & ShownFindings & { output: string; messages: Message[]; variant?: Variant; hints?: HintsAt[] };

const EXIT_STATUS: Record<Verdict, number> = { passed: 0, failed: 1, error: 2 };

/** The script to run: the named file, or standard input when that is not a terminal. */
async function readScript(file: string | undefined): Promise<string | undefined> {
  if (file === undefined || file === "-") {
    return file === undefined && process.stdin.isTTY ? undefined : decodeScript(await buffer(process.stdin));
  }
  const bytes = await fs.readFile(userPath(file)).catch((error: unknown) => {
    throw new AppError("invalid", `The script cannot be read: ${messageOf(error)}`);
  });
  return decodeScript(bytes);
}

async function runGiven(host: SandboxHost, variant: Variant, script: string, { typed }: TryOptions): Promise<Run> {
  if (typed) return typeScript(host, variant, script);
  const { snapshot, output } = await runOnSnapshot(host, variant.start, { script, folder: variant.definition.folder });
  return { snapshot, output, steps: [stepOf(snapshot, script)] };
}

async function runByHand(host: SandboxHost, variant: Variant, { json }: TryOptions): Promise<Run> {
  note(briefOf(variant));
  const { runShell } = await import("./try-shell");
  const snapshot = await runShell(host, variant, json ? process.stderr : process.stdout);
  return { snapshot, output: "", steps: [stepOf(snapshot, "")] };
}

/** In a typed script, a moment is a line. */
function showFinding({ kind, text, good, snapshotId, repaired }: Finding, typed: boolean): ShownFinding {
  const placed = typed ? `Line ${snapshotId}: ${text}` : text;
  if (good) return { kind, text: placed, good };
  const outcome = repaired ? `Repaired ${typed ? `at line ${repaired.snapshotId}` : "later"}.` : "Not repaired.";
  return { kind, text: `${placed} ${outcome}`, good, repaired: repaired !== undefined };
}

/** A failure here must not hold back the verdict. */
async function findingsOf(
  host: SandboxHost,
  variant: Variant,
  solutions: Solution[],
  steps: Step[],
  typed: boolean,
): Promise<ShownFindings> {
  try {
    // A draft with no solution yet is taken to ask for nothing harmful.
    const definition = solutions.length > 0 ? variant.definition : { findings: {}, ...variant.definition };
    const result = await workOutFindings(
      host,
      { ...variant, definition, solutions: fillValues(solutions, variant.values) },
      steps,
    );
    const caveats = caveatsOf(result);
    return {
      findings: result.findings.map((each) => showFinding(each, typed)),
      ...(caveats.length > 0 && { caveats }),
    };
  } catch (error) {
    return { findings: [], caveats: [`Findings were not analysed. ${messageOf(error)}`] };
  }
}

async function attempt(id: string, options: TryOptions): Promise<Result> {
  const scenario = loadScenario(id, packFolders(packsNamed(options)));
  const script = await readScript(options.script);
  if (options.typed && script === undefined)
    throw new AppError("invalid", "--typed needs a script. Name one with --script.");
  const host = await commandHost();
  const variant = await buildVariant(host, scenario, options.seed);
  const { snapshot, output, steps } = await (script === undefined
    ? runByHand(host, variant, options)
    : runGiven(host, variant, options.hints ? fillText(script, variant.values) : script, options));
  const [result, findings] = await Promise.all([
    grade(host, variant, snapshot),
    findingsOf(host, variant, forSeed(scenario, options.seed).solutions, steps, options.typed === true),
  ]);
  const hints = options.hints
    ? await hintsAlong(host, variant, { snapshot, steps }, options.typed === true)
    : undefined;
  return { ...result, ...findings, ...(hints && { hints }), output, messages: messagesIn(snapshot), variant };
}

export async function tryScenario(id: string, options: TryOptions): Promise<number> {
  const { variant, ...result } = await attempt(id, options).catch(
    (error: unknown): Result => ({
      verdict: "error",
      goals: [],
      findings: [],
      output: "",
      messages: [],
      error: messageOf(error),
    }),
  );
  if (options.json) printJson(result);
  else {
    if (result.output) print(result.output);
    for (const line of messageLines(result.messages)) print(line);
    for (const [index, goal] of result.goals.entries()) {
      print(
        `${tick(goal.met)} ${isGuard(goal) ? "Keep: " : ""}${variant?.definition.goals[index]?.text}\n    ${goal.message}`,
      );
    }
    if (result.findings.length > 0) print("Findings, which do not change the score:");
    for (const { kind, good, text } of result.findings) print(`${tick(good)} ${FINDING_TITLES[kind]}\n    ${text}`);
    for (const caveat of result.caveats ?? []) print(caveat);
    printHints(result.hints ?? []);
    if (result.score !== undefined) print(`Score: ${Math.round(result.score * 100)}%`);
    print(`Verdict: ${result.verdict}`);
  }
  if (result.error) note(result.error);
  return EXIT_STATUS[result.verdict];
}
