import { type Index, readIndex } from "../git/index-file";
import { isPlainRefName, parseLooseRef, parsePackedRefs, parseReflog } from "../git/ref-files";
import { MB } from "../sandbox/limits";
import type { Links } from "./links";
import type { Location } from "./location";
import type { ObjectStore } from "./objects";

// Reads a repository's refs and index straight from its files, which needs no sandbox. Each function gives undefined
// at the first sign of anything unusual, and real Git then decides. The tests compare the two.

/** `head` is a ref's name, or a commit id when detached. */
export type Refs = { refs: Map<string, string>; head: string; stashes: string[] };

const EMPTY_INDEX: Index = { conflicted: false, entries: () => [] };
const NOTHING = Buffer.alloc(0);
/** Parsing a larger file would block the server, and could exhaust its memory. */
const MAX_FILE_BYTES = 4 * MB;

/** A file's content, or no bytes if it is absent. Undefined for a link, a folder or a huge file. */
function plainFile(links: Links, name: string): Buffer | undefined {
  const entry = links.archive.get(name);
  if (links.resolve("", name) !== name) return undefined;
  if (!entry) return NOTHING;
  return entry.type === "file" && entry.data.length <= MAX_FILE_BYTES ? entry.data : undefined;
}

const isSymbolic = (target: string): boolean => target.startsWith("refs/");

/** What each ref's file says: an id, or another ref's name. */
function readTargets(links: Links, gitDir: string): Map<string, string> | undefined {
  const packed = plainFile(links, `${gitDir}/packed-refs`);
  const targets = packed && parsePackedRefs(packed);
  const { files, hasLinks } = links.filesBelow(`${gitDir}/refs`);
  if (!targets || hasLinks || links.archive.get(`${gitDir}/refs`)?.type !== "directory") return undefined;
  for (const [path, data] of files) {
    if (path.endsWith(".lock")) continue;
    const target = parseLooseRef(data);
    if (!target || !isPlainRefName(`refs/${path}`)) return undefined;
    targets.set(`refs/${path}`, target);
  }
  return targets;
}

export function readPlainRefs(links: Links, location: Location, objects: ObjectStore): Refs | undefined {
  const { gitDir, reftable } = location;
  const { archive } = links;
  if (reftable || archive.has(`${gitDir}/commondir`) || archive.get(`${gitDir}/objects`)?.type !== "directory")
    return undefined;
  const targets = readTargets(links, gitDir);
  const head = parseLooseRef(plainFile(links, `${gitDir}/HEAD`) ?? NOTHING);
  const stashLog = plainFile(links, `${gitDir}/logs/refs/stash`);
  const stashes = stashLog && parseReflog(stashLog);
  if (!targets || !head || !stashes || stashes[0] !== targets.get("refs/stash")) return undefined;
  if (isSymbolic(head) ? isSymbolic(targets.get(head) ?? "") : !objects.typeOf(head)) return undefined;
  if (stashes.some((id) => objects.typeOf(id) !== "commit")) return undefined;

  const refs = new Map<string, string>();
  for (const [name, target] of [...targets].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const id = isSymbolic(target) ? targets.get(target) : target;
    // Git leaves out a symbolic ref whose target is gone, as `origin/HEAD` often is.
    if (id === undefined) continue;
    if (isSymbolic(id) || !objects.typeOf(id)) return undefined;
    refs.set(name, id);
  }
  return { refs, head, stashes };
}

export function readPlainIndex(links: Links, { gitDir }: Location): Index | undefined {
  const file = plainFile(links, `${gitDir}/index`);
  return file === NOTHING ? EMPTY_INDEX : file && readIndex(file);
}
