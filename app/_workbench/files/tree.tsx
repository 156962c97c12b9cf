import { ChevronDown, ChevronRight, File } from "lucide-react";
import { type KeyboardEvent, type ReactElement, type RefObject, useState } from "react";
import { parentOf, type TreeRow } from "./tree-rows";

type Props = {
  ref: RefObject<HTMLDivElement | null>;
  rows: TreeRow[];
  chosen: string | undefined;
  /** Opens a file, or opens or closes a folder. */
  onActivate: (row: TreeRow) => void;
};

const TONES: Record<string, string | undefined> = {
  new: "text-good",
  untracked: "text-good",
  deleted: "text-bad",
  conflict: "font-semibold text-bad",
};
/** Deeper rows are not indented further, so that their names stay in view. */
const MAX_INDENT = 10;

/** It is one stop for Tab, and the arrow keys move within it. */
export function Tree({ ref, rows, chosen, onActivate }: Props): ReactElement {
  const [focused, setFocused] = useState(chosen);
  const current = Math.max(
    0,
    rows.findIndex(({ path }) => path === focused),
  );

  function onKeyDown(event: KeyboardEvent, row: TreeRow, nth: number): void {
    const focus = (at: number): void => (ref.current?.children[at] as HTMLElement | undefined)?.focus();
    const activate = (): void => onActivate(row);
    const keys: Record<string, (() => void) | undefined> = {
      ArrowDown: () => focus(nth + 1),
      ArrowUp: () => focus(nth - 1),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
      ArrowRight: () => (row.expanded === false ? activate() : row.expanded && focus(nth + 1)),
      ArrowLeft: () => (row.expanded ? activate() : focus(rows.findIndex(({ path }) => path === parentOf(row.path)))),
      Enter: activate,
      " ": activate,
    };
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  }

  return (
    <div ref={ref} role="tree" aria-label="Files">
      {rows.map((row, nth) => {
        const { path, name, depth, expanded, change } = row;
        const Icon = expanded === undefined ? File : expanded ? ChevronDown : ChevronRight;
        return (
          <div
            key={path}
            role="treeitem"
            aria-level={depth + 1}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={expanded}
            aria-selected={path === chosen}
            tabIndex={nth === current ? 0 : -1}
            title={path}
            onFocus={() => setFocused(path)}
            onClick={() => onActivate(row)}
            onKeyDown={(event) => onKeyDown(event, row, nth)}
            style={{ paddingLeft: 12 + 14 * Math.min(depth, MAX_INDENT) }}
            className="flex h-6 cursor-pointer items-center gap-1.5 pr-3 text-xs -outline-offset-2 hover:bg-sunken aria-selected:bg-accent/10"
          >
            <Icon size={13} className="shrink-0 text-muted" aria-hidden />
            <span translate="no" className={`mr-auto truncate font-mono ${change === "deleted" ? "line-through" : ""}`}>
              {name}
            </span>{" "}
            {change && <span className={`shrink-0 ${TONES[change] ?? "text-warn"}`}>{change}</span>}
          </div>
        );
      })}
    </div>
  );
}
