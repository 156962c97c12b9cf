import { runAuthorScript } from "../../content/author-script";
import type { CheckOf } from "../../content/check";
import type { Sandbox } from "../../sandbox/sandbox";
import { restoreSnapshot } from "../../sandbox/snapshot";
import type { Context } from "../context";
import { answerLimits, runLearnerCode, throwIfSignalled } from "../learner-code";
import { met, missed, type Outcome } from "../outcome";
import { code } from "../wording";

const MAX_MESSAGE = 300;

async function runProbe(check: CheckOf<"probe">, context: Context, sandbox: Sandbox): Promise<Outcome> {
  const { snapshot, definition, onBrokenProbe } = context.inputs;
  const { folder } = definition;
  await restoreSnapshot(sandbox, snapshot);
  const result = await runAuthorScript(sandbox, {
    kind: "probe",
    script: check.script,
    folder,
    ...answerLimits(context.host),
  });
  const misses = await sandbox.exec('m=$GITPROOF_RUN/misses; [[ -f $m ]] && exec cat "$m"');
  const [miss] = misses.stdout.toString().split("\0");
  if (!miss && result.status === 0) return met(check.met);
  throwIfSignalled(result);
  if (miss) return missed(miss.replace(/\p{Cc}/gu, " ").slice(0, MAX_MESSAGE));
  onBrokenProbe?.(result.output);
  return missed(`This could not be tried with ${code(`~/${folder}`)} as it is now.`);
}

/**
 * Runs the author's script on what the learner built. It has its own sandbox, so the learner's code cannot change what
 * other checks read.
 */
export function probe(check: CheckOf<"probe">, context: Context): Promise<Outcome> {
  return runLearnerCode(
    () => context.host.use((sandbox) => runProbe(check, context, sandbox), context.host.limitsFor(context.archive())),
    (reason) => missed(`Trying this had to be stopped. ${reason}`),
  );
}
