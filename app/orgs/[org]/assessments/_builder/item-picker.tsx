import { X } from "lucide-react";
import { useParams } from "next/navigation";
import { type ReactElement, useState } from "react";
import { useSearch } from "@/app/_search/use-search";
import { Spinner } from "@/app/_ui/feedback";
import { isTask, USUAL_POINTS } from "@/lib/assessing/assessments/rows";
import { MAX_QUERY_LENGTH, QUERY_TOO_LONG } from "@/lib/engine/search/limits";
import type { Entry } from "./choices";
import type { EditorProps } from "./draw-rows";
import { NumberInput } from "./inputs";
import { VisibilityBadge } from "./visibility";

const SHOWN = 8;
const NOUNS = { question: "Question", open: "Open question", scenario: "Scenario", incident: "Incident" };
const ROW = "flex items-center gap-2 px-3 py-2";

function kindOf({ what, minutes }: Entry): string {
  return what === "incident" ? `${NOUNS[what]}, about ${minutes} minutes` : NOUNS[what];
}

function EntrySummary({ entry, id }: { entry: Entry | undefined; id: string }): ReactElement {
  return (
    <span className="grid min-w-0 flex-1">
      <span className="truncate">{entry?.title ?? "This organisation can no longer use this item."}</span>
      <span className="truncate text-xs leading-6 text-muted">
        {entry && <VisibilityBadge visibility={entry.visibility} />}{" "}
        {entry ? [kindOf(entry), entry.domain, entry.difficulty, id].join(" · ") : id}
      </span>
    </span>
  );
}

/**
 * The server's ranking, then the entries whose row shows every word. Those need no connection, and find an item by its
 * difficulty or kind. An id, or a word such as "private", leads with just what it names.
 */
function matching(entries: Entry[], query: string, ranked: string[]): Entry[] {
  const words = query.split(/\s+/);
  const shown = (entry: Entry): string =>
    ["", entry.id, entry.title, entry.domain, entry.difficulty, NOUNS[entry.what], entry.visibility]
      .join(" ")
      .toLowerCase();
  return [
    ...new Set([
      ...entries.filter(({ id, visibility }) => id === query || visibility === query),
      ...ranked.flatMap((id) => entries.find((entry) => entry.id === id) ?? []),
      ...entries.filter((entry) => words.every((word) => [" ", "-"].some((gap) => shown(entry).includes(gap + word)))),
    ]),
  ];
}

/** With nothing typed, it offers the items that are not public. */
export function ItemPicker({ spec: { items }, choices: { entries }, change }: EditorProps): ReactElement {
  const [query, setQuery] = useState("");
  const { org } = useParams<{ org: string }>();
  const { reply, pending, problem } = useSearch<{ ids: string[] }>(`/orgs/${org}/assessments/search`, query);
  const typed = query.trim().toLowerCase();
  const offered = typed
    ? matching(entries, typed, reply?.ids ?? [])
    : entries.filter(({ visibility }) => visibility !== "public");
  const found = offered.filter((entry) => !items.some(({ id }) => id === entry.id));
  const warning = problem ?? (query.length > MAX_QUERY_LENGTH && QUERY_TOO_LONG);
  return (
    <div className="card divide-y">
      {items.map(({ id, points }, at) => (
        <div key={id} className={ROW}>
          <EntrySummary id={id} entry={entries.find((entry) => entry.id === id)} />
          <NumberInput
            aria-label={`Points for ${id}`}
            required
            min={0.1}
            step="any"
            value={points}
            onChange={(next) => change({ items: items.with(at, { id, points: next }) })}
          />
          <span className="w-11 text-muted max-sm:hidden">{points === 1 ? "point" : "points"}</span>
          <button
            type="button"
            aria-label={`Remove ${id}`}
            className="button small"
            onClick={() => change({ items: items.toSpliced(at, 1) })}
          >
            <X size={13} aria-hidden />
          </button>
        </div>
      ))}
      <div className={ROW}>
        <input
          type="search"
          aria-label="Search for an item"
          placeholder="Search for a question, a scenario or an incident"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          className="field min-w-0 flex-1"
        />
        {pending && <Spinner />}
        {typed && <span role="status" className="text-xs text-muted">{`${found.length} to add`}</span>}
      </div>
      {warning && (
        <p role="alert" className={`${ROW} text-warn`}>
          {warning}
        </p>
      )}
      {found.slice(0, SHOWN).map((entry) => (
        <div key={entry.id} className={`${ROW} bg-sunken/50`}>
          <EntrySummary id={entry.id} entry={entry} />
          <button
            type="button"
            aria-label={`Add ${entry.id}`}
            className="button small"
            onClick={() =>
              change({ items: [...items, { id: entry.id, points: isTask(entry.what) ? USUAL_POINTS[entry.what] : 1 }] })
            }
          >
            Add
          </button>
        </div>
      ))}
    </div>
  );
}
