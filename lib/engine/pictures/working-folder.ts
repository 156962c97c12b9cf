import { LOCAL } from "../content/checks/fields";
import { type Definition, repositoriesOf } from "../content/scenario";
import { confinedCopy } from "../grading/confined-copy";
import { Links } from "../grading/links";
import { locateAll } from "../grading/location";
import { learnerPart } from "../hosting/layout";
import type { Sandbox } from "../sandbox/sandbox";
import { quote } from "../sandbox/shell-files";
import { restoreSnapshot, type Snapshot } from "../sandbox/snapshot";

// The learner's working folder, read from a snapshot. Only the learner's part is ever looked at, and never `.git`.

/** `paths` are relative to the `folder`, and that of a folder ends in a slash. `omitted` counts those over the limit. */
export type FolderListing = { folder: string; paths: string[]; omitted: number };

export type FileContent =
  | { kind: "text"; text: string; truncated: boolean }
  | { kind: "binary"; bytes: number }
  | { kind: "link"; target: string }
  | { kind: "missing" };

export type Patch = { text: string; truncated: boolean };
export type Changes = { unstaged: Patch; staged: Patch };

export const MAX_PATCH_BYTES = 200 * 1024;
export const PATCH_TIMEOUT_MS = 10_000;
const MAX_LISTED_CHARACTERS = 400_000;
const MAX_FILE_BYTES = 256 * 1024;
const MAX_LINES = 5000;
/** Git calls a file binary if it has a NUL in this many bytes. */
const SNIFFED_BYTES = 8000;
const IN_GIT = /(^|\/)\.git(\/|$)/;

function namedFolder(definition: Definition): string {
  return repositoriesOf(definition)[LOCAL] ?? definition.folder;
}

/** What the names in the working folder begin with. Undefined if it is a link that leads out of the home folder. */
function prefixIn(files: Snapshot, definition: Definition): string | undefined {
  const folder = new Links(files).resolve("", namedFolder(definition));
  return folder && `${folder}/`;
}

/** If there are too many paths, the longest are left out. So every path that is listed has its folders too. */
export function listFolder(definition: Definition, snapshot: Snapshot): FolderListing {
  const files = learnerPart(snapshot);
  const prefix = prefixIn(files, definition);
  const all: string[] = [];
  for (const [name, { type }] of files) {
    const path = prefix !== undefined && name.startsWith(prefix) && name.slice(prefix.length);
    if (path && !IN_GIT.test(path)) all.push(type === "directory" ? `${path}/` : path);
  }
  let room = MAX_LISTED_CHARACTERS;
  const paths = all
    .sort((a, b) => a.length - b.length)
    .filter((path) => {
      room -= path.length;
      return room >= 0;
    });
  return { folder: namedFolder(definition), paths, omitted: all.length - paths.length };
}

/** A link is described and not followed. The path is only looked up, so `..` in it finds nothing. */
export function readFile(definition: Definition, snapshot: Snapshot, path: string): FileContent {
  const files = learnerPart(snapshot);
  const prefix = prefixIn(files, definition);
  const entry = prefix === undefined || IN_GIT.test(path) ? undefined : files.get(prefix + path);
  if (!entry || entry.type === "directory") return { kind: "missing" };
  if (entry.type === "symlink") return { kind: "link", target: entry.target };
  const { data } = entry;
  if (data.subarray(0, SNIFFED_BYTES).includes(0)) return { kind: "binary", bytes: data.length };
  const lines = data.toString("utf8", 0, MAX_FILE_BYTES).split(/(?<=\n)/, MAX_LINES + 1);
  const truncated = data.length > MAX_FILE_BYTES || lines.length > MAX_LINES;
  return { kind: "text", text: lines.slice(0, MAX_LINES).join(""), truncated };
}

/** The learner's settings decide what has changed, as in their terminal, but not how it is printed. */
const DIFF = [
  "--literal-pathspecs --no-optional-locks --work-tree=.",
  "-c core.fsmonitor=false -c core.quotePath=false -c diff.noprefix=false -c diff.mnemonicPrefix=false",
  "diff --no-ext-diff --no-textconv --no-color --submodule=short -M",
].join(" ");

/** Unpacks the files in a throwaway sandbox, and asks Git what is not committed. Undefined if Git cannot say. */
export async function readChanges(
  sandbox: Sandbox,
  { definition, snapshot, path }: { definition: Definition; snapshot: Snapshot; path?: string },
): Promise<Changes | undefined> {
  const workspace = locateAll(learnerPart(snapshot), [[LOCAL, namedFolder(definition)]]);
  const location = workspace.locations.get(LOCAL);
  if (!location) return undefined;
  await restoreSnapshot(sandbox, confinedCopy(workspace));
  const read = async (options: string): Promise<Patch | undefined> => {
    const git = `git -C ${quote(`./${location.folder}`)} ${DIFF} ${options} -- ${path ? quote(path) : ""}`;
    const { status, stdout, truncated } = await sandbox.exec(
      `${git} | head -c ${MAX_PATCH_BYTES + 1}; exit "\${PIPESTATUS[0]}"`,
      { maxOutput: MAX_PATCH_BYTES, timeoutMs: PATCH_TIMEOUT_MS },
    );
    if (status !== 0 && !truncated) return undefined;
    const lines = stdout.toString().split(/(?<=\n)/, MAX_LINES + 1);
    return { text: lines.slice(0, MAX_LINES).join(""), truncated: truncated || lines.length > MAX_LINES };
  };
  const unstaged = await read("");
  const staged = await read("--cached");
  return unstaged && staged && { unstaged, staged };
}
