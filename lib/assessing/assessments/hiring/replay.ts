import { and, eq, sql } from "drizzle-orm";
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
import { loadActivity, maskActivity } from "../results/activity";
import type { ArrivedMessage, Step } from "../results/step";

/** A saved state of the workspace, and its time in milliseconds since 1970. */
export type Frame = { id: number; time: number };
export type Replay = { events: RecordingEvent[]; frames: Frame[]; steps: Step[]; messages: ArrivedMessage[] };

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

/** `endsStep` is false for a frame from the middle of a command. `pushed` is whether a remote's log changed with it. */
type SavedFrame = { id: number; at: Date; beforeId: number | null; endsStep: boolean; pushed: boolean };

function framesOf(db: Db, attemptId: string): Promise<SavedFrame[]> {
  const { id, createdAt: at, beforeId, commands, refLogDigest } = snapshots;
  const endsStep = sql<boolean>`${commands} is not null`;
  const pushed = sql<boolean>`${refLogDigest} is distinct from lag(${refLogDigest}) over (order by ${id})`;
  return db
    .select({ id, at, beforeId, endsStep, pushed })
    .from(snapshots)
    .where(and(eq(snapshots.attemptId, attemptId), snapshots.resumable))
    .orderBy(id);
}

/**
 * The frame to compare this one with. An incident's server stores a push before its command ends, with the same
 * `beforeId`. The command is compared with the moment before that, so that it shows what its push moved.
 */
function frameBefore(frames: SavedFrame[], frame: SavedFrame): number {
  const isItsPush = ({ id, pushed, endsStep, beforeId }: SavedFrame): boolean =>
    id < frame.id && pushed && !endsStep && beforeId === frame.beforeId;
  const first = (frame.endsStep && !frame.pushed && frames.findLast(isItsPush)) || frame;
  return frames.findLast(({ id }) => id < first.id)?.id ?? 0;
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
  const [events, frames, activity] = await Promise.all([
    loadRecording(db, attempt.id),
    framesOf(db, attempt.id),
    loadActivity(db, attempt),
  ]);
  const { assignment, blind } = itemRef;
  const { steps, messages } = blind ? maskActivity(activity, nameMask(assignment)) : activity;
  return {
    events: blind ? maskRecording(assignment, events) : events,
    frames: frames.map(({ id, at }) => ({ id, time: at.getTime() })),
    steps,
    messages,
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

/** Reads the history at a frame, and at the start or at the frame before it. */
async function historyPair(
  db: Db,
  options: GraphOptions,
  compared: "start" | "before",
): Promise<{ history: History; before?: History; mask?: Mask }> {
  const { host, frame = 0 } = options;
  const { attempt } = await getGradedScenario(db, options);
  const frames = frame ? await framesOf(db, attempt.id) : [];
  const saved = frames.find(({ id }) => id === frame);
  if (frame && !saved) throw new AppError("not-found", "That moment is no longer kept.");
  const other = compared === "start" ? 0 : saved && frameBefore(frames, saved);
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
  const { history, before, mask } = await historyPair(db, options, "before");
  return drawGraph(history, { change: before && compareHistories(before, history), request: options.request, mask });
}

/** The graphs at the start of the scenario and at `frame`, to be shown side by side. */
export async function graphsBeforeAndAfter(db: Db, options: GraphOptions): Promise<[Graph, Graph]> {
  const { history, before, mask } = await historyPair(db, options, "start");
  if (!before) throw new AppError("unavailable", "The scenario's start could not be read.");
  return [drawDifference(before, history, mask), drawDifference(history, before, mask)];
}
