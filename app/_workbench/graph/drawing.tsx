import {
  type KeyboardEvent,
  type ReactElement,
  type Ref,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { Graph } from "@/lib/engine/pictures/graph";
import { FOLD_STEP, MAX_OPEN_SPANS } from "@/lib/engine/pictures/graph-limits";
import type { Span } from "@/lib/engine/pictures/graph-request";
import { LABEL_STYLES, LABEL_WORDS, REACH_STYLES } from "./appearance";
import { type Layout, type PlacedFold, type PlacedRow, type PlacedRun, ROW } from "./layout";
import { CommitRow, FoldRow, OpenedRow } from "./rows";

const TRANSITION = "motion-safe:transition-all motion-safe:duration-400 starting:opacity-0";
const PAGE_ROWS = 10;

export type SelectionProps = { chosen: string | undefined; onChoose: (id: string | undefined) => void };

/** `focusRow` moves the focus to a commit, or else to the row that last had it. */
export type DrawingHandle = { focusRow(id?: string): void };

type Props = SelectionProps & {
  ref: Ref<DrawingHandle>;
  graph: Graph;
  layout: Layout;
  width: number;
  /** The part to draw, in pixels. Without it, all is drawn, and changes are animated. */
  part?: { top: number; bottom: number };
  open: Span[];
  onOpen: (spans: Span[]) => void;
  onSearch?: () => void;
};

export function Drawing({
  ref,
  graph,
  layout,
  width,
  part,
  open,
  onOpen,
  onSearch,
  chosen,
  onChoose,
}: Props): ReactElement {
  const { rows, commits, labels, edges, height } = layout;
  const list = useRef<HTMLOListElement>(null);
  // The list is a single Tab stop, so that a long history is quick to skip. The arrow keys move within it.
  const [active, setActive] = useState<{ key: string; index: number }>();
  const tabStop =
    rows.find(({ key }) => key === (active?.key ?? chosen)) ?? rows[Math.min(active?.index ?? 0, rows.length - 1)];
  const wantsFocus = useRef(false);
  const hadFocus = list.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    // A row that is opened or folded goes, and the one in its place takes the focus.
    const orphaned = hadFocus && document.activeElement === document.body;
    const button = list.current?.querySelector<HTMLElement>(`[data-row="${tabStop?.key}"]`);
    if (wantsFocus.current || orphaned) button?.focus({ preventScroll: !wantsFocus.current });
    wantsFocus.current = false;
  });

  function focusAt(wanted: number): void {
    const index = Math.max(0, Math.min(rows.length - 1, wanted));
    wantsFocus.current = true;
    setActive({ key: rows[index]?.key ?? "", index });
  }
  useImperativeHandle(ref, () => ({
    focusRow: (id) => focusAt(rows.findIndex(({ key }) => key === (id ?? tabStop?.key))),
  }));

  function unfold({ first, last, count }: PlacedFold, end: "newest" | "oldest"): void {
    const step = Math.min(FOLD_STEP, count);
    const span = end === "newest" ? { from: first, count: step } : { from: last, count: -step };
    onOpen([...open.filter(({ from }) => from !== span.from), span].slice(-MAX_OPEN_SPANS));
  }
  const fold = ({ spans }: PlacedRun): void => onOpen(open.filter(({ from }) => !spans.includes(from)));

  function activate(row: PlacedRow): void {
    if (row.type === "fold") unfold(row, "newest");
    else if (row.type === "opened") fold(row);
    else onChoose(row.id === chosen ? undefined : row.id);
  }

  /** Folds the opened run that the row is in, if there is one. */
  function foldAround(index: number): void {
    const start = rows.findLastIndex((row, at) => at <= index && row.type === "opened");
    const run = rows[start];
    if (run?.type !== "opened" || index > start + run.count) return;
    focusAt(start);
    fold(run);
  }

  function onKeyDown(event: KeyboardEvent, row: PlacedRow, index: number): void {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      PageDown: index + PAGE_ROWS,
      PageUp: index - PAGE_ROWS,
      Home: 0,
      End: rows.length,
    }[key];
    if (next !== undefined) focusAt(next);
    else if (key === "f" && onSearch) onSearch();
    else if (key === "ArrowLeft") foldAround(index);
    else if (key === "ArrowRight" && row.type === "fold") unfold(row, "newest");
    else if (key === "Enter" && shiftKey && row.type === "fold") unfold(row, "oldest");
    else return;
    event.preventDefault();
  }

  function content(row: PlacedRow, index: number): ReactElement {
    const button = {
      "data-row": row.key,
      tabIndex: row === tabStop ? 0 : -1,
      onFocus: () => setActive({ key: row.key, index }),
      onKeyDown: (event: KeyboardEvent) => onKeyDown(event, row, index),
      onClick: () => activate(row),
    };
    if (row.type === "fold") return <FoldRow fold={row} button={button} onOpenOldest={() => unfold(row, "oldest")} />;
    if (row.type === "opened") return <OpenedRow run={row} button={button} />;
    return <CommitRow commit={row} chosen={row.id === chosen} found={row.id === graph.found?.id} button={button} />;
  }

  const isDrawn = (top: number, bottom = top): boolean => !part || (bottom >= part.top && top <= part.bottom);
  const transition = part ? "" : TRANSITION;
  const folds = rows.filter(({ type, y }) => type === "fold" && isDrawn(y));
  return (
    <div className="relative" style={{ height }}>
      <svg width={width} height={height} className="absolute fill-none stroke-[1.5]" aria-hidden="true">
        {edges
          .filter(({ top, bottom }) => isDrawn(top, bottom))
          .map(({ key, path, reach }) => (
            <path
              key={key}
              d={path}
              strokeDasharray={reach === "local" ? undefined : "3 3"}
              className={`${transition} ${REACH_STYLES[reach]}`}
            />
          ))}
        {/* The lines show faintly through a fold. */}
        {folds.map(({ key, y }) => (
          <rect key={key} y={y - ROW / 2 + 2} width={width} height={ROW - 4} className="fill-sunken/80" />
        ))}
        {commits
          .filter(({ y }) => isDrawn(y))
          .map(({ id, x, y, reach }) => (
            <circle
              key={id}
              cx={x}
              cy={y}
              r={4}
              className={`${transition} ${REACH_STYLES[reach]} ${reach === "local" ? "fill-accent" : "fill-panel"}`}
            />
          ))}
      </svg>
      <ol ref={list} aria-label="Commits, newest first">
        {rows.map(
          (row, index) =>
            (isDrawn(row.y) || row === tabStop) && (
              <li
                key={row.key}
                aria-posinset={index + 1}
                aria-setsize={rows.length}
                className={`absolute right-1 ${transition}`}
                style={{ top: row.y - ROW / 2 + 2, left: row.textX - 4, height: row.height - 4 }}
              >
                {content(row, index)}
              </li>
            ),
        )}
      </ol>
      {labels
        .filter(({ y }) => isDrawn(y))
        .map(({ key, kind, name, x, y, width: labelWidth, lines }) => (
          <span
            key={key}
            aria-hidden
            title={`${LABEL_WORDS[kind]} ${name}`}
            translate="no"
            className={`absolute line-clamp-1 rounded border text-center break-all font-mono text-[11px] leading-4 ${transition} ${LABEL_STYLES[kind]} ${kind === "branch" && name === graph.branch ? "border-accent! font-bold" : ""}`}
            style={{ left: x, top: y, width: labelWidth, WebkitLineClamp: lines }}
          >
            {name}
          </span>
        ))}
    </div>
  );
}
