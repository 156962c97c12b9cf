import type { ReactElement } from "react";
import { describeCommit, LABEL_STYLES } from "@/app/_workbench/graph/appearance";
import { edgesOf, Lanes } from "@/app/_workbench/graph/lanes";
import { assignLanes } from "@/app/_workbench/graph/layout";
import { count } from "@/lib/base/wording";
import { labelPlaces } from "@/lib/engine/pictures/changes";
import type { Graph, GraphCommit, GraphLabel } from "@/lib/engine/pictures/graph-types";
import { labelKey } from "@/lib/engine/pictures/graph-types";

const MAX_COMMITS = 14;
const MAX_LANE = 20;
const MAX_WIDTH = 80;

/** A long history keeps its newest commits, and as many more as it takes to reach HEAD. */
function shownCommits({ commits }: Graph): GraphCommit[] {
  const head = commits.findIndex(({ labels }) => labels.some(({ kind }) => kind === "head"));
  const wanted = Math.max(MAX_COMMITS, Math.min(head + 2, 3 * MAX_COMMITS));
  return commits.length > wanted + 1 ? commits.slice(0, wanted) : commits;
}

/** The newest commit of the straight line that `main` is on. */
function trunkOf(commits: GraphCommit[]): GraphCommit | undefined {
  let tip = commits.find(({ labels }) => labels.some(({ kind, name }) => kind === "branch" && name === "main"));
  for (;;) {
    const children = commits.filter(({ parents }) => tip && parents[0] === tip.id);
    const next = children.findLast(({ reach }) => reach !== "lost") ?? children.at(-1);
    if (!next) return tip;
    tip = next;
  }
}

/** Keeps `main` in the first lane, so that branches do not swap sides from one step to the next. */
function lanesOf(commits: GraphCommit[]): ReturnType<typeof assignLanes> {
  const trunk = trunkOf(commits);
  return trunk ? assignLanes([{ ...trunk, id: "", parents: [trunk.id] }, ...commits]).slice(1) : assignLanes(commits);
}

export function laneCount(graph: Graph): number {
  return Math.max(1, ...lanesOf(shownCommits(graph)).map(({ lanes }) => lanes));
}

function Label({ label, graph, moved }: { label: GraphLabel; graph: Graph; moved: boolean }): ReactElement {
  const { kind, name } = label;
  const current = kind === "branch" && name === graph.branch;
  return (
    <span
      aria-hidden
      data-part={labelKey(label)}
      className={`relative z-1 max-w-full rounded bg-panel ${moved ? "just-changed" : ""}`}
    >
      <span
        className={`block rounded border px-1.5 ${kind === "head" ? "whitespace-nowrap" : ""} font-mono text-xs leading-[18px] ${LABEL_STYLES[kind]} ${current ? "font-bold" : ""}`}
      >
        {kind === "head" ? (graph.branch ? "HEAD →" : "HEAD (detached)") : kind === "tag" ? `tag: ${name}` : name}
      </span>
    </span>
  );
}

/** `before` is the graph that this one is compared with. `lanes` is the room to leave for lines. */
type Props = { graph: Graph; before?: Graph; lanes: number };

export function GraphPicture({ graph, before, lanes }: Props): ReactElement {
  const commits = shownCommits(graph);
  const rows = lanesOf(commits);
  const edges = edgesOf(commits, rows);
  const step = Math.min(MAX_LANE, MAX_WIDTH / lanes);
  const places = labelPlaces(before);
  const older = graph.commits.length - commits.length + graph.omitted;
  // HEAD comes first, and stays on one line with the branch that it points at.
  const isCurrent = ({ kind, name }: GraphLabel): boolean =>
    kind === "head" || (kind === "branch" && name === graph.branch);
  const hasMoved = (label: GraphLabel, id: string): boolean =>
    before !== undefined &&
    (places.get(labelKey(label)) !== id || (label.kind === "head" && before.branch !== graph.branch));
  if (commits.length === 0) return <p className="py-1.5 text-muted">No commits yet.</p>;
  return (
    <div>
      <ol aria-label="Commits, newest first">
        {commits.map((commit, row) => {
          const { id, subject, reach, labels } = commit;
          const fresh = before !== undefined && reach !== "lost" && !before.commits.some((old) => old.id === id);
          // A copy of a commit, as a rebase makes, sets out from its original.
          const original = fresh ? before.commits.find((old) => old.subject === subject) : undefined;
          const current = labels.filter(isCurrent);
          const draw = (label: GraphLabel): ReactElement => (
            <Label key={labelKey(label)} label={label} graph={graph} moved={hasMoved(label, id)} />
          );
          return (
            <li key={id} data-part={id} data-from={original?.id} className="flex break-inside-avoid gap-1.5">
              <span className="relative shrink-0" style={{ width: (lanes - 1) * step + 20 }}>
                <Lanes
                  row={row}
                  lane={rows[row]?.lane ?? 0}
                  edges={edges}
                  reach={reach}
                  step={step}
                  size="large"
                  ringed={fresh}
                />
              </span>
              <span
                translate="no"
                className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1.5 py-1.5 text-[13px] leading-5 wrap-anywhere"
              >
                <span className={reach === "lost" ? "text-muted italic" : fresh ? "relative rounded bg-panel" : ""}>
                  <span className="mr-1.5 font-mono text-xs text-muted not-italic">{id.slice(0, 7)}</span> {subject}
                </span>
                {fresh && (
                  <span className="rounded-full bg-warn/15 px-1.5 text-[11px] font-semibold text-warn">new</span>
                )}
                {current.length > 0 && <span className="flex min-w-0 items-center gap-1">{current.map(draw)}</span>}
                {labels.filter((label) => !isCurrent(label)).map(draw)}
                <span className="sr-only">{describeCommit(commit)}</span>
              </span>
            </li>
          );
        })}
      </ol>
      {older > 0 && <p className="text-xs text-muted">{`And ${count(older, "older commit")}.`}</p>}
    </div>
  );
}

/** Says what the less obvious marks in a graph mean, if it has any. */
export function graphKey({ commits }: Graph): string {
  const remote = commits.flatMap(({ labels }) => labels).find(({ kind }) => kind === "remote");
  return [
    commits.some(({ reach }) => reach === "lost") &&
      "A grey, hollow commit is left behind: no branch or tag leads to it.",
    remote && `A dashed label, such as \`${remote.name}\`, is on the remote itself.`,
    commits.some(({ reach }) => reach === "remote") && "A green, hollow commit is only on the remote.",
  ]
    .filter(Boolean)
    .join(" ");
}
