import { and, eq } from "drizzle-orm";
import type { Db } from "../../../../db/client";
import { snapshots } from "../../../../db/schema";
import { AppError } from "../../../base/errors";
import { memoizeAsync } from "../../../base/memoize-async";
import type { Graph } from "../../../engine/pictures/graph";
import type { SandboxHost } from "../../../engine/sandbox/host";
import { refuseEmbargoed } from "../../../learning/answers/embargo";
import { loadSnapshot } from "../../../learning/attempts/snapshots";
import { loadVariant } from "../../../learning/attempts/variants";
import { loadRecording, type RecordingEvent } from "../../../learning/terminal/recorder";
import { readView } from "../../../learning/terminal/view";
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

/** Graphs can be cached because a snapshot never changes. Access is still checked on every request. */
const cachedGraph = memoizeAsync<Graph>(500);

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

function maskGraph({ commits, branch, omitted }: Graph, mask: (text: string) => string): Graph {
  return {
    omitted,
    branch: branch && mask(branch),
    commits: commits.map((commit) => ({
      ...commit,
      subject: mask(commit.subject),
      author: mask(commit.author),
      labels: commit.labels.map(({ kind, name }) => ({ kind, name: mask(name) })),
    })),
  };
}

/** The commit graph at `frame`, or at the start of the scenario if no frame is given. */
export async function graphAt(db: Db, options: ReportItemRef & { host: SandboxHost; frame?: number }): Promise<Graph> {
  const { host, frame } = options;
  const { attempt } = await getGradedScenario(db, options);
  if (frame && !(await framesOf(db, attempt.id)).some(({ id }) => id === frame))
    throw new AppError("not-found", "That moment is no longer kept.");
  const variant = await loadVariant(db, attempt.variantId);
  const draw = async (): Promise<Graph> =>
    (
      await readView(host, variant, frame ? await loadSnapshot(db, frame) : variant.start, {
        sitting: true,
        status: false,
      })
    ).graph;
  const graph = await cachedGraph(frame ? `${attempt.id} ${frame}` : variant.id, draw);
  return options.blind ? maskGraph(graph, nameMask(options.assignment)) : graph;
}
