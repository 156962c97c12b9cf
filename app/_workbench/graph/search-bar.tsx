import { ChevronDown, ChevronUp } from "lucide-react";
import type { KeyboardEvent, ReactElement, Ref } from "react";
import { Spinner } from "@/app/_ui/feedback";
import { MAX_SEARCH_LENGTH } from "@/lib/engine/pictures/graph-limits";
import { formatCount } from "./appearance";
import type { RequestedGraph } from "./use-graph-request";

/** `onLeave` moves the focus to the graph's rows. */
type Props = { graph: RequestedGraph; field: Ref<HTMLInputElement>; onLeave: () => void };

const ICON_BUTTON = "grid size-6 shrink-0 place-items-center rounded text-muted hover:bg-sunken disabled:opacity-40";

export function SearchBar({ graph: { shown, request, answered, ask, busy }, field, onLeave }: Props): ReactElement {
  const text = request.search?.text ?? "";
  const found = answered?.search?.text === text ? shown?.found : undefined;

  function step(by: number): void {
    // Counting on from the request, not from its answer, loses no step when the key is pressed quickly.
    if (found?.count) ask({ search: { text, nth: (request.search?.nth ?? found.nth) + by } });
    else ask({ search: { text } });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.nativeEvent.isComposing) return;
    if (event.key === "Enter") step(event.shiftKey ? -1 : 1);
    else if (event.key === "ArrowDown") onLeave();
    else if (event.key === "Escape" && text) ask({ search: undefined });
    else return;
    event.preventDefault();
  }

  return (
    <search className="flex h-9 shrink-0 items-center gap-1 border-b pr-1.5 pl-2">
      <input
        ref={field}
        aria-label="Search all commits"
        placeholder="Search message, author, id or ref"
        value={text}
        maxLength={MAX_SEARCH_LENGTH}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="search"
        onChange={({ target }) => ask({ search: target.value ? { text: target.value } : undefined })}
        onKeyDown={onKeyDown}
        className="h-7 min-w-0 flex-1 rounded px-1 text-base -outline-offset-2 placeholder:text-muted sm:text-[13px]"
      />
      {busy && <Spinner />}
      <span role="status" className="shrink-0 text-xs text-muted tabular-nums">
        {found && (found.count > 0 ? `${formatCount(found.nth + 1)} of ${formatCount(found.count)}` : "No match")}
      </span>
      {text && (
        <>
          <button
            type="button"
            aria-label="Previous match"
            title="Previous match (Shift+Enter)"
            disabled={!found?.count}
            onClick={() => step(-1)}
            className={ICON_BUTTON}
          >
            <ChevronUp className="size-4" />
          </button>
          <button
            type="button"
            aria-label="Next match"
            title="Next match (Enter)"
            disabled={!found?.count}
            onClick={() => step(1)}
            className={ICON_BUTTON}
          >
            <ChevronDown className="size-4" />
          </button>
        </>
      )}
    </search>
  );
}
