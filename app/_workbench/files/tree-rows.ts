import type { Status } from "../../../lib/engine/pictures/status";

// A path is relative to the working folder, and that of a folder ends in a slash.

export type TreeRow = {
  path: string;
  name: string;
  depth: number;
  /** Its place among the rows of its folder, from 1, and their number. */
  position: number;
  siblings: number;
  /** Undefined for a file. */
  expanded?: boolean;
  /** What `git status` says of it. A folder with changes inside is "changed". */
  change?: string;
};

const collator = new Intl.Collator("en", { numeric: true });

const isFolder = (path: string): boolean => path.endsWith("/");

/** The empty string at the top. */
export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);
}

function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) for (let at = path; at && !all.has(at); at = parentOf(at)) all.add(at);
  return all;
}

/** One word for each changed path. A conflict matters most, and a staged new file is still new after an edit. */
export function changesOf(status: Status | undefined): Map<string, string> {
  const { unstaged = [], staged = [], conflicted = [] } = status ?? {};
  return new Map([
    ...[...unstaged, ...staged].map(({ path, change }) => [path, change] as const),
    ...conflicted.map(({ path }) => [path, "conflict"] as const),
  ]);
}

/** Git lists an untracked folder, and not the files in it. It lists a submodule without a slash. */
export function changeOf(changes: Map<string, string>, path: string): string | undefined {
  const own = changes.get(path) ?? (isFolder(path) ? changes.get(path.slice(0, -1)) : undefined);
  if (own) return own;
  for (let at = parentOf(path); at; at = parentOf(at)) if (changes.get(at) === "untracked") return "untracked";
  return undefined;
}

type Options = { paths: string[]; changes: Map<string, string>; filter: string; toggled: ReadonlySet<string> };

/**
 * The rows on show, folders first. Deleted files are among them. With a filter, only paths that have all of its words
 * are, and folders begin open. `toggled` has the folders that are not as they began.
 */
export function treeRows({ paths, changes, filter, toggled }: Options): TreeRow[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const listed = new Set(paths);
  const changed = [...changes.keys()].filter((path) => !listed.has(`${path}/`));
  const matching = [...paths, ...changed].filter((path) => words.every((word) => path.toLowerCase().includes(word)));
  const children = new Map<string, string[]>();
  for (const path of withFolders(matching)) {
    const siblings = children.get(parentOf(path)) ?? [];
    siblings.push(path);
    children.set(parentOf(path), siblings);
  }
  const holdsChanges = withFolders(changes.keys());

  const rows: TreeRow[] = [];
  function add(folder: string, depth: number): void {
    const own = children.get(folder) ?? [];
    own.sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)) || collator.compare(a, b));
    for (const [nth, path] of own.entries()) {
      const expanded = isFolder(path) ? toggled.has(path) === (words.length === 0) : undefined;
      const name = path.slice(folder.length, isFolder(path) ? -1 : undefined);
      const change = changeOf(changes, path) ?? (holdsChanges.has(path) ? "changed" : undefined);
      rows.push({ path, name, depth, position: nth + 1, siblings: own.length, expanded, change });
      if (expanded) add(path, depth + 1);
    }
  }
  add("", 0);
  return rows;
}
