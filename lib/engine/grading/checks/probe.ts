import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { runAuthorScript } from "../../content/author-script";
import type { CheckOf } from "../../content/check";
import { learnerPart } from "../../hosting/layout";
import type { Sandbox } from "../../sandbox/sandbox";
import { restoreSnapshot, type Snapshot } from "../../sandbox/snapshot";
import { checkoutOf } from "../checkout";
import type { Context } from "../context";
import { CommitSource } from "../file-source";
import { answerLimits, runLearnerCode, throwIfSignalled } from "../learner-code";
import { met, missed, type Outcome } from "../outcome";
import { code } from "../wording";

const MAX_MESSAGE = 300;

/** What a probe runs on. `label` is what a message calls it. `tree` is there if it is a commit's files. */
type Subject = { files: Snapshot; label: string; tree?: string };

/** The scripts that have held on a tree. A miss is not remembered, so that one caused by load cannot last. */
const held = new LRUCache<string, true>({ max: 10_000 });

/** The learner's home folder, or with a `ref` only that ref's files. */
async function subjectOf({ ref }: CheckOf<"probe">, context: Context): Promise<Subject> {
  const { snapshot, definition } = context.inputs;
  if (!ref) return { files: learnerPart(snapshot), label: code(`~/${definition.folder}`) };
  const source = await context.filesAt(ref);
  const tree = source instanceof CommitSource ? source.commit.tree : undefined;
  return { files: await checkoutOf(source, definition.folder, snapshot), label: source.label, tree };
}

async function runProbe(
  check: CheckOf<"probe">,
  context: Context,
  subject: Subject,
  sandbox: Sandbox,
): Promise<Outcome> {
  const { definition, onBrokenProbe } = context.inputs;
  const { folder } = definition;
  await restoreSnapshot(sandbox, subject.files);
  const result = await runAuthorScript(sandbox, {
    kind: "probe",
    script: check.script,
    folder,
    hasIndex: !check.ref,
    ...answerLimits(context.host),
  });
  const misses = await sandbox.exec('m=$GITPROOF_RUN/misses; [[ -f $m ]] && exec cat "$m"');
  const [miss] = misses.stdout.toString().split("\0");
  if (!miss && result.status === 0) return met(check.met);
  throwIfSignalled(result);
  if (miss) return missed(miss.replace(/\p{Cc}/gu, " ").slice(0, MAX_MESSAGE));
  onBrokenProbe?.(result.output);
  return missed(`This could not be tried with ${subject.label} as it is now.`);
}

/**
 * Runs the author's script on what the learner built. It has its own sandbox, so the learner's code cannot change what
 * other checks read.
 */
export async function probe(check: CheckOf<"probe">, context: Context): Promise<Outcome> {
  const subject = await subjectOf(check, context);
  const digest = createHash("sha256").update(`${context.inputs.definition.folder}\0${check.script}`).digest("hex");
  const key = subject.tree && `${subject.tree} ${digest}`;
  if (key && held.has(key)) return met(check.met);
  const outcome = await runLearnerCode(
    () =>
      context.host.use((sandbox) => runProbe(check, context, subject, sandbox), context.host.limitsFor(subject.files)),
    (reason) => missed(`Trying this had to be stopped. ${reason}`),
  );
  if (key && outcome.met) held.set(key, true);
  return outcome;
}
