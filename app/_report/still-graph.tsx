import { Fragment, type ReactElement } from "react";
import { counted, describeCommit, LABEL_STYLES, LABEL_WORDS } from "@/app/_workbench/graph/appearance";
import { edgesOf, Lanes } from "@/app/_workbench/graph/lanes";
import { assignLanes, linked } from "@/app/_workbench/graph/layout";
import { count } from "@/lib/base/wording";
import type { GraphSide } from "./graph-change";

const MAX_LANE = 11;
const MAX_WIDTH = 90;

type Props = { title: string; side: GraphSide; marker: { sign: string; meaning: string } };

/** A graph that needs no script and no fixed width, so that it shows and prints whole. */
export function StillGraph({ title, side: { commits, only, folded, folds }, marker }: Props): ReactElement {
  const links = linked(commits);
  const rows = assignLanes(links);
  const edges = edgesOf(links, rows);
  const lanes = Math.max(1, ...rows.map((row) => row.lanes));
  const step = Math.min(MAX_LANE, MAX_WIDTH / lanes);
  const width = (lanes - 1) * step + 10;
  const foldAbove = (row: number): ReactElement | undefined => {
    const fold = folds?.find(({ at }) => at === row);
    return (
      fold && (
        <li className="flex gap-1.5 bg-sunken text-muted">
          <span className="relative shrink-0" style={{ width }}>
            <Lanes row={row - 0.5} edges={edges} step={step} />
          </span>
          {counted(fold.count, "commit")}
        </li>
      )
    );
  };
  return (
    <section aria-label={title} className="grid min-w-0 grid-cols-1 content-start gap-1.5">
      <div className="flex items-baseline justify-between gap-2">
        <h4 className="eyebrow">{title}</h4>
        {only.size > 0 && <span className="text-xs text-muted">{`${marker.sign} ${marker.meaning}`}</span>}
      </div>
      <ol aria-label="Commits, newest first" className="text-xs leading-5">
        {commits.map((commit, row) => (
          <Fragment key={commit.id}>
            {foldAbove(row)}
            <li className="flex break-inside-avoid gap-1.5">
              <span className="relative shrink-0" style={{ width }}>
                <Lanes row={row} lane={rows[row]?.lane ?? 0} edges={edges} reach={commit.reach} step={step} />
              </span>
              <span translate="no" className="shrink-0 font-mono text-[11px] whitespace-pre text-muted">
                <b aria-hidden className="text-ink">
                  {only.has(commit.id) ? marker.sign : " "}
                </b>
                {commit.id.slice(0, 7)}
              </span>
              <span translate="no" title={commit.author} className="min-w-0 wrap-anywhere">
                <span className={`mr-1 ${commit.reach === "lost" ? "text-muted italic" : ""}`}>{commit.subject}</span>{" "}
                {commit.labels.map(({ kind, name }) => (
                  <span
                    key={`${kind} ${name}`}
                    aria-hidden
                    title={`${LABEL_WORDS[kind]} ${name}`}
                    className={`mr-1 inline-block rounded border px-1 font-mono text-[10px] leading-3.5 ${LABEL_STYLES[kind]}`}
                  >
                    {name}
                  </span>
                ))}
                <span className="sr-only">{`${only.has(commit.id) ? `${marker.meaning}. ` : ""}${describeCommit(commit)}`}</span>
              </span>
            </li>
          </Fragment>
        ))}
        {foldAbove(commits.length)}
      </ol>
      {commits.length === 0 && <p className="text-xs text-muted">No commits.</p>}
      {folded > 0 && (
        <p className="text-xs text-muted">{`${count(folded, "older commit")}, the same before and after.`}</p>
      )}
    </section>
  );
}
