import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/**
 * Hashes the names and bytes of some files and folders below `root`. Neither `root` itself nor any file's time counts,
 * because a checkout or a copy changes them. A missing file, such as an editor's dangling lock link, adds nothing.
 */
export function hashFiles(root: string, names: string[], { emptyFolders = true } = {}): string {
  const hash = createHash("sha256");
  const add = (name: string): void => {
    const full = path.join(root, name);
    const stats = fs.statSync(full, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      if (emptyFolders) hash.update(`${name}/\0`);
      for (const entry of fs.readdirSync(full).sort()) add(`${name}/${entry}`);
    } else if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(fs.readFileSync(full));
  };
  for (const name of names) add(name);
  return hash.digest("hex");
}
