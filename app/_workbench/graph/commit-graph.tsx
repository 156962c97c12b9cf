import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef } from "react";
import { Spinner } from "@/app/_ui/feedback";
import type { Graph } from "@/lib/engine/pictures/graph";
import { formatCount } from "./appearance";
import { Drawing, type DrawingHandle, type SelectionProps } from "./drawing";
import { LastChange } from "./last-change";
import { layOut, type Measure } from "./layout";
import { SearchBar } from "./search-bar";
import { type LoadGraph, useGraphRequest } from "./use-graph-request";
import { bringIntoView, useDrawnPart, useScrollAnchor, useSize } from "./use-viewport";

/** A graph of up to this many commits is taken in at a glance. It has no search, and its animation shows what moved. */
const MAX_PLAIN = 50;
const TOOL =
  "rounded px-1.5 py-1 text-xs whitespace-nowrap text-muted hover:bg-sunken hover:text-ink aria-pressed:bg-accent/15 aria-pressed:text-ink";

/** Measures subjects in the font that they are drawn in. It errs on the wide side, because too few lines would cut one. */
function subjectMeasure(): Measure {
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return (text) => text.length * 8;
  canvas.font = `13px ${getComputedStyle(document.body).fontFamily}`;
  return (text) => canvas.measureText(text).width * 1.02;
}

const sizeOf = (graph: Graph | undefined): number => (graph ? graph.commits.length + graph.omitted : 0);

function withoutMarks(graph: Graph): Graph {
  return { ...graph, change: undefined, commits: graph.commits.map((commit) => ({ ...commit, mark: undefined })) };
}

/**
 * `stalled` means that no graph is being loaded, so no spinner is shown. `load` is undefined while nothing can be.
 * With no `title` it has no heading, because a tab names it.
 */
type Props = SelectionProps & {
  graph: Graph | undefined;
  load: LoadGraph | undefined;
  title?: string;
  stalled?: boolean;
};

export function CommitGraph({ graph: base, load, title, stalled, ...selection }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const drawing = useRef<DrawingHandle>(null);
  const requested = useGraphRequest(base, load);
  const { shown, request, answered, ask, busy, failed } = requested;
  const isPlain = sizeOf(shown) <= MAX_PLAIN && !request.search;
  const graph = useMemo(() => (shown && isPlain ? withoutMarks(shown) : shown), [shown, isPlain]);
  const { width, height } = useSize(box);
  const layout = useMemo(
    () => (graph && width > 0 ? layOut(graph, width, subjectMeasure()) : undefined),
    [graph, width],
  );
  const { follow, ...part } = useDrawnPart(box, height);
  useScrollAnchor(box, graph?.folds && layout, follow);

  const show = (id: string | undefined): void =>
    bringIntoView(box.current, layout?.commits.find((commit) => commit.id === id)?.y);
  const showLater = useEffectEvent(show);
  // Scroll to what has just moved, or else to HEAD. A bisect, for example, moves it far down the history.
  const head = layout?.commits.find(({ labels }) => labels.some(({ kind }) => kind === "head"));
  const moved = layout && (graph?.change?.focus ?? head?.id);
  const occasion = isPlain ? head?.y : graph?.change?.key;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the same commit is shown again on each new occasion
  useEffect(() => showLater(moved), [moved, occasion]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a match is shown when asked for, not at each redraw
  useEffect(() => showLater(graph?.found?.id), [answered?.search]);

  const hasFoldedRefs = graph?.folds?.some(({ refs }) => refs);
  return (
    <section aria-label={title ?? "Commit graph"} className="flex min-h-0 flex-col max-lg:max-h-[28rem] lg:flex-1">
      <div
        hidden={!title && isPlain}
        className={`flex shrink-0 items-center gap-1 border-b pr-1.5 pl-3 ${title ? "h-9" : "h-7"}`}
      >
        {title && <h2 className="eyebrow mr-1 truncate">{title}</h2>}
        <span className="mr-auto text-xs text-muted tabular-nums">
          {!isPlain && `${formatCount(sizeOf(graph))}${title ? "" : " commits"}`}
        </span>
        {Boolean(graph?.opened?.length) && (
          <button type="button" onClick={() => ask({ open: [] })} className={TOOL}>
            Fold all
          </button>
        )}
        {graph?.folds && (hasFoldedRefs || request.allRefs) && (
          <button
            type="button"
            aria-pressed={Boolean(request.allRefs)}
            title="Show the branches and tags that are inside folds"
            onClick={() => ask({ allRefs: !request.allRefs })}
            className={TOOL}
          >
            All refs
          </button>
        )}
      </div>
      {!isPlain && (
        <SearchBar graph={requested} field={field} onLeave={() => drawing.current?.focusRow(graph?.found?.id)} />
      )}
      {failed && (
        <p role="alert" className="shrink-0 border-b px-3 py-1.5 text-xs text-bad">
          {load ? "That part of the graph could not be loaded. " : "Searching and unfolding wait for the connection."}
          {load && (
            <button type="button" onClick={() => ask({})} className="link">
              Try again
            </button>
          )}
        </p>
      )}
      <div
        ref={box}
        aria-busy={busy}
        onScroll={follow}
        className="min-h-24 flex-1 overflow-x-hidden overflow-y-auto [overflow-anchor:none]"
      >
        {!graph && stalled && <p className="p-3 text-muted">They appear when the terminal opens.</p>}
        {!graph && !stalled && (
          <p className="flex items-center gap-2 p-3 text-muted">
            <Spinner /> Reading the repository…
          </p>
        )}
        {graph?.commits.length === 0 && (
          <p className="p-3 text-muted">Git finds no commits here. They appear as you make them.</p>
        )}
        {graph && layout && (
          <Drawing
            ref={drawing}
            graph={graph}
            layout={layout}
            width={width}
            part={graph.folds && part}
            open={request.open ?? []}
            onOpen={(open) => ask({ open })}
            onSearch={isPlain ? undefined : () => field.current?.focus()}
            {...selection}
          />
        )}
      </div>
      {graph?.change && <LastChange graph={graph} change={graph.change} onShow={show} />}
    </section>
  );
}
