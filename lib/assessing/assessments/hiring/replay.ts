import { and, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../../../db/client";
import { snapshots } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { readRepositories, workspaceOf } from "../../../engine/grading/workspace";
import { drawDifference, drawGraph } from "../../../engine/pictures/folding";
import type { Graph } from "../../../engine/pictures/graph";
import type { GraphRequest } from "../../../engine/pictures/graph-request";
import type { Mask } from "../../../engine/pictures/graph-search";
import { type History, readHistory } from "../../../engine/pictures/history";
import { compareHistories } from "../../../engine/pictures/moves";
import type { SandboxHost } from "../../../engine/sandbox/host";
import { refuseEmbargoed } from "../../../learning/answers/embargo";
import { loadSnapshot } from "../../../learning/attempts/snapshots";
import { loadVariant } from "../../../learning/attempts/variants";
import { loadRecording, type RecordingEvent } from "../../../learning/terminal/recorder";
import { loadItems, type ScenarioItem } from "../../sittings/sittings";
import type { Assignment } from "../assignments";
import { maskRecording, nameMask } from "../panel/name-mask";
import { loadActivity } from "../results/activity";
import type { Step } from "../results/step";

/** A saved state of the workspace, and its time in milliseconds since 1970. */
export type Frame = { id: number; time: number };
export type Replay = { events: RecordingEvent[]; frames: Frame[]; steps: Step[] };

/** The caller has checked that the viewer may read the assignment's report. A shared link has no `viewerId`. */
export type ReportItemRef = {
  assignment: Assignment;
  viewerId?: string;
  blind?: boolean;
  /** The ids of the items whose work must not be shown. */
  withheld?: ReadonlySet<string>;
  position: number;
};

/** These can be cached because a snapshot never changes. Access is still checked on every request. Sizes are in commits. */
const histories = new LRUCache<string, History, () => Promise<History>>({
  max: 500,
  maxSize: 500_000,
  sizeCalculation: ({ size }) => size + 1,
  fetchMethod: (_key, _stale, { context: read }) => read(),
  ignoreFetchAbort: true,
});

async function framesOf(db: Db, attemptId: string): Promise<Frame[]> {
  const rows = await db
    .select({ id: snapshots.id, at: snapshots.createdAt })
    .from(snapshots)
    .where(and(eq(snapshots.attemptId, attemptId), snapshots.resumable))
    .orderBy(snapshots.id);
  return rows.map(({ at, ...frame }) => ({ ...frame, time: at.getTime() }));
}

/** Work can be seen only once it is graded. Nobody can watch it live. */
async function getGradedScenario(
  db: Db,
  { assignment: { sitting }, viewerId, withheld, position }: ReportItemRef,
): Promise<ScenarioItem> {
  const [item] = sitting?.state === "graded" ? await loadItems(db, sitting.id, [position]) : [];
  if (item?.kind !== "scenario") throw new AppError("not-found", "There is no such scenario in this report.");
  if (withheld?.has(item.itemId)) throw new AppError("forbidden", "This task is reserved, so its work is not shown.");
  if (viewerId) await refuseEmbargoed(db, viewerId, item.itemId);
  return item;
}

export async function loadReplay(db: Db, itemRef: ReportItemRef): Promise<Replay> {
  const { attempt } = await getGradedScenario(db, itemRef);
  const [events, frames, { steps }] = await Promise.all([
    loadRecording(db, attempt.id),
    framesOf(db, attempt.id),
    loadActivity(db, attempt.id),
  ]);
  const { assignment, blind } = itemRef;
  if (!blind) return { events, frames, steps };
  const mask = nameMask(assignment);
  return {
    events: maskRecording(assignment, events),
    frames,
    steps: steps.map((step) => ({ ...step, text: mask(step.text) })),
  };
}

/** Reads the history at `frame`, or at the start of the scenario if that is 0. As in a sitting, it has no lost commits. */
function historyAt(
  db: Db,
  { host, attempt, frame }: { host: SandboxHost; attempt: ScenarioItem["attempt"]; frame: number },
): Promise<History> {
  const read = async (): Promise<History> => {
    const { definition, start } = await loadVariant(db, attempt.variantId);
    const workspace = workspaceOf(definition, frame ? await loadSnapshot(db, frame) : start, { all: true });
    const repositories = await readRepositories(host, definition, workspace);
    // Everyone who had this variant shares its start, so that must not keep one attempt's commits.
    const earlier = frame ? histories.find((_, key) => key.startsWith(`${attempt.id} `)) : undefined;
    return readHistory(repositories, { showLost: false, earlier });
  };
  return histories.forceFetch(frame ? `${attempt.id} ${frame}` : attempt.variantId, { context: read });
}

type GraphOptions = ReportItemRef & { host: SandboxHost; frame?: number };

/** Reads the history at a frame, and at the one that `compared` picks from those before it. */
async function historyPair(
  db: Db,
  options: GraphOptions,
  compared: (earlier: number[]) => number | undefined,
): Promise<{ history: History; before?: History; mask?: Mask }> {
  const { host, frame = 0 } = options;
  const { attempt } = await getGradedScenario(db, options);
  const frames = [0, ...(frame ? await framesOf(db, attempt.id) : []).map(({ id }) => id)];
  if (!frames.includes(frame)) throw new AppError("not-found", "That moment is no longer kept.");
  const other = compared(frames.slice(0, frames.indexOf(frame)));
  const history = await historyAt(db, { host, attempt, frame });
  // An earlier moment that cannot be read costs only the comparison.
  const before =
    other === undefined ? undefined : await historyAt(db, { host, attempt, frame: other }).catch(ignoreRefusal);
  return { history, before, mask: options.blind ? nameMask(options.assignment) : undefined };
}

function ignoreRefusal(error: unknown): undefined {
  if (error instanceof AppError) return undefined;
  throw error;
}

/** The commit graph at `frame`, or at the start of the scenario if no frame is given, with what moved to get there. */
export async function graphAt(db: Db, options: GraphOptions & { request?: GraphRequest }): Promise<Graph> {
  const { history, before, mask } = await historyPair(db, options, (earlier) => earlier.at(-1));
  return drawGraph(history, { change: before && compareHistories(before, history), request: options.request, mask });
}

/** The graphs at the start of the scenario and at `frame`, to be shown side by side. */
export async function graphsBeforeAndAfter(db: Db, options: GraphOptions): Promise<[Graph, Graph]> {
  const { history, before, mask } = await historyPair(db, options, () => 0);
  if (!before) throw new AppError("unavailable", "The scenario's start could not be read.");
  return [drawDifference(before, history, mask), drawDifference(history, before, mask)];
}
