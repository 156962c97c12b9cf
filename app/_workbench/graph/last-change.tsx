import type { ReactElement } from "react";
import type { Graph, GraphChange, RefMove } from "@/lib/engine/pictures/graph-types";
import { counted, formatCount } from "./appearance";

/** `onShow` scrolls to a commit. */
type Props = { graph: Graph; change: GraphChange; onShow: (id: string) => void };

/** The refs that the last change moved, and how many commits it made and left behind. */
export function LastChange({ graph, change, onShow }: Props): ReactElement {
  const { added, rewritten, lost, moreMoves } = change;
  const branchMove = change.moves.find(({ kind, name }) => kind === "branch" && name === graph.branch);
  // HEAD goes without saying when it has only followed its branch.
  const moves = change.moves.filter(
    ({ kind, from, to }) => kind !== "head" || !branchMove || from !== branchMove.from || to !== branchMove.to,
  );
  const counts = [
    added > 0 && counted(added, "new commit"),
    rewritten > 0 && `${counted(rewritten, "commit")} rewritten`,
    lost > 0 && `${counted(lost, "commit")} lost`,
  ].filter(Boolean);
  const link = (id: string): ReactElement => (
    <button type="button" tabIndex={-1} title="Show this commit" onClick={() => onShow(id)} className="link font-mono">
      {id.slice(0, 7)}
    </button>
  );
  const words = ({ from, to }: RefMove): ReactElement => {
    if (!to) return <>deleted{from && <>, was {link(from)}</>}</>;
    if (!from)
      return (
        <>
          {from === undefined ? "new at" : "moved to"} {link(to)}
        </>
      );
    return (
      <>
        {link(from)} → {link(to)}
      </>
    );
  };
  return (
    <section aria-label="Last change" aria-live="polite" className="shrink-0 border-t px-3 py-1.5 text-xs leading-5">
      <p>
        <b className="font-semibold">Last change</b>
        {counts.length > 0 && `: ${counts.join(", ")}`}
      </p>
      <ul tabIndex={moves.length > 3 ? 0 : undefined} className="max-h-15 overflow-y-auto text-muted">
        {[...moves.entries()].map(([nth, move]) => (
          <li key={nth} className="flex gap-1.5">
            <span translate="no" title={move.name} className="truncate font-mono text-ink">
              {move.name}
            </span>{" "}
            <span className="shrink-0">{words(move)}</span>
          </li>
        ))}
        {moreMoves > 0 && <li>{`And ${formatCount(moreMoves)} more.`}</li>}
      </ul>
    </section>
  );
}
