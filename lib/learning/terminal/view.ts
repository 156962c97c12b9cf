import { AppError } from "../../base/errors";
import { LOCAL } from "../../engine/content/checks/fields";
import { isSearch, repositoriesOf } from "../../engine/content/scenario";
import { confinedCopy } from "../../engine/grading/confined-copy";
import { grade } from "../../engine/grading/grade";
import { type Operation, openRepository } from "../../engine/grading/location";
import type { Repository } from "../../engine/grading/repository";
import { stageOf } from "../../engine/grading/shown-goals";
import type { Variant } from "../../engine/grading/variant";
import type { Grade } from "../../engine/grading/verdict";
import { readRepositories, workspaceOf } from "../../engine/grading/workspace";
import { isHosted, learnerPart, type Message, messagesIn } from "../../engine/hosting/layout";
import { buildGraph, expandGraph, type Graph } from "../../engine/pictures/graph";
import type { GraphRequest } from "../../engine/pictures/graph-request";
import { readStatus, type Status } from "../../engine/pictures/status";
import { MAX_PATCH_BYTES, PATCH_TIMEOUT_MS, type Patch } from "../../engine/pictures/working-folder";
import type { SandboxHost } from "../../engine/sandbox/host";
import { quote } from "../../engine/sandbox/shell-files";
import { restoreSnapshot, type Snapshot } from "../../engine/sandbox/snapshot";

/** `number` counts an incident's messages from 1. */
export type NumberedMessage = Message & { number: number };

/** What the workbench draws beside the terminal. */
export type View = {
  graph: Graph;
  status?: Status;
  operation?: Operation;
  /** The goals that are met, if the learner may know that. */
  met?: string[];
  noRepository?: true;
  /** An incident's newest messages, oldest first. */
  messages?: NumberedMessage[];
  /** See `stageOf`. */
  stage: number;
};

export type Diff = Patch & { id: string };

// Each push can add a message, and that can quote what the learner's code printed.
const MAX_MESSAGES = 50;
const MAX_MESSAGE_CHARACTERS = 2000;

function newestMessages(snapshot: Snapshot): NumberedMessage[] {
  const cut = (text: string): string =>
    text.length > MAX_MESSAGE_CHARACTERS ? `${text.slice(0, MAX_MESSAGE_CHARACTERS)}…` : text;
  return messagesIn(snapshot)
    .map(({ from, text }, nth) => ({ number: nth + 1, from: cut(from), text: cut(text) }))
    .slice(-MAX_MESSAGES);
}

const grades = new WeakMap<Snapshot, { variant: Variant; grade: Promise<Grade> }>();

/** A verdict depends only on the variant and the snapshot, so Check uses the one that gave the goals' ticks. */
export async function gradeOnce(
  host: SandboxHost,
  variant: Variant,
  snapshot: Snapshot,
  repositories?: Map<string, Repository>,
): Promise<Grade> {
  const known = grades.get(snapshot);
  const earlier = known?.variant === variant ? await known.grade : undefined;
  if (earlier && earlier.verdict !== "error") return earlier;
  const result = grade(host, variant, snapshot, { repositories });
  grades.set(snapshot, { variant, grade: result });
  return result;
}

/** If a learner's filter exceeds a limit, the lists of files are lost, but the graph is still drawn. */
function statusOfCopy(
  host: SandboxHost,
  { definition, start }: Variant,
  snapshot: Snapshot,
): Promise<Status | undefined> {
  const read = host.use(async (sandbox) => {
    await restoreSnapshot(sandbox, learnerPart(snapshot));
    return readStatus(sandbox, repositoriesOf(definition)[LOCAL] ?? "");
  }, host.limitsFor(start));
  return read.catch((error: unknown) => {
    if (error instanceof AppError) return undefined;
    throw error;
  });
}

/**
 * Only the `status` always needs a sandbox, so a caller that does not show it, or has its own, leaves it out. A workspace
 * over a limit throws a `TooLargeError`, whose message is for the learner.
 */
export async function readView(
  host: SandboxHost,
  variant: Variant,
  snapshot: Snapshot,
  { sitting = false, status = true, attemptId }: { sitting?: boolean; status?: boolean; attemptId?: string } = {},
): Promise<View> {
  const { definition } = variant;
  const repositories = await readRepositories(host, definition, workspaceOf(definition, snapshot, { all: true }));
  const local = repositories.get(LOCAL);
  const withheld = sitting || isSearch(definition);
  // Graded first, so that drawing spends nothing from the limits that a verdict is held to.
  const result = withheld ? undefined : await gradeOnce(host, variant, snapshot, repositories);
  return {
    graph: await buildGraph(repositories, { showLost: !withheld, attemptId }),
    status: local && status ? await statusOfCopy(host, variant, snapshot) : undefined,
    operation: local?.state.operation,
    met:
      result && result.verdict !== "error" ? result.goals.filter((goal) => goal.met).map((goal) => goal.id) : undefined,
    noRepository: local ? undefined : true,
    messages: isHosted(variant.start) ? newestMessages(snapshot) : undefined,
    stage: stageOf(definition, snapshot, { sitting }),
  };
}

/** The view's graph, with folds opened or a search made. */
export async function readGraph(
  host: SandboxHost,
  { definition }: Variant,
  snapshot: Snapshot,
  { sitting, ...options }: { sitting: boolean; attemptId: string; request: GraphRequest },
): Promise<Graph> {
  const repositories = await readRepositories(host, definition, workspaceOf(definition, snapshot, { all: true }));
  return expandGraph(repositories, { ...options, showLost: !sitting && !isSearch(definition) });
}

/** A commit as `git show` prints it, from whichever repository has it. A merge is compared with its first parent. */
export async function readDiff(
  host: SandboxHost,
  variant: Variant,
  options: { snapshot: Snapshot; id: string },
): Promise<Diff> {
  const { snapshot, id } = options;
  const show = `git -c core.quotePath=false show --format=medium --no-notes --diff-merges=first-parent -M ${quote(`${id}^{commit}`)} --`;
  const workspace = workspaceOf(variant.definition, snapshot, { all: true });
  return host.use(async (sandbox) => {
    await restoreSnapshot(sandbox, confinedCopy(workspace));
    for (const location of workspace.locations.values()) {
      const limits = { maxOutput: MAX_PATCH_BYTES, timeoutMs: PATCH_TIMEOUT_MS };
      const { stdout, truncated } = await sandbox.exec(
        `${openRepository(location)} ${show} | head -c ${MAX_PATCH_BYTES + 1}`,
        limits,
      );
      if (stdout.length > 0) return { id, text: stdout.toString(), truncated };
    }
    return { id, text: "Git cannot read this commit.", truncated: false };
  }, host.limitsFor(variant.start));
}
