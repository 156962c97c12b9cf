import { createHash } from "node:crypto";
import { yieldToEventLoop } from "./limits";
import { linesOf, subtract } from "./lines";
import type { Commit } from "./parse-objects";
import type { Files, Repository, TreeFile } from "./repository";

/** For each path that a commit changes from its first parent, a text that is the same wherever the commit is applied. */
export async function changesByPath(commit: Commit, repository: Repository): Promise<Map<string, string>> {
  await yieldToEventLoop();
  const [parent] = commit.parent;
  const before: Files = parent ? repository.files((await repository.commit(parent)).tree) : new Map();
  const after = repository.files(commit.tree);
  const content = (file: TreeFile | undefined): Buffer | undefined => file && repository.content(file);
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter((path) => {
    const old = before.get(path);
    const now = after.get(path);
    return old?.id !== now?.id || old?.mode !== now?.mode;
  });
  const changes = new Map<string, string>();
  for (const path of changed.sort()) {
    await yieldToEventLoop();
    const now = after.get(path);
    const oldContent = content(before.get(path));
    const newContent = content(now);
    const oldLines = linesOf(oldContent, repository.budget);
    const newLines = linesOf(newContent, repository.budget);
    const lines = [subtract(oldLines, newLines).sort(), subtract(newLines, oldLines).sort()];
    // Added and removed lines cannot describe a binary file, a submodule or a reordering, so those use the id.
    const opaque = newContent?.includes(0) || lines.every((side) => side.length === 0);
    changes.set(path, JSON.stringify([path, now?.mode, opaque ? now?.id : lines]));
  }
  return changes;
}

/** A digest of a commit's whole change, like a patch id. Empty if the commit changes nothing. */
export async function changeOf(commit: Commit, repository: Repository): Promise<string> {
  const changes = await changesByPath(commit, repository);
  const digest = createHash("sha256");
  for (const change of changes.values()) digest.update(change);
  return changes.size === 0 ? "" : digest.digest("hex");
}
