import { withoutServerScripts } from "../hosting/layout";
import { folderOf } from "../sandbox/archive";
import type { Snapshot } from "../sandbox/snapshot";
import { Links } from "./links";
import type { Workspace } from "./location";
import { alternatesOf, objectFolders } from "./object-files";

/**
 * The copy of a snapshot that Git reads. It has no links or alternates that lead outside it. So a verdict depends only
 * on the snapshot, even without isolation.
 */
export function confinedCopy({ snapshot, locations }: Workspace): Snapshot {
  const copy = new Map(withoutServerScripts(snapshot));
  const links = new Links(snapshot);
  for (const [name, entry] of snapshot)
    if (entry.type === "symlink" && links.resolveWritten(folderOf(name), entry.target) === undefined) copy.delete(name);

  for (const { gitDir, common } of locations.values()) {
    for (const store of objectFolders(links, common)) {
      const name = links.resolve(store, "info/alternates") ?? "";
      const entry = copy.get(name);
      const kept = alternatesOf(links, store).flatMap(({ line, targets }) => (targets.length > 0 ? `${line}\n` : []));
      if (entry?.type === "file") copy.set(name, { ...entry, data: Buffer.from(kept.join("")) });
    }
    // A leftover lock would stop Git from writing the index as a tree.
    const lock = `${gitDir}/index.lock`;
    if (copy.get(lock)?.type !== "directory") copy.delete(lock);
  }
  return copy;
}
