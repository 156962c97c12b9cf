import { createHash } from "node:crypto";
import type { HistoryScan } from "./history-scan";
import { yieldToEventLoop } from "./limits";
import { checkLineCount, linesOf, subtract, withoutSharedEnds } from "./lines";
import type { Commit } from "./parse-objects";
import { Remembered } from "./remembered";
import type { Repository } from "./repository";
import type { FileChange, TreeFile } from "./tree-difference";
import { SUBMODULE_MODE } from "./tree-entries";

/** `digest` is of the lines that are removed and added, and empty if they cannot describe the edit. */
type Edit = { digest: string; linesCompared: number };

const edits = new Remembered<Edit>(() => 120);

const digestOf = (text: string): string => createHash("sha256").update(text).digest("base64");
/** A submodule has no bytes. */
const blobOf = (file: TreeFile | undefined): string => (file && file.mode !== SUBMODULE_MODE ? file.id : "");

function editOf({ from, to }: FileChange, { objects }: Repository): Edit {
  const key = `${blobOf(from)} ${blobOf(to)}`;
  const known = edits.get(key);
  if (known) return known;
  const read = (id: string): Buffer => checkLineCount(id ? objects.read(id, "blob").data : Buffer.alloc(0));
  const oldContent = read(blobOf(from));
  const newContent = read(blobOf(to));
  if (newContent.includes(0)) return edits.set(key, { digest: "", linesCompared: 0 });
  const [oldLines = [], newLines = []] = withoutSharedEnds(oldContent, newContent).map((part) => linesOf(part));
  const lines = [subtract(oldLines, newLines).sort(), subtract(newLines, oldLines).sort()];
  const digest = lines.every((side) => side.length === 0) ? "" : digestOf(JSON.stringify(lines));
  return edits.set(key, { digest, linesCompared: oldLines.length + newLines.length });
}

/** For each path that a commit changes from its first parent, a text that is the same wherever the commit is applied. */
export async function changesByPath(commit: Commit, scan: HistoryScan): Promise<Map<string, string>> {
  const changes = new Map<string, string>();
  for (const change of (await scan.changesOf(commit)).toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    await yieldToEventLoop();
    const { path, from, to } = change;
    scan.requireFile(path, from);
    scan.requireFile(path, to);
    const { digest, linesCompared } = editOf(change, scan.repository);
    scan.repository.budget.spend(linesCompared);
    // Added and removed lines cannot describe a binary file, a submodule or a reordering, so those use the id.
    changes.set(path, JSON.stringify([path, to?.mode, digest || to?.id]));
  }
  return changes;
}

/** A digest of a commit's whole change, like a patch id. Empty if the commit changes nothing. */
export async function changeOf(commit: Commit, scan: HistoryScan): Promise<string> {
  const changes = await changesByPath(commit, scan);
  return changes.size === 0 ? "" : digestOf([...changes.values()].join(""));
}
