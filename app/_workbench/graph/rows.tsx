import { ArrowUpFromLine, ChevronsDownUp, ChevronsUpDown } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { FOLD_STEP } from "@/lib/engine/pictures/graph-limits";
import { counted, describeCommit, foldContents } from "./appearance";
import type { PlacedCommit, PlacedFold, PlacedRun } from "./layout";

/** What the list gives the button of each row. */
type Button = Pick<ComponentProps<"button">, "tabIndex" | "onKeyDown" | "onFocus" | "onClick"> & { "data-row": string };

const FOLD_BUTTON =
  "flex items-center gap-1.5 rounded px-1 text-xs text-muted -outline-offset-2 hover:bg-line hover:text-ink";

type CommitProps = { commit: PlacedCommit; chosen: boolean; found: boolean; button: Button };

export function CommitRow({ commit, chosen, found, button }: CommitProps): ReactElement {
  const { id, subject, author, reach, lines, mark, matches } = commit;
  return (
    <button
      type="button"
      title={`${subject}\n${author}`}
      aria-pressed={chosen}
      aria-current={found || undefined}
      {...button}
      className={`flex size-full items-start gap-2 rounded px-1 pt-[3px] text-left text-[13px] leading-4 -outline-offset-2 hover:bg-sunken aria-pressed:bg-accent/15 ${reach === "lost" ? "text-muted italic" : ""} ${matches ? "bg-warn/10" : ""} ${found ? "ring-2 ring-warn ring-inset" : ""}`}
    >
      <span
        translate="no"
        className={`shrink-0 font-mono text-[11px] ${matches ? "font-bold text-warn" : "text-muted"}`}
      >
        {id.slice(0, 7)}
      </span>
      <span translate="no" className="line-clamp-1 flex-1 wrap-anywhere" style={{ WebkitLineClamp: lines }}>
        {subject}
      </span>
      {mark && (
        <span className="shrink-0 rounded-full bg-warn/15 px-1.5 text-[11px] font-semibold text-warn not-italic">
          {mark}
        </span>
      )}
      <span className="sr-only">{`${describeCommit(commit)}${matches ? " Matches the search." : ""}`}</span>
    </button>
  );
}

type FoldProps = { fold: PlacedFold; button: Button; onOpenOldest: () => void };

export function FoldRow({ fold, button, onOpenOldest }: FoldProps): ReactElement {
  const inSteps = fold.count > FOLD_STEP;
  const contents = foldContents(fold);
  return (
    <div className="flex size-full">
      <button
        type="button"
        aria-expanded={false}
        title={[inSteps ? `Show the newest ${FOLD_STEP}` : "Show them", contents].filter(Boolean).join("\n")}
        {...button}
        className={`${FOLD_BUTTON} min-w-0 flex-1`}
      >
        <ChevronsUpDown className="size-3.5 shrink-0" />
        <span className="shrink-0 font-medium">{counted(fold.count, "commit")}</span>{" "}
        {contents && <span className="truncate">{`(${contents})`}</span>}
      </button>
      {inSteps && (
        <button
          type="button"
          tabIndex={-1}
          aria-label={`Show the oldest ${FOLD_STEP}`}
          title={`Show the oldest ${FOLD_STEP} (Shift+Enter)`}
          onClick={onOpenOldest}
          className={`${FOLD_BUTTON} w-7 justify-center`}
        >
          <ArrowUpFromLine className="size-3.5" />
        </button>
      )}
    </div>
  );
}

export function OpenedRow({ run, button }: { run: PlacedRun; button: Button }): ReactElement {
  return (
    <button type="button" aria-expanded {...button} className={`${FOLD_BUTTON} size-full font-medium`}>
      <ChevronsDownUp className="size-3.5 shrink-0" />
      {`Fold ${counted(run.count, "commit")}`}
    </button>
  );
}
