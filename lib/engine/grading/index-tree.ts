import type { IndexEntry } from "../git/index-file";
import { MAX } from "./limits";
import type { ObjectStore } from "./objects";
import { refuseLongPath, tooManyPaths } from "./tree-difference";

type Folder = { prefix: string; parts: Buffer[]; names: Set<string> };

const NO_OBJECT = "0".repeat(40);

/**
 * Does what `git write-tree` does, but adds the trees only to the store in memory. Undefined where Git would refuse: the
 * entries are out of order, or a name is both a file and a folder.
 */
export function writeIndexTree(entries: IndexEntry[], objects: ObjectStore): string | undefined {
  const root: Folder = { prefix: "", parts: [], names: new Set() };
  const open = [root];
  const innermost = (): Folder => open.at(-1) ?? root;
  let sound = true;
  const add = (name: string, mode: string, id: string): void => {
    const { names, parts } = innermost();
    sound &&= name !== "" && id !== NO_OBJECT && !names.has(name);
    names.add(name);
    parts.push(Buffer.from(`${mode} ${name}\0`, "latin1"), Buffer.from(id, "hex"));
  };
  const write = ({ parts }: Folder): string => objects.add({ type: "tree", data: Buffer.concat(parts) });
  const leaveFoldersOutside = (path: string): void => {
    while (!path.startsWith(innermost().prefix)) {
      const folder = open.pop() ?? root;
      add(folder.prefix.slice(innermost().prefix.length, -1), "40000", write(folder));
    }
  };
  let last = "";
  let paths = entries.length;
  for (const { path, mode, id } of entries) {
    if (path <= last) return undefined;
    last = path;
    // Git puts a path of any length in the index, and each slash in it makes a tree. Both limits must come first.
    refuseLongPath(path);
    if (paths > MAX.pathsInTree) throw tooManyPaths();
    leaveFoldersOutside(path);
    for (let slash = path.indexOf("/", innermost().prefix.length); slash >= 0; slash = path.indexOf("/", slash + 1)) {
      open.push({ prefix: path.slice(0, slash + 1), parts: [], names: new Set() });
      paths++;
    }
    add(path.slice(innermost().prefix.length), mode, id);
  }
  leaveFoldersOutside("");
  return sound ? write(root) : undefined;
}
