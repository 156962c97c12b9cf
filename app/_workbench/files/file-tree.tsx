import { FileDiff } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from "react";
import { formatCount } from "../graph/appearance";
import type { Session } from "../use-session";
import { NotLoaded } from "./not-loaded";
import { Tree } from "./tree";
import { changesOf, type TreeRow, treeRows } from "./tree-rows";
import { useFiles } from "./use-files";

const MAX_ROWS = 500;
const MAX_FILTER = 200;
const NONE: ReadonlySet<string> = new Set();

/** The working folder as it was last saved. It asks the server for nothing until it is mounted. */
export function FileTree({ attemptId, session }: { attemptId: string | undefined; session: Session }): ReactElement {
  const { view, opened } = session;
  const listing = useFiles(attemptId, view, { show: "tree" });
  const tree = useRef<HTMLDivElement>(null);
  const [filter, setFilter] = useState("");
  // A filter opens every folder, so it has its own set, and clearing it brings the tree back as it was.
  const [toggled, setToggled] = useState({ plain: NONE, filtered: NONE });
  const mode = filter.trim() ? "filtered" : "plain";
  const changes = useMemo(() => changesOf(view?.status), [view?.status]);
  const paths = listing.value?.paths;
  const rows = useMemo(
    () => (paths ? treeRows({ paths, changes, filter, toggled: toggled[mode] }) : []),
    [paths, changes, filter, toggled, mode],
  );

  function search(text: string): void {
    setFilter(text);
    setToggled({ ...toggled, filtered: NONE });
  }
  function activate({ path, expanded, change }: TreeRow): void {
    if (expanded === undefined) session.open({ show: change === "deleted" ? "changes" : "file", path });
    else {
      const folders = new Set(toggled[mode]);
      if (!folders.delete(path)) folders.add(path);
      setToggled({ ...toggled, [mode]: folders });
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.nativeEvent.isComposing) return;
    const firstFile = rows.find(({ expanded }) => expanded === undefined);
    if (event.key === "ArrowDown") (tree.current?.firstElementChild as HTMLElement | null)?.focus();
    else if (event.key === "Enter" && mode === "filtered" && firstFile) activate(firstFile);
    else if (event.key === "Escape" && filter) search("");
    else return;
    event.preventDefault();
  }

  const note = (text: string): ReactElement => <p className="px-3 py-1 text-xs text-muted">{text}</p>;
  const changed = changes.size + (view?.status?.omitted ?? 0);
  return (
    <>
      <search className="flex h-9 shrink-0 items-center border-b px-2">
        <input
          aria-label="Filter the files"
          placeholder="Filter by name or path"
          value={filter}
          maxLength={MAX_FILTER}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => search(target.value)}
          onKeyDown={onKeyDown}
          className="h-7 min-w-0 flex-1 rounded px-1 text-base -outline-offset-2 placeholder:text-muted sm:text-[13px]"
        />
      </search>
      <div className="min-h-24 flex-1 overflow-y-auto py-2 max-lg:max-h-[28rem]">
        {listing.value ? (
          <p translate="no" className="truncate px-3 pb-1 font-mono text-xs text-muted">
            ~/{listing.value.folder}
          </p>
        ) : (
          <NotLoaded {...listing} />
        )}
        {rows.length > 0 && (
          <Tree ref={tree} rows={rows.slice(0, MAX_ROWS)} chosen={opened?.path} onActivate={activate} />
        )}
        <div role="status">
          {paths && rows.length === 0 && note(mode === "plain" ? "There are no files here." : "No file matches.")}
          {rows.length > MAX_ROWS && note(`Only the first ${MAX_ROWS} rows are shown. Use the filter to find others.`)}
        </div>
        {Boolean(listing.value?.omitted) &&
          note(`There are too many files to list. ${formatCount(listing.value?.omitted ?? 0)} are left out.`)}
      </div>
      {view?.status && (
        <div className="shrink-0 border-t p-3">
          <button type="button" className="button w-full" onClick={() => session.open({ show: "changes" })}>
            <FileDiff size={15} aria-hidden /> Uncommitted changes{" "}
            <span className="font-normal text-muted">{changed === 0 ? "none" : formatCount(changed)}</span>
          </button>
        </div>
      )}
    </>
  );
}
