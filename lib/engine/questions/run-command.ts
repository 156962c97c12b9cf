import { stripVTControlCharacters } from "node:util";
import { memoizeAsync } from "../../base/memoize-async";
import type { QuestionOf } from "../content/question";
import { fillValues } from "../content/values";
import { grade } from "../grading/grade";
import { answerLimits, runLearnerCode, throwIfSignalled } from "../grading/learner-code";
import { subtract } from "../grading/lines";
import { buildVariant, type Variant } from "../grading/variant";
import { throwIfError } from "../grading/verdict";
import type { SandboxHost } from "../sandbox/host";
import type { ScriptResult } from "../sandbox/script";
import { runScript } from "../sandbox/script";
import type { Snapshot } from "../sandbox/snapshot";
import { restoreSnapshot, takeSnapshot } from "../sandbox/snapshot";
import { asScenario } from "./command-scenario";

type CommandQuestion = QuestionOf<"command">;

/** `output` is what the command printed, and `message` what was true afterwards. */
export type CommandResult = { correct: boolean; output: string; message: string };

const MAX_SHOWN = 4000;
const FAILED_IN_SECOND_REPOSITORY = "It worked here, but not in a second repository with other details.";

const cachedVariant = memoizeAsync<Variant>(200);

function nonEmptyLines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** What is wrong with the output, without saying what it should be. */
function outputFault(
  { lines, anyOrder, has, lacks }: NonNullable<CommandQuestion["prints"]>,
  printed: string,
): string | undefined {
  const actual = nonEmptyLines(printed);
  if (actual.length === 0) return "It printed nothing.";
  const wanted = lines === undefined ? actual : nonEmptyLines(lines);
  const incomplete =
    subtract(wanted, actual).length > 0 || !has.every((texts) => [texts].flat().some((text) => printed.includes(text)));
  if (incomplete) return "Its output does not show what was asked for.";
  if (actual.length > wanted.length || lacks.some((text) => printed.includes(text)))
    return "Its output shows more than was asked for.";
  return anyOrder || actual.join("\n") === wanted.join("\n") ? undefined : "Its output is in a different order.";
}

type Ran = ScriptResult & { errors: string; snapshot: Snapshot };

function runOn(host: SandboxHost, variant: Variant, command: string): Promise<Ran> {
  return host.use(async (sandbox) => {
    await restoreSnapshot(sandbox, variant.start);
    // Only standard output is graded, so that a warning does not fail a right answer.
    const script = `exec 2>"$GITPROOF_RUN/errors"; ${command}`;
    const { status, output } = await runScript(sandbox, {
      script,
      folder: variant.definition.folder,
      ...answerLimits(host),
    });
    const errors = await sandbox.exec(`exec head -c ${MAX_SHOWN} "$GITPROOF_RUN/errors"`);
    return {
      status,
      output: stripVTControlCharacters(output),
      errors: stripVTControlCharacters(errors.stdout.toString()),
      snapshot: await takeSnapshot(sandbox, variant.start),
    };
  }, host.limitsFor(variant.start));
}

async function judge(host: SandboxHost, variant: Variant, question: CommandQuestion, ran: Ran): Promise<CommandResult> {
  const errors = ran.errors.replace(/^\S*\/script: line \d+: /gm, "bash: ");
  const output = (ran.output.slice(0, MAX_SHOWN) + errors).replaceAll("\0", "").toWellFormed();
  const result = await grade(host, variant, ran.snapshot);
  throwIfError(result);
  // A question that only checks the output has no goal to carry the message.
  const state = result.goals[0]?.message ?? result.error ?? "";
  if (result.verdict === "failed") return { correct: false, output, message: state };
  const fault = question.prints && outputFault(fillValues(question.prints, variant.values), ran.output);
  return { correct: !fault, output, message: fault ?? (question.prints ? "It printed what was asked for." : state) };
}

function gradeOn(
  host: SandboxHost,
  variant: Variant,
  question: CommandQuestion,
  command: string,
): Promise<CommandResult> {
  return runLearnerCode(
    async () => {
      const ran = await runOn(host, variant, command);
      const result = await judge(host, variant, question, ran);
      if (!result.correct) throwIfSignalled({ status: ran.status, output: ran.errors });
      return result;
    },
    (reason) => ({ correct: false, output: "", message: `It had to be stopped. ${reason}` }),
  );
}

/**
 * Runs a command in the question's repository. If that varies by seed, a second one is tried, so that a command that
 * only echoes the answer fails.
 */
export async function gradeCommand(
  host: SandboxHost,
  question: CommandQuestion,
  command: string,
): Promise<CommandResult> {
  const scenario = asScenario(question);
  const run = async (seed: number): Promise<CommandResult> => {
    const variant = await cachedVariant(`${question.hash} ${seed}`, () => buildVariant(host, scenario, seed));
    return gradeOn(host, variant, question, command);
  };
  const first = await run(0);
  if (!first.correct || !scenario.varies || (await run(1)).correct) return first;
  return { ...first, correct: false, message: FAILED_IN_SECOND_REPOSITORY };
}
