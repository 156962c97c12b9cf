import { MAX_PATH } from "../sandbox/archive";
import { quote } from "../sandbox/shell-files";
import type { Snapshot } from "../sandbox/snapshot";
import { MAX, tooMany } from "./limits";
import { Links } from "./links";

/** The file that shows each operation to be in progress. The first one that exists decides. */
export const OPERATION_FILES = [
  ["rebase-merge", "rebase"],
  ["rebase-apply/applying", "am"],
  ["rebase-apply", "rebase"],
  ["MERGE_HEAD", "merge"],
  ["CHERRY_PICK_HEAD", "cherry-pick"],
  ["REVERT_HEAD", "revert"],
  ["sequencer", "sequence"],
  ["BISECT_LOG", "bisect"],
] as const;

export type Operation = (typeof OPERATION_FILES)[number][1];

/** Where a repository is below the home folder, and what can be read from its files without running Git. */
export type Location = {
  folder: string;
  gitDir: string;
  /** Differs from `gitDir` in a linked worktree. */
  common: string;
  reftable?: boolean;
  mayHaveStash?: boolean;
  operation?: Operation;
  shallow?: Set<string>;
};

/** A snapshot, and where its repositories are, by name. */
export type Workspace = { snapshot: Snapshot; links: Links; locations: Map<string, Location> };

const ID_LINE_BYTES = 41;

/** Resolves the path stored in a file such as `.git` or `commondir`. The path comes after `prefix`. */
function follow(links: Links, from: string, file: Buffer, prefix = ""): string | undefined {
  const text = file.length > MAX_PATH ? "" : file.toString();
  const [, path] = /^([^\r\n]+)[\r\n]*$/.exec(text.slice(prefix.length)) ?? [];
  return path && text.startsWith(prefix) ? links.resolveWritten(from, path) : undefined;
}

/** Finds the repository in a folder. Undefined if there is none, or if it is outside the snapshot. */
function locate(links: Links, named: string): Location | undefined {
  const folder = links.resolve("", named);
  if (folder === undefined) return undefined;
  const gitFile = links.read(folder, ".git");
  const plain = links.has(folder, ".git") ? links.resolve(folder, ".git") : folder;
  const gitDir = gitFile ? follow(links, folder, gitFile, "gitdir: ") : plain;
  if (gitDir === undefined) return undefined;
  const commonFile = links.read(gitDir, "commondir");
  const common = commonFile ? follow(links, gitDir, commonFile) : gitDir;
  if (common === undefined || !links.read(gitDir, "HEAD") || !links.has(common, "objects")) return undefined;

  const shallow = links.read(common, "shallow") ?? Buffer.alloc(0);
  if (shallow.length > MAX.commits * ID_LINE_BYTES) throw tooMany("The repository", MAX.commits, "shallow commits");
  const reftable = links.has(common, "reftable/tables.list");
  return {
    folder,
    gitDir,
    common,
    reftable,
    mayHaveStash: reftable || links.has(common, "logs/refs/stash"),
    operation: OPERATION_FILES.find(([file]) => links.has(gitDir, file))?.[1],
    shallow: new Set(shallow.toString().match(/^[0-9a-f]{40}$/gm)),
  };
}

export function locateAll(snapshot: Snapshot, folders: [name: string, folder: string][]): Workspace {
  const links = new Links(snapshot);
  const locations = new Map<string, Location>();
  for (const [name, folder] of folders) {
    const location = locate(links, folder);
    if (location) locations.set(name, location);
  }
  return { snapshot, links, locations };
}

/**
 * Shell lines that point Git at a repository in a throwaway copy. They replace the learner's configuration, so that it
 * cannot run a program or change what is read. GIT_ALLOC_LIMIT makes Git fail at once on a huge object.
 */
export function openRepository({ gitDir, common, reftable }: Location): string {
  const config = `[core]\nrepositoryformatversion=1\nhooksPath=/dev/null\n${reftable ? "[extensions]\nrefStorage=reftable" : ""}`;
  return `c=${quote(`./${common}/config`)}
[[ ! -L $c && -f $c && -w $c ]] || { chmod u+w "\${c%/*}"; rm -rf "$c"; }
echo '${config}' >"$c"
export GIT_DIR=${quote(`./${gitDir}`)} GIT_CONFIG_GLOBAL=/dev/null GIT_NO_REPLACE_OBJECTS=1 GIT_REF_PARANOIA=0 GIT_ALLOC_LIMIT=32m
`;
}
